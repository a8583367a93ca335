using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>
/// Updates each order's sigma together with its coefficients, which keep their ratio to it. Thousands of coefficients
/// hold a sigma almost still in <see cref="SigmaSampler"/>, however little the data says of it. Here only the
/// likelihood holds it. Alternating the two is the interweaving of Yu and Meng (2011).
/// </summary>
internal sealed class RescalingSampler(TrainingSet data, GroupShapes shapes, ChainHeader header, Work work)
{
    private const double WindowInWidths = 2;

    private readonly ChainSettings _settings = header.Settings;

    // The spread of one pattern of each order: in the first if the order is being updated, else in the second.
    private readonly double[] _ownPerOrder = new double[header.Spec.Order + 1];
    private readonly double[] _otherPerOrder = new double[header.Spec.Order + 1];

    // For each shape: the spread of its patterns of the orders being updated, and of its other patterns.
    private readonly double[] _ownSpreads = new double[shapes.Sizes.Length];
    private readonly double[] _otherSpreads = new double[shapes.Sizes.Length];

    // What scales with the sigma: of each coefficient, and summed as [class][row] of each score.
    private readonly double[] _parts = new double[header.CoefficientCount];
    private readonly double[][] _scoreParts = data.NewPerClass(header.Width);
    private readonly int[] _touchedGroups = new int[header.GroupCount];

    // Each order whose sigma is not fixed, and then all of them at once: on data that is nearly separable, the
    // likelihood fixes the sigmas' ratios far better than their common size.
    private readonly int[][] _moves = MovesOf(header.Settings);

    /// <param name="scores">[class][row], under the coefficients. They are kept so.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(double[] betas, double[] logSigmas, double[][] scores, Rng random)
    {
        double normalizer = ScoreNormalizer.Of(scores, scores, 0, data.Sizes);
        long evaluations = 0;
        foreach (int[] orders in _moves)
        {
            work.Check();
            ReadOnlySpan<int> groups = FindGroups(orders, logSigmas);
            double hitsOfParts = Split(groups, betas, random);
            double level = LogPrior(orders, logSigmas, 0) - normalizer - random.NextExponential();
            var slice = new RescalingSlice(this, orders, logSigmas, scores, hitsOfParts, level);
            // The likelihood seldom leaves a log-sigma more room than its prior does, so there is no stepping out.
            double window = WindowInWidths * _settings.Widths[orders[0]] / orders.Length;
            double left = -window * random.NextDouble();
            double move = Slice.Shrink(ref slice, 0, left, left + window, random, ref evaluations);
            Rescale(groups, Math.Exp(move), betas, scores);
            normalizer = slice.LatestNormalizer;
            foreach (int order in orders)
            {
                logSigmas[order] += move;
            }
        }
    }

    private static int[][] MovesOf(ChainSettings settings)
    {
        int[] free = [.. Enumerable.Range(0, settings.Widths.Length).Where(order => settings.Widths[order] > 0)];
        List<int[]> moves = [.. free.Chunk(1)];
        if (free.Length > 1)
        {
            moves.Add(free);
        }
        return [.. moves];
    }

    /// <summary>The log-prior of some log-sigmas after a move, without its constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogPrior(int[] orders, double[] logSigmas, double move)
    {
        double sum = 0;
        foreach (int order in orders)
        {
            double logSigma = logSigmas[order] + move;
            if (Math.Abs(logSigma) > ChainSettings.LogSigmaLimit)
            {
                return double.NegativeInfinity;
            }
            sum += _settings.LogKernel(order, logSigma);
        }
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double NormalizerAt(double[][] scores, double growth) =>
        ScoreNormalizer.Of(scores, _scoreParts, growth, data.Sizes);

    /// <summary>The groups with patterns of some orders. Also sets the two spreads of every shape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<int> FindGroups(int[] orders, double[] logSigmas)
    {
        for (int order = 0; order < logSigmas.Length; order++)
        {
            _ownPerOrder[order] = 0;
            _otherPerOrder[order] = _settings.Prior.SpreadOf(logSigmas[order]);
        }
        foreach (int order in orders)
        {
            _ownPerOrder[order] = _otherPerOrder[order];
            _otherPerOrder[order] = 0;
        }
        for (int shape = 0; shape < _ownSpreads.Length; shape++)
        {
            OrderCounts counts = shapes.Distinct[shape];
            bool overlaps = orders[^1] >= counts.First && orders[0] <= counts.Last;
            _ownSpreads[shape] = overlaps ? counts.Spread(_ownPerOrder) : 0;
            _otherSpreads[shape] = overlaps ? counts.Spread(_otherPerOrder) : 0;
        }
        int count = 0;
        int[] shapeOf = shapes.IndexOf;
        for (int group = 0; group < shapeOf.Length; group++)
        {
            _touchedGroups[count] = group;
            count += _ownSpreads[shapeOf[group]] > 0 ? 1 : 0;
        }
        return _touchedGroups.AsSpan(0, count);
    }

    /// <summary>
    /// Finds the part of each coefficient that scales with the sigma. A Cauchy scale is linear in the sigma, so keeping
    /// a coefficient's ratio to its scale moves a fixed share of it. A Gaussian scale is not, so the sum over the
    /// order's patterns is drawn, given the coefficient.
    /// </summary>
    /// <returns>The parts' sum over the cases, each in its own class.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Split(ReadOnlySpan<int> groups, double[] betas, Rng random)
    {
        foreach (double[] parts in _scoreParts)
        {
            Array.Clear(parts);
        }
        int width = _scoreParts.Length;
        double hitsOfParts = 0;
        foreach (int group in groups)
        {
            double own = _ownSpreads[shapes.IndexOf[group]];
            double others = _otherSpreads[shapes.IndexOf[group]];
            double share = own / (own + others);
            bool isDrawn = _settings.Prior == BphoPrior.Gaussian && others > 0;
            for (int k = 0; k < width; k++)
            {
                int at = group * width + k;
                double part = isDrawn ? BphoPrior.Gaussian.Split(betas[at], own, others, random) : betas[at] * share;
                _parts[at] = part;
                data.Rows.Add(group, _scoreParts[k], part);
                hitsOfParts += data.Hits[at] * part;
            }
        }
        return hitsOfParts;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rescale(ReadOnlySpan<int> groups, double factor, double[] betas, double[][] scores)
    {
        int width = scores.Length;
        foreach (int group in groups)
        {
            for (int at = group * width; at < (group + 1) * width; at++)
            {
                betas[at] = betas[at] - _parts[at] + factor * _parts[at];
            }
        }
        for (int k = 0; k < width; k++)
        {
            double[] ofClass = scores[k];
            double[] parts = _scoreParts[k];
            for (int row = 0; row < ofClass.Length; row++)
            {
                ofClass[row] += (factor - 1) * parts[row];
            }
        }
    }

    /// <summary>The moves of the log-sigmas after which their prior times the likelihood is above a level.</summary>
    private struct RescalingSlice(
        RescalingSampler sampler,
        int[] orders,
        double[] logSigmas,
        double[][] scores,
        double hitsOfParts,
        double level
    ) : ISlice
    {
        /// <summary>That of the point tried last, which the next update starts from.</summary>
        public double LatestNormalizer { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Contains(double x)
        {
            double growth = Math.Exp(x) - 1;
            LatestNormalizer = sampler.NormalizerAt(scores, growth);
            return sampler.LogPrior(orders, logSigmas, x) + growth * hitsOfParts - LatestNormalizer > level;
        }
    }
}
