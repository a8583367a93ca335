using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>
/// Flat and sloping segments through numbers of one spread. The noise is estimated in turn with the segments, from
/// above: at first, all that one line leaves over counts as noise.
/// </summary>
internal sealed class LevelFit
{
    private const int PenaltiesPerChange = 3;
    private const int MostRounds = 6;
    private const double GrossDeviations = 5;

    // A variance that moves by less than this share would give the same segments again.
    private const double Settled = 0.01;

    private readonly CleanSeries _series;
    private readonly int[] _indices;
    private readonly LineCost _cost;
    private readonly double _parameterPenalty;
    private readonly double _leastVariance;
    private readonly double[] _residuals;

    /// <param name="values">At least <see cref="CleanSeries.LeastLength"/>, without gaps.</param>
    /// <param name="indices">Where each stands in its sequence.</param>
    public LevelFit(double[] values, int[] indices, double parameterPenalty, int minLength, Work work)
    {
        _series = new CleanSeries(values);
        _indices = indices;
        _parameterPenalty = parameterPenalty;
        _cost = new LineCost(_series.Values, indices, parameterPenalty);
        _residuals = HugePages.Allocate<double>(values.Length);
        _leastVariance = LeastVariance();
        Edges = [0, values.Length];
        FindResiduals(alwaysSlopes: true);
        _cost.Variance = Math.Max(_leastVariance, Noise.Variance);
        for (int round = 1; ; round++)
        {
            Edges = PartitionSearch.Run(_cost, Penalty, minLength, work);
            FindResiduals(alwaysSlopes: false);
            double variance = Math.Max(_leastVariance, Noise.Variance * Noise.Inflation + _series.OutlierVariance);
            if (round == MostRounds || Math.Abs(variance / _cost.Variance - 1) < Settled)
            {
                break;
            }
            _cost.Variance = variance;
        }
        Segments = [.. Enumerable.Range(0, Edges.Length - 1).Select(segment => SegmentAt(segment, values))];
    }

    /// <summary>0, the cuts, and the number of values.</summary>
    public int[] Edges { get; private set; }

    public FittedSegment[] Segments { get; }

    /// <summary>Of the standardised residuals.</summary>
    public Noise Noise { get; private set; }

    /// <summary>What a change must gain.</summary>
    public double Penalty => PenaltiesPerChange * _parameterPenalty;

    /// <summary>The deviation of the noise in the values' own units, widened for its autocorrelation.</summary>
    public double LongRunDeviation => _series.Scale * Math.Sqrt(_cost.Variance);

    /// <summary>Residuals smaller than this, in the values' own units, may come from rounding alone.</summary>
    public double LeastDeviation => _series.Scale * Math.Sqrt(_leastVariance);

    /// <summary>What the cut before a segment gains.</summary>
    public double GainBefore(int segment) => _cost.Gain(Edges[segment - 1], Edges[segment], Edges[segment + 1]);

    /// <summary>Whether a random walk with drift fits as well as the segments with autoregressive noise do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Wanders()
    {
        double[] y = _series.Values;
        double drift = (y[^1] - y[0]) / (_indices[^1] - _indices[0]);
        double squares = 0;
        for (int i = 1; i < y.Length; i++)
        {
            int distance = _indices[i] - _indices[i - 1];
            double step = y[i] - y[i - 1] - drift * distance;
            squares += step * step / distance;
        }
        double innovations = Noise.Variance * (1 - Noise.Autocorrelation * Noise.Autocorrelation);
        return y.Length * Math.Log(squares / (y.Length - 1) / innovations) < Penalty * (Segments.Length - 1);
    }

    private double LeastVariance()
    {
        // Below this, the rounding errors of the running sums, or of the values themselves, would pass for changes.
        double count = _indices.Length;
        double span = _indices[^1] - _indices[0];
        double ofValues = _series.Scale > 0 ? 1e-15 * _series.Offset / _series.Scale : 0;
        double rounding = 1e-13 * count + Math.Pow(2e-16 * count * span, 2) + ofValues * ofValues;
        // A few rare counts that happen to come together are far likelier than a normal law has it.
        double counting = _series.Resolution * _series.Resolution / Math.Log(count);
        return Math.Max(rounding, counting);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindResiduals(bool alwaysSlopes)
    {
        double[] values = _series.Values;
        for (int segment = 0; segment < Edges.Length - 1; segment++)
        {
            int end = Edges[segment + 1];
            FittedSegment line = _cost.Fit(Edges[segment], end, alwaysSlopes);
            for (int i = Edges[segment]; i < end; i++)
            {
                _residuals[i] = values[i] - line.At(_indices[i]);
            }
        }
        Noise = Noise.Of(_residuals);
    }

    /// <summary>
    /// The line of a segment in the values' own units. Mild outliers count here, so that its mean and deviation are
    /// those that a reader would work out.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private FittedSegment SegmentAt(int segment, double[] raw)
    {
        FittedSegment line = _cost.Fit(Edges[segment], Edges[segment + 1]);
        double gross = GrossDeviations * Math.Sqrt(Noise.Variance);
        double perUnit = _series.Scale > 0 ? 1 / _series.Scale : 0;
        double sum = 0;
        double squares = 0;
        for (int i = Edges[segment], end = i + line.Count; i < end; i++)
        {
            double residual = (raw[i] - _series.Offset) * perUnit - line.At(_indices[i]);
            residual = Math.Abs(residual) <= gross ? residual : _residuals[i];
            sum += residual;
            squares += residual * residual;
        }
        double shift = sum / line.Count;
        double variance = squares / line.Count - shift * shift;
        double mean = _series.Offset + _series.Scale * (line.Mean + shift);
        return line with
        {
            // Undoing the standardisation leaves a trace of rounding where the mean is 0.
            Mean = Math.Abs(mean) < 1e-12 * _series.Scale ? 0 : mean,
            Slope = _series.Scale * line.Slope,
            Deviation = variance < 1e-22 ? 0 : _series.Scale * Math.Sqrt(variance),
        };
    }
}
