using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace SequenceModels.Reading;

/// <summary>The priority that starts a syslog line on the wire, and the header of RFC 5424.</summary>
internal sealed class SyslogFormat : LineFormat
{
    private const int HighestPriority = 191;
    private const int LongestList = 1000;

    // RFC 5424 puts it before a message in UTF-8.
    private const char ByteOrderMark = '\uFEFF';

    public override LineSample[] Samples =>
        [
            new(
                "<34>1 2026-01-05T10:00:00Z web1 shop 42 - - cart 7 was opened",
                "2026-01-05T10:00:00",
                "cart <*> was opened",
                "Host=web1|Process=shop|Pid=42|Level=crit"
            ),
            new("49 <14>1 2026-01-05T10:00:00Z web1 shop - - - it ran", "2026-01-05T10:00:00", "it ran", "Level=info"),
            new(
                "1 2026-01-05T10:00:00Z web1 shop - - [origin ip=\"192.0.2.1\" ip=\"192.0.2.2\"] it ran",
                "2026-01-05T10:00:00",
                "it ran",
                "origin.ip=192.0.2.1,192.0.2.2"
            ),
        ];

    /// <summary>Takes a priority such as &lt;34&gt; off the line, with any octet count before it. Else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TakePriority(ref ReadOnlySpan<char> line)
    {
        int start = line is ['<', ..] ? 0 : CountLength(line);
        return start >= 0 ? TakePriority(ref line, start) : -1;
    }

    /// <summary>Notes the facility, and the severity unless the line names a level itself.</summary>
    public static void AddPriority(int priority, LogEntry entry)
    {
        if (entry.Fields[LogField.Level].IsEmpty)
        {
            entry.Fields.Add(LogField.Level, LogLevel.OfPriority(priority));
        }
        entry.Fields.Add("Facility", Invariant($"{priority / 8}"));
    }

    /// <summary>Where the first of several counted messages on one line ends, as TCP carries them; else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FrameEnd(ReadOnlySpan<char> line)
    {
        int start = CountLength(line);
        return start < 0 ? 0 : FrameEnd(line, start);
    }

    public override bool MayStartWith(char first) => first == '1';

    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (line is not ['1', ' ', ..] || !IsHeader(line[2..]))
        {
            return false;
        }

        var scanner = new LineScanner(line[2..]);
        ReadOnlySpan<char> time = scanner.Word();
        FieldSet fields = entry.Fields;
        entry.Time = clock.Read(time);
        foreach (string name in (ReadOnlySpan<string>)[LogField.Host, LogField.Process, LogField.Pid, "MessageId"])
        {
            fields.Add(name, LineScanner.Known(scanner.Word()));
        }
        if (scanner.Rest is ['-'] or ['-', ' ', ..])
        {
            scanner.Skip(1);
        }
        else
        {
            ReadStructuredData(ref scanner, fields);
        }
        ReadOnlySpan<char> message = scanner.Rest.Trim().TrimStart(ByteOrderMark);
        fields.Add(LogField.Message, message.IsEmpty ? fields["MessageId"] : message);
        return true;
    }

    /// <summary>The length of an octet count and its space, if a priority may follow; else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountLength(ReadOnlySpan<char> line)
    {
        const int MostDigits = 5;
        int digits = 0;
        while (digits < Math.Min(line.Length, MostDigits) && char.IsAsciiDigit(line[digits]))
        {
            digits++;
        }
        return digits > 0 && line[digits..] is [' ', '<', ..] ? digits + 1 : -1;
    }

    private static int FrameEnd(ReadOnlySpan<char> line, int start)
    {
        int end = start;
        int bytesLeft = int.Parse(line[..(start - 1)], CultureInfo.InvariantCulture);
        while (bytesLeft > 0 && end < line.Length)
        {
            Rune.DecodeFromUtf16(line[end..], out Rune rune, out int length);
            bytesLeft -= rune.Utf8SequenceLength;
            end += length;
        }
        return CountLength(line[end..]) > 0 ? end : 0;
    }

    private static int TakePriority(ref ReadOnlySpan<char> line, int start)
    {
        ReadOnlySpan<char> text = line[start..];
        int close = text.IndexOf('>');
        if (
            close is < 2 or > 4
            || !int.TryParse(text[1..close], NumberStyles.None, CultureInfo.InvariantCulture, out int priority)
            || priority > HighestPriority
        )
        {
            return -1;
        }

        line = text[(close + 1)..].TrimStart();
        return priority;
    }

    /// <summary>A time, four names and the structured data, rather than any text such as "1 file copied".</summary>
    private static bool IsHeader(ReadOnlySpan<char> text)
    {
        var scanner = new LineScanner(text);
        ReadOnlySpan<char> time = scanner.Word();
        if (time is not "-" && (StampReader.Read(time, out Stamp stamp) == 0 || !stamp.HasTime))
        {
            return false;
        }

        // A numbered line of another log has a level where the host would be. Some senders leave a name out.
        if (LogLevel.IsName(scanner.Word().Trim("[]")))
        {
            return false;
        }
        scanner.Word();
        scanner.Word();
        return scanner.Word() is "-" || scanner.Rest is ['-' or '[', ..];
    }

    /// <summary>Elements such as [origin ip="192.0.2.1"] become fields such as origin.ip.</summary>
    private static void ReadStructuredData(ref LineScanner scanner, FieldSet fields)
    {
        while (scanner.Rest is ['[', ..] && scanner.Rest.Contains(']'))
        {
            ReadOnlySpan<char> id = scanner.Rest[1..scanner.Rest.IndexOfAny(' ', ']')];
            scanner.Skip(1 + id.Length);
            for (int equals = NameLength(scanner.Rest); equals > 0; equals = NameLength(scanner.Rest))
            {
                string name = fields.Share($"{id}.{scanner.Rest[..equals]}");
                scanner.Advance(equals + 1);
                ReadOnlySpan<char> value = scanner.Value();
                ReadOnlySpan<char> earlier = fields[name];
                // A parameter may repeat. The limit keeps a line of nothing else from growing with the square.
                bool isJoined = earlier.Length is > 0 and < LongestList;
                if (isJoined || earlier.IsEmpty)
                {
                    fields.Add(name, isJoined ? $"{earlier},{value}" : value);
                }
            }
            // A space after the bracket starts the message, even one that starts with a bracket itself.
            scanner.Advance(scanner.Rest is [']', ..] ? 1 : 0);
        }
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAny('=', ']', ' ');
        return end > 0 && text[end..] is ['=', '"', ..] ? end : 0;
    }
}
