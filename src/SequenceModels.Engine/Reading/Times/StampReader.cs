using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the date and time at the start of a text, in the spellings that programs write.</summary>
internal ref partial struct StampReader
{
    private readonly ReadOnlySpan<char> _text;
    private readonly CultureInfo? _culture;
    private int _at;
    private Stamp _stamp;

    // Such a month counts only before a time, since "set 5" and "out 12" are English too.
    private bool _hasForeignMonth;

    private StampReader(ReadOnlySpan<char> text, CultureInfo? culture)
    {
        _text = text;
        _culture = culture;
    }

    private readonly char Next => Peek(0);

    /// <summary>While the time is read: whether it follows a month's name and no year.</summary>
    private readonly bool IsSyslog => _stamp.HasMonthName && _stamp.Year == 0;

    /// <summary>The length of the stamp that the text starts with, or 0.</summary>
    /// <param name="culture">For its months, its marks of the afternoon and its zones.</param>
    public static int Read(ReadOnlySpan<char> text, out Stamp stamp, CultureInfo? culture = null)
    {
        var reader = new StampReader(text, culture);
        bool found = reader.ReadStamp() && !char.IsAsciiLetterOrDigit(reader.Next);
        stamp = reader._stamp;
        return found && (stamp.HasTime || !reader._hasForeignMonth) ? reader._at : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadStamp()
    {
        if (char.IsLetter(Next))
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

    /// <summary>2024-03-01, 2024/3/1, 2024-Mar-01, 2024. 3. 1. and 2024年3月1日.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadYearFirst()
    {
        _stamp.Year = Number(4);
        char separator = Next;
        bool isAsian = separator is '年' or '년';
        if (separator is not ('-' or '/' or '.') && !isAsian)
        {
            return false;
        }

        SkipInDate(separator);
        bool hasMonth = char.IsAsciiDigit(Next) ? TryShort(out _stamp.Month) : ReadMonthName();
        bool hasSeparator = isAsian ? SkipInDate('月') || SkipInDate('월') : SkipInDate(separator);
        if (!hasMonth || !hasSeparator || !TryShort(out _stamp.Day))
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
        if (SkipInDate('月') || SkipInDate('월'))
        {
            _stamp.Month = first;
            _stamp.HasMonthName = true;
            _stamp.Date = StampDate.NoYear;
            return TryShort(out _stamp.Day) && ReadTimeAfterDate() && IsDayOfYear();
        }

        SkipDateSeparator();
        if (!char.IsAsciiDigit(Next) && ReadMonthName())
        {
            _stamp.Day = first;
            return ReadAfterDayAndMonth();
        }
        _stamp.Month = first;
        if (separator is not ('-' or '/' or '.') || !TryShort(out _stamp.Day))
        {
            return false;
        }

        _stamp.Separator = separator;
        // German puts a dot after the month, even where no year follows.
        if (!SkipInDate(separator) || (separator == '.' && Peek(CountDigits()) == ':'))
        {
            _stamp.Date = StampDate.NoYear;
            bool isDate = Math.Min(first, _stamp.Day) is >= 1 and <= 12 && Math.Max(first, _stamp.Day) <= 31;
            return isDate && (_text[_at - 1] == ' ' ? ReadTime() : Next == ' ' && ReadTimeAfterDate());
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
        bool isHour = digits == 2 && _at > end && _text[_at - 1] == ' ' && Peek(2) == ':';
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
        ReadOnlySpan<char> word = Letters();
        int month = _culture is null ? 0 : ForeignCalendar.Month(word, _culture);
        if (month == 0)
        {
            month = CalendarWords.Month(word);
        }
        if (month == 0 && word.Length >= 3)
        {
            month = ForeignCalendar.MonthInAnyLanguage(word);
            _hasForeignMonth = true;
        }
        if (month == 0)
        {
            return false;
        }
        _at += word.Length;
        _stamp.Month = month;
        _stamp.HasMonthName = true;
        return true;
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

    /// <summary>A word in any script.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly ReadOnlySpan<char> Letters()
    {
        int length = 0;
        while (char.IsLetter(Peek(length)))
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

    /// <summary>Skips a separator, and the space that some languages put after any but a dash or a slash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SkipInDate(char separator)
    {
        bool found = Skip(separator);
        if (found && separator is not ('-' or '/'))
        {
            SkipSpaces();
        }
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SkipDateSeparator()
    {
        // A shortened month keeps its dot before another separator, as in 21/janv./2024.
        Skip('.');
        if (Skip('-') || Skip('/'))
        {
            return;
        }

        SkipSpaces();
        if (_text[_at..] is ['d', 'e', ' ', ..])
        {
            _at += "de ".Length;
        }
    }
}
