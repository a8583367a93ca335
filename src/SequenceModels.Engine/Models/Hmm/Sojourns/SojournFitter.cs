using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace SequenceModels.Hmm;

/// <summary>
/// Estimates sojourns from counts of durations. It maximises the likelihood of the law as the model uses it, cut at the
/// cap, and never returns one worse than it was given: that is what keeps EM from losing ground.
/// </summary>
internal sealed class SojournFitter
{
    /// <summary>A smaller expected count does not hold a shift down.</summary>
    private const double NoCount = 1e-10;

    private readonly double[] _counts;
    private readonly double[] _logs;
    private readonly double _total;
    private readonly double _mean;
    private readonly double _variance;
    private readonly int _shortest;

    private SojournFitter(double[] counts)
    {
        _counts = counts;
        _logs = new double[counts.Length];
        _total = counts.Sum();
        _shortest = Array.FindIndex(counts, count => count > NoCount) + 1;
        _mean = counts.Select((count, d) => count * (d + 1)).Sum() / _total;
        _variance = Math.Max(
            0.05,
            counts.Select((count, d) => count * (d + 1 - _mean) * (d + 1 - _mean)).Sum() / _total
        );
    }

    /// <param name="counts">For each state, a count per duration from 1 to the cap.</param>
    public static HmmSojourn Update(HmmSojourn former, double[][] counts, Work work) =>
        former.Family == SojournFamily.Table
            ? new HmmSojourn([.. counts.Select((row, j) => Checks.Normalize(row, former.RowOf(j)))])
            : new HmmSojourn(
                [.. counts.Select((row, j) => new SojournFitter(row).Improve(former.Laws[j], work))],
                former.MaxDuration,
                former.HasFixedCap
            );

    /// <summary>
    /// Shares each count among the durations near it by a normal kernel, so that their total stays the same.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Blur(double[] counts, double bandwidth, Work work)
    {
        if (bandwidth == 0)
        {
            return counts;
        }
        double[] kernel = new double[(int)Math.Min(counts.Length, 8 * bandwidth + 1)];
        double[] blurred = new double[counts.Length];
        for (int k = 0; k < kernel.Length; k++)
        {
            kernel[k] = Math.Exp(-0.5 * (k / bandwidth) * (k / bandwidth));
        }
        for (int d = 0; d < counts.Length; d++)
        {
            work.Check();
            int first = Math.Max(0, d - kernel.Length + 1);
            int end = Math.Min(counts.Length, d + kernel.Length);
            double total = 0;
            for (int e = first; e < end; e++)
            {
                total += kernel[Math.Abs(e - d)];
            }
            for (int e = first; e < end; e++)
            {
                blurred[e] += counts[d] * kernel[Math.Abs(e - d)] / total;
            }
        }
        return blurred;
    }

    /// <summary>
    /// A first guess: durations that fall off geometrically from each state's mean, or as near to that as the family
    /// comes.
    /// </summary>
    public static HmmSojourn Guess(SojournFamily family, double[] means, int cap, bool fixedCap)
    {
        means = Array.ConvertAll(means, mean => Math.Max(1.2, Math.Min(mean, cap)));
        return family == SojournFamily.Table
            ? new HmmSojourn([
                .. means.Select(mean =>
                    Checks.Normalize([.. Enumerable.Range(0, cap).Select(d => Math.Pow(1 - 1 / mean, d))], [])
                ),
            ])
            : new HmmSojourn(
                [.. means.Select(mean => SojournLaw.Matching(family, mean, mean * (mean - 1), shift: 1))],
                cap,
                fixedCap
            );
    }

    private SojournLaw Improve(SojournLaw former, Work work)
    {
        if (_shortest == 0)
        {
            return former;
        }
        (SojournLaw Law, double Loss) best = (former, Loss(former));
        bool Try(int shift)
        {
            var guess = SojournLaw.Matching(former.Family, _mean, _variance, shift);
            var found = Search(shift == former.Shift && Loss(former) < Loss(guess) ? former : guess, work);
            if (!(found.Loss < best.Loss - 1e-14))
            {
                return false;
            }
            best = found;
            return true;
        }

        Try(former.Shift);
        // The likelihood has one peak over the shifts that the counts allow, so ever shorter strides find it.
        for (int stride = _shortest / 2; former.IsShifted && stride > 0; stride /= 2)
        {
            while (best.Law.Shift + stride <= _shortest && Try(best.Law.Shift + stride)) { }
            while (best.Law.Shift - stride >= 1 && Try(best.Law.Shift - stride)) { }
        }
        return best.Law;
    }

    private (SojournLaw Law, double Loss) Search(SojournLaw start, Work work)
    {
        (SojournLaw Law, double Loss) best = (start, Loss(start));
        bool single = start.Family == SojournFamily.Poisson;
        static double Scale(double value, double log) => Math.Clamp(Math.Max(value, 1e-6) * Math.Exp(log), 1e-6, 1e7);
        double Evaluate(Vector<double> step)
        {
            work.Check();
            SojournLaw law = start.Family switch
            {
                SojournFamily.Poisson => start with { First = Scale(start.First, step[0]) },
                SojournFamily.LogNormal => start with
                {
                    First = Math.Clamp(start.First + step[0], -50, 50),
                    Second = Scale(start.Second, step[1]),
                },
                // Moving the shape at a constant mean follows the ridge of the likelihood.
                SojournFamily.Gamma => start with
                {
                    First = Scale(start.First, step[0]),
                    Second = Scale(start.Second, step[1] - step[0]),
                },
                _ => start with { First = Scale(start.First, step[0]), Second = Scale(start.Second, step[1]) },
            };
            double loss = Loss(law);
            if (loss < best.Loss)
            {
                best = (law, loss);
            }
            return loss + (single ? step[1] * step[1] : 0);
        }

        try
        {
            NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(Evaluate),
                Vector<double>.Build.Dense(2),
                Vector<double>.Build.DenseOfArray([0.1, 0.07]),
                1e-13,
                300
            );
        }
        catch (MaximumIterationsException)
        {
            // The best point so far is still an improvement.
        }
        return best;
    }

    /// <summary>Minus the log-likelihood per sojourn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Loss(SojournLaw law)
    {
        const double Impossible = 1e100;
        if (!law.TryFill(_logs))
        {
            return Impossible;
        }
        double sum = 0;
        for (int d = _shortest - 1; d < _counts.Length; d++)
        {
            if (_counts[d] > 0)
            {
                sum -= _counts[d] * _logs[d];
            }
        }
        return Math.Min(Impossible, sum / _total);
    }
}
