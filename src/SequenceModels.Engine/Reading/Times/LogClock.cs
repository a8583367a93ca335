using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the times of one log, and supplies what they leave out from the times before them.</summary>
/// <param name="written">When the log was last written. A first time without a year is the latest before this.</param>
internal sealed class LogClock(LogOptions options, DateTime written)
{
    private const int LongestStamp = 64;
    private static readonly TimeSpan LongPause = TimeSpan.FromDays(27);
    private readonly List<DateOrder> _orders = [];
    private Stamp _lastUnordered;
    private DateOrder? _firstOrder;
    private int _year;
    private int _month;
    private DateTime _day = written.Date;
    private long _timeOfDay;
    private int _formattedLength;
    private DateTime? _lastInFollowedYear;

    /// <summary>The order that later dates proved, if earlier ones were read in another.</summary>
    public DateOrder? CorrectedOrder => _orders is [var order, ..] && order != _firstOrder ? order : null;

    /// <summary>The order that was assumed, if the dates fit several.</summary>
    public DateOrder? GuessedOrder => _orders.Count > 1 ? _orders[0] : null;

    /// <summary>Whether the user has been told of <see cref="GuessedOrder"/> already.</summary>
    public bool IsGuessReported { get; set; }

    /// <summary>Whether -DateFormat was given, and no time has fitted it.</summary>
    public bool IsFormatUnused => options.DateFormat is not null && _formattedLength == 0;

    /// <summary>
    /// The time of writing to read the log again with, if its years or days turned until it ran past its last write.
    /// </summary>
    public DateTime? CorrectedWritten(DateTime lastWritten)
    {
        const int MostYears = 100;
        DateTime latest = lastWritten.AddDays(1);
        if (_lastInFollowedYear is { } last)
        {
            int years = last.Year - latest.Year + (IsLaterInYear(last.Month, last.Day, latest) ? 1 : 0);
            return years is > 0 and <= MostYears ? written.AddYears(-years) : null;
        }
        int days = (_day - lastWritten.Date).Days;
        return days is > 0 and <= 365 * MostYears ? written.AddDays(-days) : null;
    }

    /// <summary>The length of the stamp that a text starts with, or 0. It changes no later reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(ReadOnlySpan<char> text, out Stamp stamp)
    {
        if (options.DateFormat is not null)
        {
            return FindFormatted(text, options.DateFormat, out stamp);
        }
        int length = StampReader.Read(text, out stamp);
        if (length > 0 && stamp.Date == StampDate.Unordered && text[..3].Contains('.') && stamp.Year >= 100)
        {
            // Nobody writes the month first between dots.
            (stamp.Month, stamp.Day) = (stamp.Day, stamp.Month);
            stamp.Date = StampDate.Whole;
        }
        return length > 0 ? length : FindEpoch(text, out stamp);
    }

    /// <summary>The time in a field that holds nothing else.</summary>
    public DateTime? Read(ReadOnlySpan<char> text) => Find(text, out Stamp stamp) > 0 ? Place(stamp) : null;

    /// <summary>The moment of the log's next stamp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DateTime? Place(in Stamp stamp) =>
        stamp.Date switch
        {
            StampDate.Whole => stamp.On(stamp.Year, stamp.Month, stamp.Day),
            StampDate.NoYear => InFollowedYear(stamp),
            StampDate.None => OnFollowedDay(stamp),
            _ => InLikeliestOrder(stamp),
        };

    /// <summary>Seconds since 1970, or their thousandths, millionths or billionths, from 2001 to 2039.</summary>
    private static int FindEpoch(ReadOnlySpan<char> text, out Stamp stamp)
    {
        const int SecondDigits = 10;
        stamp = default;
        int length = CountDigits(text);
        if (length is not (10 or 13 or 16 or 19) || !(text[0] == '1' || text[..2] is "20" or "21"))
        {
            return 0;
        }
        ReadOnlySpan<char> fraction = text[SecondDigits..length];
        if (length == SecondDigits && text[length..] is ['.', >= '0' and <= '9', ..])
        {
            fraction = text.Slice(length + 1, CountDigits(text[(length + 1)..]));
            length += 1 + fraction.Length;
        }
        if (length < text.Length && char.IsLetter(text[length]))
        {
            return 0;
        }
        long ticks = long.Parse(text[..SecondDigits], CultureInfo.InvariantCulture);
        for (int i = 0; i < 7; i++)
        {
            ticks = 10 * ticks + (i < fraction.Length ? fraction[i] - '0' : 0);
        }
        stamp = StampOf(DateTime.UnixEpoch.AddTicks(ticks));
        return length;
    }

