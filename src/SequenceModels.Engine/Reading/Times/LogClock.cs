using System.Globalization;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Reads the times of one log, supplies what they leave out, and warns of what it had to assume.</summary>
/// <param name="written">When the log was last written. A first time without a year is the latest before this.</param>
internal sealed class LogClock(LogOptions options, DateTime written)
{
    /// <summary>Lines of one log are out of order by less than this, so a longer step back is the clock's.</summary>
    public static readonly TimeSpan Jitter = TimeSpan.FromMinutes(5);

    private readonly FormattedStamps? _formatted = options.DateFormat is { } format
        ? new FormattedStamps(format, options.Culture ?? CultureInfo.InvariantCulture)
        : null;
    private readonly DateOrders _orders = new(options, written);
    private readonly DateTime _written = written;
    private FollowedYears? _years;
    private FollowedDays? _days;

    // The latest stamp as it was written, until a stamp that lacks a year or a date has made use of it.
    private DateTime? _neighbourWithYear;
    private DateTime? _neighbourWithDate;
    private DateTime _lastInRegion;

    private string? _doubtfulZone;
    private bool _isZoneKnown;
    private bool _hasUndoubtedStamp;
    private string? _unread;
    private bool _isDatedByName;

    /// <summary>The latest that the log can have been written at, by the files of all its parts.</summary>
    public DateTime LastWrite { get; set; } = written;

    public CultureInfo? Culture => options.Culture;

    /// <inheritdoc cref="DateOrders.Corrected"/>
    public DateOrder? CorrectedOrder => _orders.Corrected;

    /// <inheritdoc cref="DateOrders.Guessed"/>
    public DateOrder? GuessedOrder => _orders.Guessed;

    /// <inheritdoc cref="DateOrders.Proven"/>
    public DateOrder? ProvenOrder => _orders.Proven;

    /// <summary>Whether the user has been told of <see cref="GuessedOrder"/> already.</summary>
    public bool IsGuessReported { get; set; }

    /// <summary>Whether -DateFormat was given, and no time has fitted it.</summary>
    public bool IsFormatUnused => _formatted is { HasFitted: false };

    /// <summary>Whether the log's times have no year of their own.</summary>
    public bool SuppliesYears => _years is not null;

    /// <summary>
    /// The time of writing to read the log again with, if its end showed another year or day for its start.
    /// </summary>
    public DateTime? CorrectedWritten =>
        CorrectedOrder is not null ? null : _years?.CorrectedWritten(LastWrite) ?? _days?.CorrectedWritten(LastWrite);

    /// <summary>Notes the date in the name of the file that is read next. It dates the times that have none.</summary>
    public void NoteDateInName(DateTime date)
    {
        _isDatedByName = true;
        _neighbourWithDate = date;
    }

    /// <summary>Notes a text that should have been a date or a time, for a warning.</summary>
    public void NoteUnread(ReadOnlySpan<char> text) => _unread ??= SafeText.Shorten(text.ToString());

    /// <summary>The length of the stamp that a text starts with, or 0. It changes no later reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(ReadOnlySpan<char> text, out Stamp stamp)
    {
        if (_formatted is not null)
        {
            return _formatted.Find(text, out stamp);
        }

        int length = StampReader.Read(text, out stamp, options.Culture);
        if (length == 0)
        {
            length = EpochTime.Read(text, out DateTime time);
            stamp = length > 0 ? Stamp.Of(time) : default;
        }
        else if (stamp is { Date: StampDate.Unordered, Separator: '.', Year: >= 100 })
        {
            // Nobody writes the month first between dots.
            stamp = stamp.InOrder(DateOrder.DayFirst) with { Date = StampDate.Whole };
        }
        return length;
    }

    /// <summary>The time in a field that holds nothing else.</summary>
    public DateTime? Read(ReadOnlySpan<char> text)
    {
        if (DirectionMarks.AreIn(text))
        {
            text = DirectionMarks.Remove(text);
        }

        // As seconds since 1970, 2024030100 would lie in 2034.
        bool mayBeDigits = _formatted is null && text is ['2', '0', ..] && text.Length is 8 or 10 or 12;
        if (
            mayBeDigits
            && NumberText.TryParseWhole(text, out long digits)
            && NumberTimes.DateInDigits(digits) is { } ticks
        )
        {
            return Place(Stamp.Of(new DateTime(ticks)));
        }
        return Find(text, out Stamp stamp) > 0 ? Place(stamp) : null;
    }

