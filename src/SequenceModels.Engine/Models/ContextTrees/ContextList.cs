namespace SequenceModels.ContextTrees;

/// <summary>The tree that a user's list of contexts spans. It has no counts.</summary>
internal sealed class ContextList
{
    private const string Rule = "Contexts are written oldest symbol first, where R's BCT writes the latest first.";
    private readonly Alphabet _alphabet;
    private readonly Refusal _refuse;

    /// <param name="contexts">Each as the texts of its symbols, oldest first.</param>
    public ContextList(Alphabet alphabet, IEnumerable<string[]> contexts, Refusal refuse)
    {
        _alphabet = alphabet;
        _refuse = refuse;
        ushort[][] coded = [.. contexts.Select(Encode)];
        Nodes = Span(coded);

        IndexOf = new int?[Nodes.Count];
        foreach (var (index, context) in coded.Index())
        {
            int node = Nodes.Match(context);
            IndexOf[node] = IndexOf[node] is null ? index : throw refuse(alphabet.Join(context), $"is given twice.");
        }
    }

    /// <summary>The error for a context, from its text and the rest of a sentence about it.</summary>
    public delegate SequenceModelException Refusal(string context, InvariantText problem);

    public TreeNodes Nodes { get; }

    /// <summary>By node, its place in the list; null for a node that only leads to longer contexts.</summary>
    public int?[] IndexOf { get; }

    /// <summary>
    /// Every past must end in a context of the list, and each context must be the longest for some past. That allows
    /// for a context within a longer one, as a VLMC has them.
    /// </summary>
    public void RequireEachPastServed()
    {
        // By node, whether every past that ends in it ends in a listed context of that length or more.
        var isServed = new bool[Nodes.Count];
        bool AreChildrenServed(int node) =>
            Nodes.ChildCountOf(node) == _alphabet.Count
            && !isServed.AsSpan(Nodes.FirstChildOf(node), _alphabet.Count).Contains(false);

        for (int node = Nodes.Count - 1; node >= TreeNodes.Root; node--)
        {
            if (IndexOf[node] is not null && AreChildrenServed(node))
            {
                throw _refuse(
                    _alphabet.Join(Nodes.ContextOf(node)),
                    $"is never used, as every past that ends in it ends in a longer one. Leave it out. {Rule}"
                );
            }
            isServed[node] = IndexOf[node] is not null || AreChildrenServed(node);
        }

        if (!isServed[TreeNodes.Root])
        {
            throw _refuse(
                _alphabet.Join(UnservedPast(isServed)),
                $"is missing: a past that ends in it ends in none of the contexts. {Rule} "
                    + $"The symbols are {_alphabet}, and -Alphabet declares others."
            );
        }
    }

    private static TreeNodes Span(ushort[][] contexts)
    {
        var builder = new TreeBuilder();
        var children = new Dictionary<(int Parent, ushort Symbol), int>();
        builder.Add(-1, 0, [], []);
        foreach (ushort[] context in contexts)
        {
            int node = TreeNodes.Root;
            foreach (ushort symbol in Enumerable.Reverse(context))
            {
                int parent = node;
                if (!children.TryGetValue((parent, symbol), out node))
                {
                    node = builder.Add(parent, symbol, [], []);
                    children[(parent, symbol)] = node;
                }
            }
        }
        return builder.Build();
    }

    private ushort[] UnservedPast(bool[] isServed)
    {
        int node = TreeNodes.Root;
        while (true)
        {
            int symbol = Enumerable
                .Range(0, _alphabet.Count)
                .First(one => Nodes.ChildOf(node, one) is var child && (child < 0 || !isServed[child]));
            if (Nodes.ChildOf(node, symbol) < 0)
            {
                return [(ushort)symbol, .. Nodes.ContextOf(node)];
            }
            node = Nodes.ChildOf(node, symbol);
        }
    }

    private ushort[] Encode(string[] symbols)
    {
        string text = string.Join(_alphabet.IsCharacters ? "" : " > ", symbols);
        if (symbols.Length > Limits.Depth)
        {
            throw _refuse(text, $"is longer than the limit of {Limits.Depth:N0} symbols.");
        }
        if (Array.Find(symbols, symbol => _alphabet.IndexOf(symbol) < 0) is { } unknown)
        {
            throw _refuse(
                text,
                $"has the symbol '{SafeText.Shorten(unknown)}', which is not in the alphabet ({_alphabet})."
            );
        }
        return Array.ConvertAll(symbols, symbol => (ushort)_alphabet.IndexOf(symbol));
    }
}