    private static bool IsLaterInYear(int month, int day, DateTime other) =>
        32 * month + day > 32 * other.Month + other.Day;

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAnyExceptInRange('0', '9');
        return end < 0 ? text.Length : end;
    }

    private static Stamp StampOf(DateTime time) =>
        new()
        {
            Year = time.Year,
            Month = time.Month,
            Day = time.Day,
            HasTime = true,
            TimeOfDay = time.TimeOfDay.Ticks,
            Offset = time.Kind == DateTimeKind.Utc ? 0 : null,
        };

    /// <summary>Tries the length that fitted last, and then each at which a word or number ends.</summary>
    private int FindFormatted(ReadOnlySpan<char> text, string format, out Stamp stamp)
    {
        if (Fits(text, _formattedLength, format, out stamp))
        {
            return _formattedLength;
        }
        for (int length = Math.Min(text.Length, LongestStamp); length > 0; length--)
        {
            if (Fits(text, length, format, out stamp))
            {
                _formattedLength = length;
                return length;
            }
        }
        return 0;
    }

    private bool Fits(ReadOnlySpan<char> text, int length, string format, out Stamp stamp)
    {
        stamp = default;
        if (length == 0 || length > text.Length || (length < text.Length && char.IsLetterOrDigit(text[length])))
        {
            return false;
        }
        const DateTimeStyles Styles = DateTimeStyles.AdjustToUniversal | DateTimeStyles.AllowInnerWhite;
        CultureInfo culture = options.Culture ?? CultureInfo.InvariantCulture;
        try
        {
            if (!DateTime.TryParseExact(text[..length], format, culture, Styles, out DateTime time))
            {
                return false;
            }
            stamp = StampOf(time);
        }
        catch (FormatException)
        {
            return false;
        }
        if (format.Length > 1 && !format.Contains('y'))
        {
            stamp.Date = format.Contains('M') ? StampDate.NoYear : StampDate.None;
        }
        stamp.HasMonthName = format.Contains("MMM", StringComparison.Ordinal);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private DateTime? InFollowedYear(in Stamp stamp)
    {
        if (_year == 0)
        {
            // A day's grace allows for a log from a zone further east.
            DateTime latest = written.AddDays(1);
            _year = latest.Year - (IsLaterInYear(stamp.Month, stamp.Day, latest) ? 1 : 0);
        }
        else if (stamp.Month <= _month - 6)
        {
            _year++;
        }
        else if (stamp.Month >= _month + 10)
        {
            _year--;
        }
        _month = stamp.Month;
        // The year is a guess, and may lack the leap day that the log has.
        DateTime? time = stamp.On(_year, stamp.Month, stamp.Day) ?? stamp.On(_year, stamp.Month, stamp.Day - 1);
        _lastInFollowedYear = time ?? _lastInFollowedYear;
        return time;
    }

    private DateTime? OnFollowedDay(in Stamp stamp)
    {
        if (stamp.TimeOfDay < _timeOfDay - TimeSpan.TicksPerDay / 2 && _day.Year < 9000)
        {
            _day = _day.AddDays(1);
        }
        _timeOfDay = stamp.TimeOfDay;
        return stamp.On(_day.Year, _day.Month, _day.Day);
    }

    /// <summary>
    /// An order is ruled out by a date that does not exist, or by a leap where another order has none.
    /// </summary>
    private DateTime? InLikeliestOrder(Stamp stamp)
    {
        if (_orders.Count == 0)
        {
            _orders.AddRange(PossibleOrders());
            _lastUnordered = stamp;
        }
        if (_orders.Count > 1)
        {
            RuleOut(stamp);
        }
        _lastUnordered = stamp;
        _firstOrder ??= _orders[0];
        return stamp.ToTime(_orders[0]);
    }

    private void RuleOut(Stamp stamp)
    {
        KeepOrders(order => stamp.ToTime(order) is not null);
        KeepOrders(order => (stamp.ToTime(order) - _lastUnordered.ToTime(order))?.Duration() < LongPause);
        KeepOrders(order => stamp.Year >= 100 || stamp.ToTime(order) < written.AddYears(1));
    }

    private void KeepOrders(Predicate<DateOrder> fits)
    {
        if (_orders.Exists(fits))
        {
            _orders.RemoveAll(order => !fits(order));
        }
    }

    private DateOrder[] PossibleOrders() =>
        (options.DateOrder, options.Culture?.DateTimeFormat.ShortDatePattern[0]) switch
        {
            ({ } known, _) => [known],
            (_, 'M') => [DateOrder.MonthFirst],
            (_, 'd') => [DateOrder.DayFirst],
            (_, 'y') => [DateOrder.YearFirst],
            _ => [DateOrder.MonthFirst, DateOrder.YearFirst, DateOrder.DayFirst],
        };
}
