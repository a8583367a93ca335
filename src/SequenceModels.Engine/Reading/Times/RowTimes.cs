namespace SequenceModels.Reading;

/// <summary>Finds the moment of each row among the columns that it was sorted by.</summary>
internal static class RowTimes
{
    /// <summary>
    /// Durations and times of day are counted from the first day of year 1, and so fall far before this.
    /// </summary>
    private const int FirstRealYear = 1000;

    /// <summary>
    /// The first column of dates, plus the times of day where the next column holds those; null without dates.
    /// </summary>
    public static DateTime[]? Combine(List<DateTime[]> columns)
    {
        int first = columns.FindIndex(column => Array.Exists(column, time => time.Year >= FirstRealYear));
        if (first < 0)
        {
            return null;
        }
        DateTime[] dates = columns[first];
        bool hasTimesOfDay =
            first + 1 < columns.Count
            && Array.TrueForAll(columns[first + 1], time => time.Ticks < TimeSpan.TicksPerDay);
        if (!hasTimesOfDay || Array.Exists(dates, date => date.TimeOfDay > TimeSpan.Zero))
        {
            return dates;
        }
        return [.. dates.Zip(columns[first + 1], (date, time) => date == default ? date : date + time.TimeOfDay)];
    }
}
