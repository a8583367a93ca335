using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>
/// Fixing one more feature at a value takes the patterns of the source group, over earlier features, into the target
/// group.
/// </summary>
internal readonly record struct PatternEdge(int Source, int Value, int Target) : IComparable<PatternEdge>
{
    public int CompareTo(PatternEdge other) =>
        Source != other.Source ? Source.CompareTo(other.Source) : Value.CompareTo(other.Value);
}

/// <summary>
/// The groups of a classification model. A pattern is a path from group 0 that takes at most one step per feature,
/// in the order of the features, so patterns are counted by adding along steps and are never listed.
/// </summary>
internal sealed class PatternGraph : PatternIndex
{
    private readonly Lazy<PatternPaths> _paths;

    /// <param name="steps">For each feature, its steps in order.</param>
    public PatternGraph(PatternSource source, int[] caseCounts, PatternEdge[][] steps, Work work)
        : base(source, caseCounts)
    {
        Steps = steps;
        _paths = new(() => new PatternPaths(steps, GroupCount), LazyThreadSafetyMode.PublicationOnly);
        int width = Order + 1;
        Compressor.RequireRoom(8.0 * GroupCount * width, (long)GroupCount * width);
        var counts = new double[GroupCount * width];
        counts[0] = 1;
        foreach (PatternEdge[] feature in steps)
        {
            work.Check();
            CountAlong(feature, counts, width);
        }
        Shapes = new GroupShapes(GroupCount, group => OrderCounts.Trim(counts.AsMemory(group * width, width)));
        if (!(Shapes.PatternCount <= 1e100))
        {
            throw Fault.Limit(
                "TooManyPatterns",
                $"The model would have more than 1e100 patterns. Lower -Order, or name fewer features with -Feature."
            );
        }
    }

    public PatternEdge[][] Steps { get; }

    public override GroupShapes Shapes { get; }

    public override long KeyOf(ReadOnlySpan<ushort> values) => (long)RowSets.Identify(values);

    /// <summary>
    /// Counts as the constructor does, along the steps that agree with the case. A step that is missing leads to unseen
    /// patterns.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Expression Express(ReadOnlySpan<ushort> values)
    {
        var unseen = new double[Order + 1];
        var reached = new Dictionary<int, double[]> { [0] = new double[Order + 1] };
        reached[0][0] = 1;
        // The groups reached by a pattern that can still grow.
        List<(int Group, double[] Counts)> open = Order > 0 ? [(0, reached[0])] : [];
        List<(int Target, double[] From)> moves = [];
        for (int j = 0; j < Steps.Length; j++)
        {
            Extend(unseen, unseen);
            moves.Clear();
            foreach (var (group, counts) in open)
            {
                int at = Steps[j].AsSpan().BinarySearch(new PatternEdge(group, values[j], 0));
                if (at < 0)
                {
                    Extend(counts, unseen);
                }
                else if (Steps[j][at].Target == group)
                {
                    Extend(counts, counts);
                }
                else
                {
                    moves.Add((Steps[j][at].Target, counts));
                }
            }
            foreach (var (target, from) in moves)
            {
                if (!reached.TryGetValue(target, out double[]? counts))
                {
                    reached[target] = counts = new double[Order + 1];
                }
                bool wasOpen = CanGrow(counts);
                Extend(from, counts);
                if (!wasOpen && CanGrow(counts))
                {
                    open.Add((target, counts));
                }
            }
        }
        var expression = new Expression([], [], OrderCounts.Trim(unseen));
        foreach (var (group, counts) in reached)
        {
            if (OthersOf(Shapes[group], counts) is { IsEmpty: false } others)
            {
                expression.Partial.Add((group, OrderCounts.Trim(counts), others));
            }
            else
            {
                expression.Whole.Add(group);
            }
        }
        return expression;
    }

    public override IEnumerable<Condition[]> PatternsOf(int group) =>
        Enumerable
            .Range(Shapes[group].First, Shapes[group].Counts.Length)
            .SelectMany(order => _paths.Value.To(group, order).Where(pattern => pattern.Length == order));

    /// <summary>
    /// A step that stays in its group goes first, since it must not extend what the same feature brings in.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CountAlong(PatternEdge[] steps, double[] counts, int width)
    {
        foreach (bool stays in (ReadOnlySpan<bool>)[true, false])
        {
            foreach (var (source, _, target) in steps)
            {
                if (source == target == stays)
                {
                    Extend(counts.AsSpan(source * width, width), counts.AsSpan(target * width, width));
                }
            }
        }
    }

    /// <summary>Adds counts by order to others, one order up. Both may be the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Extend(ReadOnlySpan<double> from, Span<double> to)
    {
        for (int order = to.Length - 1; order > 0; order--)
        {
            to[order] += from[order - 1];
        }
    }

    private static bool CanGrow(double[] counts) => counts.AsSpan(..^1).ContainsAnyExcept(0.0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static OrderCounts OthersOf(OrderCounts all, double[] part)
    {
        double[]? others = null;
        ReadOnlySpan<double> counts = all.Counts.Span;
        for (int i = 0; i < counts.Length; i++)
        {
            // Counts beyond 2^53 are rounded, and equal ones may differ in their last digits.
            double left = counts[i] - part[all.First + i];
            if (left > 1e-13 * counts[i])
            {
                (others ??= new double[part.Length])[all.First + i] = left;
            }
        }
        return others is null ? default : OrderCounts.Trim(others);
    }
}
