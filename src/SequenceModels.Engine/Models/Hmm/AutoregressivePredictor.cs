using SequenceModels.Models;

namespace SequenceModels.Hmm;

/// <summary>
/// Predicts a switching autoregression by filtering. A value whose lagged values are not all known is given, not
/// scored.
/// </summary>
internal sealed class AutoregressivePredictor(
    KernelParameters chain,
    AutoregressiveEmission emission,
    StateFilter filter
) : NumberPredictor, INumberForecaster
{
    private readonly double[] _variance = emission.Variance;
    private readonly double[] _logs = new double[chain.States];

    /// <summary>The latest values, oldest first; NaN where unknown.</summary>
    private readonly double[] _past = [.. Enumerable.Repeat(double.NaN, emission.Lag)];

    /// <summary>
    /// How many of a sequence's first values are still to come. The chain of states begins after them.
    /// </summary>
    private int _toBeGiven = emission.Lag;

    public override void Restart(int firstRow)
    {
        filter.Restart(firstRow + _past.Length);
        Array.Fill(_past, double.NaN);
        _toBeGiven = _past.Length;
    }

    public override void ObserveGap() => Observe([double.NaN]);

    public override void Predict(Span<double> mean, Span<double> variance)
    {
        mean[0] = 0;
        variance[0] = 0;
        for (int j = 0; j < _logs.Length; j++)
        {
            mean[0] += Math.Exp(filter.LogPrior[j]) * emission.MeanAfter(j, _past);
        }
        for (int j = 0; j < _logs.Length; j++)
        {
            double offset = emission.MeanAfter(j, _past) - mean[0];
            variance[0] += Math.Exp(filter.LogPrior[j]) * (_variance[j] + offset * offset);
        }
    }

    public override double Observe(ReadOnlySpan<double> value)
    {
        double logDensity = double.NaN;
        if (_toBeGiven > 0)
        {
            _toBeGiven--;
        }
        else
        {
            logDensity = Score(value[0]);
        }
        _past.AsSpan(1).CopyTo(_past);
        _past[^1] = double.IsFinite(value[0]) ? value[0] : double.NaN;
        return logDensity;
    }

    public IEnumerable<double[]> StepsAhead(Work work) =>
        _past.Contains(double.NaN)
            ? throw Fault.Data(
                "TooFewObservations",
                $"A forecast with -Lag {_past.Length} goes on from the last {_past.Length} value(s) of the "
                    + $"past, and they are not all there. "
                    + $"Give a -Sequence that ends in that many values without a gap."
            )
            : new AutoregressiveForecast(chain, emission, filter, _past).Steps(work);

    private double Score(double value)
    {
        if (double.IsNaN(value) || _past.Contains(double.NaN))
        {
            filter.Skip();
            return double.NaN;
        }
        for (int j = 0; j < _logs.Length; j++)
        {
            double z = (value - emission.MeanAfter(j, _past)) / Math.Sqrt(_variance[j]);
            _logs[j] = double.IsNaN(z) ? Logs.Zero : -0.5 * (Math.Log(Math.Tau) + Math.Log(_variance[j]) + z * z);
        }
        double logDensity = filter.Observe(_logs);
        if (logDensity == Logs.Zero)
        {
            filter.Skip();
        }
        return logDensity;
    }
}
