using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace SequenceModels.Hmm;

/// <summary>A multivariate normal emission applied to data. A vector may lack some of its components.</summary>
internal sealed class VectorEmitter(MultivariateNormalEmission emission, Observations data, StateKernels kernels)
    : Emitter(kernels)
{
    /// <summary>The least standard deviation in any direction, in units of each component's spread.</summary>
    private const double Thinnest = 1e-4;

    private readonly int _size = emission.Dimension;

    public override int SumCount => Kernels.States * SumsPerState;

    private int SumsPerState => 1 + _size + _size * _size;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void LogDensities(int start, int count, Span<double> rows)
    {
        Span<double> scores = _size <= 256 ? stackalloc double[_size] : new double[_size];
        for (int t = 0, stride = Kernels.Stride; t < count; t++)
        {
            Blank.CopyTo(rows[(t * stride)..]);
            ReadOnlySpan<double> value = data.VectorAt(start + t);
            Gaussian[] states = emission.For(value);
            for (int j = 0; j < states.Length; j++)
            {
                rows[t * stride + j] = states[j].LogDensity(value, scores);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums)
    {
        Span<double> scratch = _size <= 256 ? stackalloc double[2 * _size] : new double[2 * _size];
        for (int t = 0, stride = Kernels.Stride; t < count; t++)
        {
            if (data.IsMissing(start + t))
            {
                continue;
            }
            ReadOnlySpan<double> value = data.VectorAt(start + t);
            Gaussian[] states = emission.For(value);
            for (int j = 0; j < states.Length; j++)
            {
                double weight = weights[t * stride + j];
                if (weight > 0)
                {
                    states[j].Accumulate(value, weight, sums[(j * SumsPerState)..], scratch);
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
        double[][] mean = emission.Mean;
        double[][][] covariance = emission.Covariance;
        double Weight(int state) => sums[state * SumsPerState];
        int[] used = [.. Enumerable.Range(0, mean.Length).Where(state => Weight(state) >= NoWeight)];
        bool isDiagonal = emission.CovarianceType == CovarianceType.Diagonal;
        foreach (int state in used)
        {
            double weight = Weight(state);
            double[] moments = Array.ConvertAll(sums[(state * SumsPerState + 1)..((state + 1) * SumsPerState)], sum =>
                sum / weight
            );
            for (int i = 0; i < _size; i++)
            {
                mean[state][i] += moments[i];
                for (int j = 0; j <= i; j++)
                {
                    covariance[state][i][j] = covariance[state][j][i] =
                        isDiagonal && i != j ? 0 : moments[(i + 1) * _size + j] - moments[i] * moments[j];
                }
            }
        }
        int[] floored;
        if (emission.CovarianceType == CovarianceType.Tied && used.Length > 0)
        {
            double total = used.Sum(Weight);
            double Pooled(int i, int j) => used.Sum(state => Weight(state) / total * covariance[state][i][j]);
            covariance = [Matrix<double>.Build.Dense(_size, _size, Pooled).ToRowArrays()];
            floored = ApplyFloor(covariance[0]) ? used : [];
        }
        else
        {
            floored = Array.FindAll(used, state => ApplyFloor(covariance[state]));
        }
        return new EmissionUpdate(
            new MultivariateNormalEmission(mean, covariance, emission.CovarianceType),
            Array.ConvertAll(floored, state => new CollapsedState(state, Weight(state)))
        );
    }

    public override IEnumerable<double> Gradient(double[] sums)
    {
        var byMeans = new List<double>();
        var byMatrices = new Matrix<double>[emission.MatrixCount];
        for (int state = 0; state < Kernels.States; state++)
        {
            double[] own = sums[(state * SumsPerState)..((state + 1) * SumsPerState)];
            Matrix<double> precision = emission.Precision(state);
            var squares = Matrix<double>.Build.Dense(_size, _size, (i, j) =>
                own[1 + (Math.Max(i, j) + 1) * _size + Math.Min(i, j)]
            );
            byMeans.AddRange(precision * Vector<double>.Build.Dense(own[1..(1 + _size)]));
            Matrix<double> byMatrix = (precision * squares * precision - own[0] * precision) / 2;
            int matrix = state % byMatrices.Length;
            byMatrices[matrix] = matrix == state ? byMatrix : byMatrices[matrix] + byMatrix;
        }
        // A covariance stands in two cells.
        return byMeans.Concat(
            byMatrices.SelectMany(matrix =>
                emission.FreeCells.Select(cell => (cell.Row == cell.Column ? 1 : 2) * matrix[cell.Row, cell.Column])
            )
        );
    }

    /// <summary>
    /// Raises the eigenvalues that lie below the floor, which gives the likeliest matrix above it. Returns whether any
    /// did.
    /// </summary>
    private bool ApplyFloor(double[][] covariance)
    {
        double[] unit = Array.ConvertAll(data.Resolutions, resolution =>
            Math.Max(1e-150, Thinnest * resolution.Spread)
        );
        var scaled = Matrix<double>.Build.Dense(_size, _size, (i, j) => covariance[i][j] / unit[i] / unit[j]);
        if (Gaussian.IsPositiveDefinite((scaled - Matrix<double>.Build.DenseIdentity(_size)).ToRowArrays()))
        {
            return false;
        }
        if (emission.CovarianceType == CovarianceType.Diagonal)
        {
            for (int i = 0; i < _size; i++)
            {
                covariance[i][i] = Math.Max(covariance[i][i], unit[i] * unit[i]);
            }
            return true;
        }
        var eigen = scaled.Evd(Symmetricity.Symmetric);
        double floor = Math.Max(1, 1e-13 * eigen.D.Diagonal().Maximum());
        Matrix<double> raised =
            eigen.EigenVectors
            * Matrix<double>.Build.Diagonal(_size, _size, i => Math.Max(floor, eigen.D[i, i]))
            * eigen.EigenVectors.Transpose();
        for (int i = 0; i < _size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                covariance[i][j] = covariance[j][i] = raised[i, j] * unit[i] * unit[j];
            }
        }
        return true;
    }
}
