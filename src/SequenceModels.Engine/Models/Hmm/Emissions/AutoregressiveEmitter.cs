using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// An autoregressive emission applied to data. A state's sums are the lower triangle of the weighted products of the
/// vector (1, each lagged value less the level, the residual under the present parameters), so they lose no digits.
/// </summary>
internal sealed class AutoregressiveEmitter(AutoregressiveEmission emission, Observations data, StateKernels kernels)
    : Emitter(kernels)
{
    private readonly int _lag = emission.Lag;
    private readonly int _size = emission.Lag + 2;
    private readonly double[] _slope = Array.ConvertAll(emission.Variance, v => Math.Sqrt(0.5) / Math.Sqrt(v));
    private readonly double[] _peak = Array.ConvertAll(emission.Variance, v =>
        -0.5 * (Math.Log(Math.Tau) + Math.Log(v))
    );

    public override int SumCount => Kernels.States * _size * _size;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void LogDensities(int start, int count, Span<double> rows)
    {
        for (int t = 0; t < count; t++)
        {
            Span<double> row = rows.Slice(t * Kernels.Stride, Kernels.Stride);
            Blank.CopyTo(row);
            for (int j = 0; j < _peak.Length && data.IsScored(start + t); j++)
            {
                double z = Residual(j, start + t) * _slope[j];
                row[j] = double.IsNaN(z) ? Logs.Zero : _peak[j] - z * z;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums)
    {
        Span<double> vector = stackalloc double[_size];
        vector[0] = 1;
        for (int t = 0; t < count; t++)
        {
            if (!data.IsScored(start + t))
            {
                continue;
            }
            for (int k = 1; k <= _lag; k++)
            {
                vector[k] = data.Values[start + t - k] - emission.Level;
            }
            for (int j = 0; j < _peak.Length; j++)
            {
                vector[^1] = Residual(j, start + t);
                for (int a = 0; a < _size; a++)
                {
                    double weighted = weights[t * Kernels.Stride + j] * vector[a];
                    Span<double> row = sums.Slice((j * _size + a) * _size, a + 1);
                    for (int b = 0; b < row.Length; b++)
                    {
                        row[b] += weighted * vector[b];
                    }
                }
            }
        }
    }

    public override EmissionUpdate Update(double[] sums, Smoothing smoothing)
    {
        if (!sums.All(double.IsFinite))
        {
            throw Observations.TooLarge();
        }
        double[] intercept = emission.Intercept;
        double[][] coefficient = emission.Coefficient;
        double[] variance = emission.Variance;
        double floor = data.Resolutions[0].VarianceFloor;
        var collapsed = new List<CollapsedState>();
        for (int j = 0; j < intercept.Length; j++)
        {
            double weight = RowOf(sums, j, 0)[0];
            if (weight < NoWeight)
            {
                continue;
            }
            double[] residual = RowOf(sums, j, _size - 1);
            double[] change = Regress(sums, j);
            for (int k = 0; k < _lag; k++)
            {
                coefficient[j][k] += change[k + 1];
            }
            intercept[j] += change[0] - emission.Level * change.Skip(1).Sum();
            double explained = change.Zip(residual, (step, product) => step * product).Sum();
            // After a long move the difference is rounding error; the next update resolves it.
            variance[j] = Math.Max(residual[^1] - explained, 1e-12 * residual[^1]) / weight;
            if (variance[j] < floor)
            {
                variance[j] = floor;
                collapsed.Add(new CollapsedState(j, weight));
            }
        }
        return new EmissionUpdate(
            new AutoregressiveEmission(intercept, coefficient, variance, emission.Level),
            collapsed
        );
    }

    public override IEnumerable<double> Gradient(double[] sums)
    {
        foreach (var (j, variance) in emission.Variance.Index())
        {
            double[] residual = RowOf(sums, j, _size - 1);
            yield return residual[0] / variance;
            for (int k = 1; k <= _lag; k++)
            {
                yield return (residual[k] + emission.Level * residual[0]) / variance;
            }
            yield return (residual[^1] / variance - RowOf(sums, j, 0)[0]) / (2 * variance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Residual(int state, int offset) =>
        data.Values[offset] - emission.MeanAfter(state, data.Values.AsSpan(offset - _lag, _lag));

    private double[] RowOf(double[] sums, int state, int row) =>
        sums.AsSpan((state * _size + row) * _size, _size).ToArray();

    /// <summary>The least-squares change of the intercept at the level, and of each coefficient.</summary>
    private double[] Regress(double[] sums, int state)
    {
        int terms = _size - 1;
        double[] products = [.. Enumerable.Range(0, terms).SelectMany(row => RowOf(sums, state, row)[..terms])];
        for (int k = 0; k < terms; k++)
        {
            // This keeps lags that are constant or fixed by the others solvable, and does not move the point that EM
            // ends at.
            products[k * terms + k] += 1e-11 * products[k * terms + k] + 1e-280;
        }
        if (SymmetricSystem.Factor(products, terms, 0) < terms)
        {
            return new double[terms];
        }
        double[] change = RowOf(sums, state, terms)[..terms];
        SymmetricSystem.Solve(products, change);
        return change;
    }
}
