using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Vlmc;

/// <summary>
/// Chooses the cutoff by an information criterion. A tree's log-likelihood is the sum, over its nodes, of what each
/// adds over its parent, so every candidate is scored by subtraction, without another pass over the data.
/// </summary>
internal sealed class VlmcTuner
{
    private readonly VlmcModel _largest;
    private readonly Corpus _corpus;
    private readonly PruningPath _path;
    private readonly (int Start, int Length)[] _runs;
    private readonly double[] _added;
    private double _logLikelihood;
    private int _skipped;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private VlmcTuner(VlmcModel largest, Corpus corpus)
    {
        _largest = largest;
        _corpus = corpus;
        _path = new PruningPath(largest);
        _runs = [.. corpus.Runs()];
        TreeNodes nodes = largest.Nodes;
        _added = new double[nodes.Count];
        for (int node = 0; node < nodes.Count; node++)
        {
            for (int i = 0; i < nodes.CountsOf(node).Length; i++)
            {
                _added[node] += nodes.CountsOf(node)[i] * LogRatio(node, nodes.SymbolsAfter(node)[i]);
            }
            _logLikelihood += _added[node];
        }
    }

    public static VlmcModel Tune(
        Corpus corpus,
        VlmcOptions options,
        Criterion criterion,
        InitialHandling initial,
        Work work
    )
    {
        double start = criterion == Criterion.BIC ? Math.Log(corpus.SymbolCount) / 4 : 1;
        VlmcModel largest = VlmcFitter.Fit(corpus, options with { Cutoff = start }, work);
        // Growing has already warned of a default cap. No position of a session has too short a past.
        int chosenCap = options.IsDefaultDepth ? int.MaxValue : options.MaxDepth;
        Tuning.WarnAboutDepth(
            largest.Depth,
            chosenCap,
            options.IsSession ? InitialHandling.Extended : initial,
            corpus,
            work
        );

        var tuner = new VlmcTuner(largest, corpus);
        VlmcCandidate[] candidates = [.. tuner.ScoreAll(initial, work)];
        int best = Tuning.Best(candidates, candidate => criterion == Criterion.BIC ? candidate.Bic : candidate.Aic);
        VlmcCandidate chosen = candidates[best] = candidates[best] with { IsBest = true };
        TreeNodes nodes = largest.Nodes.Keep(node => tuner._path.Keeps(node, chosen.Cutoff));
        return new VlmcModel(
            largest.Symbols,
            nodes,
            corpus,
            largest.Settings with
            {
                Cutoff = chosen.Cutoff,
                Alpha = chosen.Alpha,
            },
            candidates
        );
    }

    private List<VlmcCandidate> ScoreAll(InitialHandling initial, Work work)
    {
        int size = _largest.Symbols.Count;
        int left = initial == InitialHandling.Extended || _largest.IsSession ? 0 : _largest.Depth;
        for (int offset = 0; offset < left; offset++)
        {
            Include(offset, -1, work);
        }

        var candidates = new List<VlmcCandidate>();
        while (true)
        {
            work.Check();
            while (initial == InitialHandling.Specific && left > _path.Depth)
            {
                Include(--left, 1, work);
            }
            long parameters =
                (size - 1L) * (initial == InitialHandling.Extended ? _path.NodeCount : _path.ContextCount)
                + (initial == InitialHandling.Specific ? _skipped : 0);
            long count = _largest.Nodes.TotalOf(TreeNodes.Root) - (initial == InitialHandling.Truncated ? _skipped : 0);
            candidates.Add(
                new VlmcCandidate(
                    _path.Cutoff,
                    Gain.AlphaFor(_path.Cutoff, size),
                    _path.Depth,
                    _path.ContextCount,
                    _logLikelihood,
                    parameters,
                    ModelScore.Aic(_logLikelihood, parameters),
                    ModelScore.Bic(_logLikelihood, parameters, count),
                    IsBest: false
                )
            );
            if (!_path.TryShrink(out ReadOnlySpan<int> removed))
            {
                return candidates;
            }
            foreach (int node in removed)
            {
                _logLikelihood -= _added[node];
            }
        }
    }

    /// <summary>
    /// Puts the position at one offset of every run into the likelihood (sign 1) or takes it out (-1).
    /// </summary>
    private void Include(int offset, int sign, Work work)
    {
        work.Check();
        foreach (var (start, length) in _runs)
        {
            if (length <= offset)
            {
                continue;
            }
            _skipped -= sign;
            for (
                int node = _largest.Nodes.Match(_corpus.Codes.AsSpan(start, offset));
                node >= 0;
                node = _largest.Nodes.ParentOf(node)
            )
            {
                double share = _path.Keeps(node, _path.Cutoff)
                    ? sign * LogRatio(node, _corpus.Codes[start + offset])
                    : 0;
                _added[node] += share;
                _logLikelihood += share;
            }
        }
    }

    private double LogRatio(int node, int symbol) =>
        Math.Log(
            _largest.Probability(node, symbol)
                / (node == TreeNodes.Root ? 1 : _largest.Probability(_largest.Nodes.ParentOf(node), symbol))
        );
}
