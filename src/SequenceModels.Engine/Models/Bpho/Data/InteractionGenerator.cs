using MathNet.Numerics;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <param name="Sigma">The scale of the coefficients of orders 1 to Order.</param>
internal sealed record InteractionOptions(
    int Count,
    int[] LevelCounts,
    int Order,
    double[] Sigma,
    BphoPrior Prior = BphoPrior.Cauchy,
    double Intercept = 0
);

/// <summary>A coefficient that simulated data was drawn with.</summary>
public sealed record InteractionCoefficient(string Pattern, int Order, double Value, int CaseCount);

/// <summary>
/// Simulates two classes from a logistic model with a coefficient for every pattern that the cases express.
/// </summary>
internal static class InteractionGenerator
{
    /// <param name="coefficients">Receives the coefficients drawn, when they are wanted.</param>
    public static Cases Generate(
        InteractionOptions options,
        long seed,
        List<InteractionCoefficient>? coefficients,
        Work work
    )
    {
        var (count, levelCounts, order, sigma, prior, intercept) = options;
        double subsets = Validate(options);
        double done = 0;
        var random = new Rng(seed);
        Cases cases = CaseGenerator.Uniform(count, levelCounts, random, work);
        Alphabet[] levels = [.. cases.Features.Select(column => column.Alphabet)];
        double[] scores = [.. Enumerable.Repeat(intercept, count)];
        coefficients?.Add(new InteractionCoefficient(PatternText.Intercept, 0, intercept, count));
        for (int size = 1; size <= order; size++)
        {
            int[] features = [.. Enumerable.Range(0, size)];
            do
            {
                work.Report("Drawing coefficients", done++ / subsets);
                var (patternOf, firstCases) = RowSets.Distinct(
                    count,
                    [.. features.Select(j => cases.Features[j].Codes)],
                    work
                );
                double[] drawn = [.. firstCases.Select(_ => sigma[size - 1] * prior.Draw(random))];
                var sizes = new int[drawn.Length];
                for (int i = 0; i < count; i++)
                {
                    scores[i] += drawn[patternOf[i]];
                    sizes[patternOf[i]]++;
                }
                if (coefficients is null)
                {
                    continue;
                }
                Limits.RequireMemory(
                    (100.0 + 16 * size) * (coefficients.Count + drawn.Length),
                    "Lower -Order, or leave out -Raw."
                );
                coefficients.AddRange(
                    firstCases.Select(
                        (first, k) =>
                            new InteractionCoefficient(
                                PatternText.Of(
                                    [.. features.Select(j => new Condition(j, cases.Features[j].Codes[first]))],
                                    cases.FeatureNames,
                                    levels
                                ),
                                size,
                                drawn[k],
                                sizes[k]
                            )
                    )
                );
            } while (NextSubset(features, levels.Length));
        }
        ushort[] responses =
        [
            .. scores.Select(score => (ushort)(random.NextDouble() < SpecialFunctions.Logistic(score) ? 1 : 0)),
        ];
        return cases with { Response = new CodedSymbols(Cases.Integers(2), responses) };
    }

    /// <returns>The number of sets of features that get coefficients.</returns>
    private static double Validate(InteractionOptions options)
    {
        int features = options.LevelCounts.Length;
        int order = options.Order;
        if (order > features)
        {
            throw Fault.Argument(
                "OrderTooHigh",
                $"-Order is {order}, but there are {features} features, one for each value of -LevelCount. "
                    + $"Lower -Order, or give more."
            );
        }
        if (options.Sigma.Length != order)
        {
            throw Fault.Argument(
                "WrongLength",
                $"-Sigma has {options.Sigma.Length} values, and -Order {order} needs {order}: "
                    + $"the scale of each order from 1 up."
            );
        }
        if (
            !Array.TrueForAll(options.Sigma, scale => scale is >= 0 and <= 1e100) || !double.IsFinite(options.Intercept)
        )
        {
            throw Fault.Argument(
                "InvalidScale",
                $"-Sigma must hold numbers from 0 to 1e100, and -Intercept must be finite."
            );
        }
        double subsets = Enumerable.Range(1, order).Sum(size => SpecialFunctions.Binomial(features, size));
        return subsets * options.Count <= 1e11
            ? subsets
            : throw Fault.Limit(
                "TooManyPatterns",
                $"Each of the {options.Count:N0} cases would express {subsets:G3} patterns, "
                    + $"which is too many to draw. Lower -Order or -Count."
            );
    }

    /// <summary>Steps to the next set of as many features, in dictionary order.</summary>
    private static bool NextSubset(int[] subset, int features)
    {
        int at = subset.Length - 1;
        while (at >= 0 && subset[at] == features - subset.Length + at)
        {
            at--;
        }
        if (at < 0)
        {
            return false;
        }
        for (int next = subset[at] + 1; at < subset.Length; at++)
        {
            subset[at] = next++;
        }
        return true;
    }
}
