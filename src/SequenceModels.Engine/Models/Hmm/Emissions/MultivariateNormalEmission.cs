using System.Collections.Concurrent;
using MathNet.Numerics.LinearAlgebra;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>Which covariance matrices a fit may choose.</summary>
public enum CovarianceType
{
    /// <summary>Any matrix for each state.</summary>
    Full,

    /// <summary>The components are independent given the state.</summary>
    Diagonal,

    /// <summary>One matrix for all states.</summary>
    Tied,
}

/// <summary>A normal distribution of vectors per state.</summary>
public sealed class MultivariateNormalEmission : HmmEmission
{
    private const int MostPatterns = 1024;
    private readonly double[][] _mean;
    private readonly double[][][] _covariance;
    private readonly Gaussian[] _whole;
    private readonly ConcurrentDictionary<string, Gaussian[]> _partial = [];

    internal MultivariateNormalEmission(
        double[][] mean,
        double[][][] covariance,
        CovarianceType type = CovarianceType.Full
    )
    {
        CovarianceType = type;
        Checks.RequireStateCount(mean.Length);
        if (covariance.Length != mean.Length && covariance.Length != 1)
        {
            throw Checks.SizeMismatch(
                $"-Covariance has {covariance.Length} matrices, for {mean.Length} states in -Mean. "
                    + $"Give one per state, or one for all."
            );
        }
        _mean = mean;
        _covariance = [.. mean.Select((_, j) => covariance[j % covariance.Length])];
        for (int j = 0; j < mean.Length; j++)
        {
            Check(j);
        }
        _whole = Factorize([.. Enumerable.Range(0, Dimension)], Dimension);
    }

    public override EmissionFamily Family => EmissionFamily.MultivariateNormal;

    public override int StateCount => _mean.Length;

    /// <summary>A vector per state.</summary>
    public double[][] Mean => Checks.Copy(_mean);

    /// <summary>A matrix per state.</summary>
    public double[][][] Covariance => Array.ConvertAll(_covariance, Checks.Copy);

    public CovarianceType CovarianceType { get; }

    internal override int Dimension => _mean[0].Length;

    internal override long ParameterCount => StateCount * (long)Dimension + MatrixCount * FreeCells.LongCount();

    /// <summary>How many covariance matrices are estimated.</summary>
    internal int MatrixCount => CovarianceType == CovarianceType.Tied ? 1 : StateCount;

    /// <summary>The cells of a covariance matrix that are estimated: the diagonal, and then those above it.</summary>
    internal IEnumerable<(int Row, int Column)> FreeCells
    {
        get
        {
            int reach = CovarianceType == CovarianceType.Diagonal ? 1 : Dimension;
            return Enumerable
                .Range(0, reach)
                .SelectMany(gap => Enumerable.Range(0, Dimension - gap).Select(row => (row, row + gap)));
        }
    }

    internal override Emitter Bind(Observations data, StateKernels kernels, Work work) =>
        new VectorEmitter(this, data, kernels);

    internal override (double[] Mean, double[] Variance)[] Moments(Work work) =>
        [.. Mean.Zip(_covariance, (mean, matrix) => (mean, matrix.Select((row, i) => row[i]).ToArray()))];

