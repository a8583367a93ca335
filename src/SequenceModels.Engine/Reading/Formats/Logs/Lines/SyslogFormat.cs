using System.Globalization;

namespace SequenceModels.Reading;

/// <summary>The priority that starts a syslog line on the wire, and the header of RFC 5424.</summary>
internal sealed class SyslogFormat : LineFormat
{
    private const int HighestPriority = 191;

    // RFC 5424 puts it before a message in UTF-8.
    private const char ByteOrderMark = '\uFEFF';

    public override bool FollowsPriority => true;

    public override LineSample[] Samples =>
        [
            new(
                "<34>1 2026-01-05T10:00:00Z web1 shop 42 - - cart 7 was opened",
                "2026-01-05T10:00:00",
                "cart <*> was opened"
            ),
        ];

    /// <summary>Takes a priority such as &lt;34&gt; off the line, and notes its severity and facility.</summary>
    public static bool TryReadPriority(ref ReadOnlySpan<char> line, FieldSet fields)
    {
        int close = line is ['<', ..] ? line.IndexOf('>') : -1;
        if (
            close is < 2 or > 4
            || !int.TryParse(line[1..close], NumberStyles.None, CultureInfo.InvariantCulture, out int priority)
            || priority > HighestPriority
        )
        {
            return false;
        }
        fields.Add(LogField.Level, LogLevel.OfPriority(priority));
        fields.Add("Facility", Invariant($"{priority / 8}"));
        line = line[(close + 1)..];
        return true;
    }

    /// <param name="line">What follows the priority.</param>
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (line is not ['1', ' ', ..])
        {
            return false;
        }
        var scanner = new LineScanner(line[2..]);
        ReadOnlySpan<char> time = scanner.Word();
        // RFC 3164 allows any text after the priority, such as "1 file copied".
        if (time is not "-" && StampReader.Read(time, out _) == 0)
        {
            return false;
        }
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
                fields.Add(name, scanner.Value());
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
