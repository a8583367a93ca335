using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>Updates the log-sigmas. An update touches only the shapes with patterns of its order.</summary>
internal sealed class SigmaSampler(GroupShapes shapes, ChainHeader header, Work work)
{
    private readonly ChainSettings _settings = header.Settings;
    private readonly ShapePrior _prior = new(shapes, header);
    private readonly double[] _perOrder = new double[header.Spec.Order + 1];
    private readonly double[] _metropolisSteps = MetropolisSteps(shapes, header);

    /// <summary>The shapes that the order being updated touches.</summary>
    private readonly ShapeTerm[] _touched = new ShapeTerm[shapes.Sizes.Length];

    /// <summary>
    /// The prior's spread for each shape, as of the latest <see cref="SetSpreads"/> or <see cref="Sweep"/>.
    /// </summary>
    public double[] Spreads { get; } = new double[shapes.Sizes.Length];

    /// <summary>The log-prior of the coefficients after the latest <see cref="Sweep"/>.</summary>
    public double LogPriorOfBetas => _prior.LogDensity(Spreads);

    public void SetSpreads(double[] logSigmas)
    {
        for (int order = 0; order < logSigmas.Length; order++)
        {
            _perOrder[order] = _settings.Prior.SpreadOf(logSigmas[order]);
        }
        for (int shape = 0; shape < Spreads.Length; shape++)
        {
            Spreads[shape] = shapes.Distinct[shape].Spread(_perOrder);
        }
    }

    /// <summary>
    /// The first sweep draws from slices, which find a log-sigma's place from however far away. The others only keep it
    /// moving there, and take Metropolis steps at a quarter of the cost.
    /// </summary>
    /// <returns>The number of points that the slice sampler tried.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Sweep(double[] betas, double[] logSigmas, Rng random)
    {
        _prior.Load(betas);
        long evaluations = 0;
        for (int sweep = 0; sweep < _settings.Sigma.Sweeps; sweep++)
        {
            for (int order = 0; order < logSigmas.Length; order++)
            {
                work.Check();
                if (_settings.Widths[order] > 0)
                {
                    logSigmas[order] = Update(order, logSigmas[order], sweep == 0, random, ref evaluations);
                }
            }
        }
        SetSpreads(logSigmas);
        return evaluations;
    }

    /// <summary>
    /// For each order, about three standard deviations of its log-sigma given the coefficients, if all sigmas were
    /// equal.
    /// </summary>
    private static double[] MetropolisSteps(GroupShapes shapes, ChainHeader header)
    {
        double perCoefficient = header.Settings.Prior == BphoPrior.Cauchy ? 0.5 : 2;
        double[] information = Array.ConvertAll(header.Settings.Widths, width => 1 / (width * width));
        for (int shape = 0; shape < shapes.Sizes.Length; shape++)
        {
            OrderCounts counts = shapes.Distinct[shape];
            double total = counts.Total;
            for (int order = counts.First; order <= counts.Last; order++)
            {
                double share = counts.Counts.Span[order - counts.First] / total;
                information[order] += perCoefficient * shapes.Sizes[shape] * header.Width * share * share;
            }
        }
        return Array.ConvertAll(information, amount => 3 / Math.Sqrt(amount));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Update(int order, double current, bool bySlice, Rng random, ref long evaluations)
    {
        int count = 0;
        _perOrder[order] = 0;
        for (int shape = 0; shape < Spreads.Length; shape++)
        {
            OrderCounts counts = shapes.Distinct[shape];
            if (order >= counts.First && order <= counts.Last)
            {
                _touched[count++] = new ShapeTerm(
                    shape,
                    counts.Spread(_perOrder),
                    counts.Counts.Span[order - counts.First]
                );
            }
        }
        var slice = new SigmaSlice(this, order, count, LogDensity(order, count, current) + Math.Log(random.NextOpen()));
        double next;
        if (bySlice)
        {
            next = Slice.Draw(
                ref slice,
                current,
                _settings.Sigma.Step,
                _settings.Sigma.MaxSteps,
                random,
                ref evaluations
            );
        }
        else
        {
            // Metropolis accepts exactly the proposals that lie in the slice.
            double proposal = current + _metropolisSteps[order] * (2 * random.NextDouble() - 1);
            next = slice.Contains(proposal) ? proposal : current;
        }
        _perOrder[order] = _settings.Prior.SpreadOf(next);
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogDensity(int order, int touched, double logSigma) =>
        _settings.LogKernel(order, logSigma)
        + _prior.LogKernel(_touched.AsSpan(0, touched), _settings.Prior.SpreadOf(logSigma));

    private readonly struct SigmaSlice(SigmaSampler sampler, int order, int touched, double level) : ISlice
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Contains(double x) =>
            Math.Abs(x) <= ChainSettings.LogSigmaLimit && sampler.LogDensity(order, touched, x) > level;
    }
}
