using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>The access logs of AWS's Application and Classic Load Balancers.</summary>
internal sealed class LoadBalancerFormat : LineFormat
{
    /// <summary>As in 2026-01-05T10:00:00.120000Z.</summary>
    private const int StampLength = 27;

    public override LineSample[] Samples =>
        [
            new(
                "h2 2026-01-05T10:00:00.120000Z app/shop/0a1b 192.0.2.1:5000 192.0.2.9:80 0.25 1 0.25 502 - 120 512 "
                    + "\"GET https://shop.example:443/a/17?b=c HTTP/2.0\" \"curl/8\" - -",
                "2026-01-05T10:00:00",
                "GET /a/<*>",
                "Client=192.0.2.1|Status=502|Duration=1.5|UserAgent=curl/8"
            ),
            new(
                "2026-01-05T10:00:00.120000Z db 192.0.2.1:5000 192.0.2.9:5432 -1 -1 -1 - - 12 0 \"- - - \" \"-\" - -",
                "2026-01-05T10:00:00",
                "TCP db",
                "Duration="
            ),
        ];

    public override bool MayStartWith(char first) => first is 'h' or 'w' or 'g' or '2';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        // An Application Load Balancer puts the kind of request first.
        int start = line[0] == '2' ? 0 : line.IndexOf(' ') + 1;
        return line.Length > start + StampLength
            && line[start + StampLength - 1] == 'Z'
            && line.Contains('"')
            && TryReadValues(line[start..], entry, clock);
    }

    private static bool TryReadValues(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        var scanner = new LineScanner(line);
        ReadOnlySpan<char> time = scanner.Word();
        ReadOnlySpan<char> balancer = scanner.Word();
        ReadOnlySpan<char> client = scanner.Word();
        ReadOnlySpan<char> target = scanner.Word();

        // The times for the request, the target and the response. Each is -1 where the target did not answer.
        double seconds = 0;
        for (int i = 0; i < 3; i++)
        {
            if (!NumberText.TryParse(scanner.Word(), '.', out double part))
            {
                return false;
            }
            seconds += part < 0 ? double.NegativeInfinity : part;
        }

        ReadOnlySpan<char> status = scanner.Word();
        ReadOnlySpan<char> targetStatus = scanner.Word();
        scanner.Word();
        ReadOnlySpan<char> bytes = scanner.Word();
        if (scanner.Rest is not ['"', ..] || !client.Contains(':') || StampReader.Read(time, out Stamp stamp) == 0)
        {
            return false;
        }

        FieldSet fields = entry.Fields;
        entry.Time = clock.Place(stamp);
        fields.Add(LogField.Host, balancer);
        fields.Add(LogField.Client, WebFormat.WithoutPort(client));
        fields.Add("Target", LineScanner.Known(target));
        WebFormat.AddRequestLine(entry, scanner.Value());
        fields.Add(LogField.Status, LineScanner.Known(status));
        fields.Add("TargetStatus", LineScanner.Known(targetStatus));
        fields.Add("Bytes", bytes);
        fields.Add("UserAgent", LineScanner.Known(scanner.Value()));
        entry.AddDuration(Invariant($"{seconds}"), perSecond: 1);
        if (status is "-" && entry.Message.StartsWith("- - -"))
        {
            entry.StatedEvent = $"TCP {balancer}";
            fields.Add(LogField.Message, line);
        }
        return true;
    }
}
