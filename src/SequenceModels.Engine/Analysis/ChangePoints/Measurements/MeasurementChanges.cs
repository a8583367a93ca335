using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>
/// The changes of one series of numbers. It is first divided where its spread changes, and each part is then searched
/// for levels and trends with a noise of its own. Stretches that rest at one value are left to
/// <see cref="SparseSeries"/>.
/// </summary>
internal static class MeasurementChanges
{
    /// <param name="columnCount">
    /// How many series are searched together, each with its chances of a false change.
    /// </param>
    public static SegmentedColumn Find(Sequence series, int columnCount, ChangeOptions options, Work work)
    {
        var (values, indices) = WithoutGaps(series.Numbers);
        if (values.Length < CleanSeries.LeastLength || values.Length / 2 < options.MinLength)
        {
            return new SegmentedColumn(null, series, [], Segments: []);
        }
        double penalty = options.ParameterPenalty((double)values.Length * columnCount);
        Segmentation SearchPart(Range part) => SearchLines(values[part], indices[part], penalty, options, work);
        Segmentation found = SparseSeries.Of(values, indices, penalty, options.MinLength, work) is { } sparse
            ? sparse.Search(SearchPart, work)
            : SearchLines(values, indices, penalty, options, work);
        return new SegmentedColumn(null, series, found.Changes, found.Segments, found.Wanders);
    }

    private static Segmentation SearchLines(
        double[] values,
        int[] indices,
        double penalty,
        ChangeOptions options,
        Work work
    )
    {
        var whole = new LevelFit(values, indices, penalty, options.MinLength, work);
        var spread = new SpreadFit(values, indices, whole, penalty, options.MinLength, work);
        LevelFit[] parts = [whole];
        if (spread.Edges.Length > 2)
        {
            parts = new LevelFit[spread.Edges.Length - 1];
            work.For(parts.Length, part =>
            {
                Range range = spread.Edges[part]..spread.Edges[part + 1];
                parts[part] = new LevelFit(values[range], indices[range], penalty, options.MinLength, work);
            });
        }
        List<ColumnChange> changes = [];
        for (int part = 0; part < parts.Length; part++)
        {
            if (part > 0)
            {
                changes.Add(BetweenParts(parts[part - 1], parts[part], spread, part));
            }
            LevelFit fit = parts[part];
            for (int i = 1; i < fit.Segments.Length; i++)
            {
                changes.Add(BetweenLines(fit.Segments[i - 1], fit.Segments[i], fit.GainBefore(i), fit.Penalty));
            }
        }
        int wandering = parts.Where(fit => fit.Wanders()).Sum(fit => fit.Edges[^1]);
        return new Segmentation(
            [.. changes],
            [.. parts.SelectMany(fit => fit.Segments)],
            Wanders: wandering > values.Length / 2
        );
    }

    /// <summary>Infinities count as gaps, as do numbers so large that their differences could overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double[] Values, int[] Indices) WithoutGaps(double[] numbers)
    {
        int[] indices = HugePages.Allocate<int>(numbers.Length);
        int count = 0;
        for (int i = 0; i < numbers.Length; i++)
        {
            if (Math.Abs(numbers[i]) < double.MaxValue / 8)
            {
                indices[count++] = i;
            }
        }
        if (count == numbers.Length)
        {
            return (numbers, indices);
        }
        Array.Resize(ref indices, count);
        return (Array.ConvertAll(indices, index => numbers[index]), indices);
    }

    /// <summary>A change of level when the jump outweighs what the change of slope adds up to nearby.</summary>
    public static ColumnChange BetweenLines(FittedSegment before, FittedSegment after, double gain, double penalty)
    {
        double from = before.At(after.First);
        double to = after.At(after.First);
        double reach = Math.Min(before.Last - before.First, after.Last - after.First) / 2.0;
        if (Math.Abs(to - from) >= Math.Abs(after.Slope - before.Slope) * reach)
        {
            double margin = ColumnChange.MarginOfStep(gain, before.Count, after.Count);
            return new ColumnChange(after.First, ChangeKind.Level, from, to, gain / penalty, margin);
        }
        // Lines part slowly, so the loss from a misplaced bend grows with the cube of the distance.
        double bendMargin = 1 + reach * Math.Cbrt(Math.Min(1, penalty / Math.Abs(gain)));
        return new ColumnChange(after.First, ChangeKind.Trend, before.Slope, after.Slope, gain / penalty, bendMargin);
    }

    /// <summary>A change of spread, unless the level or the trend clearly changes there too.</summary>
    private static ColumnChange BetweenParts(LevelFit left, LevelFit right, SpreadFit spread, int part)
    {
        FittedSegment before = left.Segments[^1];
        FittedSegment after = right.Segments[0];
        double spreadGain = spread.GainBefore(part);
        double jump = after.At(after.First) - before.At(after.First);
        double jumpError = double.Hypot(ErrorAtEnd(before, left), ErrorAtEnd(after, right));
        double slopeError = double.Hypot(ErrorOfSlope(before, left), ErrorOfSlope(after, right));
        double lineGain = Squared(jump, jumpError) + Squared(after.Slope - before.Slope, slopeError);
        if (lineGain > left.Penalty)
        {
            return BetweenLines(before, after, lineGain + spreadGain, left.Penalty);
        }
        return new ColumnChange(
            after.First,
            ChangeKind.Spread,
            DeviationOf(left),
            DeviationOf(right),
            spreadGain / spread.Penalty,
            ColumnChange.MarginOfStep(spreadGain, left.Edges[^1], right.Edges[^1])
        );
    }

    // The end of a sloping line is twice as uncertain as its middle.
    private static double ErrorAtEnd(FittedSegment segment, LevelFit fit) =>
        (segment.Slope == 0 ? 1 : 2) * fit.LongRunDeviation / Math.Sqrt(segment.Count);

    private static double ErrorOfSlope(FittedSegment segment, LevelFit fit) =>
        fit.LongRunDeviation * Math.Sqrt(12.0 / segment.Count) / (segment.Last - segment.First);

    /// <summary>The square of a difference in standard errors, kept finite where there is no noise.</summary>
    private static double Squared(double difference, double error) =>
        difference == 0 ? 0 : Math.Min(1e15, Math.Pow(difference / error, 2));

    private static double DeviationOf(LevelFit fit) =>
        fit.Segments.Aggregate(0.0, (total, segment) =>
            double.Hypot(total, segment.Deviation * Math.Sqrt((double)segment.Count / fit.Edges[^1]))
        );
}

/// <summary>What was found in a stretch of numbers.</summary>
/// <param name="Wanders">Whether a random walk explains the values as well as the segments do.</param>
internal sealed record Segmentation(ColumnChange[] Changes, FittedSegment[] Segments, bool Wanders);
