using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>PostgreSQL's text log. Its prefix can be anything, but two spaces follow its level.</summary>
internal sealed class PostgresFormat : LineFormat
{
    private const string LevelEnd = ":  ";
    private const string DurationStart = "duration: ";

    public override LineStage Stage => LineStage.Message;

    public override LineSample[] Samples =>
        [
            new(
                "2026-01-05 19:00:00.120 +09 [41] ann@shop DETAIL:  Key is in use.",
                "2026-01-05T10:00:00",
                "Key is in use.",
                "Level=DETAIL|Pid=41"
            ),
            new(
                "2026-01-05 11:00:00 CET:[local]:ann@shop:[41]:LOG:  duration: 2500 ms",
                "2026-01-05T10:00:00",
                "duration: <*>",
                "Level=LOG|Pid=41|Duration=2.5"
            ),
        ];

    /// <summary>Adds the duration that a message such as "duration: 2.5 ms" tells.</summary>
    public static void AddDuration(LogEntry entry)
    {
        if (entry.Message.StartsWith(DurationStart))
        {
            entry.AddDuration(new LineScanner(entry.Message[DurationStart.Length..]).Word(), perSecond: 1e3);
        }
    }

    /// <summary>Whether a level is one that hardly any other program has.</summary>
    public static bool IsOwnLevel(ReadOnlySpan<char> word) =>
        word is "LOG" or "DETAIL" or "HINT" or "STATEMENT" or "CONTEXT" or "QUERY" or "LOCATION";

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        int end = entry.Time is null ? -1 : line.IndexOf(LevelEnd);
        return end > 0 && TryReadLevel(line, end, entry);
    }

    private static bool TryReadLevel(ReadOnlySpan<char> line, int end, LogEntry entry)
    {
        int start = line[..end].LastIndexOfAnyExceptInRange('A', 'Z') + 1;
        ReadOnlySpan<char> level = line[start..end];
        ReadOnlySpan<char> found = entry.Fields[LogField.Level];
        bool isLevel = found.IsEmpty ? IsOwnLevel(level) || LogLevel.IsName(level) : found is "LOG" && level is "LOG";
        if (!isLevel)
        {
            return false;
        }

        FieldSet fields = entry.Fields;
        if (fields[LogField.Pid].IsEmpty)
        {
            entry.AddKnown(LogField.Pid, FirstNumberInBrackets(line[..start]));
        }

        // The header may have taken the level, or the first word of the message, for a name.
        ReadOnlySpan<char> message = line[(end + LevelEnd.Length)..].TrimStart();
        ReadOnlySpan<char> process = fields[LogField.Process];
        if (!process.IsEmpty && (process.SequenceEqual(level) || message.StartsWith(process)))
        {
            fields.Add(LogField.Process, default);
        }

        fields.Add(LogField.Level, level);
        fields.Add(LogField.Message, message);
        AddDuration(entry);
        return true;
    }

    private static ReadOnlySpan<char> FirstNumberInBrackets(ReadOnlySpan<char> text)
    {
        for (int open = text.IndexOf('['); open >= 0; open = text.IndexOf('['))
        {
            text = text[(open + 1)..];
            int end = text.IndexOfAnyExceptInRange('0', '9');
            if (end > 0 && text[end] is ']' or '-')
            {
                return text[..end];
            }
        }
        return default;
    }
}
