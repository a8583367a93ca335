namespace SequenceModels.Reading;

/// <summary>Gives a date to the times of a log that have none, and turns it at midnight.</summary>
/// <param name="first">The day of the first time, unless a neighbour tells better.</param>
internal sealed class FollowedDays(DateTime first)
{
    private const long HalfDay = TimeSpan.TicksPerDay / 2;
    private const int MostDaysOff = 36_500;

    /// <summary>A log that ends so near its last write was written then, and not copied.</summary>
    private static readonly TimeSpan Fresh = TimeSpan.FromHours(1);

    private DateTime _day = first.Date;
    private long _timeOfDay;

    // What a neighbour showed must be added to the days that were given before it.
    private int? _provenShift;
    private bool _hasPlaced;

    /// <summary>Whether an entry with a date of its own, or the file's name, has told the day.</summary>
    public bool IsProven => _provenShift is not null;

    /// <summary>Whether some times are known to have been misread, as the log showed its date too late.</summary>
    public bool HasMisread => _provenShift is not (null or 0);

    /// <param name="neighbour">The entry above, as it was written, if it had a date.</param>
    public DateTime? Place(in Stamp stamp, DateTime? neighbour)
    {
        if (neighbour is not null)
        {
            NoteNeighbour(neighbour.Value);
        }
        if (stamp.TimeOfDay < _timeOfDay - HalfDay && _day.Year < 9000)
        {
            _day = _day.AddDays(1);
        }

        _timeOfDay = stamp.TimeOfDay;
        _hasPlaced = true;
        return stamp.On(_day.Year, _day.Month, _day.Day);
    }

    public void NoteNeighbour(DateTime neighbour)
    {
        int midnights = neighbour.TimeOfDay.Ticks < _timeOfDay - HalfDay ? 1 : 0;
        _provenShift ??= _hasPlaced ? (neighbour.Date - _day).Days - midnights : 0;
        _day = neighbour.Date;
        _timeOfDay = neighbour.TimeOfDay.Ticks;
    }

    /// <summary>The time of writing to read the log again with, if its first day was wrong.</summary>
    public DateTime? CorrectedWritten(DateTime lastWrite)
    {
        int shift = _provenShift ?? Math.Min(0, (lastWrite.Date - _day).Days);
        return shift == 0 || Math.Abs(shift) > MostDaysOff ? null : first.AddDays(shift);
    }

    /// <summary>Whether nothing but the day of the last write speaks for the dates.</summary>
    public bool IsUnconfirmed(DateTime lastWrite) =>
        !IsProven && (lastWrite.TimeOfDay - new TimeSpan(_timeOfDay)).Duration() > Fresh;
}
