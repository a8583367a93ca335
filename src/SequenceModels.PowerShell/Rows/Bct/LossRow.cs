using SequenceModels.Bct;
using SequenceModels.Models;

namespace SequenceModels.Rows;

/// <summary>The mean loss of all predictions up to one position.</summary>
public sealed class LossRow
{
    private LossRow(object sequenceId, int position, double loss)
    {
        SequenceId = sequenceId;
        Position = position;
        Loss = loss;
    }

    public object SequenceId { get; }

    public int Position { get; }

    public double Loss { get; }

    internal static IEnumerable<object> Output(Losses losses, bool raw) => raw ? [new LossTable(losses)] : All(losses);

    private static IEnumerable<LossRow> All(Losses losses)
    {
        int index = 0;
        foreach (RowRange range in losses.Ranges)
        {
            for (int i = 0; i < range.Count; i++)
            {
                yield return new LossRow(range.SequenceId, range.FirstPosition + i, losses.Means[index++]);
            }
        }
    }
}

/// <summary>Losses under -Raw: an array per column.</summary>
public sealed class LossTable
{
    private readonly Lazy<Array> _sequenceIds;
    private readonly Lazy<int[]> _positions;

    internal LossTable(Losses losses)
    {
        _sequenceIds = new(() => RawColumns.SequenceIds(losses.Ranges));
        _positions = new(() => RawColumns.Positions(losses.Ranges));
        Loss = losses.Means;
    }

    public Array SequenceId => _sequenceIds.Value;

    public int[] Position => _positions.Value;

    public double[] Loss { get; }
}
