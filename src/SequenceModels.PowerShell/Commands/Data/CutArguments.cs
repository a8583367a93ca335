using System.Globalization;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

/// <summary>Reads -IdleGap and -Window.</summary>
internal static class CutArguments
{
    /// <summary>Null when neither is given.</summary>
    public static SequenceCutter? Read(object? idleGap, object? window)
    {
        TimeSpan? gap = ReadIdleGap(idleGap);
        if (Values.Unwrap(window) is not { } size)
        {
            return gap is null ? null : new SequenceCutter(gap, null, null);
        }
        return
            size is not TimeSpan
            && int.TryParse(Symbol.Text(size), CultureInfo.InvariantCulture, out int length)
            && length > 0
            ? new SequenceCutter(gap, length, null)
            : new SequenceCutter(gap, null, ReadDuration(size, "-Window must be a number of events, or"));
    }

    public static TimeSpan? ReadIdleGap(object? value) =>
        Values.Unwrap(value) is { } given ? ReadDuration(given, "-IdleGap must be") : null;

    /// <summary>Writes 0:5 as 0:05, since times are read with two digits to a part.</summary>
    private static string PadParts(string text) =>
        string.Join(':', text.Split(':').Select((part, i) => i > 0 && part is [_] or [_, '.', ..] ? $"0{part}" : part));

    /// <summary>PowerShell's own conversion would take 30 for ticks, and 24:00:00 for 24 days.</summary>
    private static TimeSpan ReadDuration(object value, string demand)
    {
        bool isDuration =
            value is TimeSpan
            || (value is string text && text.Contains(':') && text.All(c => char.IsAsciiDigit(c) || c is ':' or '.'));
        object padded = value is string written ? PadParts(written) : value;
        long? ticks = isDuration ? TimeText.Ticks(padded, DateTimeFormatInfo.InvariantInfo) : null;
        return ticks > 0
            ? new TimeSpan(ticks.Value)
            : throw Fault.Argument(
                "InvalidDuration",
                $"{demand} a length of time above zero, and '{value}' is not. "
                    + $"Write 0:30 for half an hour, 0:00:30 for half a minute, or give a TimeSpan."
            );
    }
}
