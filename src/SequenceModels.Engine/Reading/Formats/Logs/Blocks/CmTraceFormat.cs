using System.Runtime.CompilerServices;
using System.Text;

namespace SequenceModels.Reading;

/// <summary>
/// The logs of Configuration Manager and Intune, which CMTrace shows. A message runs from &lt;![LOG[ to ]LOG]!&gt;,
/// over any number of lines, and its time and type follow it.
/// </summary>
internal sealed class CmTraceFormat : MultilineFormat
{
    private const string Start = "<![LOG[";
    private const string End = "]LOG]!>";
    private const string OlderEnd = "$$<";
    private readonly StringBuilder _message = new();

    public override LineSample[] Samples =>
        [
            new(
                "<![LOG[Setup failed\nwith code 5]LOG]!><time=\"11:00:00.120-60\" date=\"01-05-2026\" "
                    + "component=\"AppEnforce\" context=\"\" type=\"3\" thread=\"41\" file=\"a.cpp:9\">",
                "2026-01-05T10:00:00",
                "Setup failed",
                "Level=error|Process=AppEnforce|thread=41"
            ),
            new(
                "<![LOG[Policy is due]LOG]!><time=\"10:00:00.1234567\" date=\"1-5-2026\" type=\"1\">",
                "2026-01-05T10:00:00",
                "Policy is due",
                "Level=info"
            ),
            new(
                "Copying content  $$<SMS_SENDER><01-05-2026 05:00:00.120+300><thread=41 (0x29)>",
                "2026-01-05T10:00:00",
                "Copying content",
                "Process=SMS_SENDER|thread=41"
            ),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (line is not ['<', '!', ..] || !line.StartsWith(Start))
        {
            return line is [.., '>'] && TryReadOlder(line, entry, clock);
        }

        _message.Clear();
        entry.State = EntryState.Open;
        Append(line[Start.Length..], entry, clock);
        if (entry.State == EntryState.Whole)
        {
            Close(entry);
        }
        return true;
    }

    public override bool TryReadMore(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (line.StartsWith(Start))
        {
            return false;
        }

        Append($"\n{line}", entry, clock);
        return true;
    }

    public override void Close(LogEntry entry) => entry.Fields.Add(LogField.Message, _message.ToString().Trim());

    /// <summary>
    /// The month comes first in every country. The minutes after the time are added to it to give UTC.
    /// </summary>
    private static DateTime? TimeOf(ReadOnlySpan<char> date, ReadOnlySpan<char> time, LogClock clock)
    {
        int sign = time.IndexOfAny('+', '-');
        string text = $"{date} {(sign < 0 ? time : time[..sign])}";
        if (StampReader.Read(text, out Stamp stamp) == 0 || stamp.Date != StampDate.Unordered)
        {
            clock.NoteUnread(text);
            return null;
        }

        stamp.Date = StampDate.Whole;
        stamp.Year = Stamp.FullYear(stamp.Year);
        ReadOnlySpan<char> bias = sign < 0 ? default : time[sign..].TrimStart('+');
        if (NumberText.TryParseWhole(bias, out long minutes) && minutes is >= -14 * 60 and <= 14 * 60)
        {
            stamp.Offset = (int)-minutes;
        }
        return clock.Place(stamp);
    }

    /// <summary>A site server writes: message $$&lt;component&gt;&lt;date time&gt;&lt;thread=41 (0x29)&gt;.</summary>
    private static bool TryReadOlder(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        int end = line.LastIndexOf(OlderEnd);
        if (end < 0 || !line[end..].Contains("><thread=", StringComparison.Ordinal))
        {
            return false;
        }

        var scanner = new LineScanner(line[(end + OlderEnd.Length)..]);
        entry.Fields.Add(LogField.Process, scanner.Until('>'));
        scanner.Until('<');
        ReadOnlySpan<char> date = scanner.Word();
        entry.Time = TimeOf(date, scanner.Until('>'), clock);
        scanner.Until('=');
        entry.Fields.Add("thread", scanner.Word().TrimEnd('>'));
        entry.Fields.Add(LogField.Message, line[..end].Trim("~ "));
        return true;
    }

    private void Append(ReadOnlySpan<char> text, LogEntry entry, LogClock clock)
    {
        int end = text.LastIndexOf(End);
        if (_message.Length <= LogParser.LongestLine)
        {
            _message.Append(end < 0 ? text : text[..end]);
        }
        if (end < 0)
        {
            return;
        }

        FieldSet fields = entry.Fields;
        var scanner = new LineScanner(text[(end + End.Length)..].Trim("<>"));
        while (scanner.Rest.Contains('='))
        {
            string name = fields.Share(scanner.Until('=').Trim());
            fields.Add(name, scanner.Value(backslashEscapes: false));
        }

        string level = fields["type"] switch
        {
            "2" => "warning",
            "3" => "error",
            _ => "info",
        };
        entry.Time = TimeOf(fields["date"], fields["time"], clock);
        fields.Add(LogField.Level, level);
        fields.Add(LogField.Process, fields["component"]);
        entry.State = EntryState.Whole;
    }
}
