using SequenceModels.Bct;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>The probability that a new segment starts at one position.</summary>
/// <param name="LogEvidence">
/// Of the two segments that a change here gives; null unless there is known to be one change.
/// </param>
/// <param name="Seed">Null when the result is exact.</param>
public sealed record ChangeProbability(
    object SequenceId,
    int Position,
    double Posterior,
    double? LogEvidence,
    long? Seed
);

/// <summary>The probabilities of a change under -Raw: an array per column.</summary>
public sealed class ChangeProbabilityTable
{
    internal ChangeProbabilityTable(ChangePointPosterior posterior, Work work)
    {
        (Position, Posterior, LogEvidence) = posterior.Profile(work);
        SequenceId = RawColumns.SequenceIds([new RowRange(posterior.SequenceId, 1, Position.Length)]);
        Seed = posterior.Seed;
    }

    public Array SequenceId { get; }

    public int[] Position { get; }

    public double[] Posterior { get; }

    /// <summary>Null unless there is known to be one change.</summary>
    public double[]? LogEvidence { get; }

    public long? Seed { get; }

    internal IEnumerable<ChangeProbability> Rows()
    {
        object id = SequenceId.GetValue(0)!;
        return Position.Select(
            (position, row) => new ChangeProbability(id, position, Posterior[row], LogEvidence?[row], Seed)
        );
    }
}
