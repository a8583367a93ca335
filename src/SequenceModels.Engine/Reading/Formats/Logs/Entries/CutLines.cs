using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Holds lines and counts of repeats to their limits, and remembers the first of each that was cut.</summary>
internal sealed class CutLines
{
    private Place? _firstLine;
    private Place? _firstCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Limit(ReadOnlySpan<char> line, Place place)
    {
        const int Longest = LogParser.LongestLine;
        if (line.Length <= Longest)
        {
            return line;
        }
        _firstLine ??= place;
        return line[..(char.IsHighSurrogate(line[Longest - 1]) ? Longest - 1 : Longest)];
    }

    public int Limit(int repeats, Place place)
    {
        if (repeats > RepeatedMessage.MostRepeats)
        {
            _firstCount ??= place;
        }
        return Math.Min(repeats, RepeatedMessage.MostRepeats);
    }

    public void Warn(Work work)
    {
        if (_firstLine is { } line)
        {
            work.Warn(
                $"Only the first {LogParser.LongestLine:N0} characters of a line are read. The "
                    + $"first to be cut is {line}."
            );
        }
        if (_firstCount is { } count)
        {
            work.Warn($"A repeated message counts at most {RepeatedMessage.MostRepeats:N0} times, as at {count}.");
        }
    }
}
