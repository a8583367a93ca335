namespace SequenceModels.Rows;

/// <summary>One simulated symbol.</summary>
public sealed class SimulationRow : ISimulatedRow
{
    private SimulationRow(int position, object symbol, long seed)
    {
        Position = position;
        Symbol = symbol;
        Seed = seed;
    }

    public int Position { get; }

    public object Symbol { get; }

    public long Seed { get; }

    object? ISimulatedRow.SequenceId => null;

    object? ISimulatedRow.Value => Symbol;

    internal static IEnumerable<SimulationRow> All(SimulatedSequence sequence)
    {
        for (int i = 0; i < sequence.Length; i++)
        {
            yield return new SimulationRow(i + 1, sequence.ValueAt(i)!, sequence.Seed);
        }
    }
}
