using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>Updates the log-sigmas. An update touches only the shapes with patterns of its order.</summary>
internal sealed class SigmaSampler(GroupShapes shapes, ChainHeader header, Work work)
{
    private readonly ChainSettings _settings = header.Settings;
    private readonly ShapePrior _prior = new(shapes, header);
    private readonly double[] _perOrder = new double[header.Spec.Order + 1];

    // For the order being updated: the shapes that it touches, and for every shape the log-prior as it stands and as last tried.
    private readonly (int Shape, double Count, double OtherSpread)[] _touched = new (int, double, double)[shapes.Sizes.Length];
    private readonly double[] _densities = new double[shapes.Sizes.Length], _tried = new double[shapes.Sizes.Length];

    /// <summary>The prior's spread for each shape, as of the latest <see cref="SetSpreads"/> or <see cref="Sweep"/>.</summary>
    public double[] Spreads { get; } = new double[shapes.Sizes.Length];

    /// <summary>The log-prior of the coefficients after the latest <see cref="Sweep"/>.</summary>
    public double LogPriorOfBetas => _densities.Sum();

    public void SetSpreads(double[] logSigmas)
    {
        for (int order = 0; order < logSigmas.Length; order++) _perOrder[order] = _settings.Prior.SpreadOf(logSigmas[order]);
        for (int shape = 0; shape < Spreads.Length; shape++) Spreads[shape] = shapes.Distinct[shape].Spread(_perOrder);
    }

    /// <returns>The number of points tried.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Sweep(double[] betas, double[] logSigmas, Rng random)
    {
        _prior.Load(betas);
        for (int shape = 0; shape < Spreads.Length; shape++) _densities[shape] = _prior.LogDensity(shape, Spreads[shape]);
        long evaluations = 0;
        for (int sweep = 0; sweep < _settings.Sigma.Sweeps; sweep++)
        {
            for (int order = 0; order < logSigmas.Length; order++)
            {
                work.Check();
                if (_settings.Widths[order] > 0) logSigmas[order] = Update(order, logSigmas[order], random, ref evaluations);
            }
        }
        SetSpreads(logSigmas);
        return evaluations;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Update(int order, double current, Rng random, ref long evaluations)
    {
        int count = 0;
        double density = _settings.LogKernel(order, current);
        _perOrder[order] = 0;
        for (int shape = 0; shape < Spreads.Length; shape++)
        {
            OrderCounts counts = shapes.Distinct[shape];
            if (order < counts.First || order > counts.Last) continue;
            _touched[count++] = (shape, counts.Counts.Span[order - counts.First], counts.Spread(_perOrder));
            density += _densities[shape];
        }
        var slice = new SigmaSlice(this, order, count, density - random.NextExponential());
        double next = Slice.Draw(ref slice, current, _settings.Sigma.Step, _settings.Sigma.MaxSteps, random, ref evaluations);
        foreach (var (shape, _, _) in _touched.AsSpan(0, count)) _densities[shape] = _tried[shape];
        _perOrder[order] = _settings.Prior.SpreadOf(next);
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogDensity(int order, int touched, double logSigma)
    {
        double density = _settings.LogKernel(order, logSigma), spread = _settings.Prior.SpreadOf(logSigma);
        foreach (var (shape, count, others) in _touched.AsSpan(0, touched)) density += _tried[shape] = _prior.LogDensity(shape, others + count * spread);
        return density;
    }

    private readonly struct SigmaSlice(SigmaSampler sampler, int order, int touched, double level) : ISlice
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Contains(double x) => Math.Abs(x) <= ChainSettings.LogSigmaLimit && sampler.LogDensity(order, touched, x) > level;
    }
}
