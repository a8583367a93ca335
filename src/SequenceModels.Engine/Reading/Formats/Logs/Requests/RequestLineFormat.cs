using System.Net;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>A request line and its status after any header, as Django, uvicorn, Envoy and S3 write them.</summary>
internal sealed class RequestLineFormat : LineFormat
{
    private const string Protocol = " HTTP/";

    public override LineStage Stage => LineStage.Message;

    public override LineSample[] Samples =>
        [
            new(
                "[05/Jan/2026 10:00:00] \"GET /a/17 HTTP/1.1\" 404 9",
                "2026-01-05T10:00:00",
                "GET /a/<*>",
                "Status=404"
            ),
            new("INFO:     192.0.2.1:5000 - \"PUT /a HTTP/1.1\" 200 OK", null, "PUT /a", "Client=192.0.2.1|Level=INFO"),
            new(
                "<14>1 2026-01-05T10:00:00Z web1 nginx - - - ::1 - - [05/Jan/2026:10:00:00 +0000] "
                    + "\"GET / HTTP/2\" 200 5",
                "2026-01-05T10:00:00",
                "GET /",
                "Client=::1|Host=web1|Bytes=5"
            ),
        ];

    /// <summary>The first address in a text, without its port.</summary>
    public static ReadOnlySpan<char> FindClient(ReadOnlySpan<char> text)
    {
        for (var scanner = new LineScanner(text); !scanner.Rest.IsEmpty; )
        {
            ReadOnlySpan<char> word = scanner.Word().Trim("(),\"");
            bool hasPort = word.Count(':') == 1 || word.Contains("]:", StringComparison.Ordinal);
            word = hasPort ? WebFormat.WithoutPort(word) : word;
            if ((word.Count('.') == 3 || word.Contains("::", StringComparison.Ordinal)) && IPAddress.IsValid(word))
            {
                return word;
            }
        }
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        line.Contains('/') && TryReadRequest(line, entry, clock);

    private static bool TryReadRequest(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        int protocol = line.IndexOf(Protocol);
        if (protocol < 0)
        {
            return false;
        }
        if (WebFormat.TryReadAccess(entry.Message, entry, clock))
        {
            return true;
        }

        int target = line[..protocol].LastIndexOf(' ');
        int start = line[..Math.Max(0, target)].LastIndexOfAnyExceptInRange('A', 'Z') + 1;
        var after = new LineScanner(line[protocol..]);
        ReadOnlySpan<char> version = after.Word().TrimEnd('"');
        // Without a status, a message only mentions the request, as those of an error log do.
        ReadOnlySpan<char> status = after.Word();
        if (target < 0 || !WebFormat.IsCommonMethod(line[start..target]) || !WebFormat.IsStatus(status))
        {
            return false;
        }

        entry.Fields.Add(LogField.Client, FindClient(line[..start]));
        WebFormat.AddRequestLine(entry, line[start..(protocol + 1 + version.Length)]);
        entry.Fields.Add(LogField.Status, status);
        return true;
    }
}
