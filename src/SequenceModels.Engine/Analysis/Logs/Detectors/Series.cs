using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>Counts in equal bins that are aligned to the clock, with the sum of any range at hand.</summary>
internal sealed class Series
{
    private readonly double[] _sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Series(Timeline timeline, Stretch span, long width)
    {
        Width = width;
        Start = span.Start - span.Start % width;
        Length = (int)((span.End - Start + width - 1) / width);
        _sums = new double[Length + 1];

        foreach (TimeCell cell in timeline.Within(span))
        {
            _sums[(cell.First - Start) / width + 1] += cell.Count;
        }

        for (int bin = 0; bin < Length; bin++)
        {
            _sums[bin + 1] += _sums[bin];
        }
    }

    public long Start { get; }

    public long Width { get; }

    public int Length { get; }

    public double Total => _sums[^1];

    public double this[int bin] => _sums[bin + 1] - _sums[bin];

    /// <summary>In as many bins as the timeline's own width allows, up to a limit.</summary>
    public static Series Of(Timeline timeline, Stretch span, int mostBins) =>
        new(timeline, span, Math.Max(timeline.Width, Timeline.WidthFor(span.Length, mostBins)));

    /// <summary>Of the bins from one up to another. Those beyond the ends are empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sum(int from, int to) => _sums[Math.Clamp(to, 0, Length)] - _sums[Math.Clamp(from, 0, Length)];

    /// <summary>Of any stretch, as if the entries of a bin were spread evenly over it.</summary>
    public double Sum(Stretch stretch) => SumUntil(stretch.End) - SumUntil(stretch.Start);

    public Stretch StretchOf(int from, int to) => new(Start + from * Width, Start + to * Width);

    private double SumUntil(long second)
    {
        double place = Math.Clamp((double)(second - Start) / Width, 0, Length);
        int bin = Math.Min((int)place, Length - 1);
        return _sums[bin] + (place - bin) * this[bin];
    }
}
