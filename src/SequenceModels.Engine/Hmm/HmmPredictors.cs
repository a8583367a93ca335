using System.Runtime.CompilerServices;
using SequenceModels.Models;

namespace SequenceModels.Hmm;

/// <summary>Predicts symbols by filtering. One that is impossible counts as a gap.</summary>
internal sealed class HmmSymbolPredictor(CategoricalEmission emission, StateFilter filter) : SymbolPredictor
{
    private readonly double[] _logs = new double[emission.StateCount];

    public override bool AveragesOverGaps => true;

    public override void Restart(int firstRow) => filter.Restart();

    public override void ObserveGap() => filter.Skip();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Predict(Span<double> probabilities)
    {
        probabilities.Clear();
        for (int j = 0; j < _logs.Length; j++)
        {
            double weight = Math.Exp(filter.LogPrior[j]);
            ReadOnlySpan<double> row = emission.RowOf(j);
            for (int code = 0; code < row.Length; code++)
            {
                probabilities[code] += weight * row[code];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Observe(int code)
    {
        for (int j = 0; j < _logs.Length; j++)
        {
            _logs[j] = Math.Log(emission.RowOf(j)[code]);
        }
        if (filter.Observe(_logs) == Logs.Zero)
        {
            filter.Skip();
        }
    }

    public override double ProbabilityOf(int code)
    {
        double probability = 0;
        for (int j = 0; j < _logs.Length; j++)
        {
            probability += Math.Exp(filter.LogPrior[j]) * emission.RowOf(j)[code];
        }
        return probability;
    }

    public override SymbolPredictor Clone() => new HmmSymbolPredictor(emission, filter.Clone());
}

/// <summary>Predicts numbers by filtering. One that is impossible counts as a gap.</summary>
internal sealed class HmmNumberPredictor(KernelParameters chain, Work work) : NumberPredictor
{
    private readonly HmmEmission _emission = chain.Parameters.Emission;
    private readonly StateFilter _filter = StateFilter.For(chain);
    private readonly Observations _current = Observations.Single(
        new double[chain.Parameters.Emission.Dimension],
        chain.Parameters.Emission.Dimension
    );
    private readonly double[] _logs = new double[chain.Stride];
    private (double[] Mean, double[] Variance)[]? _moments;
    private Emitter? _emitter;

    public override bool AveragesOverGaps => true;

    public override void Restart(int firstRow) => _filter.Restart();

    public override void ObserveGap() => _filter.Skip();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Predict(Span<double> mean, Span<double> variance)
    {
        _moments ??= _emission.Moments(work);
        for (int j = 0; j < _moments.Length; j++)
        {
            _logs[j] = Math.Exp(_filter.LogPrior[j]);
        }
        for (int i = 0; i < mean.Length; i++)
        {
            mean[i] = variance[i] = 0;
            for (int j = 0; j < _moments.Length; j++)
            {
                mean[i] += _logs[j] * _moments[j].Mean[i];
            }
            for (int j = 0; j < _moments.Length; j++)
            {
                double offset = _moments[j].Mean[i] - mean[i];
                variance[i] += _logs[j] * (_moments[j].Variance[i] + offset * offset);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Observe(ReadOnlySpan<double> value)
    {
        value.CopyTo(_current.Values);
        // A script block's densities are computed when it is bound; the other emissions read the buffer each time.
        if (_emitter is null || _emission is CustomEmission)
        {
            _emitter = _emission.Bind(_current, chain.Kernels, work);
        }
        _emitter.LogDensities(0, 1, _logs);
        double logDensity = _filter.Observe(_logs);
        if (logDensity == Logs.Zero)
        {
            _filter.Skip();
        }
        return logDensity;
    }
}
