using SequenceModels.ContextTrees;

namespace SequenceModels.Bct;

/// <summary>A tree given by the probabilities at its leaves, in place of counts.</summary>
internal sealed class SpecifiedTree : ContextTree
{
    private const double Tolerance = 1e-6;
    private readonly double[]?[] _probabilities;

    private SpecifiedTree(Alphabet symbols, TreeNodes nodes, double[]?[] probabilities)
        : base(symbols, nodes, null) => _probabilities = probabilities;

    /// <summary>
    /// Checks that the contexts are the leaves of a full tree, so that every past ends in exactly one.
    /// </summary>
    /// <param name="leaves">The text of each context, with a probability per symbol.</param>
    public static SpecifiedTree Create(Alphabet alphabet, IEnumerable<(string Context, double[] Probabilities)> leaves)
    {
        (string Context, double[] Probabilities)[] given = [.. leaves];
        foreach (var (context, probabilities) in given)
        {
            RequireDistribution(context, probabilities, alphabet);
        }

        var list = new ContextList(alphabet, given.Select(leaf => alphabet.Split(leaf.Context)), Invalid);
        double[]?[] byNode = Array.ConvertAll(list.IndexOf, index =>
            index is null ? null : given[index.Value].Probabilities
        );
        var tree = new SpecifiedTree(alphabet, list.Nodes, byNode);
        tree.RequireFull();
        return tree;
    }

    public static SequenceModelException Invalid(string context, InvariantText problem) =>
        Fault.Argument(
            "InvalidProbability",
            $"In -Probability, the context '{SafeText.Shorten(context)}' {Invariant(problem)}"
        );

    internal override double Probability(int node, int symbol) =>
        _probabilities[node]?[symbol] ?? base.Probability(node, symbol);

    private static void RequireDistribution(string context, double[] probabilities, Alphabet alphabet)
    {
        if (probabilities.Length != alphabet.Count)
        {
            throw Invalid(
                context,
                $"has {probabilities.Length} probabilities, and the alphabet ({alphabet}) has "
                    + $"{alphabet.Count} symbols. Give one for each, or declare the symbols with -Alphabet."
            );
        }
        int bad = Array.FindIndex(probabilities, probability => probability is not (>= 0 and <= 1));
        if (bad >= 0)
        {
            throw Invalid(
                context,
                $"gives '{SafeText.Shorten(alphabet.Texts[bad])}' the probability {probabilities[bad]}, "
                    + $"which must be from 0 to 1."
            );
        }
        if (Math.Abs(probabilities.Sum() - 1) > Tolerance)
        {
            throw Invalid(context, $"has probabilities that sum to {probabilities.Sum():G8}, and they must sum to 1.");
        }
    }

    private void RequireFull()
    {
        const string Order = "Contexts are written oldest symbol first, and every past must end in exactly one.";
        for (int node = 0; node < Nodes.Count; node++)
        {
            if (Nodes.ChildCountOf(node) == 0)
            {
                continue;
            }
            if (_probabilities[node] is not null)
            {
                throw Invalid(ContextText(node), $"is the end of a longer context. {Order}");
            }
            if (!IsContext(node))
            {
                continue;
            }
            int missing = Enumerable.Range(0, Symbols.Count).First(symbol => Nodes.ChildOf(node, symbol) < 0);
            throw Invalid(Symbols.Join([(ushort)missing, .. Nodes.ContextOf(node)]), $"is missing. {Order}");
        }
    }
}
