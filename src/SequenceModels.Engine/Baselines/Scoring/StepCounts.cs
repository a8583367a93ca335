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
    private readonly NumberTable<int> _children = new();
    private readonly List<Node> _nodes = [default];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StepCounts(IReadOnlyList<CountedSession> sessions, Work work)
    {
        int start = AddChild(Root, Start);
        for (int i = 0; i < sessions.Count; i++)
        {
            work.Check();
            ushort[] codes = sessions[i].Events.Codes;
            this[start].Sessions += sessions[i].Count;
            StepContext context = AtStart();
            for (int position = 0; position <= codes.Length; position++)
            {
                int symbol = position < codes.Length ? codes[position] : End;
                StepContext next = AfterGap();
                for (int order = 0; symbol != Symbol.Gap && order <= Order && context[order] >= 0; order++)
                {
                    int run = Count(context[order], symbol, sessions[i].Count, sessionNumber: i + 1);
                    if (order < Order)
                    {
                        next[order + 1] = run;
                    }
                }
                context = next;
            }
        }
    }

    public int NodeCount => _nodes.Count;

    public ref Node this[int node] => ref CollectionsMarshal.AsSpan(_nodes)[node];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StepContext AfterGap()
    {
        var context = new StepContext();
        context[0] = Root;
        for (int order = 1; order <= Order; order++)
        {
            context[order] = -1;
        }
        return context;
    }

    public StepContext AtStart()
    {
        StepContext context = AfterGap();
        context[1] = Child(Root, Start);
        return context;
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
    public int SessionsWith(params ReadOnlySpan<int> run)
    {
        int node = Find(run);
        return node < 0 ? 0 : this[node].Sessions;
    }

    private static long Key(int node, int symbol) => (long)node * (End + 1) + symbol;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Count(int parent, int symbol, int count, int sessionNumber)
    {
        int child = Child(parent, symbol);
        if (child < 0)
        {
            child = AddChild(parent, symbol);
            this[parent].FollowerKinds++;
        }
        this[parent].Followers += count;
        ref Node run = ref this[child];
        run.Occurrences += count;
        if (run.LastSessionNumber != sessionNumber)
        {
            run.LastSessionNumber = sessionNumber;
            run.Sessions += count;
        }
        return child;
    }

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
