namespace SequenceModels.Rows;

/// <summary>One symbol of one of several simulated sequences.</summary>
public sealed class SequenceSimulationRow : ISimulatedRow
{
    internal SequenceSimulationRow(int sequenceId, int position, object? symbol, long seed)
    {
        SequenceId = sequenceId;
        Position = position;
        Symbol = symbol;
        Seed = seed;
    }

    public int SequenceId { get; }

    public int Position { get; }

    public object? Symbol { get; }

    public long Seed { get; }

    object? ISimulatedRow.SequenceId => SequenceId;

    object? ISimulatedRow.Value => Symbol;
}
