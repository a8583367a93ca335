using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>
/// How covariates bend the transitions. With terms z, the move from i to j has the weight
/// Transition[i][j] * exp(Slopes[i][j] . z), and each row is scaled to sum to 1. That is a multinomial logit whose
/// intercepts are held in Transition, which is so the matrix at the mean of the covariates, and may have zeros.
/// </summary>
/// <param name="Slopes">[from][to][term]. Adding the same to all targets of a state changes nothing.</param>
internal sealed record TransitionSlopes(CovariateCoding Coding, double[][][] Slopes)
{
    /// <summary>No possible move is less likely than this, in logarithms, beside the likeliest of its row.</summary>
    private const double LeastScore = -500;

    public long ParameterCount => Slopes.Length * (Slopes.Length - 1L) * Coding.Width;

    /// <summary>Covariates that have no effect yet.</summary>
    public static TransitionSlopes Flat(CovariateCoding coding, int states)
    {
        double[][] Row(int _) => [.. Enumerable.Range(0, states).Select(_ => new double[coding.Width])];
        return new TransitionSlopes(coding, [.. Enumerable.Range(0, states).Select(Row)]);
    }

    /// <summary>Writes one state's probabilities of moving to each state.</summary>
    /// <param name="intercepts">The logarithms of its row of Transition, give or take a constant.</param>
    /// <param name="slopes">[to][term]</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FillRow(
        ReadOnlySpan<double> intercepts,
        double[][] slopes,
        ReadOnlySpan<double> terms,
        Span<double> row
    )
    {
        for (int j = 0; j < row.Length; j++)
        {
            double score = intercepts[j];
            double[] own = slopes[j];
            for (int k = 0; k < terms.Length; k++)
            {
                score += own[k] * terms[k];
            }
            row[j] = score;
        }
        double top = Logs.Max(row);
        double sum = 0;
        foreach (ref double cell in row)
        {
            if (cell == top)
            {
                cell = 1;
            }
            else
            {
                cell = cell == Logs.Zero ? 0 : Math.Exp(Math.Max(LeastScore, cell - top));
            }
            sum += cell;
        }
        foreach (ref double cell in row)
        {
            cell /= sum;
        }
    }

    public TransitionSlopes Reorder(int[] order) =>
        this with
        {
            Slopes = [.. order.Select(i => Checks.Pick(Slopes[i], order))],
        };
}

/// <summary>The transition matrix at one offset after another. For one thread.</summary>
internal sealed class VaryingTransition(HmmParameters parameters, CovariateRows rows)
{
    private readonly double[][] _intercepts = Array.ConvertAll(parameters.Transition, Logs.Of);
    private readonly double[][][] _slopes = parameters.Slopes!.Slopes;
    private int _loaded = -1;

    /// <summary>[from][to], for the move out of the offset that was loaded last.</summary>
    public double[][] Matrix { get; } = Checks.Copy(parameters.Transition);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[][] Load(int offset)
    {
        ReadOnlySpan<double> terms = rows[offset];
        // Covariates such as a shift or a setting stay the same for many rows.
        if (_loaded < 0 || !terms.SequenceEqual(rows[_loaded]))
        {
            for (int i = 0; i < Matrix.Length; i++)
            {
                TransitionSlopes.FillRow(_intercepts[i], _slopes[i], terms, Matrix[i]);
            }
        }
        _loaded = offset;
        return Matrix;
    }

    /// <summary>
    /// The log-probability of arriving in a state under the loaded matrix, without losing a source to underflow.
    /// </summary>
    /// <param name="from">The probability of each state before the move.</param>
    /// <param name="shares">Receives the probability of each source, given the arrival.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Arrive(int state, ReadOnlySpan<double> from, ReadOnlySpan<double> logFrom, Span<double> shares)
    {
        double sum = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = from[i] * Matrix[i][state];
            sum += shares[i];
        }
        if (sum >= StateKernels.Smallest)
        {
            foreach (ref double share in shares)
            {
                share /= sum;
            }
            return Math.Log(sum);
        }
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = logFrom[i] + Math.Log(Matrix[i][state]);
        }
        double logSum = Logs.ToProbabilities(shares);
        if (logSum == Logs.Zero)
        {
            shares.Clear();
        }
        return logSum;
    }
}
