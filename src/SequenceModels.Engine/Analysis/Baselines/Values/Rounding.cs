using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// The bins of times and measurements. They are the same for all data, so the bins of two baselines can be joined.
/// </summary>
internal static class Rounding
{
    /// <summary>The share of itself by which a measurement may differ from its neighbour's bin.</summary>
    public const double NumberStep = 0.01;

    // Two digits, from 10 to 99, make so many bins in each power of ten.
    private const int GapsPerPower = 90;
    private const int GapCount = 1570;

    private static readonly long[] GapTicks = MakeGapTicks();

    /// <summary>For each bin of a time between events, its seconds.</summary>
    public static double[] GapSeconds { get; } =
        Array.ConvertAll(GapTicks, ticks => (double)ticks / TimeSpan.TicksPerSecond);

    /// <summary>The bin of a time between events, which keeps two digits of its seconds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ushort GapBin(long ticks)
    {
        int power = 0;
        long unit = 1;
        while (ticks / 100 >= unit)
        {
            power++;
            unit *= 10;
        }

        return (ushort)Math.Min(power * GapsPerPower + (ticks + unit / 2) / unit, GapCount - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long TicksOf(ushort gapBin) => GapTicks[gapBin];

    /// <summary>A measurement to three digits. Rounding it again changes nothing.</summary>
    public static double Number(double value)
    {
        // Powers of ten up to here are exact, and sums of such numbers stay finite.
        const double Least = 1e-18;
        const double Most = 1e22;

        double size = Math.Min(Math.Abs(value), Most);
        if (size < Least)
        {
            return 0;
        }

        int power = (int)Math.Floor(Math.Log10(size)) - 2;
        double unit = Math.Pow(10, Math.Abs(power));
        double rounded = power >= 0 ? Math.Round(size / unit) * unit : Math.Round(size * unit) / unit;
        return Math.CopySign(rounded, value);
    }

    private static long[] MakeGapTicks()
    {
        var ticks = new long[GapCount];
        for (int bin = 0; bin < GapCount; bin++)
        {
            ticks[bin] = bin < 100 ? bin : 10 * ticks[bin - GapsPerPower];
        }

        return ticks;
    }
}
