namespace SequenceModels.Reading;

/// <summary>
/// The stretch of time that a file covers. Its dates may lack the year, or not show whether the day comes first, so
/// they are read in two ways. They tell something only where both ways agree.
/// </summary>
internal sealed record PartTimes(TimeRange Likely, TimeRange Other)
{
    /// <summary>Supposing the file to be this much younger moves the turn of the year to the opposite season.</summary>
    private static readonly TimeSpan HalfYear = TimeSpan.FromDays(183);

    /// <summary>Null for a file without times, or with times but no dates.</summary>
    public static PartTimes? Of(FileEnds ends, LogOptions options, DateTime written)
    {
        var parser = new LogParser(options, written);
        if (ends.Read(parser) is not { } likely)
        {
            return null;
        }

        TimeRange? later = ends.Read(new LogParser(options, written + HalfYear));
        if (later?.First.Day != likely.First.Day)
        {
            return null;
        }

        TimeRange? dayFirst = parser.Clock.GuessedOrder is null
            ? null
            : ends.Read(new LogParser(options with { DateOrder = DateOrder.DayFirst }, written));
        return new PartTimes(likely, dayFirst ?? later.Value);
    }
}
