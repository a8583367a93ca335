using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>.NET's simple console logger, which writes "info: Category[0]" and the message indented below.</summary>
internal sealed class DotNetConsoleFormat : MultilineFormat
{
    private const int LevelLength = 4;

    public override LineSample[] Samples =>
        [
            new("fail: Shop.Till[12]\n      => RequestId:7\n      No funds", null, "No funds", "Level=fail|EventId=12"),
            new(
                "2026-01-05 10:00:00 warn: Shop.Till[0]\n      Stock is low\n      for plums",
                "2026-01-05T10:00:00",
                "Stock is low",
                "Process=Shop.Till"
            ),
        ];

    public override bool MayStartWith(char first) =>
        first is 't' or 'd' or 'i' or 'w' or 'f' or 'c' or '[' || char.IsAsciiDigit(first);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (!IsHeader(line, out int levelStart))
        {
            return false;
        }

        ReadOnlySpan<char> time = line[..levelStart].Trim(" []");
        if (!time.IsEmpty && clock.Find(time, out _) == 0)
        {
            return false;
        }

        ReadOnlySpan<char> name = line[(levelStart + LevelLength + ": ".Length)..];
        int open = name.LastIndexOf('[');
        entry.Time = clock.Read(time);
        entry.Fields.Add(LogField.Level, line.Slice(levelStart, LevelLength));
        entry.Fields.Add(LogField.Process, name[..open]);
        entry.Fields.Add("EventId", name[(open + 1)..^1]);
        entry.Fields.Add(LogField.Message, name);
        entry.State = EntryState.Open;
        return true;
    }

    public override bool TryReadMore(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (!char.IsWhiteSpace(line[0]) && (IsHeader(line, out _) || clock.Find(line, out _) > 0))
        {
            return false;
        }

        line = line.TrimStart();
        bool isScope = line.StartsWith("=> ") && entry.Fields.IndexOf("Scopes") < 0;
        entry.Fields.Add(isScope ? "Scopes" : LogField.Message, line);
        entry.State = isScope ? EntryState.Open : EntryState.Whole;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsHeader(ReadOnlySpan<char> line, out int levelStart)
    {
        levelStart = line is [.., >= '0' and <= '9', ']'] ? line.LastIndexOf(' ') - LevelLength - 1 : -1;
        return levelStart >= 0
            && line.Slice(levelStart, LevelLength + 1) is "trce:" or "dbug:" or "info:" or "warn:" or "fail:" or "crit:"
            && line[(levelStart + LevelLength)..].Contains('[');
    }
}
