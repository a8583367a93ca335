using SequenceModels.ContextTrees;
using SequenceModels.Numerics;

namespace SequenceModels.Covlmc;

/// <summary>Which regression a node uses. Merged contexts have equal choices.</summary>
/// <param name="IsFirm">Whether a test has shown that the oldest lag matters.</param>
internal sealed record Choice(Sample Sample, int Lags, bool IsFirm);

/// <summary>
/// One run of the algorithm up a full tree at one level: tests on lags, pooling, merging and trimming.
/// </summary>
internal sealed class Pruning
{
    private readonly FullTree _tree;
    private readonly TreeNodes _nodes;
    private readonly Work _work;

    // Set for the nodes that are leaves, at present or at some time.
    private readonly Choice?[] _choices;

    // For each inner node, the most lags among the children that it could pool, before they were trimmed.
    private readonly int[] _poolLags;
    private readonly PoolingTest?[] _poolings;
    private readonly CovlmcModel? _earlier;
    private readonly Lock _gate = new();

    /// <param name="earlier">A model with the nodes of the tree, from whose regressions and tests it goes on.</param>
    public Pruning(FullTree tree, double alpha, Work work, CovlmcModel? earlier = null)
    {
        _earlier = earlier;
        _poolings = new PoolingTest?[tree.Nodes.Count];
        _tree = tree;
        _nodes = tree.Nodes;
        _work = work;
        Alpha = alpha is > 0 and <= 1 ? alpha : throw ChiSquare.AlphaOutOfRange(alpha);
        _choices = new Choice?[_nodes.Count];
        _poolLags = new int[_nodes.Count];
        int[] leaves = [.. Enumerable.Range(0, _nodes.Count).Where(node => _nodes.ChildCountOf(node) == 0)];
        work.For(leaves.Length, i =>
        {
            work.Report("Fitting the leaves", (double)i / leaves.Length);
            _choices[leaves[i]] = FitLeaf(leaves[i]);
        });
        foreach (
            int[] level in Enumerable
                .Range(0, _nodes.Count)
                .Except(leaves)
                .GroupBy(_nodes.DepthOf)
                .Reverse()
                .Select(level => level.ToArray())
        )
        {
            work.Report("Pooling contexts", 1 - (double)level[0] / _nodes.Count);
            work.For(level.Length, i => PoolChildren(level[i]));
        }
        // A node can only become a leaf when all its children are, so a look at the parent is enough.
        Kept =
        [
            .. Enumerable
                .Range(0, _nodes.Count)
                .Where(node => node == TreeNodes.Root || _choices[_nodes.ParentOf(node)] is null),
        ];
        CovariateDepth = Kept.Max(node => _choices[node]?.Lags ?? 0);
    }

    public double Alpha { get; }

    /// <summary>
    /// The largest p-value among the tests that rejected: any level from it up to <see cref="Alpha"/> gives this
    /// result.
    /// </summary>
    public double HighestRejected { get; private set; }

    /// <summary>The nodes of the full tree that remain, in the order in which the pruned tree numbers them.</summary>
    public int[] Kept { get; }

    public int Depth => _nodes.DepthOf(Kept[^1]);

    public int ContextCount => Kept.Count(IsLeaf);

    public int CovariateDepth { get; }

    public bool IsLeaf(int node) => _choices[node] is not null;

    /// <summary>A leaf's model, or for an inner node the model for pasts that end there.</summary>
    public Choice ChoiceOf(int node) =>
        _choices[node] ?? FitAndTest(_tree.FittingSampleOf(node), _poolLags[node], pValue => pValue <= Alpha);

    public CovlmcModel ToModel(CovlmcCandidate[]? candidates = null)
    {
        var choices = new Choice[Kept.Length];
        _work.For(Kept.Length, i =>
        {
            _work.Report("Fitting models for short pasts", (double)i / Kept.Length);
            choices[i] = ChoiceOf(Kept[i]);
            choices[i].Sample.ModelAt(choices[i].Lags, _work);
        });
        Choice[] distinct = [.. choices.Distinct()];
        var numbers = distinct.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var regressions = new NodeRegressions(
            [.. distinct.Select(choice => choice.Sample.ModelAt(choice.Lags, _work))],
            [.. choices.Select(choice => numbers[choice])]
        );
        CovlmcData data = _tree.Data;
        return new CovlmcModel(
            data.Corpus.Alphabet,
            _nodes.Keep(node => !IsLeaf(_nodes.ParentOf(node))),
            data.Covariates,
            regressions,
            Alpha,
            new FitRecord(data.PseudoCount, [.. Kept.Select(node => _poolings[node])]),
            data.Corpus,
            data.Table,
            candidates
        );
    }

