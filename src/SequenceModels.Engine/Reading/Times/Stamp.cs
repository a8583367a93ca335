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

    /// <summary>Its time on a given day: in UTC if it named a zone, else as it was written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly DateTime? On(int year, int month, int day)
    {
        if (year is < 2 or > 9998 || month is < 1 or > 12 || day < 1 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }
        long ticks = new DateTime(year, month, day).Ticks + TimeOfDay - (Offset ?? 0) * TimeSpan.TicksPerMinute;
        return new DateTime(ticks, Offset is null ? DateTimeKind.Unspecified : DateTimeKind.Utc);
    }
}
