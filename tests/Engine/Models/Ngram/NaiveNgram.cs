namespace SequenceModels.Tests;

/// <summary>The n-gram model straight from its formulas, with a dictionary of every context.</summary>
internal sealed class NaiveNgram(int depth, int symbolCount, double[] entries)
{
    // By context, what followed it: each symbol, with the one before the context or null where the past ran out.
    private readonly Dictionary<string, List<(int Symbol, int? Earlier)>> _seen = [];

    /// <summary>Stands first in a past that began at a gap.</summary>
    public const int Unknown = -2;

    public void Count(IReadOnlyList<int> past, int symbol)
    {
        int longest = Math.Min(depth, past.Count);
        for (int k = 0; k <= longest; k++)
        {
            _seen.TryAdd(Key(past, k), []);
            _seen[Key(past, k)].Add((symbol, k == longest ? null : past[past.Count - 1 - k]));
        }
    }

    /// <param name="symbol">-1 for a new one.</param>
    public double Probability(IReadOnlyList<int> past, int symbol)
    {
        List<(int Symbol, int? Earlier)>[] levels =
        [
            .. Enumerable
                .Range(0, Math.Min(depth, past.Count(code => code != Unknown)) + 1)
                .Select(k => _seen.GetValueOrDefault(Key(past, k)))
                .OfType<List<(int, int?)>>(),
        ];
        int[] known = [.. levels[0].Select(seen => seen.Symbol).Distinct()];
        double p = known.Contains(symbol) ? 0 : 1.0 / (symbolCount - known.Length + 1);
        foreach (var (k, level) in levels.Index())
        {
            int n = level.Count(seen => seen.Symbol == symbol);
            int m = Extensions(level.Where(seen => seen.Symbol == symbol));
            int distinct = level.DistinctBy(seen => seen.Symbol).Count();
            int shape = (k == levels.Length - 1 ? 1 : 0) + (k > 0 && levels[k - 1].Count == level.Count ? 2 : 0);
            int[] used =
            [
                0,
                1 + Math.Min(k, 8),
                10 + Math.Min(3, (int)Math.Ceiling(Math.Log2(distinct))),
                14 + Math.Min(7, (int)Math.Log2(level.Count)),
                22 + shape,
            ];
            double Z(int lane) => used.Sum(entry => entries[3 * entry + lane]);
            double d = 1 / (1 + Math.Exp(-0.5 - Z(0)));
            double a = Math.Exp(Z(1));
            bool isAfterGap = k < depth && k == past.Count - 1 && past[0] == Unknown;
            double w = isAfterGap ? 1 : 1 / (1 + Math.Exp(2 - Z(2)));
            double own = n > 0 ? m + w * (n - m) - d : 0;
            p = (own + (a + d * distinct) * p) / (Extensions(level) + w * (level.Count - Extensions(level)) + a);
        }
        double floor = Math.Min(1.0 / levels[0].Count, 0.002 / (symbolCount + 1));
        return floor + (1 - floor * (symbolCount + 1)) * p;
    }

    private static int Extensions(IEnumerable<(int Symbol, int? Earlier)> seen) =>
        seen.Count(one => one.Earlier is null) + seen.Where(one => one.Earlier is not null).Distinct().Count();

    private static string Key(IReadOnlyList<int> past, int length) => string.Join(',', past.TakeLast(length));
}
