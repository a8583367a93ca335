using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>java.util.logging's SimpleFormatter: the time, class and method, and then "LEVEL: message" below.</summary>
internal sealed class JavaLoggingFormat : MultilineFormat
{
    private string _source = "";
    private string _method = "";

    public override LineStage Stage => LineStage.Message;

    public override LineSample[] Samples =>
        [
            new(
                "Jan 05, 2026 1:00:00 PM com.example.Till pay\nSEVERE: no funds",
                "2026-01-05T13:00:00",
                "no funds",
                "Level=SEVERE|Process=com.example.Till"
            ),
            new(
                "Okt. 05, 2026 1:00:00 PM Till main\nWARNUNG: no funds",
                "2026-10-05T13:00:00",
                "no funds",
                "Level=WARNUNG"
            ),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        entry.Time is not null && MayEndInSource(line) && TryReadSource(line, entry, clock);

    public override bool TryReadMore(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        // The levels are translated, as in SCHWERWIEGEND and INFORMACIÓN.
        int colon = line.IndexOf(':');
        foreach (char c in line[..Math.Max(0, colon)])
        {
            if (!char.IsLetter(c) || char.IsLower(c))
            {
                return false;
            }
        }
        if (colon < 2)
        {
            return false;
        }

        entry.Fields.Add(LogField.Process, _source);
        entry.AddKnown("Function", _method);
        entry.Fields.Add(LogField.Level, line[..colon]);
        entry.Fields.Add(LogField.Message, line[(colon + 1)..].TrimStart());
        entry.State = EntryState.Whole;
        return true;
    }

    /// <summary>The usual stamp has a comma after its day. With another, the class must have a package.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayEndInSource(ReadOnlySpan<char> line)
    {
        const int LongestDay = 10;
        if (char.IsLetter(line[0]))
        {
            return line[..Math.Min(line.Length, LongestDay)].Contains(',');
        }

        // A date, a time, a mark of the afternoon, the class and the method.
        int dot = line.Count(' ') <= 4 ? line.LastIndexOf('.') : -1;
        return dot > 0 && line[dot..] is ['.', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..];
    }

    private bool TryReadSource(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        var scanner = new LineScanner(line[clock.Find(line, out _)..]);
        ReadOnlySpan<char> source = scanner.Word();
        ReadOnlySpan<char> method = scanner.Word();
        ReadOnlySpan<char> name = source[(source.LastIndexOf('.') + 1)..];
        bool isClass = name is [>= 'A' and <= 'Z', ..] && !LogLevel.IsName(name) && !source.ContainsAny(":[=|");
        if (!isClass || !scanner.Rest.IsEmpty)
        {
            return false;
        }

        // They become fields only once the next line has shown the format.
        _source = source.ToString();
        _method = method.ToString();
        entry.State = EntryState.Open;
        return true;
    }
}
