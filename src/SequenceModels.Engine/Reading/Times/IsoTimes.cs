using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// A column of ISO 8601 times that are all written as its first, such as <c>2026-03-01T08:15:00.250Z</c>. Most long
/// logs have one, with a different text in nearly every row, so it is kept as numbers. It is a fast path for what
/// <see cref="SortRanks"/> makes of the same texts.
/// </summary>
internal sealed class IsoTimes
{
    private const string Format = "yyyy-MM-dd?HH:mm:ss";
    private const int SeparatorIndex = 10;
    private const int MostFractionDigits = 7;
    private readonly char _separator;
    private readonly int _fractionDigits;
    private readonly string _zone;

    // As written, before the zone is taken off.
    private readonly ChunkList<long> _ticks = new();

    // The rows whose place is not the line after that of the row before.
    private readonly List<(int Row, Place Place)> _jumps = [];
    private Place _lastPlace;
    private long _lastTicks;
    private long _zoneTicks;
    private DateTimeKind _kind;

    private IsoTimes(char separator, int fractionDigits, string zone)
    {
        _separator = separator;
        _fractionDigits = fractionDigits;
        _zone = zone;
    }

    public int Count => _ticks.Count;

    /// <summary>Whether no row is earlier than the row before it, as in most logs.</summary>
    public bool IsInOrder { get; private set; } = true;

    /// <summary>An empty column for times that are written as this one; null when it is no such time.</summary>
    public static IsoTimes? Like(string first)
    {
        if (first.Length < Format.Length || first[SeparatorIndex] is not ('T' or ' '))
        {
            return null;
        }
        string zone = first[Format.Length..];
        int fractionDigits = 0;
        if (zone.StartsWith('.'))
        {
            fractionDigits = zone.Skip(1).TakeWhile(char.IsAsciiDigit).Count();
            zone = zone[(1 + fractionDigits)..];
        }
        if (fractionDigits > MostFractionDigits || zone is not ("" or "Z" or ['+' or '-', _, _, ':', _, _]))
        {
            return null;
        }
        var times = new IsoTimes(first[SeparatorIndex], fractionDigits, zone);
        long written = times.Read(first);
        if (written < 0 || TimeText.Ticks(first, DateTimeFormatInfo.InvariantInfo) is not { } universal)
        {
            return null;
        }
        times._zoneTicks = written - universal;
        times._kind = TimeText.ToTime(first, universal).Kind;
        return times;
    }

    /// <summary>False, with nothing added, for a cell that is written otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryAdd(ReadOnlySpan<char> cell, Place place)
    {
        long ticks = Read(cell);
        if (ticks < 0)
        {
            return false;
        }
        if (Count == 0 || place.Number != _lastPlace.Number + 1 || place.File != _lastPlace.File)
        {
            _jumps.Add((Count, place));
        }
        IsInOrder &= ticks >= _lastTicks;
        _lastPlace = place;
        _lastTicks = ticks;
        _ticks.Add(ticks);
        return true;
    }

    /// <summary>The cells as they were added.</summary>
    public IEnumerable<(string Text, Place Place)> Cells()
    {
        string fraction = _fractionDigits == 0 ? "" : "." + new string('f', _fractionDigits);
        string format = Format.Replace("?", $"'{_separator}'", StringComparison.Ordinal) + fraction;
        int jump = 0;
        for (int row = 0; row < Count; row++)
        {
            if (jump + 1 < _jumps.Count && _jumps[jump + 1].Row == row)
            {
                jump++;
            }
            (int firstRow, Place first) = _jumps[jump];
            string text = new DateTime(_ticks[row]).ToString(format, CultureInfo.InvariantCulture) + _zone;
            yield return (text, new Place(first.File, first.Number + row - firstRow));
        }
    }

    /// <summary>A rank for each row, from 0 and without holes. Equal times share one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Ranks()
    {
        long[] ticks = _ticks.Take(new RowSet(null, 0, Count));
        if (!IsInOrder)
        {
            return SortRanks.Dense(ticks);
        }
        var ranks = new int[ticks.Length];
        for (int row = 1; row < ticks.Length; row++)
        {
            ranks[row] = ranks[row - 1] + (ticks[row] > ticks[row - 1] ? 1 : 0);
        }
        return ranks;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DateTime[] ToTimes()
    {
        DateTime[] times = HugePages.Allocate<DateTime>(Count);
        for (int row = 0; row < times.Length; row++)
        {
            times[row] = new DateTime(_ticks[row] - _zoneTicks, _kind);
        }
        return times;
    }

    /// <summary>Minus 1 unless all are digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Number(ReadOnlySpan<char> digits)
    {
        int number = 0;
        foreach (char digit in digits)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return -1;
            }
            number = 10 * number + digit - '0';
        }
        return number;
    }

    /// <summary>The ticks as written; minus 1 for text of another form, or a time that does not exist.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Read(ReadOnlySpan<char> cell)
    {
        int zoneStart = Format.Length + (_fractionDigits == 0 ? 0 : 1 + _fractionDigits);
        if (cell.Length != zoneStart + _zone.Length || !cell[zoneStart..].SequenceEqual(_zone))
        {
            return -1;
        }
        if (
            cell[4] != '-'
            || cell[7] != '-'
            || cell[SeparatorIndex] != _separator
            || cell[13] != ':'
            || cell[16] != ':'
        )
        {
            return -1;
        }
        int year = Number(cell[..4]);
        int month = Number(cell[5..7]);
        int day = Number(cell[8..10]);
        int hour = Number(cell[11..13]);
        int minute = Number(cell[14..16]);
        int second = Number(cell[17..19]);
        long fraction = ReadFraction(cell[Format.Length..zoneStart]);
        bool isDate =
            year is >= 1000 and < 9999
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month);
        bool isTime = hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 60 && fraction >= 0;
        return isDate && isTime ? new DateTime(year, month, day, hour, minute, second).Ticks + fraction : -1;
    }

    /// <summary>The ticks of a point and its digits; negative for other text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long ReadFraction(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            return 0;
        }
        long ticks = text[0] == '.' ? Number(text[1..]) : -1;
        for (int digits = _fractionDigits; digits < MostFractionDigits; digits++)
        {
            ticks *= 10;
        }
        return ticks;
    }
}
