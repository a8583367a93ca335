using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

// The time of day, and the marks and zones around it.
internal ref partial struct StampReader
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTimeAfterDate()
    {
        int start = _at;
        if (Next is 'T' or '-' or '_' or ':' or ',' or '|' or '日' or '일' || (Next == '.' && Peek(1) == ' '))
        {
            _at++;
        }
        SkipSpaces();
        if (!char.IsAsciiDigit(Next))
        {
            SkipWordBeforeTime();
        }
        if (_at > start && ReadTime())
        {
            return true;
        }
        _at = start;
        return false;
    }

    private void SkipWordBeforeTime()
    {
        ReadOnlySpan<char> word = Letters();
        if (Next is '@' or '-')
        {
            _at++;
        }
        else if (word is "at" or "um" or "à" or "kl" or "klo" or "г" or "r")
        {
            _at += word.Length;
            Skip('.');
            Skip(',');
        }
        SkipSpaces();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTime()
    {
        int start = _at;
        bool? isAfternoon = char.IsAsciiDigit(Next) ? null : ReadHalfBefore();
        if (!ReadClock(out int hour, out int minute, out long ticks) || hour > 24 || minute > 59)
        {
            _at = start;
            return false;
        }

        isAfternoon ??= ReadHalfAfter();
        if (isAfternoon is not null && hour <= 12)
        {
            hour = hour % 12 + (isAfternoon.Value ? 12 : 0);
        }
        _stamp.HasTime = true;
        _stamp.TimeOfDay = hour * TimeSpan.TicksPerHour + minute * TimeSpan.TicksPerMinute + ticks;
        ReadZone();
        return true;
    }

    /// <summary>Whether a mark before the time names the afternoon; null without one.</summary>
    private bool? ReadHalfBefore()
    {
        int length = ForeignCalendar.ReadHalf(_text[_at..], _culture, out bool isAfternoon);
        _at += length;
        SkipSpaces();
        return length > 0 ? isAfternoon : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool? ReadHalfAfter()
    {
        int start = _at;
        SkipSpaces();
        int length = ForeignCalendar.ReadHalf(_text[_at..], _culture, out bool isAfternoon);
        if (length > 0 && StandsAlone(length))
        {
            _at += length;
            return isAfternoon;
        }
        _at = start;
        return null;
    }

    /// <summary>
    /// Whether the next characters are a word of their own, and no host such as pm-web01 or EST-DC01.
    /// </summary>
    private readonly bool StandsAlone(int length)
    {
        char after = Peek(length);
        bool isOffset = _text[(_at + length)..] is ['-', >= '0' and <= '9', _, ':', ..] or ['-', '0', _, _, '0', ..];
        bool goesOn = after is '-' or '.' or '_' && char.IsLetterOrDigit(Peek(length + 1)) && !isOffset;
        if (goesOn || char.IsLetterOrDigit(after))
        {
            return false;
        }

        // In syslog, the word before the tag is the host, whatever it is called.
        if (!IsSyslog || after != ' ')
        {
            return true;
        }
        ReadOnlySpan<char> rest = _text[(_at + length + 1)..];
        ReadOnlySpan<char> word = rest[..(rest.Contains(' ') ? rest.IndexOf(' ') : rest.Length)];
        return word is not ([>= 'a' and <= 'z', .., ':'] or [>= 'A' and <= 'Z', .., ']', ':']);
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

    /// <summary>Z, +01:00, CET, GMT+0100, +0100 CET and Europe/Berlin.</summary>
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
        if (offset is null)
        {
            _stamp.Offset = named;
            return;
        }

        if (named is null)
        {
            ReadZoneName();
        }
        _stamp.Offset = offset;
        _stamp.Region = null;
        _stamp.DoubtfulZone = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int? ReadZoneName()
    {
        int start = _at;
        Skip(' ');
        int? offset = char.IsAsciiLetterUpper(Next) ? ReadZoneWord() : null;
        if (offset is null)
        {
            _at = start;
        }
        return offset;
    }

    private int? ReadZoneWord()
    {
        ReadOnlySpan<char> word = Word();
        if (Peek(word.Length) == '/' && Zones.IsArea(word))
        {
            return ReadRegion();
        }
        if (word.Length is not (3 or 4) || !char.IsAsciiLetterUpper(word[1]))
        {
            return null;
        }

        int? offset = Zones.OffsetOf(word, _culture);
        bool isDoubtful = offset is null ? Zones.MayBeAbbreviation(word) : Zones.IsShared(word) && _culture is null;
        bool startsOffset = word is "UTC" or "GMT" && Peek(3) == '-' && char.IsAsciiDigit(Peek(4)) && !IsSyslog;
        if ((offset is null && !isDoubtful) || !(startsOffset || StandsAlone(word.Length)))
        {
            return null;
        }

        _stamp.DoubtfulZone = isDoubtful ? word.ToString() : null;
        _at += word.Length;
        return offset;
    }

    private int? ReadRegion()
    {
        int start = _at;
        while (char.IsAsciiLetterOrDigit(Next) || Next is '/' or '_' or '-' or '+')
        {
            _at++;
        }

        string name = _text[start.._at].ToString();
        _stamp.Region = Zones.FindRegion(name);
        _stamp.DoubtfulZone = _stamp.Region is null ? name : null;
        return _stamp.Region is null ? null : 0;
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
            bool hasColon = digits is 1 or 2 && Peek(digits) == ':' && char.IsAsciiDigit(Peek(digits + 1));
            if (digits == 4 || hasColon || (digits is 1 or 2 && (!spaced || AreHoursOfZone(digits))))
            {
                int hours = Number(Math.Min(digits, 2));
                int minutes = 0;
                bool hasMinutes = digits == 4 || (hasColon && Skip(':'));
                if (hours <= 14 && (!hasMinutes || TryShort(out minutes)) && minutes < 60)
                {
                    return sign * (60 * hours + minutes);
                }
            }
        }
        _at = start;
        return null;
    }

    /// <summary>Tells PostgreSQL's "+09 [41]" from a message such as "-12 degrees" or "+10.5".</summary>
    private readonly bool AreHoursOfZone(int digits) =>
        _text[(_at + digits)..] switch
        {
            [] => true,
            [']' or ',' or ':' or ')', ..] => digits == 2,
            [' ', var after, ..] => digits == 2 && (Next == '0' || after == '[' || char.IsAsciiLetterUpper(after)),
            _ => false,
        };
}
