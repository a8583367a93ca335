using MathNet.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The observed durations of one state, from which a sojourn is estimated by maximum likelihood. Unlike
/// <see cref="SojournFitter"/>, it fits the distribution itself and not its table, so durations need not be whole.
/// </summary>
internal sealed class DurationSample
{
    /// <summary>A negative binomial of this size cannot be told from a Poisson distribution.</summary>
    private const double LargestSize = 1e6;

    /// <summary>The share by which a one-step estimate of a gamma shape may miss the maximum and be kept.</summary>
    private const double OneStepTolerance = 0.05;

    private const double LargestShape = 1e12;
    private const double SmallestParameter = 1e-8;

    /// <summary>Each distinct duration with its share of the weight, in ascending order.</summary>
    private readonly (double Duration, double Share)[] _shares;

    /// <summary>The share by which a weighted variance falls short of an unbiased one.</summary>
    private readonly double _varianceBias;

    /// <summary>Names the state in a message, where there are several.</summary>
    private readonly string _where;

    private DurationSample(double[] durations, double[]? weights, SojournFamily family, string where)
    {
        _where = where;
        weights ??= Array.ConvertAll(durations, _ => 1.0);
        RequireDurations(durations, family);
        RequireWeights(weights, durations.Length);

        // Dividing by the largest first keeps the sum finite.
        double largest = weights.Max();
        double total = weights.Sum(weight => weight / largest);
        _varianceBias = weights.Sum(weight => Math.Pow(weight / largest / total, 2));
        _shares =
        [
            .. durations
                .Zip(weights, (duration, weight) => (Duration: duration, Share: weight / largest / total))
                .Where(one => one.Share > 0)
                .GroupBy(one => one.Duration, (duration, same) => (duration, same.Sum(one => one.Share)))
                .Order(),
        ];
    }

