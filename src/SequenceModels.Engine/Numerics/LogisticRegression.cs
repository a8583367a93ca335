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
/// <param name="columns">The design, a column per term. The first is the intercept.</param>
internal sealed class LogisticRegression(double[][] columns, ushort[] outcomes, int classCount)
{
    private const double Ridge = 1e-7, Converged = 1e-11;
    private const int MostSteps = 100, MostHalvings = 40;
    // Per class after the first: its score, then its probability, at each case.
    private readonly double[][] _probability = [.. Enumerable.Range(1, classCount - 1).Select(_ => new double[outcomes.Length])];
    private readonly double[] _weight = new double[outcomes.Length];

    /// <summary>How many of the leading columns are linearly independent.</summary>
    public int IndependentColumns()
    {
        int size = columns.Length;
        var gram = new double[size * size];
        for (int j = 0; j < size; j++)
        {
            for (int k = 0; k <= j; k++) gram[j * size + k] = Dot(columns[0], columns[j], columns[k]);
        }
        return SymmetricSystem.Factor(gram, size, 1e-11);
    }

    /// <param name="starts">Guesses, of which the best is taken.</param>
    public LogisticFit Fit(IReadOnlyList<double[]> starts, Work work)
    {
        double[] beta = starts.Count == 1 ? starts[0] : starts.MaxBy(start => Evaluate(start) - Penalty(start))!;
        double logLikelihood = Evaluate(beta);
        var information = new double[beta.Length * beta.Length];
        for (int steps = 0; ; steps++)
        {
            double[] gradient = Derivatives(beta, information, work), step = [.. gradient];
            if (SymmetricSystem.Factor(information, beta.Length, 0) < beta.Length) return new LogisticFit(beta, logLikelihood, null);
            SymmetricSystem.Solve(information, step);
            double expected = 0;
            for (int i = 0; i < step.Length; i++) expected += step[i] * gradient[i];
            if (expected < Converged || steps == MostSteps || !TryStep(ref beta, ref logLikelihood, step)) return new LogisticFit(beta, logLikelihood, information);
        }
    }

    private static double Penalty(double[] beta) => Ridge / 2 * beta.Sum(value => value * value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] weight, double[] left, double[] right)
    {
        ReadOnlySpan<Vector<double>> w = Vectors(weight), a = Vectors(left), b = Vectors(right);
        Vector<double> sums = default;
        for (int i = 0; i < w.Length; i++) sums += w[i] * a[i] * b[i];
        double sum = Vector.Sum(sums);
        for (int i = w.Length * Vector<double>.Count; i < weight.Length; i++) sum += weight[i] * left[i] * right[i];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Vectors(double[] values) => MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan());

    private bool TryStep(ref double[] beta, ref double logLikelihood, double[] step)
    {
        // The slack lets through a last step whose gain is lost in the rounding of a long sum.
        double needed = logLikelihood - Penalty(beta) - 1e-13 * Math.Abs(logLikelihood);
        var moved = new double[beta.Length];
        for (int halvings = 0; halvings < MostHalvings; halvings++)
        {
            for (int i = 0; i < moved.Length; i++) moved[i] = beta[i] + Math.ScaleB(step[i], -halvings);
            double reached = Evaluate(moved);
            if (!(reached - Penalty(moved) >= needed)) continue;
            (beta, logLikelihood) = (moved, reached);
            return true;
        }
        return false;
    }

    /// <summary>Returns the log-likelihood, and leaves the probabilities for <see cref="Derivatives"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Evaluate(double[] beta)
    {
        double[][] scores = _probability;
        int terms = beta.Length / scores.Length;
        for (int a = 0; a < scores.Length; a++)
        {
            Array.Fill(scores[a], beta[a * terms]);
            Span<Vector<double>> sums = Vectors(scores[a]);
            for (int j = 1; j < terms; j++)
            {
                double coefficient = beta[a * terms + j];
                ReadOnlySpan<Vector<double>> column = Vectors(columns[j]);
                for (int i = 0; i < sums.Length; i++) sums[i] += column[i] * coefficient;
                for (int i = sums.Length * Vector<double>.Count; i < outcomes.Length; i++) scores[a][i] += columns[j][i] * coefficient;
            }
        }

        double logLikelihood = 0, product = 1;
        for (int i = 0; i < outcomes.Length; i++)
        {
            // Less the largest score, one exponential is 1 and need not be worked out.
            double top = 0;
            foreach (double[] score in scores) top = double.MaxNative(top, score[i]);
            logLikelihood += (outcomes[i] == 0 ? 0 : scores[outcomes[i] - 1][i]) - top;
            double total = top == 0 ? 1 : Math.Exp(-top);
            foreach (double[] score in scores) total += score[i] = score[i] == top ? 1 : Math.Exp(score[i] - top);
            foreach (double[] score in scores) score[i] /= total;
            if ((product *= total) > 1e200) (logLikelihood, product) = (logLikelihood - Math.Log(product), 1);
        }
        return logLikelihood - Math.Log(product);
    }

    /// <summary>Returns the gradient, and writes the lower triangle of the information matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Derivatives(double[] beta, double[] information, Work work)
    {
        int size = beta.Length, terms = size / _probability.Length;
        var gradient = new double[size];
        double[] weight = _weight;
        for (int a = 0; a < _probability.Length; a++)
        {
            double[] p = _probability[a];
            for (int i = 0; i < weight.Length; i++) weight[i] = (outcomes[i] == a + 1 ? 1 : 0) - p[i];
            for (int j = 0; j < terms; j++) gradient[a * terms + j] = Dot(weight, columns[0], columns[j]) - Ridge * beta[a * terms + j];
            for (int b = 0; b <= a; b++)
            {
                double[] other = _probability[b];
                double same = a == b ? 1 : 0;
                for (int i = 0; i < weight.Length; i++) weight[i] = p[i] * (same - other[i]);
                for (int j = 0; j < terms; j++)
                {
                    work.Check();
                    for (int k = 0; k <= j; k++)
                    {
                        double entry = Dot(weight, columns[j], columns[k]) + (j == k ? same * Ridge : 0);
                        information[(a * terms + j) * size + b * terms + k] = information[(a * terms + k) * size + b * terms + j] = entry;
                    }
                }
            }
        }
        return gradient;
    }
}
