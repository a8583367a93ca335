using SequenceModels.Baselines;

namespace SequenceModels.Tests.Baselines;

/// <summary>Seeded normal sessions of several shapes.</summary>
internal static class SessionSamples
{
    public static Sequence Of(IEnumerable<string> events, object? id = null)
    {
        var builder = new SequenceBuilder(1);
        foreach (string text in events)
        {
            builder.Add(text);
        }
        return builder.Build(id);
    }

    public static Sequence[] Draw(string shape, int count, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(i => Of(Events(shape, random), $"s{i}"))];
    }

    public static SequenceBaseline Learn(Sequence[] sessions, double? rate = null) =>
        SequenceBaseline.Learn(sessions, rate, [], new Work());

    public static Verdict[] Test(Sequence[] sessions, SequenceBaseline baseline) =>
        SequenceTester.Test(sessions, baseline, null, new Work());

    private static string[] Events(string shape, Random random)
    {
        string[] Skewed(int length, int kinds) =>
            [.. Enumerable.Range(0, length).Select(_ => $"e{(int)Math.Pow(kinds + 1, random.NextDouble())}")];

        string[] Steps(string middle) =>
            [
                "open",
                .. Enumerable.Repeat("read", random.Next(1, 6)),
                middle,
                .. Enumerable.Repeat("write", random.Next(1, 4)),
                "close",
            ];

        return shape switch
        {
            "noise" => Skewed(random.Next(5, 25), 12),
            "short and long" => Skewed(random.Next(2) == 0 ? 6 : 40, 20),
            "long tail" => Skewed(random.Next(4, 12), 3000),
            "steps with names" => Steps(random.Next(4) == 0 ? $"name{random.Next()}" : "guest"),
            _ => Steps("lock"),
        };
    }
}
