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
                "GET /cart",
                "Client=192.0.2.1|User=ann|Status=200"
            ),
            new(
                "2026-01-05T10:00:00Z app[web.1]: 192.0.2.1 - - [05/Jan/2026:10:00:00 +0000] \"GET / HTTP/1.1\" 200 5",
                "2026-01-05T10:00:00",
                "GET /",
                "Client=192.0.2.1"
            ),
            new(
                "web-1  | 192.0.2.1 - - [05/Jan/2026:10:00:00 +0000] \"GET / HTTP/1.1\" 200 5",
                "2026-01-05T10:00:00",
                "GET /",
                "Client=192.0.2.1|Prefix=web-1"
            ),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        // Most lines of other logs have no quote, and this is asked of each.
        line.Contains('"') && TryReadAccess(line, entry, clock);

    /// <summary>
    /// Reads: [prefix] [host] client identity user [time] "request" status bytes ["referrer" "agent"].
    /// </summary>
    public static bool TryReadAccess(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        int close = line.IndexOf("] \"");
        int open = close < 0 ? -1 : line[..close].LastIndexOf(" [");
        int start = open < 0 ? -1 : StartOfNames(line[..open]);
        if (start < 0 || StampReader.Read(line[(open + 2)..close], out Stamp stamp, clock.Culture) == 0)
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
        DateTime? time = clock.Place(stamp);
        ReadPrefix(line[..start], entry, clock);
        var before = new LineScanner(line[start..open]);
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
        entry.Time = time;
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

    /// <summary>Reads the header that a collector or a platform has put before a server's own line.</summary>
    public static void ReadPrefix(ReadOnlySpan<char> prefix, LogEntry entry, LogClock clock)
    {
        prefix = prefix.TrimEnd(" \t|");
        // An entry that has fields has had its header read.
        if (prefix.IsEmpty || entry.Fields.Count > 0)
        {
            return;
        }

        new HeaderReader(prefix, entry, clock).Read();
        if (!entry.HasHeader)
        {
            entry.Fields.Add("Prefix", prefix);
        }
    }

    /// <summary>Whether a word is a method that leaves no doubt, where nothing else shows a request.</summary>
    public static bool IsCommonMethod(ReadOnlySpan<char> word) =>
        word is "GET" or "POST" or "PUT" or "DELETE" or "HEAD" or "PATCH" or "OPTIONS" or "CONNECT" or "TRACE";

    public static bool IsStatus(ReadOnlySpan<char> word) =>
        word is [>= '1' and <= '5', _, _] && HeaderToken.IsDigits(word);

    /// <summary>The path and query of a whole URL, as proxies log them.</summary>
    public static ReadOnlySpan<char> WithoutOrigin(ReadOnlySpan<char> target)
    {
        int scheme = target is ['/', ..] ? -1 : target.IndexOf("://");
        if (scheme < 0)
        {
            return target;
        }

        ReadOnlySpan<char> rest = target[(scheme + "://".Length)..];
        int path = rest.IndexOfAny('/', '?');
        return path < 0 ? "/" : rest[path..];
    }

    /// <summary>The address in 192.0.2.1:5000 or [::1]:5000.</summary>
    public static ReadOnlySpan<char> WithoutPort(ReadOnlySpan<char> peer) =>
        peer.LastIndexOf(':') is > 0 and var colon ? peer[..colon].Trim("[]") : peer;

    /// <summary>Adds a request line such as "GET /cart HTTP/1.1", which is the message too.</summary>
    public static void AddRequestLine(LogEntry entry, ReadOnlySpan<char> request)
    {
        var parts = new LineScanner(request);
        ReadOnlySpan<char> method = parts.Word();
        AddRequest(entry, method, WithoutOrigin(parts.Word()));
        entry.Fields.Add(LogField.Message, request);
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

    /// <summary>Where the names start in a text that ends with them, after any prefix; -1 if it does not.</summary>
    private static int StartOfNames(ReadOnlySpan<char> text)
    {
        // The identity is nearly always a dash, and the client stands before it.
        int dash = text.EndsWith(" - -") ? text.Length - " - -".Length : text.LastIndexOf(" - ");
        if (dash <= 0 || text[dash..].Count(' ') > 3)
        {
            return AreNames(text) && StampReader.Read(text, out _) == 0 ? 0 : -1;
        }

        int start = text[..dash].TrimEnd().LastIndexOf(' ') + 1;
        while (start > 1 && text[start - 2] == ',')
        {
            start = text[..(start - 1)].LastIndexOf(' ') + 1;
        }

        // One name before the client is a virtual host. A time or a tag is a prefix.
        ReadOnlySpan<char> before = text[..start].TrimEnd();
        bool isHost =
            !before.Contains(' ') && before is not [.., ':' or '|' or ']'] && StampReader.Read(before, out _) == 0;
        return isHost && AreNames(text) ? 0 : start;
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
