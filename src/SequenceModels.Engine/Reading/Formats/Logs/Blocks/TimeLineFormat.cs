namespace SequenceModels.Reading;

/// <summary>Oracle's alert log, and any other whose time has a line of its own above the message.</summary>
internal sealed class TimeLineFormat : MultilineFormat
{
    private bool _isOracle;

    public override LineStage Stage => LineStage.Message;

    public override LineSample[] Samples =>
        [
            new(
                "2026-01-05T11:00:00.120000+01:00\nErrors in a trace file:\nORA-00060: deadlock",
                "2026-01-05T10:00:00",
                "Errors in a trace file:"
            ),
            new("Mon Jan 05 10:00:00 2026\nShutting down instance", "2026-01-05T10:00:00", "Shutting down instance"),
        ];

    public override bool MayStartWith(char first) => first == 0;

    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        ReadOnlySpan<char> time = line.Trim("[]");
        if (entry.Time is null || clock.Find(time, out Stamp stamp) < time.Length || !stamp.HasTime)
        {
            return false;
        }

        // Below a line of the date command, each line is a message of its own.
        bool hasMicroseconds = line is [.., '.', _, _, _, _, _, _, '+' or '-', _, _, ':', _, _];
        _isOracle = hasMicroseconds || (stamp is { HasMonthName: true, Offset: null } && line is [.., ' ', _, _, _, _]);
        entry.State = EntryState.Open;
        return true;
    }

    public override bool TryReadMore(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (StartsWithTime(line))
        {
            return false;
        }

        entry.Fields.Add(LogField.Message, line.TrimStart());
        entry.State = EntryState.Whole;
        return true;
    }

    public override bool Continues(ReadOnlySpan<char> line) => _isOracle && !StartsWithTime(line);

    private static bool StartsWithTime(ReadOnlySpan<char> line) =>
        StampReader.Read(line.TrimStart('['), out _) > 0 || EpochTime.Read(line, out _) > 0;
}
