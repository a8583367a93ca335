using System.Numerics.Tensors;

namespace SequenceModels.ChangePoints;

/// <summary>
/// Numbers that often rest at one value, as counts of errors do at zero. To a model of normal noise, every other value
/// there is an outlier or a change of spread. So <i>sparse</i> stretches are searched for changes in how often the
/// values are active, and in how large they then are.
/// </summary>
internal sealed class SparseSeries
{
    private const int PenaltiesPerChange = 3;

    // Poisson counts are at zero less often than this from a mean of 1.6 on, and are then near enough to normal.
    private const double LeastShareAtRest = 0.2;

    // Fewer values at rest than this make no stretch that needs a search of its own.
    private const int LeastAtRest = 10;

    // Fewer active values than this among those at rest are outliers, or the edge of a step.
    private const int LeastActive = 3;

    private readonly double[] _values;
    private readonly int[] _indices;
    private readonly double _rest;
    private readonly double _penalty;
    private readonly int _minLength;
    private readonly ActivityCost _activity;
    private readonly int[] _edges;

    private SparseSeries(double[] values, int[] indices, double rest, double penalty, int minLength, Work work)
    {
        _values = values;
        _indices = indices;
        _rest = rest;
        _penalty = penalty;
        _minLength = minLength;
        _activity = new ActivityCost(values, rest, withSizes: false);
        _edges = _activity.Partition(penalty, minLength, work);
    }

    /// <summary>Null unless some stretch is sparse, and is not simply constant.</summary>
    public static SparseSeries? Of(double[] values, int[] indices, double parameterPenalty, int minLength, Work work)
    {
        if (RestingValue(values) is not double rest)
        {
            return null;
        }

        var series = new SparseSeries(values, indices, rest, PenaltiesPerChange * parameterPenalty, minLength, work);
        int activeCount = Enumerable
            .Range(0, series._edges.Length - 1)
            .Where(series.IsSparse)
            .Sum(segment => series._activity.CountActive(series._edges[segment], series._edges[segment + 1]));
        return activeCount >= LeastActive ? series : null;
    }

    /// <param name="searchDense">Searches a stretch that is seldom at rest.</param>
    public Segmentation Search(Func<Range, Segmentation> searchDense, Work work)
    {
        List<ColumnChange> changes = [];
        List<FittedSegment> segments = [];
        bool wanders = false;
        for (int first = 0, next; first < _edges.Length - 1; first = next)
        {
            next = first + 1;
            while (next < _edges.Length - 1 && IsSparse(next) == IsSparse(first))
            {
                next++;
            }

            var (start, end) = (_edges[first], _edges[next]);
            Segmentation part =
                IsSparse(first) || end - start < CleanSeries.LeastLength
                    ? SearchSparse(start, end, work)
                    : searchDense(start..end);
            if (first > 0)
            {
                double gain = _activity.Gain(_edges[first - 1], start, _edges[first + 1]);
                changes.Add(MeasurementChanges.BetweenLines(segments[^1], part.Segments[0], gain, _penalty));
            }
            changes.AddRange(part.Changes);
            segments.AddRange(part.Segments);
            wanders |= part.Wanders && part.Changes.Length > 0;
        }
        return new Segmentation([.. changes], [.. segments], wanders);
    }

    /// <summary>The commonest of zero, the lowest value and the highest, unless all three are rare.</summary>
    private static double? RestingValue(double[] values)
    {
        double[] candidates = [0, TensorPrimitives.Min<double>(values), TensorPrimitives.Max<double>(values)];
        int[] counts = Array.ConvertAll(candidates, candidate => values.AsSpan().Count(candidate));
        return counts.Max() >= LeastAtRest ? candidates[Array.IndexOf(counts, counts.Max())] : null;
    }

    private bool IsSparse(int segment)
    {
        var (start, end) = (_edges[segment], _edges[segment + 1]);
        return _activity.CountActive(start, end) <= (1 - LeastShareAtRest) * (end - start);
    }

    private Segmentation SearchSparse(int start, int end, Work work)
    {
        double[] values = _values[start..end];
        var cost = new ActivityCost(values, _rest, withSizes: true);
        int[] edges = cost.Partition(_penalty, _minLength, work);
        FittedSegment[] segments = [.. edges.Zip(edges.Skip(1), (from, to) => Flat(start + from, start + to))];

        bool goesBothWays = values.Min() < _rest && values.Max() > _rest;
        var changes = new ColumnChange[segments.Length - 1];
        for (int i = 0; i < changes.Length; i++)
        {
            var (before, after) = (segments[i], segments[i + 1]);
            double gain = cost.Gain(edges[i], edges[i + 1], edges[i + 2]);
            changes[i] = MeasurementChanges.BetweenLines(before, after, gain, _penalty);
            if (goesBothWays && !DifferInMean(before, after))
            {
                changes[i] = changes[i] with
                {
                    Kind = ChangeKind.Spread,
                    Before = before.Deviation,
                    After = after.Deviation,
                };
            }
        }
        return new Segmentation(changes, segments, Wanders: false);
    }

    private static bool DifferInMean(FittedSegment before, FittedSegment after)
    {
        const double StandardErrors = 3;
        double error = double.Hypot(
            before.Deviation / Math.Sqrt(before.Count),
            after.Deviation / Math.Sqrt(after.Count)
        );
        return Math.Abs(after.Mean - before.Mean) > StandardErrors * error;
    }

    /// <summary>The plain mean and deviation of a stretch, since its rare values are what it measures.</summary>
    private FittedSegment Flat(int start, int end)
    {
        double[] values = _values[start..end];
        double mean = _rest + values.Sum(value => (value - _rest) / values.Length);

        // Distances are scaled before they are squared, lest they overflow or vanish.
        double largest = values.Max(value => Math.Abs(value - mean));
        double deviation =
            largest == 0 ? 0 : largest * Math.Sqrt(values.Average(value => Math.Pow((value - mean) / largest, 2)));
        return new FittedSegment(
            _indices[start],
            _indices[end - 1],
            values.Length,
            _indices[start..end].Average(),
            mean,
            Slope: 0,
            deviation
        );
    }
}
