using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;

namespace SequenceModels.Bct;

/// <summary>
/// Lists a model's trees by falling posterior. The trie knows the better choice at each node, to end or to split, and
/// what the other choice costs. Any tree is the best one with some choices reversed, and its cost is their sum. A tree
/// that is listed offers as candidates itself with one more reversal, later in depth-first order than its last; so
/// each tree is met once, and the work follows the size of the trees listed.
/// </summary>
internal sealed class BestTrees(BctModel model, int top, Work work)
{
    private readonly ContextTrie _trie = model.Trie;
    private readonly BctPrior _prior = model.Trie.Prior;
    private readonly SortedSet<Candidate> _candidates = [new Candidate(0, 0, [], -1)];
    private readonly TrieReader _reader = new(model.Trie);
    private long _offered;
    private long _bytes;

    public static List<BctTree> Find(BctModel model, int top, Work work) => new BestTrees(model, top, work).List();

    private List<BctTree> List()
    {
        List<BctTree> trees = [];
        while (trees.Count < top && _candidates.Min is { } next)
        {
            work.Report("Listing trees", (double)trees.Count / top);
            _candidates.Remove(next);
            var (nodes, logPrior, logEstimate) = Unfold(next, top - trees.Count - 1);
            double logPosterior =
                trees.Count > 0
                    ? trees[0].LogPosterior - next.Cost
                    : Math.Min(0, logPrior + logEstimate - model.LogEvidence);
            trees.Add(
                new BctTree(
                    model.Symbols,
                    nodes,
                    model.Training,
                    new BctTreeRank(trees.Count + 1, logPrior, logPosterior, next.Cost),
                    model.IsSession
                )
            );
        }
        return trees;
    }

    /// <param name="wanted">How many trees are still to come after this one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (TreeNodes Nodes, double LogPrior, double LogEstimate) Unfold(Candidate tree, int wanted)
    {
        int[] reversed = tree.Last < 0 ? [] : [.. tree.Earlier, tree.Last];
        var nodes = new TreeBuilder();
        var pending = new Stack<TrieReader.PendingContext>([new(_trie.Root, 0, -1, 0)]);
        double logPrior = 0;
        double logEstimate = 0;
        for (int passed = 0; pending.TryPop(out var place); )
        {
            if ((nodes.Count & 0xFFF) == 0)
            {
                RequireRoom(nodes);
            }
            int node = _reader.CopyTo(nodes, place.Parent, place.Symbol, place.Link);
            double estimate = _prior.LogEstimate(nodes.CountsOf(node), _reader.TotalOf(place.Link));
            bool splits = false;
            // Over one symbol all trees are the same model.
            if (place.Depth < _prior.Depth && _prior.SymbolCount > 1)
            {
                double gain = BestSplit(place.Link, place.Depth, estimate) - (estimate + _prior.LogStop);
                // Rounding may not decide a tie, which goes to the smaller tree.
                if (Math.Abs(gain) < 1e-13 * (1 - estimate))
                {
                    gain = 0;
                }
                bool isReversed = passed < reversed.Length && reversed[passed] == node;
                if (isReversed)
                {
                    passed++;
                }
                else if (node > tree.Last && wanted > 0)
                {
                    Offer(tree.Cost + Math.Abs(gain), reversed, node, wanted);
                }
                splits = gain > 0 != isReversed;
                logPrior += splits ? _prior.LogSplit : _prior.LogStop;
            }
            if (!splits)
            {
                logEstimate += estimate;
            }
            for (int symbol = _prior.SymbolCount - 1; splits && symbol >= 0; symbol--)
            {
                pending.Push(
                    new(_reader.ChildOf(place.Link, place.Depth, symbol), place.Depth + 1, node, (ushort)symbol)
                );
            }
        }
        RequireRoom(nodes);
        _bytes += nodes.Bytes + 1024;
        return (nodes.Build(), logPrior, logEstimate);
    }

    /// <summary>The log-score of the best subtree that splits the context at a depth on a link's edge.</summary>
    private double BestSplit(int link, int depth, double estimate)
    {
        if (link == 0 || _trie.DepthOf(link) == _prior.Depth)
        {
            return estimate + _prior.LogSplit + _prior.SymbolCount * _prior.BestUnseen(depth + 1);
        }
        TrieNode fork = _trie[link];
        double atFork = fork.BestSplit + _prior.BestDescent(depth, fork.Depth);
        return depth == fork.Depth
            ? atFork
            : Math.Max(atFork, estimate + _prior.LogStop + _prior.BestDescent(depth, depth + 1));
    }

    private void Offer(double cost, int[] earlier, int node, int wanted)
    {
        if (_candidates.Count >= wanted && cost >= _candidates.Max!.Cost)
        {
            return;
        }
        _candidates.Add(new Candidate(cost, ++_offered, earlier, node));
        if (_candidates.Count > wanted)
        {
            _candidates.Remove(_candidates.Max!);
        }
    }

    private void RequireRoom(TreeBuilder nodes)
    {
        work.Check();
        if (nodes.Count > TrieReader.MostNodes)
        {
            throw Fault.Limit(
                "TreeTooLarge",
                $"The tree has more than {TrieReader.MostNodes:N0} nodes, "
                    + $"as contexts that were never seen are leaves too. Fit with a higher -Beta or a lower -Depth."
            );
        }
        Limits.RequireMemory(
            _bytes + nodes.Bytes + 128.0 * _candidates.Count,
            "Lower -Top, or fit with a lower -Depth."
        );
    }

    /// <summary>A tree, as the depth-first numbers of the nodes at which it reverses the better choice.</summary>
    private sealed record Candidate(double Cost, long Serial, int[] Earlier, int Last) : IComparable<Candidate>
    {
        public int CompareTo(Candidate? other) =>
            Cost != other!.Cost ? Cost.CompareTo(other.Cost) : Serial.CompareTo(other.Serial);
    }
}
