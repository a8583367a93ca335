using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>A method and a path without the protocol: Rails' "Started GET", and Express' "GET /cart 200".</summary>
internal sealed class BareRequestFormat : LineFormat
{
    private const string RailsStart = "Started ";

    public override LineStage Stage => LineStage.Message;

    public override LineSample[] Samples =>
        [
            new(
                "Started GET \"/orders/17?a=b\" for 192.0.2.1 at 2026-01-05 11:00:00 +0100",
                "2026-01-05T10:00:00",
                "GET /orders/<*>",
                "Client=192.0.2.1|Query=a=b"
            ),
            new(
                "I, [2026-01-05T10:00:00.120000 #41]  INFO -- : [9f-3c] Started POST \"/cart\" for "
                    + "::1 at 2026-01-05 10:00:00 +0000",
                "2026-01-05T10:00:00",
                "POST /cart",
                "Level=INFO"
            ),
            new("GET /cart 304 12.5 ms - 512", null, "GET /cart", "Status=304|Duration=0.0125"),
        ];

    public override bool MayStartWith(char first) => first is 'S' or '[' or 'G' or 'P' or 'D' or 'H' or 'O';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        line.Contains('/') && TryReadRequest(entry, clock);

    private static bool TryReadRequest(LogEntry entry, LogClock clock)
    {
        // Rails puts its tags in brackets first.
        ReadOnlySpan<char> message = entry.Message;
        var token = new HeaderToken(message, 0);
        while (token.IsGroup)
        {
            token = new HeaderToken(message, token.End);
        }

        message = message[token.Start..];
        bool isRails = message.StartsWith(RailsStart);
        var scanner = new LineScanner(isRails ? message[RailsStart.Length..] : message);
        ReadOnlySpan<char> method = scanner.Word();
        if (!WebFormat.IsCommonMethod(method))
        {
            return false;
        }

        ReadOnlySpan<char> target = scanner.Value();
        ReadOnlySpan<char> third = scanner.Word();
        if (target is not ['/', ..] || !(isRails ? third is "for" : WebFormat.IsStatus(third)))
        {
            return false;
        }

        WebFormat.AddRequest(entry, method, target);
        ReadOnlySpan<char> fourth = scanner.Word();
        ReadOnlySpan<char> fifth = scanner.Word();
        if (isRails)
        {
            entry.Fields.Add(LogField.Client, fourth);
            entry.Time ??= clock.Read(scanner.Rest);
        }
        else
        {
            entry.Fields.Add(LogField.Status, third);
            entry.AddDuration(fifth is "ms" ? fourth : default, perSecond: 1e3);
        }
        return true;
    }
}
