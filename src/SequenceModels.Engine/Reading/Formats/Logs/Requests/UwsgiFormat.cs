using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>uWSGI's request log, whose time stands in the middle of the line.</summary>
internal sealed class UwsgiFormat : LineFormat
{
    private const string Start = "[pid: ";
    private const string BeforeTime = " bytes} [";

    public override LineSample[] Samples =>
        [
            new(
                "[pid: 41|app: 0|req: 3/9] 192.0.2.1 () {30 vars in 400 bytes} [Mon Jan  5 10:00:00 2026] GET /a/17 => "
                    + "generated 512 bytes in 250 msecs (HTTP/1.1 404) 2 headers in 80 bytes (1 switches on core 0)",
                "2026-01-05T10:00:00",
                "GET /a/<*>",
                "Pid=41|Client=192.0.2.1|Status=404|Bytes=512|Duration=0.25"
            ),
        ];

    public override bool MayStartWith(char first) => first == '[';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        int at = line.StartsWith(Start) ? line.IndexOf(BeforeTime) : -1;
        if (at < Start.Length)
        {
            return false;
        }

        FieldSet fields = entry.Fields;
        var before = new LineScanner(line[Start.Length..at]);
        fields.Add(LogField.Pid, before.Until('|'));
        before.Until(']');
        fields.Add(LogField.Client, before.Until('(').Trim());

        var after = new LineScanner(line[(at + BeforeTime.Length)..]);
        entry.Time = clock.Read(after.Until(']'));
        after.Skip(0);
        fields.Add(LogField.Message, after.Rest);
        ReadOnlySpan<char> method = after.Word();
        WebFormat.AddRequest(entry, method, after.Word());

        // => generated 512 bytes in 250 msecs (HTTP/1.1 404)
        for (ReadOnlySpan<char> previous = default; !after.Rest.IsEmpty; )
        {
            ReadOnlySpan<char> word = after.Word();
            if (previous is "generated")
            {
                fields.Add("Bytes", word);
            }
            else if (word is "msecs" or "micros")
            {
                entry.AddDuration(previous, word is "msecs" ? 1e3 : 1e6);
            }
            else if (previous.StartsWith("(HTTP/"))
            {
                fields.Add(LogField.Status, word.TrimEnd(')'));
            }
            previous = word;
        }
        return true;
    }
}
