namespace SequenceModels.Reading;

/// <summary>Finds out in which order a log writes the numbers of its dates, such as 01/03/24 or 11/03.</summary>
/// <param name="written">When the log was written.</param>
internal sealed class DateOrders(LogOptions options, DateTime written)
{
    /// <summary>A step of about a month, where another order has a step of a day.</summary>
    private static readonly TimeSpan Leap = TimeSpan.FromDays(27);

    /// <summary>After a pause of nearly a day, a monthly job is as likely as a daily one.</summary>
    private static readonly TimeSpan DailyPause = TimeSpan.FromHours(23);

    // The likeliest comes first.
    private readonly List<DateOrder> _possible = [];
    private Stamp _last;
    private DateOrder? _first;
    private bool _hasChanged;
    private bool _isConventional;

    /// <summary>The order of the latest date.</summary>
    public DateOrder? Present { get; private set; }

    /// <summary>The order that later dates proved, if earlier ones were read in another.</summary>
    public DateOrder? Corrected => _hasChanged ? Present : null;

    /// <summary>The order that was assumed, if the dates fit several.</summary>
    public DateOrder? Guessed { get; private set; }

    /// <summary>The order, once no other is possible.</summary>
    public DateOrder? Proven => _possible is [var only] ? only : null;

    /// <summary>The order in which to read the log's next date.</summary>
    /// <param name="lastWrite">A log ends near it, unless the file was copied.</param>
    public DateOrder Choose(Stamp stamp, DateTime lastWrite)
    {
        if (_possible.Count == 0)
        {
            _possible.AddRange(Candidates(stamp));
            _last = stamp;
        }

        DateOrder? confirmed = null;
        if (_possible.Count > 1)
        {
            RuleOut(stamp);
            confirmed = OnlyOneNear(stamp, lastWrite);
        }

        _last = stamp;
        DateOrder order = confirmed ?? _possible[0];
        Present = order;
        Guessed = _possible.Count > 1 && confirmed is null && !_isConventional ? order : null;
        _first ??= order;
        _hasChanged |= order != _first;

        // A date that exists only the other way round is read so, where no year would have shown the order.
        bool isOtherWay = stamp.Date == StampDate.NoYear && TimeOf(stamp, order) is null;
        return isOtherWay ? (stamp.Month > 12 ? DateOrder.DayFirst : DateOrder.MonthFirst) : order;
    }

    private static DateTime? TimeOf(Stamp stamp, DateOrder order, int year = 2000)
    {
        if (stamp.Date != StampDate.NoYear)
        {
            return stamp.ToTime(order);
        }
        Stamp ordered = stamp.InOrder(order);
        return ordered.On(year, ordered.Month, ordered.Day);
    }

    /// <summary>By a date that does not exist, by a leap in a log that runs on, or by a year still to come.</summary>
    private void RuleOut(Stamp stamp)
    {
        TimeSpan? StepIn(DateOrder order) => (TimeOf(stamp, order) - TimeOf(_last, order))?.Duration();

        Keep(order => TimeOf(stamp, order) is not null);
        if (_possible.Exists(order => StepIn(order) < DailyPause))
        {
            Keep(order => StepIn(order) < Leap);
        }
        else if (_possible.FindIndex(order => StepIn(order) < Leap) is > 0 and var steady)
        {
            (_possible[0], _possible[steady]) = (_possible[steady], _possible[0]);
        }
        Keep(order => stamp.Year >= 100 || TimeOf(stamp, order) < written.AddYears(1));
    }

    private DateOrder? OnlyOneNear(Stamp stamp, DateTime lastWrite)
    {
        bool IsNear(DateOrder order) => (TimeOf(stamp, order, lastWrite.Year) - lastWrite)?.Duration() < DailyPause;

        int first = _possible.FindIndex(IsNear);
        return first >= 0 && first == _possible.FindLastIndex(IsNear) ? _possible[first] : null;
    }

    private void Keep(Predicate<DateOrder> fits)
    {
        if (_possible.Exists(fits))
        {
            _possible.RemoveAll(order => !fits(order));
        }
    }

    private DateOrder[] Candidates(Stamp stamp)
    {
        bool hasYear = stamp.Date != StampDate.NoYear;

        // Android's 03-01 is ISO 8601 without its year, and nobody needs to be asked about it.
        _isConventional = !hasYear && stamp.Separator == '-';
        return (options.DateOrder, options.Culture?.DateTimeFormat.ShortDatePattern[0]) switch
        {
            ({ } known, _) => [known],
            (_, 'M') => [DateOrder.MonthFirst],
            (_, 'd') => [DateOrder.DayFirst],
            (_, 'y') => [DateOrder.YearFirst],
            _ when hasYear => [DateOrder.MonthFirst, DateOrder.YearFirst, DateOrder.DayFirst],
            _ => [DateOrder.MonthFirst, DateOrder.DayFirst],
        };
    }
}
