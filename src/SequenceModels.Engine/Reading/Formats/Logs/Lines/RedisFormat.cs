using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Redis and Valkey: the process and its role, the time, and a mark for the level.</summary>
internal sealed class RedisFormat : LineFormat
{
    public override LineSample[] Samples =>
        [
            new(
                "7:M 05 Jan 2026 10:00:00.120 # Disk is full",
                "2026-01-05T10:00:00",
                "Disk is full",
                "Level=warning|Pid=7"
            ),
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
        if (!HeaderToken.IsDigits(pid))
        {
            return false;
        }

        ReadOnlySpan<char> rest = line[(space + 1)..];
        int length = clock.Find(rest, out Stamp stamp);
        if (length == 0 || !stamp.HasMonthName || rest[length..] is not [' ', '.' or '-' or '*' or '#', ' ', ..])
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
        entry.AddKnown("Role", line[0] == '[' ? default : line.Slice(space - 1, 1));
        entry.Fields.Add(LogField.Message, rest[(length + " * ".Length)..].Trim());
        return true;
    }
}
