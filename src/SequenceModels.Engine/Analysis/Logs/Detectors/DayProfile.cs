using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>How often an event of a reference occurs at each time of day.</summary>
internal sealed class DayProfile
{
    private const long SlotLength = 300;
    private const int SlotCount = (int)(Timeline.Day / SlotLength);

    /// <summary>A slot that the reference covers less of than this takes the event's mean rate.</summary>
    private const double LeastCoverage = 0.5;

    private readonly double[] _sums = new double[SlotCount + 1];
    private readonly double[] _coverage;

    /// <param name="coverage">From <see cref="CoverageOf"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DayProfile(Timeline entries, LogCounts reference, double[] coverage)
    {
        Entries = entries;
        Span = reference.Span;
        _coverage = coverage;
        Seconds = coverage.Sum() * SlotLength;

        var counts = new double[SlotCount];
        foreach (TimeCell cell in entries.Within(Span))
        {
            Spread(new Stretch(cell.First, cell.Last + 1), cell.Count, counts);
        }

        double meanPerSlot = entries.Count * SlotLength / Seconds;
        for (int slot = 0; slot < SlotCount; slot++)
        {
            _sums[slot + 1] =
                _sums[slot] + (coverage[slot] < LeastCoverage ? meanPerSlot : counts[slot] / coverage[slot]);
        }
    }

    public Timeline Entries { get; }

    /// <summary>Of the whole reference.</summary>
    public Stretch Span { get; }

    /// <summary>The time that the reference covers.</summary>
    public double Seconds { get; }

    /// <summary>For each slot, on how many days the reference has it. A gap of a day or more parts two files.</summary>
    public static double[] CoverageOf(LogCounts reference)
    {
        var coverage = new double[SlotCount];
        long previous = reference.Span.Start;
        foreach (TimeCell cell in reference.All.Within(reference.Span))
        {
            var covered = new Stretch(cell.First - previous < Timeline.Day ? previous : cell.First, cell.Last + 1);
            Spread(covered, (double)covered.Length / SlotLength, coverage);
            previous = covered.End;
        }

        return coverage;
    }

    public double Expected(Stretch stretch) => SumUntil(stretch.End) - SumUntil(stretch.Start);

    /// <summary>Whether the reference has most of these times of day, so that the expected count is no guess.</summary>
    public bool Covers(Stretch stretch)
    {
        const double LeastShare = 0.9;

        long first = stretch.Start / SlotLength;
        int slots = (int)Math.Min(SlotCount, (stretch.End - 1) / SlotLength - first + 1);
        return Enumerable.Range(0, slots).Count(slot => _coverage[(first + slot) % SlotCount] > 0)
            >= LeastShare * slots;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Spread(Stretch stretch, double amount, double[] slots)
    {
        long days = stretch.Length / Timeline.Day;
        for (int slot = 0; slot < SlotCount && days > 0; slot++)
        {
            slots[slot] += amount * days * SlotLength / stretch.Length;
        }

        for (long start = stretch.Start + days * Timeline.Day; start < stretch.End; )
        {
            long end = Math.Min(stretch.End, start - start % SlotLength + SlotLength);
            slots[start / SlotLength % SlotCount] += amount * (end - start) / stretch.Length;
            start = end;
        }
    }

    /// <summary>Counted from the day on which the reference begins, which keeps the sums small and exact.</summary>
    private double SumUntil(long second)
    {
        second = Math.Max(0, second);
        long days = second / Timeline.Day - Span.Start / Timeline.Day;
        int slot = (int)(second % Timeline.Day / SlotLength);
        double part = (double)(second % SlotLength) / SlotLength;
        return days * _sums[^1] + _sums[slot] + part * (_sums[slot + 1] - _sums[slot]);
    }
}
