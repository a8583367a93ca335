using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>One way in which groups may differ.</summary>
/// <param name="Values">The rate in each group; NaN where the group has nothing to take it from.</param>
internal sealed record GroupDifference(
    GroupAspect Aspect,
    string Pattern,
    double PValue,
    double Statistic,
    double[] Values
)
{
    public int Highest => Array.IndexOf(Values, Values.Where(double.IsFinite).Max());

    public int Lowest => Array.LastIndexOf(Values, Values.Where(double.IsFinite).Min());
}

/// <param name="AspectPValues">By <see cref="GroupAspect"/>.</param>
/// <param name="Differences">The clearest first.</param>
internal sealed record GroupTest(
    Alphabet Groups,
    int Count,
    double PValue,
    double[] AspectPValues,
    GroupDifference[] Differences
);

/// <summary>Tests whether groups of sequences differ in their shares, timing, transitions or length.</summary>
internal static class GroupComparer
{
    public const int DefaultPermutationCount = 999;

    // A smaller group can hardly reach a small p-value, and its rates are anecdotes.
    private const int SmallGroup = 5;

    /// <param name="labels">The group of each sequence; null leaves it out.</param>
    /// <param name="weights">From <see cref="SequenceWeights"/>.</param>
    public static GroupTest Compare(
        Corpus corpus,
        IReadOnlyList<object?> labels,
        double[] weights,
        int permutationCount,
        long seed,
        Work work
    )
    {
        bool TakesPart(int sequence) =>
            labels[sequence] is not null
            && weights[sequence] > 0
            && corpus.CodesOf(sequence).ContainsAnyExcept(Symbol.Gap);

        int[] used = [.. Enumerable.Range(0, corpus.SequenceCount).Where(TakesPart)];
        Alphabet groups = Alphabet.Sorted(used.Select(sequence => labels[sequence]!));
        int[] groupOf = [.. labels.Select((label, i) => TakesPart(i) ? groups.IndexOf(Symbol.Text(label!)) : -1)];
        var sizes = new int[groups.Count];
        Array.ForEach(used, sequence => sizes[groupOf[sequence]]++);
        Check(groups, sizes, corpus.SequenceCount - used.Length, work);

        int[] sequences =
        [
            .. ContentOrder
                .Of(corpus, (left, right) => (groupOf[left], weights[left]).CompareTo((groupOf[right], weights[right])))
                .Where(TakesPart),
        ];
        int[] rowGroups = Array.ConvertAll(sequences, sequence => groupOf[sequence]);
        double[] rowWeights = Balance(Array.ConvertAll(sequences, sequence => weights[sequence]), rowGroups, sizes);

        // The counts of a long sequence vary more, by about the root of its length.
        double ScaleOf(int sequence, int row) =>
            rowWeights[row] / Math.Sqrt(corpus.LengthOf(sequence) - corpus.CodesOf(sequence).Count(Symbol.Gap));

        work.Report("Counting");
        var features = new GroupFeatures(corpus, sequences, work);
        var statistics = new GroupStatistics(features, [.. sequences.Select(ScaleOf)], sizes);
        var test = new PermutationTest(
            statistics,
            rowGroups,
            groups.Count,
            features.CounterCount,
            permutationCount,
            seed,
            work
        );

        double[,] totals = WeightedTotals(features, rowGroups, rowWeights, groups.Count);
        GroupDifference[] differences =
        [
            .. statistics
                .Features.Zip(test.Real, (feature, statistic) =>
                    new GroupDifference(
                        feature.Aspect,
                        GroupWording.Pattern(feature, corpus.Alphabet),
                        test.PValueOf(statistic),
                        statistic,
                        [.. sizes.Select((_, group) => totals[group, feature.Part] / totals[group, feature.Whole])]
                    )
                )
                .OrderByDescending(difference => (float)difference.Statistic)
                .ThenBy(difference => difference.Aspect),
        ];
        return new GroupTest(
            groups,
            used.Length,
            test.PValue,
            [.. Enum.GetValues<GroupAspect>().Select(test.PValueOf)],
            differences
        );
    }

    private static void Check(Alphabet groups, int[] sizes, int leftOut, Work work)
    {
        string aside =
            leftOut == 0
                ? ""
                : Invariant(
                    $"{leftOut:N0} of the sequences are left out, as they have no group, no weight or no symbol. "
                );
        if (groups.Count < 2)
        {
            throw Fault.Data(
                "TooFewGroups",
                $"-By gives {(groups.Count == 0 ? "no group" : $"only the group '{groups}'")}. {aside}A "
                    + $"comparison needs two or more."
            );
        }

        if (sizes.Max() == 1)
        {
            throw Fault.Data(
                "GroupsOfOne",
                $"-By puts every sequence in a group of its own, so chance cannot be told from a difference. "
                    + $"Give a value that several sequences share."
            );
        }

        if (leftOut > 0)
        {
            work.Warn($"{aside.TrimEnd()}");
        }

        string[] small = [.. groups.Texts.Where((_, group) => sizes[group] < SmallGroup)];
        if (small.Length > 0)
        {
            work.Warn(
                $"These groups have fewer than {SmallGroup} sequences, so the test can show little "
                    + $"about them: {SafeText.List(small)}."
            );
        }
    }

    /// <summary>
    /// Scales each group's weights to a mean square of 1. A group's own rates stay as they are, and its values get the
    /// spread of the others'. Otherwise a group with heavier weights would stand out from the shuffles by that alone.
    /// </summary>
    private static double[] Balance(double[] weights, int[] groupOf, int[] sizes)
    {
        var squares = new double[sizes.Length];
        foreach (var (row, weight) in weights.Index())
        {
            squares[groupOf[row]] += weight * weight;
        }

        if (squares.Contains(0))
        {
            throw Fault.Data(
                "InvalidWeight",
                $"The weights of one group vanish beside those of another. Check -Weight."
            );
        }

        return [.. weights.Select((weight, row) => weight / Math.Sqrt(squares[groupOf[row]] / sizes[groupOf[row]]))];
    }

    private static double[,] WeightedTotals(GroupFeatures features, int[] groupOf, double[] weights, int groupCount)
    {
        var totals = new double[groupCount, features.CounterCount];
        foreach (var (row, counters) in features.Rows.Index())
        {
            Span<double> own = totals.Row(groupOf[row]);
            foreach (var (counter, count) in counters)
            {
                own[counter] += weights[row] * count;
            }
        }

        return totals;
    }
}
