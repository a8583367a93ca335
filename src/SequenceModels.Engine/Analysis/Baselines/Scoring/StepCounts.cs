using System.Runtime.CompilerServices;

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
    private Node[] _nodes = new Node[64];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StepCounts(IReadOnlyList<CountedSession> sessions, Work work)
    {
        ClaimChild(Root, Start);
        var runs = new SessionRuns();
        for (int i = 0; i < sessions.Count; i++)
        {
            work.Check();
            this[StartNode].Sessions += sessions[i].Count;
            runs.Begin(sessions[i].Events.Codes);
            Count(runs, sessions[i].Count, sessionNumber: i + 1);
        }
        SymbolCount = this[Root].FollowerKinds;
    }

    public int NodeCount { get; private set; } = 1;

    /// <summary>How many different symbols were counted, the end among them.</summary>
    public int SymbolCount { get; }

    public ref Node this[int node] => ref _nodes[node];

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

    /// <summary>Writes the runs of a session.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Follow(ushort[] codes, SessionRuns session)
    {
        session.Begin(codes);
        for (int order = 0; order <= Order; order++)
        {
            FindRuns(session, order);
        }
    }

    /// <summary>
    /// Takes the steps of a counted session out of the occurrences and followers, or puts them back. No other thread
    /// may use the counts meanwhile.
    /// </summary>
    /// <param name="change">Minus 1 or 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reweigh(SessionRuns session, int change)
    {
        for (int order = 0; order <= Order; order++)
        {
            Span<int> contexts = session.Contexts(order);
            Span<int> runs = session.Runs(order);
            for (int step = 0; step < runs.Length; step++)
            {
                if (runs[step] >= 0)
                {
                    AddOccurrences(ref this[contexts[step]], ref this[runs[step]], change);
                }
            }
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddOccurrences(ref Node context, ref Node run, int count)
    {
        long before = run.Occurrences;
        run.Occurrences = before + count;
        context.FollowerKinds += (before + count > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
        context.Followers += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindRuns(SessionRuns session, int order)
    {
        Span<int> contexts = session.Contexts(order);
        Span<int> runs = session.Runs(order);
        for (int step = 0; step < runs.Length; step++)
        {
            runs[step] = Child(contexts[step], session.SymbolAt(step));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(SessionRuns session, int count, int sessionNumber)
    {
        for (int order = 0; order <= Order; order++)
        {
            FindRuns(session, order);
            Span<int> contexts = session.Contexts(order);
            Span<int> runs = session.Runs(order);
            for (int step = 0; step < runs.Length; step++)
            {
                if (runs[step] < 0)
                {
                    if (contexts[step] < 0 || session.SymbolAt(step) == Symbol.Gap)
                    {
                        continue;
                    }
                    runs[step] = ClaimChild(contexts[step], session.SymbolAt(step));
                }
                ref Node run = ref this[runs[step]];
                AddOccurrences(ref this[contexts[step]], ref run, count);
                run.Sessions += count * (run.LastSessionNumber == sessionNumber ? 0 : 1);
                run.LastSessionNumber = sessionNumber;
            }
        }
    }

    /// <summary>The node of a run with one more symbol, which is added if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ClaimChild(int parent, int symbol)
    {
        ref int child = ref _children.GetOrAdd(Key(parent, symbol));
        if (child == 0)
        {
            if (NodeCount == _nodes.Length)
            {
                Array.Resize(ref _nodes, checked(2 * NodeCount));
            }
            child = NodeCount++;
            _nodes[child] = new Node { Parent = parent, LastSymbol = symbol };
        }
        return child;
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
