using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>Updates the log-sigmas. An update touches only the shapes with patterns of its order.</summary>
internal sealed class SigmaSampler(GroupShapes shapes, ChainHeader header, Work work)
{
    private readonly ChainSettings _settings = header.Settings;
    private readonly ShapePrior _prior = new(shapes, header);
    private readonly double[] _perOrder = new double[header.Spec.Order + 1];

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

    /// <returns>The number of points tried.</returns>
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
                    logSigmas[order] = Update(order, logSigmas[order], random, ref evaluations);
                }
            }
        }
        SetSpreads(logSigmas);
        return evaluations;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Update(int order, double current, Rng random, ref long evaluations)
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
        double next = Slice.Draw(
            ref slice,
            current,
            _settings.Sigma.Step,
            _settings.Sigma.MaxSteps,
            random,
            ref evaluations
        );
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
