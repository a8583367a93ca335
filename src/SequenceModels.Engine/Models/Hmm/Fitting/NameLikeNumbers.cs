namespace SequenceModels.Hmm;

/// <summary>Tells whole numbers that are names, such as event ids and status codes, from counts and readings.</summary>
internal static class NameLikeNumbers
{
    private const int MostRead = 20_000;

    /// <summary>
    /// Counts and readings near a common one are common too, or follow each other in small steps. Names do neither: the
    /// data jumps among a few of them, which either stand apart or each have their own successors.
    /// </summary>
    public static bool AreNames(double[] values)
    {
        // A count is often 0 far more than it is anything else, so zeros say nothing.
        double[] read = [.. values.Where(value => !double.IsNaN(value) && value != 0).Take(MostRead)];
        if (!read.All(value => double.IsInteger(value) && value is > 0 and < 1e15))
        {
            return false;
        }
        long[] numbers = Array.ConvertAll(read, value => (long)value);
        Dictionary<long, int> counts = numbers.CountBy(number => number).ToDictionary();
        if (counts.Count < 3 || numbers.Length < 4 * counts.Count)
        {
            return false;
        }
        long least = counts.Keys.Min();
        long step = counts.Keys.Aggregate(0L, (divisor, number) =>
            MathNet.Numerics.Euclid.GreatestCommonDivisor(divisor, number - least)
        );
        (long From, long To)[] changes = [.. numbers.Zip(numbers.Skip(1)).Where(pair => pair.First != pair.Second)];
        bool jumps = changes.Count(change => Math.Abs(change.To - change.From) > 4 * step) > 0.4 * changes.Length;
        long range = counts.Keys.Max() - least;
        bool isSparse = range / step > 3L * counts.Count;
        bool hasOwnSuccessors =
            counts.Count >= 10
            && least > 5 * range
            && changes.Length >= 10 * counts.Count
            && changes.Distinct().Count() <= Math.Min(4, counts.Count / 4.0) * counts.Count;
        return jumps && ((isSparse && StandApart(counts, step)) || hasOwnSuccessors);
    }

    /// <summary>
    /// Whether most of the data is in values far more frequent than the rarer of their two neighbours. The commonest is
    /// left out, as readings too may have one favourite.
    /// </summary>
    private static bool StandApart(Dictionary<long, int> counts, long step)
    {
        KeyValuePair<long, int>[] others = [.. counts.OrderByDescending(entry => entry.Value).Skip(1)];
        int CountIfApart(KeyValuePair<long, int> entry)
        {
            int neighbour = Math.Min(
                counts.GetValueOrDefault(entry.Key - step),
                counts.GetValueOrDefault(entry.Key + step)
            );
            return entry.Value >= 4 && entry.Value > 8 * neighbour ? entry.Value : 0;
        }
        return others.Sum(CountIfApart) > 0.6 * others.Sum(entry => entry.Value);
    }
}
