using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>
/// Walks a predictor along a sequence and sums over what each gap may have held. A gap branches every path by every
/// symbol, a known symbol weighs the paths, and paths that reach the same state are joined. For one thread.
/// </summary>
/// <param name="start">The sum takes it over, and changes it.</param>
/// <param name="mostPaths">Where a gap has more branches than this, a sample of them goes on.</param>
internal sealed class GapSum(SymbolPredictor start, int symbolCount, int mostPaths, Rng random, Work work)
{
    private List<GapPath> _paths = [new GapPath(start, 1)];
    private double[]? _next;

    /// <summary>The code of a session's end, which no gap holds.</summary>
    public int? End { get; init; }

    /// <summary>By code, what a path is to remember having met first; 0 for a symbol that it need not.</summary>
    public int[]? Marks { get; init; }

    /// <summary>Takes down every step, for a caller who wants to know what the gaps held.</summary>
    public GapHistory? History { get; init; }

    /// <summary>Their weights sum to 1.</summary>
    public IReadOnlyList<GapPath> Paths => _paths;

    /// <summary>False once branches have been sampled.</summary>
    public bool IsExact { get; private set; } = true;

    /// <param name="code">A symbol, or <see cref="Symbol.Gap"/>.</param>
    public void Step(int code)
    {
        if (code == Symbol.Gap)
        {
            StepOverGap();
        }
        else if (_paths is [var only])
        {
            only.Predictor.Observe(code);
            _paths[0] = only with { Mark = MarkAfter(only, code) };
        }
        else
        {
            Follow(WeighBy(code), isGap: false);
        }
    }

    /// <summary>Steps over a symbol that the model lacks. It tells nothing of the gaps before it.</summary>
    public void StepOverUnknown(int mark = 0)
    {
        for (int i = 0; i < _paths.Count; i++)
        {
            _paths[i].Predictor.ObserveUnknown();
            if (_paths[i].Mark == 0)
            {
                _paths[i] = _paths[i] with { Mark = mark };
            }
        }
    }

    private void StepOverGap()
    {
        List<GapBranch> branches = Branch();
        if (branches.Count > mostPaths)
        {
            branches = BranchSampler.Thin(branches, mostPaths, random);
            IsExact = false;
        }
        Follow(branches, isGap: true);
    }

    private List<GapBranch> Branch()
    {
        _next ??= new double[symbolCount];
        List<GapBranch> branches = [];
        foreach (var (source, path) in _paths.Index())
        {
            work.Check();
            path.Predictor.Predict(_next);
            for (int code = 0; code < symbolCount; code++)
            {
                double weight = path.Weight * _next[code];
                if (weight > 0 && code != End)
                {
                    branches.Add(new GapBranch(source, code, weight));
                }
            }

            // Over a large alphabet, all the branches of all the paths would not fit in memory.
            if (branches.Count > 4L * mostPaths + symbolCount)
            {
                branches = BranchSampler.Thin(branches, mostPaths, random);
                IsExact = false;
            }
        }

        // The model holds that the session had ended, but something came: any symbol is then as likely as another.
        return branches.Count > 0 ? branches : BranchEvenly();
    }

    private List<GapBranch> BranchEvenly() =>
        [
            .. from source in Enumerable.Range(0, _paths.Count)
            from code in Enumerable.Range(0, symbolCount)
            where code != End
            select new GapBranch(source, code, _paths[source].Weight),
        ];

    private List<GapBranch> WeighBy(int code)
    {
        work.Check();
        List<GapBranch> possible =
        [
            .. _paths
                .Select((path, source) => new GapBranch(source, code, path.Weight * ChanceOf(code, path.Predictor)))
                .Where(branch => branch.Weight > 0),
        ];

        // A symbol that no path allows says nothing about which of them was taken.
        return possible.Count > 0
            ? possible
            : [.. _paths.Select((path, source) => new GapBranch(source, code, path.Weight))];
    }

    /// <summary>Given that no new symbol comes, which is how a gap is filled too.</summary>
    private static double ChanceOf(int code, SymbolPredictor predictor) =>
        predictor.ProbabilityOf(code) / (1 - predictor.ShareOfNew);

    /// <summary>Makes the paths that the branches lead to.</summary>
    private void Follow(List<GapBranch> branches, bool isGap)
    {
        double total = branches.Sum(branch => branch.Weight);
        List<GapPath> longer = [];
        var byState = new Dictionary<(long State, int Mark), int>();
        var targets = new int[branches.Count];
        foreach (var (index, branch) in branches.Index())
        {
            work.Check();
            GapPath source = _paths[branch.Source];
            SymbolPredictor predictor = isGap ? source.Predictor.Clone() : source.Predictor;
            predictor.Observe(branch.Code);
            int mark = MarkAfter(source, branch.Code);

            int target = longer.Count;
            if (predictor.State is { } state && !byState.TryAdd((state, mark), target))
            {
                target = byState[(state, mark)];
                longer[target] = longer[target] with { Weight = longer[target].Weight + branch.Weight / total };
            }
            else
            {
                longer.Add(new GapPath(predictor, branch.Weight / total, mark));
            }
            targets[index] = target;
        }

        History?.Add(_paths.Count, branches, targets, isGap);
        _paths = longer;
    }

    private int MarkAfter(GapPath path, int code) => path.Mark != 0 || Marks is null ? path.Mark : Marks[code];
}
