using SequenceModels.Models;

namespace SequenceModels.ContextTrees;

/// <summary>
/// A tree of contexts with the counts of what followed each. Every family's tree is one, so the Ctx cmdlets take them
/// all.
/// </summary>
public class ContextTree
{
    private ContextAutomaton? _automaton;
    private Alphabet? _contextSymbols;

    /// <param name="symbols">With the end, for sessions.</param>
    internal ContextTree(Alphabet symbols, TreeNodes nodes, Corpus? training, bool isSession = false)
    {
        IsSession = isSession;
        Symbols = symbols;
        Nodes = nodes;
        Training = training;
        for (int node = 0; node < nodes.Count; node++)
        {
            if (IsContext(node))
            {
                ContextCount++;
            }
            if (nodes.ChildCountOf(node) == 0)
            {
                LeafCount++;
            }
        }
    }

    public object[] Alphabet => DataSymbols.ToArray();

    public int Depth => Nodes.Depth;

    /// <summary>The number of nodes that lack at least one child.</summary>
    public int ContextCount { get; }

    public int LeafCount { get; }

    /// <summary>Whether its contexts may begin with the start of a session, and be followed by its end.</summary>
    public bool IsSession { get; }

    internal Alphabet Symbols { get; }

    /// <summary>The symbols without the end of a session.</summary>
    internal Alphabet DataSymbols => IsSession ? SessionCoding.WithoutEnd(Symbols) : Symbols;

    /// <summary>The symbols as they read in a context, with the start in place of the end.</summary>
    internal Alphabet ContextSymbols => _contextSymbols ??= IsSession ? SessionCoding.ForContexts(Symbols) : Symbols;

    internal TreeNodes Nodes { get; }

    /// <summary>Without markers. Null when the tree was loaded or specified without data.</summary>
    internal Corpus? Training { get; }

    /// <summary>False for a tree that was given by its contexts, and saw no data.</summary>
    internal bool HasCounts => Nodes.TotalOf(TreeNodes.Root) > 0;

    internal ContextAutomaton Automaton => _automaton ??= new ContextAutomaton(Nodes, Symbols.Count);

    /// <summary>New data in the tree's alphabet, or for null the training data.</summary>
    internal Corpus Encode(IReadOnlyList<Sequence>? sequences) =>
        sequences is null ? Training ?? throw ModelScore.NoTrainingData() : Corpus.Encode(sequences, DataSymbols);

    internal bool IsContext(int node) => Nodes.ChildCountOf(node) < Symbols.Count;

    internal string ContextText(int node) => ContextSymbols.Join(Nodes.ContextOf(node));

    /// <summary>The probability that the node gives to the next symbol.</summary>
    internal virtual double Probability(int node, int symbol) =>
        Nodes.TotalOf(node) == 0 ? 1.0 / Symbols.Count : (double)Nodes.CountOf(node, symbol) / Nodes.TotalOf(node);

    /// <summary>Further lines that a drawing shows under the node.</summary>
    internal virtual IReadOnlyList<string> NotesOn(int node) => [];
}
