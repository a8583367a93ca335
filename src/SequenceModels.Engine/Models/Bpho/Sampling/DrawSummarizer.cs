using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace SequenceModels.Bpho;

/// <param name="Ess">With <paramref name="RHat"/>, null when the draws are too few or do not vary.</param>
internal readonly record struct DrawSummary(double Median, double Lower, double Upper, double? Ess, double? RHat);

/// <summary>
/// Summarises the draws of one quantity after another. The diagnostics split each chain in two and work on the normal
/// scores of the ranks, since under a Cauchy prior the draws may have no variance. For one thread.
/// </summary>
internal sealed class DrawSummarizer(int chains, int length)
{
    private readonly double[] _normalScores =
    [
        .. Enumerable
            .Range(1, chains * length)
            .Select(rank => Normal.InvCDF(0, 1, (rank - 0.375) / (chains * length + 0.25))),
    ];
    private readonly double[] _scores = new double[chains * length];
    private readonly int[] _places = new int[chains * length];
    private readonly int _half = length / 2;

    /// <summary>To be filled before each <see cref="Summarize"/>, a chain after another.</summary>
    public double[] Draws { get; } = new double[chains * length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DrawSummary Summarize()
    {
        for (int i = 0; i < _places.Length; i++)
        {
            _places[i] = i;
        }
        Array.Sort(Draws, _places);
        for (int rank = 0; rank < _places.Length; rank++)
        {
            _scores[_places[rank]] =
                rank > 0 && Draws[rank] == Draws[rank - 1] ? _scores[_places[rank - 1]] : _normalScores[rank];
        }
        var (ess, rHat) = _half < 2 || Draws[0] == Draws[^1] ? default : Diagnose();
        return new DrawSummary(Quantile(0.5), Quantile(0.025), Quantile(0.975), ess, rHat);
    }

    private double Quantile(double p) => SortedArrayStatistics.QuantileCustom(Draws, p, QuantileDefinition.R7);

    private Span<double> Half(int index) => _scores.AsSpan(index / 2 * length + index % 2 * (length - _half), _half);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double? Ess, double? RHat) Diagnose()
    {
        var means = new double[2 * chains];
        for (int i = 0; i < means.Length; i++)
        {
            TensorPrimitives.Subtract(Half(i), means[i] = TensorPrimitives.Sum(Half(i)) / _half, Half(i));
        }
        double within = Autocovariance(0) * _half / (_half - 1);
        double total = Autocovariance(0) + ArrayStatistics.Variance(means);
        if (within < 1e-20)
        {
            return default;
        }
        // Correlations are summed in pairs while the pairs stay positive and fall; beyond that they are noise.
        double time = -1;
        double previous = double.PositiveInfinity;
        double draws = means.Length * _half;
        for (int lag = 0; lag + 1 < _half; lag += 2)
        {
            double pair =
                2 - ((lag == 0 ? 0 : within - Autocovariance(lag)) + within - Autocovariance(lag + 1)) / total;
            if (pair <= 0)
            {
                break;
            }
            time += 2 * (previous = Math.Min(previous, pair));
        }
        return (draws / Math.Max(time, 1 / Math.Max(1, Math.Log10(draws))), Math.Sqrt(total / within));
    }

    private double Autocovariance(int lag)
    {
        double sum = 0;
        for (int i = 0; i < 2 * chains; i++)
        {
            sum += TensorPrimitives.Dot(Half(i)[lag..], Half(i)[..^lag]);
        }
        return sum / (2.0 * chains * _half);
    }
}
