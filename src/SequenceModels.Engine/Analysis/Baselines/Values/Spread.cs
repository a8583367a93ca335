using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// How the numbers of one context are spread. Around their median they are counted in bins that widen outwards, so that
/// the share beyond a number falls smoothly, also past the last that was seen.
/// </summary>
internal sealed class Spread
{
    private const int BinsASide = 60;
    private const double BinWidth = 0.2;

    // Times below the median lie between it and 0, so their bins go by ratio. Short times vary more than long ones.
    private const double ShortTimeBinWidth = 0.5;

    // The unit of the bins is the distance from the median within which this share of the numbers lie.
    private const double ScaleShare = 0.75;

    // Numbers short of this share from either end are never a session's oddest, and are not scored.
    private const double OuterShare = 0.15;

    // However regular a step is, nobody calls it slow at 1.25 times its median, or fast at a quarter.
    private const double LeastSlowFactor = 1.25;
    private const double LeastFastFactor = 4;
    private const double LeastTimeScale = 0.1;

    // For each difference of two bins, how much a number in the one counts as lying above the other.
    private static readonly double[] Kernel =
    [
        .. Enumerable.Range(-2 * BinsASide, 4 * BinsASide + 1).Select(apart => 1 / (1 + Math.Exp(-apart))),
    ];

    private readonly double[] _values;
    private readonly int[] _counts;
    private readonly double _median;
    private readonly double _scale;
    private readonly double _resolution;
    private readonly bool _areTimes;
    private readonly double _leastPlain;
    private readonly double _mostPlain;
    private readonly int _firstBin;
    private readonly int[] _bins;

    /// <param name="values">In rising order.</param>
    /// <param name="resolution">The least difference between two numbers of the column.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Spread(double[] values, int[] counts, double resolution, bool areTimes)
    {
        _values = values;
        _counts = counts;
        _resolution = resolution;
        _areTimes = areTimes;
        _median = Quantile(values, counts, 0.5);

        double[] distances = Array.ConvertAll(values, value => Math.Abs(value - _median));
        int[] distanceCounts = [.. counts];
        Array.Sort(distances, distanceCounts);
        double leastScale = Math.Abs(_median) * (areTimes ? LeastTimeScale : Rounding.NumberStep);
        _scale = Math.Max(Quantile(distances, distanceCounts, ScaleShare), leastScale) + resolution;

        _leastPlain = Quantile(values, counts, OuterShare);
        _mostPlain = Quantile(values, counts, 1 - OuterShare);
        if (areTimes)
        {
            // Two clock readings may be a tick further apart, or closer, than the events were.
            _leastPlain = Math.Min(_leastPlain, _median / LeastFastFactor - resolution);
            _mostPlain = Math.Max(_mostPlain, _median * LeastSlowFactor + resolution);
        }

        _firstBin = BinOf(values[0]);
        _bins = new int[BinOf(values[^1]) - _firstBin + 1];
        for (int i = 0; i < values.Length; i++)
        {
            _bins[BinOf(values[i]) - _firstBin] += counts[i];
        }
    }

    /// <summary>The room that <see cref="CountOwn"/> needs.</summary>
    public int BinCount => _bins.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsPlain(double value) => value >= _leastPlain && value <= _mostPlain;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsHigh(double value) => value >= _median;

    /// <summary>Notes one of the spread's own numbers that is to be left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountOwn(double value, Span<int> own) => own[BinOf(value) - _firstBin]++;

    /// <summary>The smoothed count of the numbers that lie as far out on one side, and the count of all.</summary>
    /// <param name="own">From <see cref="CountOwn"/>, or empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Beyond, int Total) Beyond(double value, bool isHigh, ReadOnlySpan<int> own)
    {
        int place = BinOf(value) - _firstBin;
        double beyond = 0;
        int total = 0;
        for (int bin = 0; bin < _bins.Length; bin++)
        {
            int count = own.IsEmpty ? _bins[bin] : _bins[bin] - own[bin];
            beyond += count * Kernel[2 * BinsASide + (isHigh ? bin - place : place - bin)];
            total += count;
        }

        return (beyond, total);
    }

    /// <summary>The range of the numbers but for some; null if there are no others.</summary>
    public UsualRange? RangeWithout(IEnumerable<double> own)
    {
        int[] counts = [.. _counts];
        foreach (double value in own)
        {
            counts[Array.BinarySearch(_values, value)]--;
        }

        return UsualRange.Of(_values, counts);
    }

    /// <summary>The least of the rising values that at least a share of all are not above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Quantile(double[] values, int[] counts, double share)
    {
        long total = 0;
        foreach (int count in counts)
        {
            total += count;
        }

        long wanted = Math.Max(1, (long)Math.Ceiling(share * total - 1e-9));
        int index = -1;
        while (wanted > 0)
        {
            wanted -= counts[++index];
        }

        return values[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BinOf(double value)
    {
        double place =
            _areTimes && value < _median
                ? Math.Log((value + _resolution) / (_median + _resolution)) / ShortTimeBinWidth
                : Math.Asinh((value - _median) / _scale) / BinWidth;
        return (int)Math.Clamp(Math.Round(place), -BinsASide, BinsASide);
    }
}
