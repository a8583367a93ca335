using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace SequenceModels.Reading;

/// <summary>The common and combined formats of Apache and nginx, and the event that a web request is.</summary>
internal sealed class WebFormat : LineFormat
{
    /// <summary>The event of a line whose request is not HTTP, as scanners send.</summary>
    private const string InvalidRequest = "(invalid request)";
    private const int LongestEvent = 300;
    private static readonly SearchValues<char> MethodCharacters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZ-");

    public override LineSample[] Samples =>
        [
            new(
                "192.0.2.1 - ann [05/Jan/2026:11:00:00 +0100] \"GET /cart HTTP/1.1\" 200 512",
                "2026-01-05T10:00:00",
                "GET /cart"
            ),
        ];

    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        TryReadAccess(line, entry, clock);

    /// <summary>Reads: [host] client identity user [time] "request" status bytes ["referrer" "agent"].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadAccess(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        // Most lines of other logs have no quote, and this is asked of each.
        line.Contains('"') && TryReadRequest(line, entry, clock);

    private static bool TryReadRequest(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        int close = line.IndexOf("] \"");
        int open = close < 0 ? -1 : line[..close].LastIndexOf(" [");
        if (open < 0 || !AreNames(line[..open]) || StampReader.Read(line[(open + 2)..close], out Stamp stamp) == 0)
        {
            return false;
        }
        var after = new LineScanner(line[(close + 2)..]);
        ReadOnlySpan<char> request = after.Value();
        ReadOnlySpan<char> status = after.Word();
        if (status is not "-" && (status.Length != 3 || !HeaderToken.IsDigits(status)))
        {
            return false;
        }
        FieldSet fields = entry.Fields;
        var before = new LineScanner(line[..open]);
        ReadOnlySpan<char> client = before.Word();
        // A proxy lists the client first, and then the proxies that its request came through.
        for (ReadOnlySpan<char> address = client; address is [.., ',']; )
        {
            address = before.Word();
        }
        client = client.TrimEnd(',');
        // With a virtual host in front, the client stands where the identity's dash would.
        if (before.Rest.Count(' ') >= 2 && before.Rest is not ['-', ..])
        {
            fields.Add(LogField.Host, client);
            client = before.Word();
        }
        before.Word();
        entry.Time = clock.Place(stamp);
        fields.Add(LogField.Client, client);
        fields.Add("User", LineScanner.Known(before.Rest));
        var parts = new LineScanner(request);
        ReadOnlySpan<char> method = parts.Word();
        AddRequest(entry, method, parts.Word());
        fields.Add(LogField.Status, LineScanner.Known(status));
        fields.Add("Bytes", LineScanner.Known(after.Word()));
        fields.Add("Referrer", after.Rest is ['"', ..] ? LineScanner.Known(after.Value()) : default);
        fields.Add("UserAgent", after.Rest is ['"', ..] ? LineScanner.Known(after.Value()) : default);
        fields.Add(LogField.Message, request);
        return true;
    }

    /// <summary>Adds the method, path and query, and states the event.</summary>
    public static void AddRequest(LogEntry entry, ReadOnlySpan<char> method, ReadOnlySpan<char> target)
    {
        bool isValid = !target.IsEmpty && IsMethod(method);
        int question = target.IndexOf('?');
        ReadOnlySpan<char> path = question < 0 ? target : target[..question];
        entry.Fields.Add(LogField.Method, isValid ? method : default);
        entry.Fields.Add(LogField.UriPath, isValid ? path : default);
        entry.Fields.Add("Query", isValid && question >= 0 ? target[(question + 1)..] : default);
        entry.StatedEvent = isValid ? EventOf(method, path) : InvalidRequest;
    }

    /// <summary>Whether an event is a request. No template of a message looks so, as those mask their paths.</summary>
    public static bool IsRequestEvent(string text)
    {
        int space = text.IndexOf(' ');
        return text == InvalidRequest
            || text.StartsWith('/')
            || (
                space > 0 && IsMethod(text.AsSpan(0, space)) && text.AsSpan(space).Count(' ') == 1 && text.Contains('/')
            );
    }

    /// <summary>Whether a text can be: [host] client identity user. The client may be a list of addresses.</summary>
    private static bool AreNames(ReadOnlySpan<char> text)
    {
        int start = 0;
        for (
            int space = text.IndexOf(' ');
            space > 0 && text[start + space - 1] == ',';
            space = text[start..].IndexOf(' ')
        )
        {
            start += space + 1;
        }
        return text[start..].Count(' ') is >= 2 and <= 4;
    }

    /// <summary>Capitals, perhaps with a hyphen as in M-SEARCH.</summary>
    private static bool IsMethod(ReadOnlySpan<char> text) =>
        text is not ['-', ..] && !text.ContainsAnyExcept(MethodCharacters);

    private static string EventOf(ReadOnlySpan<char> method, ReadOnlySpan<char> path)
    {
        var text = new StringBuilder().Append(method).Append(method.IsEmpty ? "" : " ");
        // Java's servers put the session after a semicolon.
        int semicolon = path.IndexOf(';');
        path = semicolon < 0 ? path : path[..semicolon];
        foreach (Range range in path.Split('/'))
        {
            ReadOnlySpan<char> segment = path[range];
            text.Append(range.Start.Value > 0 ? "/" : "");
            int dot = segment.LastIndexOf('.');
            bool hasExtension = dot > 0 && segment.Length - dot is > 1 and <= 6 && char.IsAsciiLetter(segment[dot + 1]);
            ReadOnlySpan<char> name = hasExtension ? segment[..dot] : segment;
            text.Append(IsId(name) ? Template.Wildcard : name).Append(segment[name.Length..]);
        }
        return SafeText.Shorten(text.Append(path.IsEmpty ? "/" : "").ToString(), LongestEvent);
    }

    /// <summary>A number, an address, or a name with three digits or more. So v2 and oauth2 stay.</summary>
    private static bool IsId(ReadOnlySpan<char> name)
    {
        int digits = 0;
        for (int i = 0; i < name.Length; i += name[i] == '%' ? 3 : 1)
        {
            digits += char.IsAsciiDigit(name[i]) ? 1 : 0;
        }
        bool isRandom = digits > 0 && name.Length >= 16 && !name.ContainsAny('-', '_');
        return digits >= 3 || HeaderToken.IsDigits(name) || isRandom || name.Contains('@');
    }
}