    internal override void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work)
    {
        var scores = new double[Dimension];
        for (int t = 0; t < states.Length; t++)
        {
            for (int i = 0; i < scores.Length; i++)
            {
                scores[i] = random.NextNormal();
            }
            _whole[states[t]].Compose(scores, values.Slice(t * scores.Length, scores.Length));
        }
    }

    internal override HmmEmission Reorder(int[] order) =>
        new MultivariateNormalEmission(Checks.Pick(_mean, order), Checks.Pick(_covariance, order), CovarianceType);

    /// <summary>The nearest emission of a type: without the covariances, or with the mean of the matrices.</summary>
    internal MultivariateNormalEmission As(CovarianceType type)
    {
        double Cell(double[][] matrix, int i, int j) =>
            type switch
            {
                CovarianceType.Tied => _covariance.Average(one => one[i][j]),
                CovarianceType.Diagonal when i != j => 0,
                _ => matrix[i][j],
            };
        double[][] Convert(double[][] matrix) =>
            [.. matrix.Select((row, i) => row.Select((_, j) => Cell(matrix, i, j)).ToArray())];
        return type == CovarianceType ? this : new(_mean, Array.ConvertAll(_covariance, Convert), type);
    }

    /// <summary>
    /// The inverse of a state's covariance, taken on its correlations so that the units do not matter.
    /// </summary>
    internal Matrix<double> Precision(int state)
    {
        double[][] matrix = _covariance[state];
        double Unit(int i, int j) => Math.Sqrt(matrix[i][i]) * Math.Sqrt(matrix[j][j]);
        return Matrix<double>
            .Build.Dense(Dimension, Dimension, (i, j) => matrix[i][j] / Unit(i, j))
            .Inverse()
            .MapIndexed((i, j, cell) => cell / Unit(i, j));
    }

    internal override IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names)
    {
        string Name(int i) => names?[i] ?? Invariant($"Observation{i + 1}");
        // Near a singular matrix, only a small part of a component's own spread is room to move in.
        double[][] spreads =
        [
            .. _mean.Select((_, j) => Precision(j).Diagonal().Select(cell => 1 / Math.Sqrt(cell)).ToArray()),
        ];
        for (int j = 0; j < StateCount; j++)
        {
            for (int i = 0; i < Dimension; i++)
            {
                yield return new Estimate(HmmParameterKind.Mean, j, Name(i), _mean[j][i], spreads[j][i]);
            }
        }
        for (int j = 0; j < MatrixCount; j++)
        {
            int? state = CovarianceType == CovarianceType.Tied ? null : j;
            foreach (var (row, column) in FreeCells)
            {
                double value = _covariance[j][row][column];
                double scale = spreads[j][row] * spreads[j][column];
                yield return row == column
                    ? Estimate.Positive(HmmParameterKind.Variance, state, Name(row), value) with
                    {
                        Scale = scale,
                    }
                    : new Estimate(HmmParameterKind.Covariance, state, $"{Name(row)}, {Name(column)}", value, scale);
            }
        }
    }

    internal override HmmEmission WithValues(Queue<double> values)
    {
        double[][] mean = values.Next(StateCount, Dimension);
        double[][][] covariance = Covariance[..MatrixCount];
        foreach (double[][] matrix in covariance)
        {
            foreach (var (row, column) in FreeCells)
            {
                matrix[row][column] = values.Dequeue();
                matrix[column][row] = matrix[row][column];
            }
        }
        return new MultivariateNormalEmission(mean, covariance, CovarianceType);
    }

    /// <summary>Each state's distribution, arranged for the components that a value has.</summary>
    internal Gaussian[] For(ReadOnlySpan<double> value)
    {
        if (!value.Contains(double.NaN))
        {
            return _whole;
        }
        Span<char> pattern = value.Length <= 256 ? stackalloc char[value.Length] : new char[value.Length];
        for (int i = 0; i < value.Length; i++)
        {
            pattern[i] = double.IsNaN(value[i]) ? '?' : '+';
        }
        if (_partial.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(pattern, out Gaussian[]? known))
        {
            return known;
        }
        string key = new(pattern);
        Gaussian[] arranged = Factorize(
            [.. Enumerable.Range(0, key.Length).OrderBy(i => key[i] == '?')],
            pattern.Count('+')
        );
        if (_partial.Count < MostPatterns)
        {
            _partial[key] = arranged;
        }
        return arranged;
    }

    private Gaussian[] Factorize(int[] order, int observed) =>
        [.. _mean.Zip(_covariance, (mean, matrix) => new Gaussian(mean, matrix, order, observed))];

    private void Check(int state)
    {
        double[][] matrix = _covariance[state];
        if (_mean[state].Length != Dimension || Dimension == 0)
        {
            throw Checks.SizeMismatch(
                $"The mean of state {state + 1} has {_mean[state].Length} values, "
                    + $"and that of state 1 has {Dimension}. Give each state a vector of the same length."
            );
        }
        if (!_mean[state].All(double.IsFinite))
        {
            throw Fault.Argument("InvalidMean", $"The mean of state {state + 1} must hold finite numbers.");
        }
        if (matrix.Length != Dimension || matrix.Any(row => row.Length != Dimension))
        {
            throw Checks.SizeMismatch(
                $"The covariance of state {state + 1} must have {Dimension} rows of {Dimension} values, "
                    + $"since its mean has {Dimension}."
            );
        }
        if (!matrix.All(row => row.All(double.IsFinite)) || !Gaussian.IsPositiveDefinite(matrix))
        {
            throw Fault.Argument(
                "InvalidCovariance",
                $"The covariance of state {state + 1} is not positive definite. "
                    + $"Its variances must be positive and finite, and no component may be fixed by the others."
            );
        }
        for (int i = 0; i < Dimension; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (Math.Abs(matrix[i][j] - matrix[j][i]) > 1e-9 * Math.Sqrt(matrix[i][i]) * Math.Sqrt(matrix[j][j]))
                {
                    throw Fault.Argument(
                        "InvalidCovariance",
                        $"The covariance of state {state + 1} is not symmetric: row {i + 1}, "
                            + $"column {j + 1} is {matrix[i][j]}, and its mirror is {matrix[j][i]}."
                    );
                }
            }
        }
    }
}