    /// <param name="durations">A list for each state.</param>
    /// <param name="weights">One for each duration; null for equal weights.</param>
    /// <param name="shifts">For a shifted family, one for each state or one for all; null to estimate them.</param>
    public static HmmSojourn Fit(
        SojournFamily family,
        double[][] durations,
        double[][]? weights,
        double[]? shifts,
        int? maxDuration,
        Work work
    )
    {
        int states = durations.Length;
        Checks.RequireStateCount(states);
        if (weights is not null && weights.Length != states)
        {
            throw Checks.SizeMismatch(
                $"-Weight has {weights.Length} list(s), and -Duration has {states}. Give a weight for each duration."
            );
        }
        if (shifts is not null && family is not (SojournFamily.Poisson or SojournFamily.NegativeBinomial))
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"-Shift is for -Family Poisson or NegativeBinomial, and {family} has none. Leave it out."
            );
        }

        int[]? wholeShifts = shifts is null ? null : HmmSojourn.Shifts(shifts, states);
        string Where(int state) => states > 1 ? Invariant($" for state {state + 1}") : "";
        DurationSample[] samples =
        [
            .. durations.Select((row, j) => new DurationSample(row, weights?[j], family, Where(j))),
        ];
        if (family == SojournFamily.Table)
        {
            return HmmSojourn.Table(Array.ConvertAll(samples, sample => sample.Table()), maxDuration, work);
        }

        SojournLaw[] laws = [.. samples.Select((sample, j) => sample.Law(family, wholeShifts?[j], work))];
        var sojourn = new HmmSojourn(laws, maxDuration, fixedCap: maxDuration is not null);
        sojourn.WarnOfCut(work);
        return sojourn;
    }

    /// <summary>Where a function that falls through zero does so, or the limit that it lies beyond.</summary>
    private static double PositiveRoot(Func<double, double> falling, double largest)
    {
        const int Halvings = 60;
        double low = SmallestParameter;
        double high = largest;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = Math.Sqrt(low * high);
            (low, high) = falling(middle) > 0 ? (middle, high) : (low, middle);
        }
        return high;
    }

    private double MeanOf(Func<double, double> term) => _shares.Sum(one => one.Share * term(one.Duration));

    private double[] Table()
    {
        var row = new double[(int)_shares[^1].Duration];
        foreach (var (duration, share) in _shares)
        {
            row[(int)duration - 1] = share;
        }
        return row;
    }

    private SojournLaw Law(SojournFamily family, int? shift, Work work)
    {
        if (family is SojournFamily.Poisson or SojournFamily.NegativeBinomial)
        {
            return ShiftedLaw(family, shift, work);
        }

        double mean = MeanOf(duration => duration);
        double meanLog = MeanOf(Math.Log);
        double sdLog = Math.Sqrt(MeanOf(duration => Math.Pow(Math.Log(duration) - meanLog, 2)));
        if (_shares.Length == 1 || sdLog == 0)
        {
            throw Fault.Data(
                "DurationsAlike",
                $"Every duration{_where} is {mean:G6}, which leaves no spread for -Family {family} to fit. "
                    + $"Give at least two that differ, or use -Family Table."
            );
        }
        if (family == SojournFamily.LogNormal)
        {
            return new SojournLaw(family, meanLog, sdLog);
        }

        double shape = GammaShape(mean, meanLog);
        return new SojournLaw(family, shape, mean / shape);
    }

    /// <summary>
    /// mhsmm answers with one Newton step from the estimate by moments, and so does this where that is near the
    /// maximum. On skewed durations the step can land far off, even below zero, and the maximum is taken.
    /// </summary>
    private double GammaShape(double mean, double meanLog)
    {
        double Slope(double shape) => Math.Log(shape / mean) - SpecialFunctions.DiGamma(shape) + meanLog;
        double likeliest = PositiveRoot(Slope, LargestShape);

        double byMoments = (1 - _varianceBias) / MeanOf(duration => Math.Pow(duration / mean - 1, 2));
        double width = 1e-4 * byMoments;
        double curvature = (Slope(byMoments + width) - Slope(byMoments - width)) / (2 * width);
        double oneStep = byMoments - Slope(byMoments) / curvature;
        return Math.Abs(oneStep / likeliest - 1) <= OneStepTolerance ? oneStep : likeliest;
    }

    private SojournLaw ShiftedLaw(SojournFamily family, int? shift, Work work)
    {
        int shortest = (int)_shares[0].Duration;
        if (shift > shortest)
        {
            throw Fault.Argument(
                "InvalidShift",
                $"-Shift is {shift}{_where}, so the duration {shortest} could not occur. "
                    + $"Lower it, or leave it out to have it estimated."
            );
        }

        double LikelihoodAt(int candidate) => LogLikelihood(CountLaw(family, candidate, work));

        // The likelihood has one peak over the shifts.
        int low = shift ?? 1;
        int high = shift ?? shortest;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = LikelihoodAt(middle + 1) > LikelihoodAt(middle) ? (middle + 1, high) : (low, middle);
        }
        return CountLaw(family, low, work);
    }

    private SojournLaw CountLaw(SojournFamily family, int shift, Work work)
    {
        double mean = MeanOf(duration => duration - shift);
        if (family == SojournFamily.Poisson)
        {
            return new SojournLaw(family, mean, Shift: shift);
        }

        double SlopeAt(double size)
        {
            work.Check();
            double ofCounts = MeanOf(duration => SpecialFunctions.DiGamma(duration - shift + size));
            return ofCounts - SpecialFunctions.DiGamma(size) - Math.Log(1 + mean / size);
        }

        // Counts that vary no more than Poisson counts do are likeliest at an infinite size.
        bool isOverdispersed = MeanOf(duration => Math.Pow(duration - shift - mean, 2)) > mean;
        return new SojournLaw(family, isOverdispersed ? PositiveRoot(SlopeAt, LargestSize) : LargestSize, mean, shift);
    }

    /// <summary>For each unit of weight, under a shifted law.</summary>
    private double LogLikelihood(SojournLaw law) =>
        MeanOf(duration =>
        {
            double count = duration - law.Shift;
            double OfCount(double rate) =>
                count == 0 ? 0 : count * Math.Log(rate) - SpecialFunctions.GammaLn(count + 1);
            if (law.Family == SojournFamily.Poisson)
            {
                return OfCount(law.First) - law.First;
            }

            var (size, mean) = (law.First, law.Second);
            double ofSize = SpecialFunctions.GammaLn(count + size) - SpecialFunctions.GammaLn(size);
            return OfCount(mean / (size + mean)) + ofSize - size * Math.Log(1 + mean / size);
        });

    private void RequireDurations(double[] durations, SojournFamily family)
    {
        if (durations.Length == 0)
        {
            throw Fault.Data("NoDurations", $"-Duration is empty{_where}. Give how long each stay lasted.");
        }

        bool needsWhole = family is not (SojournFamily.Gamma or SojournFamily.LogNormal);
        foreach (var (i, duration) in durations.Index())
        {
            string? fault = duration switch
            {
                not > 0 => "a duration must be above 0",
                > HmmSojourn.LongestDuration => Invariant(
                    $"a sojourn lasts at most {HmmSojourn.LongestDuration:N0} steps. Use a longer unit of time"
                ),
                _ when needsWhole && !double.IsInteger(duration) =>
                    $"-Family {family} needs whole steps. Round the durations, or use Gamma or LogNormal",
                _ => null,
            };
            if (fault is not null)
            {
                throw Fault.Argument(
                    "InvalidDuration",
                    $"Value {i + 1} of -Duration{_where} is {duration}, and {fault}."
                );
            }
        }
    }

    private void RequireWeights(double[] weights, int durationCount)
    {
        if (weights.Length != durationCount)
        {
            throw Checks.SizeMismatch(
                $"-Weight has {weights.Length} value(s){_where}, and -Duration has {durationCount}. "
                    + $"Give a weight for each duration."
            );
        }

        int bad = Array.FindIndex(weights, weight => !(weight >= 0 && double.IsFinite(weight)));
        if (bad >= 0)
        {
            throw Fault.Argument(
                "InvalidWeight",
                $"Value {bad + 1} of -Weight{_where} is {weights[bad]}, and must be a finite number, 0 or more."
            );
        }
        if (weights.Max() == 0)
        {
            throw Fault.Argument("InvalidWeight", $"Every weight{_where} is 0, which leaves nothing to fit.");
        }
    }
}
