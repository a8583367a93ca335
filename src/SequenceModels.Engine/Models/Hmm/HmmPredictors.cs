using System.Runtime.CompilerServices;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>Predicts symbols by filtering. One that is impossible counts as a gap.</summary>
internal sealed class HmmSymbolPredictor(CategoricalEmission emission, StateFilter filter) : SymbolPredictor
{
    private readonly double[] _logs = new double[emission.StateCount];

    public override bool AveragesOverGaps => true;

    public override void Restart(int firstRow) => filter.Restart(firstRow);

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

/// <summary>A predictor of numbers that can look several steps ahead.</summary>
internal interface INumberForecaster
{
    /// <summary>
    /// For one step after another: the means, the variances, and the probabilities of the levels of each column of
    /// text.
    /// It uses up the predictor.
    /// </summary>
    IEnumerable<double[]> StepsAhead(Work work);
}

/// <summary>
/// Predicts numbers by filtering. One that is impossible counts as a gap. For a column of text, the code of the
/// likeliest level stands in place of the mean.
/// </summary>
internal sealed class HmmNumberPredictor(KernelParameters chain, StateFilter filter, Work work)
    : NumberPredictor,
        INumberForecaster
{
    private readonly HmmEmission _emission = chain.Parameters.Emission;
    private readonly (int Column, CategoricalEmission Emission)[] _textColumns = TextColumns(chain.Parameters.Emission);
    private readonly Observations _current = Observations.Single(
        new double[chain.Parameters.Emission.Dimension],
        chain.Parameters.Emission.Dimension
    ) with
    {
        Columns = (chain.Parameters.Emission as MixedEmission)?.Columns,
    };
    private readonly double[] _logs = new double[chain.Stride];
    private (double[] Mean, double[] Variance)[]? _moments;
    private Emitter? _emitter;

    public override bool AveragesOverGaps => true;

    public override void Restart(int firstRow) => filter.Restart(firstRow);

    public override void ObserveGap() => filter.Skip();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Predict(Span<double> mean, Span<double> variance)
    {
        _moments ??= _emission.Moments(work);
        for (int j = 0; j < _moments.Length; j++)
        {
            _logs[j] = Math.Exp(filter.LogPrior[j]);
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
        foreach (var (column, levels) in _textColumns)
        {
            mean[column] = Arrays.ArgMax(PredictLevels(levels));
        }
    }

    public IEnumerable<double[]> StepsAhead(Work _)
    {
        while (true)
        {
            var mean = new double[_emission.Dimension];
            var variance = new double[mean.Length];
            Predict(mean, variance);
            yield return [.. mean, .. variance, .. _textColumns.SelectMany(text => PredictLevels(text.Emission))];
            ObserveGap();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Observe(ReadOnlySpan<double> value)
    {
        _current.Overwrite(value);
        foreach (var (column, levels) in _textColumns)
        {
            if (value[column] >= levels.Symbols.Count)
            {
                filter.Skip();
                return Logs.Zero;
            }
        }
        // A script block's densities are computed when it is bound; the other emissions read the buffer each time.
        if (_emitter is null || _emission is CustomEmission)
        {
            _emitter = _emission.Bind(_current, chain.Kernels, work);
        }
        _emitter.LogDensities(0, 1, _logs);
        double logDensity = filter.Observe(_logs);
        if (logDensity == Logs.Zero)
        {
            filter.Skip();
        }
        return logDensity;
    }

    private static (int Column, CategoricalEmission Emission)[] TextColumns(HmmEmission emission) =>
        [
            .. ((emission as MixedEmission)?.Parts ?? [])
                .Index()
                .Where(part => part.Item is CategoricalEmission)
                .Select(part => (part.Index, (CategoricalEmission)part.Item)),
        ];

    private double[] PredictLevels(CategoricalEmission levels)
    {
        var probabilities = new double[levels.Symbols.Count];
        new HmmSymbolPredictor(levels, filter).Predict(probabilities);
        return probabilities;
    }
}
