using SequenceModels.Hmm;

namespace SequenceModels.Rows;

/// <summary>One simulated state and its observation.</summary>
public sealed class HmmSimulationRow : HmmRow, ISimulatedRow
{
    private HmmSimulationRow(RowSource place, long seed)
        : base(place) => Seed = seed;

    public long Seed { get; }

    object? ISimulatedRow.Value => Observation ?? GetVector();

    IReadOnlyList<SequenceColumn>? ISimulatedRow.Columns => Result.Data.Columns;

    internal static IEnumerable<HmmSimulationRow> All(HmmSimulation source)
    {
        var result = new HmmResult(source.Model, source.Data, source.States);
        // A simulation shows the state before what it emitted.
        RowLayout declared = RowLayout
            .Of<HmmSimulationRow>()
            .Without(nameof(State))
            .With([nameof(State)], (HmmRow row, int _) => row.State, after: nameof(Position));
        RowLayout layout = Arrange(result, declared);
        return Places(result, layout).Select(place => new HmmSimulationRow(place, source.Seed));
    }
}
