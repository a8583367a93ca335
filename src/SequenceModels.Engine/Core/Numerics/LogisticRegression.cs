using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Numerics;

/// <param name="Coefficients">[class - 1, term]; the first class is the reference.</param>
/// <param name="Information">The Cholesky factor of the information matrix; null when there is none.</param>
internal sealed record LogisticFit(double[] Coefficients, double LogLikelihood, double[]? Information);

/// <summary>
/// Multinomial logistic regression by Newton's method with step halving. The columns should be on a scale near 1:
/// a slight ridge, far below what a test or a reader would notice, then keeps separated data's solution finite.
/// </summary>
/// <param name="columns">
/// The design, a column per term, each from <see cref="NewColumn"/>. The first is the intercept, whose zeros past the
/// last case also mask the padding.
/// </param>
/// <param name="outcomes">For each class after the first, a column that is 1 at its cases.</param>
internal sealed class LogisticRegression(double[][] columns, double[][] outcomes)
{
    private const double Ridge = 1e-7;
    private const double Converged = 1e-11;
    private const int MostSteps = 100;
    private const int MostHalvings = 40;

    // Per class after the first: its score, then its probability, at each case.
    private readonly double[][] _probability = Array.ConvertAll(outcomes, column => new double[column.Length]);
    private readonly double[] _weight = new double[columns[0].Length];

    /// <summary>Zeros, padded to an even number of whole vectors so that no loop needs a tail.</summary>
    public static double[] NewColumn(int cases) =>
        new double[(cases / (2 * Vector<double>.Count) + 1) * 2 * Vector<double>.Count];

    /// <summary>How many of the leading columns are linearly independent.</summary>
    public int IndependentColumns()
    {
        int size = columns.Length;
        var gram = new double[size * size];
        for (int j = 0; j < size; j++)
        {
            for (int k = 0; k <= j; k++)
            {
                gram[j * size + k] = Dot(columns[0], columns[j], columns[k]);
            }
        }
        return SymmetricSystem.Factor(gram, size, 1e-11);
    }

    /// <param name="starts">
    /// Guesses, of which the best is taken. Their length sets how many of the leading columns are used.
    /// </param>
    public LogisticFit Fit(IReadOnlyList<double[]> starts, Work work)
    {
        double[] beta = starts.Count == 1 ? starts[0] : starts.MaxBy(start => Evaluate(start) - Penalty(start))!;
        double logLikelihood = Evaluate(beta);
        var information = new double[beta.Length * beta.Length];
        for (int steps = 0; ; steps++)
        {
            double[] gradient = Derivatives(beta, information, work);
            double[] step = [.. gradient];
            if (SymmetricSystem.Factor(information, beta.Length, 0) < beta.Length)
            {
                return new LogisticFit(beta, logLikelihood, null);
            }
            SymmetricSystem.Solve(information, step);
            double expected = 0;
            for (int i = 0; i < step.Length; i++)
            {
                expected += step[i] * gradient[i];
            }
            if (expected < Converged || steps == MostSteps || !TryStep(ref beta, ref logLikelihood, step))
            {
                return new LogisticFit(beta, logLikelihood, information);
            }
        }
    }

