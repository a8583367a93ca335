using SequenceModels.Bpho;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Bpho;

/// <summary>Small cases, and their patterns by brute force.</summary>
internal static class BphoSamples
{
    /// <summary>
    /// Seeded cases whose features often repeat the one before, and whose response leans on the first two.
    /// </summary>
    public static Cases Random(int seed, int count, int features, int levels, int classes = 2, double gaps = 0)
    {
        var random = new Rng(seed);
        ushort[][] columns = Cases.Allocate(count, features + 1, "");
        for (int i = 0; i < count; i++)
        {
            for (int j = 1; j <= features; j++)
            {
                columns[j][i] = j > 1 && random.NextDouble() < 0.4 ? columns[j - 1][i] : (ushort)random.Next(levels);
            }
            columns[0][i] = (ushort)(
                random.NextDouble() < 0.6
                    ? (columns[1][i] * columns[Math.Min(2, features)][i]) % classes
                    : random.Next(classes)
            );
            for (int j = 1; j <= features; j++)
            {
                columns[j][i] = random.NextDouble() < gaps ? Symbol.Gap : columns[j][i];
            }
        }
        return LagData.Assemble(Samples.Integers(levels), columns) with
        {
            Response = new CodedSymbols(Samples.Integers(classes), columns[0]),
        };
    }

    public static BphoOptions Quick(int iterations) =>
        new()
        {
            Iterations = iterations,
            Beta = new(1, 5, 20),
            Sigma = new(1, 1, 20),
            Seed = 7,
        };

    public static BphoModel Fit(Cases cases, BphoOptions options, Work? work = null) =>
        BphoFitter.Fit(
            BphoProblem.Prepare(cases, options with { Classes = cases.Response!.Alphabet }, work ??= new Work(1)),
            null,
            work
        );

    public static ushort[] Values(this Cases cases, int row) =>
        Array.ConvertAll(cases.Features, column => column.Codes[row]);

    /// <summary>Every pattern of a case, those that fix a gap included.</summary>
    public static IEnumerable<Condition[]> PatternsOf(ushort[] values, PatternSpec spec) =>
        Enumerable
            .Range(0, 1 << values.Length)
            .Where(mask => int.PopCount(mask) <= spec.Order && (spec.Classification || int.IsPow2(mask + 1)))
            .Select(mask =>
                values
                    .Select((value, j) => new Condition(j, value))
                    .Where(condition => (mask >> condition.Feature & 1) == 1)
                    .ToArray()
            );

    public static string Key(this Condition[] pattern) =>
        string.Join(' ', pattern.Select(condition => $"{condition.Feature}={condition.Value}"));

    public static bool IsIn(this Condition[] pattern, ushort[] values) =>
        pattern.All(condition => condition.Value != Symbol.Gap && values[condition.Feature] == condition.Value);

    /// <summary>Every number of a chain, for comparing two.</summary>
    public static double[] Numbers(this BphoChain chain) =>
        [
            .. chain
                .Iterations.SelectMany(states => states)
                .SelectMany(state => state.Betas.Concat(state.LogSigmas).Append(state.Summary.LogLikelihood)),
        ];
}
