using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>The nodes for the last 0 to 3 symbols of a session, each -1 where the counts lack it.</summary>
[InlineArray(StepCounts.Order + 1)]
internal struct StepContext
{
    private int _node;
}

/// <summary>
/// Counts every run of up to four symbols in some sessions, their starts and ends included. Each run is a node of a
/// trie, whose parent is the run without its last symbol. No run crosses a gap.
/// </summary>
internal sealed class StepCounts
{
    public const int Order = 3;
    public const int Start = Symbol.Gap + 1;
    public const int End = Symbol.Gap + 2;
    public const int Root = 0;
    private const int StartNode = 1;
    private readonly NumberTable<int> _children = new();
    private readonly List<Node> _nodes = [default];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StepCounts(IReadOnlyList<CountedSession> sessions, Work work)
    {
        AddChild(Root, Start);
        for (int i = 0; i < sessions.Count; i++)
        {
            work.Check();
            this[StartNode].Sessions += sessions[i].Count;
            Count(sessions[i].Events.Codes, sessions[i].Count, sessionNumber: i + 1);
        }
        SymbolCount = this[Root].FollowerKinds;
    }

    public int NodeCount => _nodes.Count;

    /// <summary>How many different symbols were counted, the end among them. Reweighing leaves it as it is.</summary>
    public int SymbolCount { get; }

    public ref Node this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref CollectionsMarshal.AsSpan(_nodes)[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StepContext AtStart()
    {
        var context = new StepContext();
        context[0] = Root;
        context[1] = StartNode;
        for (int order = 2; order <= Order; order++)
        {
            context[order] = -1;
        }
        return context;
    }

    /// <summary>The context that follows the runs that <see cref="RunsAfter"/> gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StepContext ContextAfter(in StepContext runs)
    {
        var context = new StepContext();
        context[0] = Root;
        for (int order = 1; order <= Order; order++)
        {
            context[order] = runs[order - 1];
        }
        return context;
    }

    /// <summary>For each node of a context, its child for a symbol, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StepContext RunsAfter(in StepContext context, int symbol)
    {
        var runs = new StepContext();
        for (int order = 0; order <= Order; order++)
        {
            runs[order] = Child(context[order], symbol);
        }
        return runs;
    }

    /// <summary>The runs that end at each event of a session, and then at its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StepContext[] StepsOf(ushort[] codes)
    {
        var steps = new StepContext[codes.Length + 1];
        StepContext context = AtStart();
        for (int position = 0; position < steps.Length; position++)
        {
            steps[position] = RunsAfter(context, position < codes.Length ? codes[position] : End);
            context = ContextAfter(steps[position]);
        }
        return steps;
    }

    /// <summary>
    /// Takes the steps of a counted session out of the occurrences and followers, or puts them back. No other thread
    /// may use the counts meanwhile.
    /// </summary>
    /// <param name="change">Minus 1 or 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reweigh(StepContext[] steps, int change)
    {
        StepContext context = AtStart();
        foreach (StepContext runs in steps)
        {
            for (int order = 0; order <= Order && runs[order] >= 0; order++)
            {
                AddOccurrences(context[order], runs[order], change);
            }
            context = ContextAfter(runs);
        }
    }

    /// <summary>The node of a run with one more symbol, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Child(int node, int symbol)
    {
        // The root is no node's child, so 0 stands for none.
        int child = node < 0 ? 0 : _children.Get(Key(node, symbol));
        return child == 0 ? -1 : child;
    }

    /// <summary>The node of a run, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(params ReadOnlySpan<int> run)
    {
        int node = Root;
        foreach (int symbol in run)
        {
            node = Child(node, symbol);
        }
        return node;
    }

    /// <summary>How many sessions hold a run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int SessionsWith(params ReadOnlySpan<int> run)
    {
        int node = Find(run);
        return node < 0 ? 0 : this[node].Sessions;
    }

    private static long Key(int node, int symbol) => (long)node * (End + 1) + symbol;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(ushort[] codes, int count, int sessionNumber)
    {
        StepContext context = AtStart();
        for (int position = 0; position <= codes.Length; position++)
        {
            int symbol = position < codes.Length ? codes[position] : End;
            StepContext runs = RunsAfter(context, symbol);
            for (int order = 0; symbol != Symbol.Gap && order <= Order && context[order] >= 0; order++)
            {
                if (runs[order] < 0)
                {
                    runs[order] = AddChild(context[order], symbol);
                }
                AddOccurrences(context[order], runs[order], count);
                ref Node run = ref this[runs[order]];
                run.Sessions += count * (run.LastSessionNumber == sessionNumber ? 0 : 1);
                run.LastSessionNumber = sessionNumber;
            }
            context = ContextAfter(runs);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddOccurrences(int parent, int child, int count)
    {
        ref Node run = ref this[child];
        ref Node before = ref this[parent];
        before.FollowerKinds -= run.Occurrences > 0 ? 1 : 0;
        run.Occurrences += count;
        before.FollowerKinds += run.Occurrences > 0 ? 1 : 0;
        before.Followers += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int AddChild(int parent, int symbol)
    {
        _children.GetOrAdd(Key(parent, symbol)) = _nodes.Count;
        _nodes.Add(new Node { Parent = parent, LastSymbol = symbol });
        return _nodes.Count - 1;
    }

    internal struct Node
    {
        public long Occurrences;

        /// <summary>How many times the run was followed by a symbol, and by how many different ones.</summary>
        public long Followers;
        public int FollowerKinds;
        public int Sessions;
        public int Parent;
        public int LastSymbol;

        /// <summary>Keeps a session that repeats the run from being counted twice.</summary>
        public int LastSessionNumber;
    }
}