    private static double Penalty(double[] beta) => Ridge / 2 * beta.Sum(value => value * value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] weight, double[] left, double[] right)
    {
        ReadOnlySpan<Vector<double>> w = Vectors(weight);
        ReadOnlySpan<Vector<double>> a = Vectors(left);
        ReadOnlySpan<Vector<double>> b = Vectors(right);
        Vector<double> even = default;
        Vector<double> odd = default;
        for (int i = 0; i < w.Length; i += 2)
        {
            even = Vector.MultiplyAddEstimate(w[i] * a[i], b[i], even);
            odd = Vector.MultiplyAddEstimate(w[i + 1] * a[i + 1], b[i + 1], odd);
        }
        return Vector.Sum(even + odd);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Vectors(double[] values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan());

    private bool TryStep(ref double[] beta, ref double logLikelihood, double[] step)
    {
        // The slack lets through a last step whose gain is lost in the rounding of a long sum.
        double needed = logLikelihood - Penalty(beta) - 1e-13 * Math.Abs(logLikelihood);
        var moved = new double[beta.Length];
        for (int halvings = 0; halvings < MostHalvings; halvings++)
        {
            for (int i = 0; i < moved.Length; i++)
            {
                moved[i] = beta[i] + Math.ScaleB(step[i], -halvings);
            }
            double reached = Evaluate(moved);
            if (!(reached - Penalty(moved) >= needed))
            {
                continue;
            }
            beta = moved;
            logLikelihood = reached;
            return true;
        }
        return false;
    }

    /// <summary>Returns the log-likelihood, and leaves the probabilities for <see cref="Derivatives"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Evaluate(double[] beta)
    {
        int terms = beta.Length / outcomes.Length;
        ReadOnlySpan<Vector<double>> mask = Vectors(columns[0]);
        for (int a = 0; a < outcomes.Length; a++)
        {
            Span<Vector<double>> scores = Vectors(_probability[a]);
            scores.Clear();
            for (int j = 0; j < terms; j++)
            {
                var coefficient = new Vector<double>(beta[a * terms + j]);
                ReadOnlySpan<Vector<double>> column = Vectors(columns[j]);
                for (int i = 0; i < scores.Length; i++)
                {
                    scores[i] = Vector.MultiplyAddEstimate(column[i], coefficient, scores[i]);
                }
            }
        }

        Vector<double> sum = default;
        Vector<double> one = Vector<double>.One;
        Vector<double> product = one;
        Vector<double> lowest = new(-700);
        for (int i = 0; i < mask.Length; i++)
        {
            Vector<double> top = default;
            Vector<double> actual = default;
            for (int a = 0; a < outcomes.Length; a++)
            {
                Vector<double> score = Vectors(_probability[a])[i];
                top = Vector.MaxNative(top, score);
                actual += score * Vectors(outcomes[a])[i];
            }
            Vector<double> total = Vector.Exp(Vector.MaxNative(-top, lowest));
            foreach (double[] scores in _probability)
            {
                total += Vectors(scores)[i] = Vector.Exp(Vector.MaxNative(Vectors(scores)[i] - top, lowest));
            }
            foreach (double[] scores in _probability)
            {
                Vectors(scores)[i] /= total;
            }
            sum += actual - top;
            product *= one + mask[i] * (total - one);
            // A total lies between 1 and the number of classes, so 32 of them can share a logarithm.
            if (i % 32 == 31)
            {
                sum -= Vector.Log(product);
                product = one;
            }
        }
        return Vector.Sum(sum - Vector.Log(product));
    }

    /// <summary>Returns the gradient, and writes the lower triangle of the information matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Derivatives(double[] beta, double[] information, Work work)
    {
        int size = beta.Length;
        int terms = size / _probability.Length;
        var gradient = new double[size];
        Span<Vector<double>> weight = Vectors(_weight);
        for (int a = 0; a < _probability.Length; a++)
        {
            ReadOnlySpan<Vector<double>> p = Vectors(_probability[a]);
            ReadOnlySpan<Vector<double>> y = Vectors(outcomes[a]);
            for (int i = 0; i < weight.Length; i++)
            {
                weight[i] = y[i] - p[i];
            }
            for (int j = 0; j < terms; j++)
            {
                gradient[a * terms + j] = Dot(_weight, columns[0], columns[j]) - Ridge * beta[a * terms + j];
            }
            for (int b = 0; b <= a; b++)
            {
                ReadOnlySpan<Vector<double>> other = Vectors(_probability[b]);
                double same = a == b ? 1 : 0;
                for (int i = 0; i < weight.Length; i++)
                {
                    weight[i] = p[i] * (new Vector<double>(same) - other[i]);
                }
                for (int j = 0; j < terms; j++)
                {
                    work.Check();
                    for (int k = 0; k <= j; k++)
                    {
                        double entry = Dot(_weight, columns[j], columns[k]) + (j == k ? same * Ridge : 0);
                        information[(a * terms + j) * size + b * terms + k] = information[
                            (a * terms + k) * size + b * terms + j
                        ] = entry;
                    }
                }
            }
        }
        return gradient;
    }
}
