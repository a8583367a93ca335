using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the date and time at the start of a text, in the spellings that programs write.</summary>
internal ref struct StampReader
{
    private readonly ReadOnlySpan<char> _text;
    private int _at;
    private Stamp _stamp;

    private StampReader(ReadOnlySpan<char> text) => _text = text;

    private readonly char Next => Peek(0);

    /// <summary>The length of the stamp that the text starts with, or 0.</summary>
    public static int Read(ReadOnlySpan<char> text, out Stamp stamp)
    {
        var reader = new StampReader(text);
        bool found = reader.ReadStamp() && !char.IsAsciiLetterOrDigit(reader.Next);
        stamp = reader._stamp;
        return found ? reader._at : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadStamp()
    {
        if (char.IsAsciiLetter(Next))
        {
            ReadOnlySpan<char> word = Word();
            if (!CalendarWords.IsWeekday(word))
            {
                return ReadMonthFirst();
            }
            _at += word.Length;
            Skip(',');
            SkipSpaces();
            if (char.IsAsciiLetter(Next))
            {
                return ReadMonthFirst();
            }
        }
        return CountDigits() switch
        {
            1 or 2 => ReadFromShortNumber(),
            4 => ReadYearFirst(),
            6 => ReadCompact(yearDigits: 2),
            8 or 14 => ReadCompact(yearDigits: 4),
            _ => false,
        };
    }

    /// <summary>2024-03-01, 2024/3/1 and 2024-Mar-01.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadYearFirst()
    {
        _stamp.Year = Number(4);
        char separator = Next;
        if (separator is not ('-' or '/' or '.'))
        {
            return false;
        }
        _at++;
        if (!(ReadMonthName() || TryShort(out _stamp.Month)) || !Skip(separator) || !TryShort(out _stamp.Day))
        {
            return false;
        }
        ReadTimeAfterDate();
        return IsDayOfYear();
    }

    /// <summary>20240301T101500 and 240301 101500. Without a time, such a date is only a number.</summary>
    private bool ReadCompact(int yearDigits)
    {
        _stamp.Year = Stamp.FullYear(Number(yearDigits));
        _stamp.Month = Number(2);
        _stamp.Day = Number(2);
        return _stamp.Year is >= 1950 and < 2100 && IsDayOfYear() && (ReadTime() || ReadTimeAfterDate());
    }

    /// <summary>Mar 1 10:15:00, with the year after the day, after the time, or nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadMonthFirst()
    {
        if (!ReadMonthName())
        {
            return false;
        }
        Skip('.');
        SkipDateSeparator();
        if (!TryShort(out _stamp.Day))
        {
            return false;
        }
        if (Word() is "st" or "nd" or "rd" or "th")
        {
            _at += 2;
        }
        bool hasYear = ReadYear();
        bool hasTime = ReadTimeAfterDate();
        if (!hasYear && !(hasTime && !IsBeforeHostName() && ReadYear()))
        {
            _stamp.Date = StampDate.NoYear;
            return hasTime && IsDayOfYear();
        }
        return IsDayOfYear();
    }

    /// <summary>A time alone, 01/Mar/2024, 01MAR24, 01/03/2024, or 03-01 before a time.</summary>
    private bool ReadFromShortNumber()
    {
        if (Peek(CountDigits()) == ':')
        {
            _stamp.Date = StampDate.None;
            return ReadTime();
        }
        TryShort(out int first);
        char separator = Next;
        SkipDateSeparator();
        if (ReadMonthName())
        {
            _stamp.Day = first;
            return ReadAfterDayAndMonth();
        }
        _stamp.Month = first;
        if (separator is not ('-' or '/' or '.') || !TryShort(out _stamp.Day))
        {
            return false;
        }
        if (!Skip(separator))
        {
            _stamp.Date = StampDate.NoYear;
            if (_stamp.Month > 12)
            {
                (_stamp.Month, _stamp.Day) = (_stamp.Day, _stamp.Month);
            }
            return IsDayOfYear() && Next == ' ' && ReadTimeAfterDate();
        }
        int digits = CountDigits();
        if (digits is not (2 or 4))
        {
            return false;
        }
        _stamp.Year = Number(digits);
        _stamp.Date = StampDate.Unordered;
        return ReadTimeAfterDate() || digits == 4;
    }

    private bool ReadAfterDayAndMonth()
    {
        int end = _at;
        SkipDateSeparator();
        int digits = CountDigits();
        bool isHour = digits == 2 && _at > end && _text[end] == ' ' && Peek(2) == ':';
        if (digits is 2 or 4 && !isHour)
        {
            _stamp.Year = Stamp.FullYear(Number(digits));
            ReadTimeAfterDate();
            return IsDayOfYear();
        }
        _at = end;
        _stamp.Date = StampDate.NoYear;
        return ReadTimeAfterDate() && IsDayOfYear();
    }

    /// <summary>
    /// Whether what looks like a year starts the name of a syslog host, as in 2001:db8::1 or 2019-dc.
    /// </summary>
    private readonly bool IsBeforeHostName() =>
        Next == ' '
        && char.IsAsciiDigit(Peek(4))
        && Peek(5) is ':' or '-'
        && (char.IsAsciiLetter(Peek(6)) || (Peek(5) == ':' && char.IsAsciiDigit(Peek(6))));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadYear()
    {
        int start = _at;
        Skip(',');
        SkipDateSeparator();
        if (_at > start && CountDigits() == 4 && _text.Slice(_at, 2) is "19" or "20")
        {
            _stamp.Year = Number(4);
            return true;
        }
        _at = start;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadMonthName()
    {
        ReadOnlySpan<char> word = Word();
        int month = CalendarWords.Month(word);
        if (month == 0)
        {
            return false;
        }
        _at += word.Length;
        _stamp.Month = month;
        _stamp.HasMonthName = true;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTimeAfterDate()
    {
        int start = _at;
        if (Next is 'T' or '-' or '_' or ':' or ',' or '|')
        {
            _at++;
        }
        SkipSpaces();
        if (Next is '@' or '-' || Word() is "at")
        {
            _at += Next == 'a' ? 2 : 1;
            SkipSpaces();
        }
        if (_at > start && ReadTime())
        {
            return true;
        }
        _at = start;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTime()
    {
        int start = _at;
        if (!ReadClock(out int hour, out int minute, out long ticks) || hour > 24 || minute > 59)
        {
            _at = start;
            return false;
        }
        int end = _at;
        SkipSpaces();
        ReadOnlySpan<char> word = Word();
        if (word is "AM" or "PM" or "am" or "pm" && hour <= 12)
        {
            hour = hour % 12 + (word[0] is 'P' or 'p' ? 12 : 0);
            end = _at + 2;
        }
        _at = end;
        _stamp.HasTime = true;
        _stamp.TimeOfDay = hour * TimeSpan.TicksPerHour + minute * TimeSpan.TicksPerMinute + ticks;
        ReadZone();
        return true;
    }

    /// <param name="ticks">The seconds and their fraction.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadClock(out int hour, out int minute, out long ticks)
    {
        int second = 0;
        minute = 0;
        ticks = 0;
        if (CountDigits() == 6)
        {
            hour = Number(2);
            minute = Number(2);
            second = Number(2);
        }
        else
        {
            if (!TryShort(out hour) || Next is not (':' or '.' or '-'))
            {
                return false;
            }
            char separator = _text[_at++];
            if ((separator != ':' && CountDigits() != 2) || !TryShort(out minute))
            {
                return false;
            }
            if (Next != separator || !char.IsAsciiDigit(Peek(1)))
            {
                return separator != '-';
            }
            _at++;
            if (!TryShort(out second))
            {
                return false;
            }
        }
        ticks = second * TimeSpan.TicksPerSecond + ReadFraction();
        return second <= 60;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long ReadFraction()
    {
        if (Next is not ('.' or ',' or ':') || !char.IsAsciiDigit(Peek(1)))
        {
            return 0;
        }
        bool afterColon = _text[_at++] == ':';
        int digits = CountDigits();
        // After a colon stands a count of milliseconds, which some programs do not pad.
        if (afterColon && digits <= 3)
        {
            return Number(digits) * TimeSpan.TicksPerMillisecond;
        }
        long ticks = 0;
        for (long unit = TimeSpan.TicksPerSecond / 10; char.IsAsciiDigit(Next); unit /= 10)
        {
            ticks += unit * (_text[_at++] - '0');
        }
        return ticks;
    }

    /// <summary>Z, +01:00, CET, GMT+0100 and +0100 CET.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadZone()
    {
        if (Next is 'Z' or 'z')
        {
            _at++;
            _stamp.Offset = 0;
            return;
        }
        int? named = ReadZoneName();
        int? offset = ReadOffset();
        if (offset is not null && named is null)
        {
            ReadZoneName();
        }
        _stamp.Offset = offset ?? named;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? ReadZoneName()
    {
        int start = _at;
        Skip(' ');
        ReadOnlySpan<char> word = Word();
        int? offset =
            word.Length is 3 or 4 && !char.IsAsciiDigit(Peek(word.Length)) ? CalendarWords.ZoneOffset(word) : null;
        _at = offset is null ? start : _at + word.Length;
        return offset;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? ReadOffset()
    {
        int start = _at;
        bool spaced = Skip(' ');
        int sign = Next == '-' ? -1 : 1;
        if (Skip('+') || Skip('-'))
        {
            int digits = CountDigits();
            bool hasColon = digits is 1 or 2 && Peek(digits) == ':';
            if (digits == 4 || hasColon || (digits is 1 or 2 && (!spaced || _at + digits == _text.Length)))
            {
                int hours = Number(Math.Min(digits, 2));
                int minutes = 0;
                bool hasMinutes = digits == 4 || Skip(':');
                if (hours <= 14 && (!hasMinutes || TryShort(out minutes)) && minutes < 60)
                {
                    return sign * (60 * hours + minutes);
                }
            }
        }
        _at = start;
        return null;
    }

    private readonly bool IsDayOfYear() => _stamp.Month is >= 1 and <= 12 && _stamp.Day is >= 1 and <= 31;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly char Peek(int offset) => _at + offset < _text.Length ? _text[_at + offset] : '\0';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly ReadOnlySpan<char> Word()
    {
        int length = 0;
        while (char.IsAsciiLetter(Peek(length)))
        {
            length++;
        }
        return _text.Slice(_at, length);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly int CountDigits()
    {
        int count = 0;
        while (char.IsAsciiDigit(Peek(count)))
        {
            count++;
        }
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Number(int digits)
    {
        int number = 0;
        for (int i = 0; i < digits; i++)
        {
            number = 10 * number + (_text[_at++] - '0');
        }
        return number;
    }

    /// <summary>Reads a number of one or two digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryShort(out int number)
    {
        int digits = CountDigits();
        number = digits <= 2 ? Number(digits) : 0;
        return digits is 1 or 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Skip(char expected)
    {
        bool found = Next == expected;
        _at += found ? 1 : 0;
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SkipSpaces()
    {
        while (char.IsWhiteSpace(Next))
        {
            _at++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipDateSeparator()
    {
        if (Next is '-' or '/' or '.')
        {
            _at++;
        }
        else
        {
            SkipSpaces();
        }
    }
}