    /// <summary>The moment of the log's next stamp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DateTime? Place(in Stamp stamp)
    {
        DateTime? time = stamp.Date switch
        {
            StampDate.Whole => stamp.On(stamp.Year, stamp.Month, stamp.Day),
            StampDate.NoYear => stamp.Separator == 0 ? InFollowedYear(stamp) : InFollowedYear(InItsOrder(stamp)),
            StampDate.None => OnFollowedDay(stamp),
            _ => stamp.ToTime(_orders.Choose(stamp, LastWrite)),
        };
        if (time is null)
        {
            return null;
        }

        _hasUndoubtedStamp |= stamp.DoubtfulZone is null;
        if (stamp.DoubtfulZone is not null)
        {
            _doubtfulZone = stamp.DoubtfulZone;
            _isZoneKnown = stamp.Offset is not null;
        }
        if (stamp.Date != StampDate.None)
        {
            NoteNeighbour(time.Value.AddTicks((stamp.Offset ?? 0) * TimeSpan.TicksPerMinute), stamp.Date);
        }
        return stamp.Region is null ? time : InOrderOfRegion(time.Value, stamp.Region);
    }

    /// <summary>Warns of what was assumed in the times so far.</summary>
    /// <param name="name">Of the log, in quotes.</param>
    /// <param name="isReadAgain">Whether another reading follows, with the corrections that this one found.</param>
    public void Warn(string name, bool isReadAgain, Work work)
    {
        if (GuessedOrder is { } order && !IsGuessReported)
        {
            work.Warn(
                $"The dates in {name} do not show their order, and were read with the "
                    + $"{DateOrderWarnings.FirstPart(order)} first. "
                    + $"If that is wrong, or to confirm it, give -DateFormat or -Culture."
            );
        }
        if (!isReadAgain && (_years?.HasMisread == true || _days?.HasMisread == true))
        {
            work.Warn(
                $"Later lines of {name} show that its first times were given a wrong year or day. "
                    + $"Give the log as a file to -Path, which can be read twice, or pipe it through ConvertFrom-Log."
            );
        }

        if (_unread is not null)
        {
            work.Warn(
                $"Some dates in {name} were not understood, such as '{_unread}', so their entries have no time or a "
                    + $"guessed day. Give their -Culture or -DateFormat."
            );
        }
        else if (_days?.IsUnconfirmed(LastWrite) == true && _formatted is null)
        {
            work.Warn(
                $"The times in {name} have no date, and were made to end on {LastWrite:yyyy-MM-dd}, when it was "
                    + $"last written. Put the right date in the file's name, or confirm with -DateFormat."
            );
        }
        WarnOfZone(name, work);
    }

    /// <summary>Warns if the year is a guess that the time of the last write does not bear out.</summary>
    public void WarnOfYear(string name, Work work)
    {
        if (_formatted is null && !_isDatedByName && _years?.UnconfirmedEnd(LastWrite) is { } end)
        {
            work.Warn(
                $"The times in {name} have no year, and were made to end in {end.Year}. If that is wrong, put the date "
                    + $"in the file's name or set its LastWriteTime. -DateFormat confirms it."
            );
        }
    }

    private void WarnOfZone(string name, Work work)
    {
        if (_isZoneKnown)
        {
            work.Warn(
                $"Several zones are called {_doubtfulZone}, and the times in {name} were taken for those of "
                    + $"{(_doubtfulZone == "CST" ? "North America" : "India")}. "
                    + $"If that is wrong, or to confirm it, give the -Culture of the place, such as zh-CN or en-IE."
            );
        }
        // A word that follows only some of the times starts their message.
        else if (_doubtfulZone is not null && !_hasUndoubtedStamp)
        {
            work.Warn(
                $"The times in {name} seem to name a zone that is not known, '{SafeText.Shorten(_doubtfulZone)}', "
                    + $"and were left as written. To confirm that, give their -DateFormat."
            );
        }
    }

    private Stamp InItsOrder(in Stamp stamp)
    {
        DateOrder? before = _orders.Present;
        DateOrder order = _orders.Choose(stamp, LastWrite);
        if (before != _orders.Present)
        {
            // The years so far were followed through dates in the wrong order.
            _years = null;
        }
        return stamp.InOrder(order);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DateTime? InFollowedYear(in Stamp stamp)
    {
        DateTime? neighbour = _neighbourWithYear;
        _neighbourWithYear = null;
        return (_years ??= new FollowedYears(_written)).Place(stamp, neighbour);
    }

    private DateTime? OnFollowedDay(in Stamp stamp)
    {
        DateTime? neighbour = _neighbourWithDate;
        _neighbourWithDate = null;
        return (_days ??= new FollowedDays(_written)).Place(stamp, neighbour);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void NoteNeighbour(DateTime asWritten, StampDate date)
    {
        _neighbourWithDate = asWritten;
        if (_days is { IsProven: false })
        {
            _days.NoteNeighbour(asWritten);
        }

        if (date != StampDate.NoYear)
        {
            _neighbourWithYear = asWritten;
            if (_years is { IsProven: false })
            {
                _years.NoteNeighbour(asWritten);
            }
        }
    }

    /// <summary>In the hour that repeats, a time that would step back belongs to the second pass.</summary>
    private DateTime InOrderOfRegion(DateTime time, TimeZoneInfo region)
    {
        _lastInRegion = _lastInRegion - time > Jitter ? Zones.SecondPass(region, time) : time;
        return _lastInRegion;
    }
}
