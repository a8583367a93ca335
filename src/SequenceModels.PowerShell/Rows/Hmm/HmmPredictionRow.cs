using SequenceModels.Hmm;
using SequenceModels.Numerics;

namespace SequenceModels.Rows;

/// <summary>The decoded state of one position.</summary>
public class HmmPredictionRow : HmmRow
{
    private protected HmmPredictionRow(RowSource place, StateTable source)
        : base(place) => Source = source;

    internal StateTable Source { get; }

    /// <summary>A probability per state; empty for Viterbi.</summary>
    public double[] GetProbabilities() => Source.Probabilities is { } all ? all.Row(Offset).ToArray() : [];

    internal static IEnumerable<HmmPredictionRow> All(StateTable source)
    {
        var result = new HmmResult(source.Model, source.Data, source.States);
        RowLayout layout = Arrange(result, RowLayout.Of<HmmPredictionRow>())
            .With(
                RowLayout.Numbered("P_", source.Probabilities?.GetLength(1) ?? 0),
                (HmmPredictionRow row, int state) => source.Probabilities![row.Offset, state]
            );
        return Places(result, layout)
            .Select(place =>
                source.Probabilities is null
                    ? new HmmPredictionRow(place, source)
                    : new HmmProbabilityRow(place, source)
            );
    }
}

/// <summary>The likeliest state of one position, with a P_ column per state.</summary>
public sealed class HmmProbabilityRow : HmmPredictionRow
{
    internal HmmProbabilityRow(RowSource place, StateTable source)
        : base(place, source) { }
}
