using System.Runtime.CompilerServices;

namespace SequenceModels.ContextTrees;

/// <summary>
/// Finds the deepest matching node with one look-up per symbol. Its states are the tree's nodes, under their own
/// numbers, followed by the contexts that are only a beginning of one: with those, state and symbol decide the next
/// state.
/// </summary>
internal sealed class ContextAutomaton
{
    private const int LargestTable = 1 << 24;
    private readonly int _width;
    private readonly int[] _shorter;
    private readonly int[] _match;

    // From a state and a symbol to the state that is one symbol longer; dropped once the table is made.
    private readonly Dictionary<long, int>? _longer;

    public ContextAutomaton(TreeNodes nodes, int alphabetSize)
    {
        _width = alphabetSize;
        // A state's parent lacks its oldest symbol, and its prefix lacks its latest.
        List<(int Parent, ushort Oldest, ushort Latest, int Match)> states = new(nodes.Count)
        {
            (-1, 0, 0, TreeNodes.Root),
        };
        for (int node = 1; node < nodes.Count; node++)
        {
            states.Add(
                (
                    nodes.ParentOf(node),
                    nodes.SymbolOf(node),
                    nodes.DepthOf(node) == 1 ? nodes.SymbolOf(node) : states[nodes.ParentOf(node)].Latest,
                    node
                )
            );
        }
        var prefix = new List<int>(new int[nodes.Count]);
        var added = new Dictionary<long, int>();
        for (int node = 1; node < nodes.Count; node++)
        {
            for (int state = node; states[state].Parent != TreeNodes.Root; )
            {
                int parent = prefix[states[state].Parent];
                ushort oldest = states[state].Oldest;
                int found = parent < nodes.Count ? nodes.ChildOf(parent, oldest) : -1;
                bool known = found >= 0 || added.TryGetValue(Key(parent, oldest), out found);
                prefix[state] = known ? found : states.Count;
                if (known)
                {
                    break;
                }
                state = added[Key(parent, oldest)] = states.Count;
                states.Add(
                    (parent, oldest, parent == TreeNodes.Root ? oldest : states[parent].Latest, states[parent].Match)
                );
                prefix.Add(TreeNodes.Root);
            }
        }

        _shorter = new int[states.Count];
        _match = new int[states.Count];
        if ((long)states.Count * _width <= LargestTable)
        {
            Table = new int[states.Count * _width];
        }
        else
        {
            _longer = new Dictionary<long, int>(states.Count);
        }
        for (int state = 1; state < states.Count; state++)
        {
            _shorter[state] = states[state].Parent;
            _match[state] = states[state].Match;
            if (Table is null)
            {
                _longer![Key(prefix[state], states[state].Latest)] = state;
            }
            else
            {
                Table[prefix[state] * _width + states[state].Latest] = state;
            }
        }
        // Where no longer state exists, go where the parent goes. A parent's number is below its child's.
        for (int cell = _width; cell < Table?.Length; cell++)
        {
            if (Table[cell] == TreeNodes.Root)
            {
                Table[cell] = Table[_shorter[cell / _width] * _width + cell % _width];
            }
        }
    }

    public int StateCount => _match.Length;

    /// <summary>The next state at [state * alphabet size + symbol]; null when that would be too large.</summary>
    public int[]? Table { get; }

    /// <summary>The deepest node that the state's past ends in.</summary>
    public int NodeOf(int state) => _match[state];

    /// <summary>
    /// The state after a symbol. The start, and the state after a gap, is <see cref="TreeNodes.Root"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int state, int symbol)
    {
        if (symbol == Symbol.Gap)
        {
            return TreeNodes.Root;
        }
        return Table is { } table ? table[state * _width + symbol] : Search(state, symbol);
    }

    /// <summary>The state after a past, of which the last tree-depth symbols are enough.</summary>
    public int After(ReadOnlySpan<ushort> past)
    {
        int state = TreeNodes.Root;
        foreach (ushort symbol in past)
        {
            state = Next(state, symbol);
        }
        return state;
    }

    /// <summary>Writes the node that predicts each symbol, starting from a state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Match(int state, ReadOnlySpan<ushort> symbols, Span<int> nodes)
    {
        for (int i = 0; i < symbols.Length; i++)
        {
            nodes[i] = _match[state];
            state = Next(state, symbols[i]);
        }
    }

    private static long Key(int state, int symbol) => (long)state * 65_537 + symbol;

    private int Search(int state, int symbol)
    {
        int next;
        while (!_longer!.TryGetValue(Key(state, symbol), out next) && state != TreeNodes.Root)
        {
            state = _shorter[state];
        }
        return next;
    }
}
