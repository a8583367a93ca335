using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>The order of the parts of a date that is written in numbers.</summary>
internal enum DateOrder
{
    MonthFirst,
    DayFirst,
    YearFirst,
}

/// <summary>How much of its date a <see cref="Stamp"/> tells.</summary>
internal enum StampDate
{
    Whole,
    NoYear,
    None,

    /// <summary>Three numbers, held as if the month came first, whose order the text does not show.</summary>
    Unordered,
}

/// <summary>A date and time as it was written.</summary>
internal struct Stamp
{
    public StampDate Date;
    public int Year;
    public int Month;
    public int Day;
    public bool HasMonthName;
    public bool HasTime;
    public long TimeOfDay;

    /// <summary>Minutes east of Greenwich; null when no zone was named.</summary>
    public int? Offset;

    /// <summary>
    /// A zone such as Europe/Berlin, whose offset depends on the date. <see cref="Offset"/> is 0 then.
    /// </summary>
    public TimeZoneInfo? Region;

    /// <summary>What follows the time and names a zone that is not known, or one of several.</summary>
    public string? DoubtfulZone;

    /// <summary>Between the numbers of a date that does not show their order; else 0.</summary>
    public char Separator;

    /// <summary>Years of two digits run from 1950 to 2049, as in .NET.</summary>
    public static int FullYear(int year) =>
        year switch
        {
            < 50 => 2000 + year,
            < 100 => 1900 + year,
            _ => year,
        };

    /// <summary>The moment of a stamp with a year; null when there is no such date in that order.</summary>
    public readonly DateTime? ToTime(DateOrder order) =>
        (Date, order) switch
        {
            (StampDate.Whole, _) => On(Year, Month, Day),
            (StampDate.Unordered, DateOrder.MonthFirst) => On(FullYear(Year), Month, Day),
            (StampDate.Unordered, DateOrder.DayFirst) => On(FullYear(Year), Day, Month),
            (StampDate.Unordered, DateOrder.YearFirst) => On(FullYear(Month), Day, Year),
            _ => null,
        };

    /// <summary>A stamp without a year, whose two numbers are read in an order.</summary>
    public readonly Stamp InOrder(DateOrder order) =>
        order == DateOrder.DayFirst ? this with { Month = Day, Day = Month } : this;

    /// <summary>Its time on a given day: in UTC if it named a zone, else as it was written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly DateTime? On(int year, int month, int day)
    {
        if (year is < 2 or > 9998 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }
        long ticks = new DateTime(year, month, day).Ticks + TimeOfDay;
        ticks -= Region is null ? (Offset ?? 0) * TimeSpan.TicksPerMinute : Zones.OffsetAt(Region, ticks).Ticks;
        return new DateTime(ticks, Offset is null ? DateTimeKind.Unspecified : DateTimeKind.Utc);
    }

    public static Stamp Of(DateTime time) =>
        new()
        {
            Year = time.Year,
            Month = time.Month,
            Day = time.Day,
            HasTime = true,
            TimeOfDay = time.TimeOfDay.Ticks,
            Offset = time.Kind == DateTimeKind.Utc ? 0 : null,
        };
}
