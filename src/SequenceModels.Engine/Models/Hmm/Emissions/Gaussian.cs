using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// One multivariate normal, factorised with its observed components first. The leading rows of the Cholesky factor
/// then give the density of what was observed, and the others the distribution of what is missing.
/// </summary>
internal sealed class Gaussian
{
    /// <summary>A pivot this far below its diagonal entry is only rounding.</summary>
    private const double PivotTolerance = 1e-14;
    private readonly double[] _mean;
    private readonly double[][] _factor;
    private readonly int[] _order;
    private readonly int _observed;
    private readonly double _peak;

    /// <param name="order">All components, the <paramref name="observed"/> ones first.</param>
    public Gaussian(double[] mean, double[][] covariance, int[] order, int observed)
    {
        _mean = mean;
        _order = order;
        _observed = observed;
        double[] cells = [.. order.SelectMany(i => Checks.Pick(covariance[i], order))];
        SymmetricSystem.Factor(cells, order.Length, PivotTolerance, lenient: true);
        _factor = [.. cells.Chunk(order.Length)];
        _peak = -0.5 * observed * Math.Log(Math.Tau) - Enumerable.Range(0, observed).Sum(i => Math.Log(_factor[i][i]));
    }

    /// <summary>Whether a symmetric matrix is positive definite by more than rounding.</summary>
    public static bool IsPositiveDefinite(double[][] matrix)
    {
        int size = matrix.Length;
        double[] cells = [.. matrix.SelectMany(row => row)];
        bool hasScale = Enumerable.Range(0, size).All(i => PivotTolerance * matrix[i][i] > 0);
        return hasScale && SymmetricSystem.Factor(cells, size, PivotTolerance) == size;
    }

    /// <param name="scores">Receives the observed components, made independent and standard.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(ReadOnlySpan<double> value, Span<double> scores)
    {
        double squares = 0;
        for (int i = 0; i < _observed; i++)
        {
            double[] row = _factor[i];
            double rest = value[_order[i]] - _mean[_order[i]];
            for (int k = 0; k < i; k++)
            {
                rest -= row[k] * scores[k];
            }
            scores[i] = rest /= row[i];
            squares += rest * rest;
        }
        return double.IsNaN(squares) ? Logs.Zero : _peak - 0.5 * squares;
    }

    /// <summary>Writes the vector whose independent standard components are <paramref name="scores"/>.</summary>
    public void Compose(ReadOnlySpan<double> scores, Span<double> value)
    {
        for (int i = 0; i < _factor.Length; i++)
        {
            double sum = _mean[_order[i]];
            for (int k = 0; k <= i; k++)
            {
                sum += _factor[i][k] * scores[k];
            }
            value[_order[i]] = sum;
        }
    }

    /// <summary>
    /// Adds to the sums the weight, and its products with the expected offset from the mean and with the lower
    /// triangle of that offset's expected square.
    /// </summary>
    /// <param name="scratch">Room for two vectors.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Accumulate(ReadOnlySpan<double> value, double weight, Span<double> sums, Span<double> scratch)
    {
        int size = value.Length;
        Span<double> offset = scratch[..size];
        Span<double> scores = scratch.Slice(size, size);
        Span<double> squares = sums[(1 + size)..];
        for (int i = 0; i < size; i++)
        {
            offset[i] = value[i] - _mean[i];
        }
        if (_observed < size)
        {
            LogDensity(value, scores);
        }
        for (int i = _observed; i < size; i++)
        {
            offset[_order[i]] = 0;
            for (int k = 0; k < _observed; k++)
            {
                offset[_order[i]] += _factor[i][k] * scores[k];
            }
            for (int j = _observed; j <= i; j++)
            {
                for (int k = _observed; k <= j; k++)
                {
                    squares[_order[i] * size + _order[j]] += weight * _factor[i][k] * _factor[j][k];
                }
            }
        }
        sums[0] += weight;
        for (int i = 0; i < size; i++)
        {
            double weighted = weight * offset[i];
            sums[1 + i] += weighted;
            for (int j = 0; j <= i; j++)
            {
                squares[i * size + j] += weighted * offset[j];
            }
        }
    }
}
