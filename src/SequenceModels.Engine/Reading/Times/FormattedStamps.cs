using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>Finds the times that -DateFormat describes at the start of a text.</summary>
internal sealed class FormattedStamps(string format, CultureInfo culture)
{
    private const int LongestStamp = 64;
    private int _length;

    public bool HasFitted => _length > 0;

    /// <summary>Tries the length that fitted last, and then each at which a word or number ends.</summary>
    public int Find(ReadOnlySpan<char> text, out Stamp stamp)
    {
        if (Fits(text, _length, out stamp))
        {
            return _length;
        }
        for (int length = Math.Min(text.Length, LongestStamp); length > 0; length--)
        {
            if (Fits(text, length, out stamp))
            {
                _length = length;
                return length;
            }
        }
        return 0;
    }

    private bool Fits(ReadOnlySpan<char> text, int length, out Stamp stamp)
    {
        stamp = default;
        if (length == 0 || length > text.Length || (length < text.Length && char.IsLetterOrDigit(text[length])))
        {
            return false;
        }
        if (NumberTimes.IsSerialFormat(format))
        {
            long? ticks = NumberTimes.SerialTicks(text[..length]);
            stamp = Stamp.Of(new DateTime(ticks ?? 0));
            return ticks is not null;
        }

        const DateTimeStyles Styles = DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowInnerWhite;
        try
        {
            if (!DateTime.TryParseExact(text[..length], format, culture, Styles, out DateTime time))
            {
                return false;
            }
            stamp = Stamp.Of(time);
        }
        catch (FormatException)
        {
            return false;
        }
        if (format.Length > 1 && !format.Contains('y'))
        {
            stamp.Date = format.Contains('M') ? StampDate.NoYear : StampDate.None;
        }
        stamp.HasMonthName = format.Contains("MMM", StringComparison.Ordinal);
        return true;
    }
}
