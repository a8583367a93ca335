using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>HAProxy's HTTP and TCP logs, through syslog or bare.</summary>
internal sealed class HaProxyFormat : LineFormat
{
    /// <summary>As in 05/Jan/2026:10:00:00.120, which has no zone.</summary>
    private const int StampLength = 24;

    public override LineSample[] Samples =>
        [
            new(
                "Jan  5 10:00:01 lb1 haproxy[9]: 192.0.2.1:5000 [05/Jan/2026:10:00:00.120] web~ shop/s1 0/0/1/12/250 "
                    + "503 212 - - sH-- 1/1/0/0/0 0/0 {a b} \"GET https://shop.example/a/17 HTTP/2.0\"",
                "2026-01-05T10:00:00",
                "GET /a/<*>",
                "Host=lb1|Client=192.0.2.1|Status=503|Duration=0.25|Server=s1|Termination=sH--"
            ),
            new(
                "192.0.2.1:5000 [05/Jan/2026:10:00:00.120] db pool/d1 0/0/5000 212 cD 1/1/0/0/0 0/0",
                "2026-01-05T10:00:00",
                "TCP db pool cD",
                "Duration=5|Bytes=212"
            ),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        // The first slash is that of the date, unless the prefix has one.
        for (int from = 0, slash; (slash = line[from..].IndexOf('/')) >= 0; from += slash + 1)
        {
            int open = from + slash - "[05".Length;
            if (
                open > 1
                && line[open] == '['
                && line[(open - 1)..] is [' ', ..]
                && line.Length > open + StampLength + 1
            )
            {
                return line[open + StampLength + 1] == ']' && TryReadAt(line, open, entry, clock);
            }
        }
        return false;
    }

    private static bool TryReadAt(ReadOnlySpan<char> line, int open, LogEntry entry, LogClock clock)
    {
        var scanner = new LineScanner(line[(open + StampLength + 2)..]);
        ReadOnlySpan<char> frontend = scanner.Word().TrimEnd('~');
        ReadOnlySpan<char> route = scanner.Word();
        ReadOnlySpan<char> timers = scanner.Word();
        bool isHttp = timers.Count('/') == 4;
        if (
            !route.Contains('/')
            || !(isHttp || timers.Count('/') == 2)
            || StampReader.Read(line.Slice(open + 1, StampLength), out Stamp stamp) == 0
        )
        {
            return false;
        }

        int start = line[..(open - 1)].LastIndexOf(' ') + 1;
        DateTime? time = clock.Place(stamp);
        WebFormat.ReadPrefix(line[..start], entry, clock);
        entry.Time = time;

        FieldSet fields = entry.Fields;
        ReadOnlySpan<char> backend = route[..route.IndexOf('/')];
        fields.Add(LogField.Client, WebFormat.WithoutPort(line[start..(open - 1)]));
        fields.Add("Frontend", frontend);
        fields.Add("Backend", backend);
        fields.Add("Server", route[(backend.Length + 1)..]);
        entry.AddDuration(timers[(timers.LastIndexOf('/') + 1)..], perSecond: 1e3);
        entry.AddKnown(LogField.Status, isHttp ? scanner.Word() : default);
        fields.Add("Bytes", scanner.Word().TrimStart('+'));
        if (isHttp)
        {
            // The cookies that were captured.
            scanner.Word();
            scanner.Word();
        }

        ReadOnlySpan<char> termination = scanner.Word();
        fields.Add("Termination", termination);
        if (isHttp)
        {
            // Quotes in the captured headers are encoded, so the first starts the request.
            scanner.Until('"');
            WebFormat.AddRequestLine(entry, scanner.Until('"'));
        }
        else
        {
            fields.Add(LogField.Message, line[start..]);
            entry.StatedEvent = $"TCP {frontend} {backend} {termination}";
        }
        return true;
    }
}
