using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Redis and Valkey: the process and its role, the time, and a mark for the level.</summary>
internal sealed class RedisFormat : LineFormat
{
    // Other logs put a dash after their time too, so without a process id it counts only after another mark.
    private bool _hasShownMark;

    public override LineSample[] Samples =>
        [
            new(
                "7:M 05 Jan 2026 10:00:00.120 # Disk is full",
                "2026-01-05T10:00:00",
                "Disk is full",
                "Level=warning|Pid=7"
            ),
            new("05 Jan 10:00:00 * Saving began", "2026-01-05T10:00:00", "Saving began", "Level=notice"),
            new("[7] 05 Jan 10:00:00 - Accepted a client", "2026-01-05T10:00:00", "Accepted a client", "Level=verbose"),
        ];

    public override bool MayStartWith(char first) => first == '[' || char.IsAsciiDigit(first);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        int space = line.IndexOf(' ');
        ReadOnlySpan<char> pid = line[..Math.Max(0, space)] switch
        {
            [.. var number, ':', 'M' or 'S' or 'C' or 'X'] => number,
            ['[', .. var number, ']'] => number,
            _ => default,
        };

        // The first versions start with the day, and have no year.
        bool hasPid = HeaderToken.IsDigits(pid);
        if (!hasPid && line is not [_, _, ' ', _, _, _, ' ', _, _, ':', _, _, ':', _, _, ' ', _, ' ', ..])
        {
            return false;
        }

        ReadOnlySpan<char> rest = hasPid ? line[(space + 1)..] : line;
        int length = clock.Find(rest, out Stamp stamp);
        if (length == 0 || !stamp.HasMonthName || rest[length..] is not [' ', '.' or '-' or '*' or '#', ' ', ..])
        {
            return false;
        }

        _hasShownMark |= hasPid || rest[length + 1] != '-';
        if (!_hasShownMark)
        {
            return false;
        }

        string level = rest[length + 1] switch
        {
            '.' => "debug",
            '-' => "verbose",
            '*' => "notice",
            _ => "warning",
        };
        entry.Time = clock.Place(stamp);
        entry.Fields.Add(LogField.Pid, pid);
        entry.Fields.Add(LogField.Level, level);
        entry.AddKnown("Role", !hasPid || line[0] == '[' ? default : line.Slice(space - 1, 1));
        entry.Fields.Add(LogField.Message, rest[(length + " * ".Length)..].Trim());
        return true;
    }
}
