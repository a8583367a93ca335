using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Gives a year to the dates of a log that have none, and turns it with the log.</summary>
/// <param name="written">The first date is the latest before this, unless a neighbour tells better.</param>
internal sealed class FollowedYears(DateTime written)
{
    // Dates are numbered as if every month had 31 days, which is exact enough to compare them.
    private const int Month = 31;
    private const int Year = 12 * Month;

    /// <summary>
    /// After a pause of so many days the log is known to be sparse, and may well skip most of a year.
    /// </summary>
    private const int LongPause = 27;
    private const int MostYearsOff = 100;

    private int _firstYear;
    private int _year;
    private int _date;
    private int _forwardLead;
    private bool _isSparse;
    private int _yearOfLeapDay;
    private DateTime? _last;

    // What a neighbour showed must be added to the years that were given before it.
    private int? _provenShift;

    /// <summary>Whether an entry with a year of its own has told the year.</summary>
    public bool IsProven => _provenShift is not null;

    /// <summary>Whether some dates are known to have been misread, as the log showed its year too late.</summary>
    public bool HasMisread => _provenShift is not (null or 0) || LacksLeapDay(0);

    /// <param name="neighbour">The entry above, as it was written, if it had a year.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DateTime? Place(in Stamp stamp, DateTime? neighbour)
    {
        int date = NumberOf(stamp.Month, stamp.Day);
        if (_year == 0)
        {
            // A day's grace allows for a log from a zone further east.
            DateTime latest = written.AddDays(1);
            _year = latest.Year - (date > NumberOf(latest.Month, latest.Day) ? 1 : 0);
            _firstYear = _year;
        }
        else if (date != _date)
        {
            Follow(date - _date);
        }
        _date = date;

        if (neighbour is not null)
        {
            NoteNeighbour(neighbour.Value);
        }

        DateTime? time = stamp.On(_year, stamp.Month, stamp.Day);
        if (stamp is { Month: 2, Day: 29 })
        {
            _yearOfLeapDay = _year;
            time ??= stamp.On(_year, 2, 28);
        }
        _last = time ?? _last;
        return time;
    }

    /// <summary>Takes the year from an entry that has one, if that lies within a month of the last date.</summary>
    public void NoteNeighbour(DateTime neighbour)
    {
        int ahead = NumberOf(neighbour.Month, neighbour.Day) - _date;
        int turns = (int)Math.Round((double)ahead / Year);
        // A device without a clock starts in 1970.
        if (Math.Abs(ahead - turns * Year) > Month || neighbour.Year <= DateTime.UnixEpoch.Year)
        {
            return;
        }

        int year = neighbour.Year + turns;
        _provenShift ??= _last is null ? 0 : year - _year;
        _year = year;
    }

    /// <summary>The time of writing to read the log again with, if its first year was wrong.</summary>
    public DateTime? CorrectedWritten(DateTime lastWrite)
    {
        int shift = Shift(lastWrite);
        return shift == 0 || Math.Abs(shift) > MostYearsOff ? null : new DateTime(_firstYear + shift, 12, 30);
    }

    /// <summary>
    /// The time that the log ends at, if it is so long before the last write that the file seems a copy.
    /// </summary>
    public DateTime? UnconfirmedEnd(DateTime lastWrite)
    {
        if (IsProven || _last is not { } last || Math.Abs(Shift(lastWrite)) > MostYearsOff)
        {
            return null;
        }
        DateTime end = last.AddYears(Shift(lastWrite));
        return (lastWrite - end).TotalDays > Month ? end : null;
    }

    private static int NumberOf(int month, int day) => Month * month + day;

    /// <summary>
    /// The years to add so that the log ends by its last write, and has its 29 February in a leap year.
    /// </summary>
    private int Shift(DateTime lastWrite)
    {
        if (_provenShift is not null)
        {
            return _provenShift.Value;
        }

        DateTime latest = lastWrite.AddDays(1);
        int shift = Math.Min(0, latest.Year - _year - (_date > NumberOf(latest.Month, latest.Day) ? 1 : 0));
        while (LacksLeapDay(shift))
        {
            shift--;
        }
        return shift;
    }

    private bool LacksLeapDay(int shift) =>
        _yearOfLeapDay > 0 && _yearOfLeapDay + shift is > 0 and <= 9999 && !DateTime.IsLeapYear(_yearOfLeapDay + shift);

    /// <summary>
    /// Half a year back is the next year. In a sparse log a month back is, too; in a dense one that is more likely a
    /// rotated part out of order. Nearly a year ahead is a late line of the year before.
    /// </summary>
    private void Follow(int step)
    {
        bool runsBackward = _forwardLead < 0;
        int leastStepBack = _isSparse && _forwardLead > 0 ? Month : 5 * Month + Month / 2;
        int leastStepAhead = runsBackward ? 6 * Month : 11 * Month;
        int turns = 0;
        if (-step > leastStepBack)
        {
            turns = 1;
        }
        else if (step > leastStepAhead)
        {
            turns = -1;
        }

        int days = step + turns * Year;
        _year += turns;
        _forwardLead += Math.Sign(days);
        _isSparse |= days >= LongPause;
    }
}
