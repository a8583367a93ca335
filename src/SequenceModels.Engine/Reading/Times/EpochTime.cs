namespace SequenceModels.Reading;

/// <summary>Times that are counted from 1970: in seconds, or their thousandths, millionths or billionths.</summary>
internal static class EpochTime
{
    /// <summary>From September 2001 to September 2039. Other numbers are not taken for times.</summary>
    private const long FirstSecond = 1_000_000_000;
    private const long LastSecond = 2_200_000_000;

    /// <summary>The ticks of each number; null unless all are such times.</summary>
    public static long[]? ReadAll(long[] numbers)
    {
        for (long perSecond = 1; perSecond <= 1_000_000_000 && numbers.Length > 0; perSecond *= 1000)
        {
            long unit = perSecond;
            if (Array.TrueForAll(numbers, number => number / unit is >= FirstSecond and < LastSecond))
            {
                return Array.ConvertAll(numbers, number =>
                    DateTime.UnixEpoch.Ticks + (long)((Int128)number * TimeSpan.TicksPerSecond / unit)
                );
            }
        }
        return null;
    }

    /// <summary>The same for seconds with a fraction.</summary>
    public static long[]? ReadAll(double[] seconds) =>
        ReadAll(
            Array.ConvertAll(seconds, second =>
                second is >= FirstSecond and < LastSecond ? (long)Math.Round(second * 1e6) : 0
            )
        );
}
