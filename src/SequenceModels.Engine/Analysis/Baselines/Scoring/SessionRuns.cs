using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// The nodes of <see cref="StepCounts"/> that one session passes through, each -1 where the counts lack it. A
/// <i>step</i> leads to an event, or to the end. They are worked on an order at a time: the steps of one order do not
/// depend on each other, so they wait for memory together.
/// </summary>
internal sealed class SessionRuns
{
    // A row for each length of run from 0, with the run that ends before each step, and after the last.
    private int[] _nodes = [];
    private ushort[] _codes = [];

    public int StepCount => _codes.Length + 1;

    /// <summary>Turns to a session. Only the runs before its first step, and the empty ones, are filled in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(ushort[] codes)
    {
        _codes = codes;
        int cells = checked((StepCounts.Order + 2) * (StepCount + 1));
        if (_nodes.Length < cells)
        {
            _nodes = new int[cells];
        }
        // The empty run is the root, which is node 0.
        Contexts(0).Clear();
        StepContext first = StepCounts.AtStart();
        for (int order = 0; order <= StepCounts.Order; order++)
        {
            Contexts(order)[0] = first[order];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SymbolAt(int step) => step < _codes.Length ? _codes[step] : StepCounts.End;

    /// <summary>For each step, the run of so many symbols before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Contexts(int order) => _nodes.AsSpan(order * (StepCount + 1), StepCount);

    /// <summary>For each step, its context of an order with the step's own symbol added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Runs(int order) => _nodes.AsSpan((order + 1) * (StepCount + 1) + 1, StepCount);
}