    private Choice FitLeaf(int leaf)
    {
        Sample sample = _tree.FittingSampleOf(leaf);
        int depth = _nodes.DepthOf(leaf);

        // Lags that were dropped stay dropped, except in merged contexts, which are taken apart and start afresh.
        if (_earlier?.Regressions[leaf].Lags is { } lags && lags < depth && !_earlier.MergedWith(leaf).Any())
        {
            return new Choice(sample, sample.UsableLags(lags), IsFirm: false);
        }
        return FitAndTest(sample, depth, Rejects);
    }

    private void PoolChildren(int node)
    {
        int[] loose =
        [
            .. Enumerable
                .Range(_nodes.FirstChildOf(node), _nodes.ChildCountOf(node))
                .Where(child => _choices[child] is { IsFirm: false }),
        ];
        _poolLags[node] = loose.Select(child => _choices[child]!.Lags).DefaultIfEmpty().Max();

        Choice? pooled = loose.Length >= 2 ? TryPool(node, loose) : null;
        foreach (int child in loose)
        {
            _choices[child] = pooled ?? Trim(_choices[child]!);
        }
    }

    /// <summary>The model that the children share from now on; null when the test keeps them apart.</summary>
    private Choice? TryPool(int node, int[] children)
    {
        bool isOfAll = children.Length == _nodes.ChildCountOf(node);

        // Children were trimmed after an earlier test, so their lags no longer tell how it was made.
        PoolingTest? known = _earlier?.Record.Poolings[node] is { } test && test.IsOfAll == isOfAll ? test : null;
        int lags = known?.Lags ?? _poolLags[node];
        if (isOfAll)
        {
            _poolLags[node] = lags;
        }

        Choice pooled = FitAndTest(_tree.Pool(node, children), lags, Rejects);
        double pValue = known is { IsOfAll: true } ? known.PValue : PoolingPValue(children, pooled);
        if (Rejects(pValue))
        {
            _poolings[node] = new PoolingTest(lags, pValue, isOfAll);
            return null;
        }
        if (!isOfAll)
        {
            return Trim(pooled);
        }

        // When mixvlmc prunes further, only a leaf with as many lags as its depth is safe from being pooled again.
        bool mayBeFirm = _earlier is null || pooled.Lags == _nodes.DepthOf(node);
        _choices[node] = pooled with { IsFirm = pooled.IsFirm && mayBeFirm };
        return pooled;
    }

    private double PoolingPValue(int[] children, Choice pooled)
    {
        double statistic = 0;
        double terms = -_tree.Data.TermCount(pooled.Lags);
        foreach (int child in children)
        {
            var (own, lags, _) = _choices[child]!;
            statistic += 2 * (own.Score(own, lags, _work) - own.Score(pooled.Sample, pooled.Lags, _work));
            terms += _tree.Data.TermCount(lags);
        }

        // Children that were trimmed before may have no more terms together than their pool has.
        double degrees = terms * (_tree.Data.ClassCount - 1);
        return degrees switch
        {
            > 0 => ChiSquare.UpperTail(degrees, statistic),
            < 0 => 1 - ChiSquare.UpperTail(-degrees, -statistic),
            _ => statistic > 0 ? 0 : 1,
        };
    }

    private Choice FitAndTest(Sample sample, int wanted, Func<double, bool> rejects)
    {
        int lags = sample.UsableLags(wanted);
        // A lag that cannot be estimated counts as the one that failed its test, so the context may still be pooled.
        if (lags < wanted || lags == 0)
        {
            return new Choice(sample, lags, IsFirm: false);
        }
        return rejects(sample.PValue(lags, _work))
            ? new Choice(sample, lags, IsFirm: true)
            : new Choice(sample, lags - 1, IsFirm: false);
    }

    private Choice Trim(Choice choice)
    {
        int lags = choice.Lags;
        while (!choice.IsFirm && lags > 0 && !Rejects(choice.Sample.PValue(lags, _work)))
        {
            lags--;
        }
        return choice with { Lags = lags };
    }

    private bool Rejects(double pValue)
    {
        if (pValue > Alpha)
        {
            return false;
        }
        lock (_gate)
        {
            HighestRejected = Math.Max(HighestRejected, pValue);
        }
        return true;
    }
}
