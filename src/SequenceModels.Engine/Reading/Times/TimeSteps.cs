using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Watches the times of a log's entries for what makes them unfit to sort by.</summary>
internal sealed class TimeSteps
{
    private DateTime _last;
    private long _forwardLead;
    private Place? _repeatedHour;

    public bool HasZoned { get; private set; }

    public bool HasUnzoned { get; private set; }

    /// <summary>
    /// Where the clock went back, as summer time ended. A log that runs newest first goes back all along.
    /// </summary>
    public Place? RepeatedHour => _forwardLead >= 0 ? _repeatedHour : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Note(DateTime time, in Place place)
    {
        if (time.Kind == DateTimeKind.Unspecified)
        {
            HasUnzoned = true;
        }
        else
        {
            HasZoned = true;
        }

        if (time.Ticks < _last.Ticks)
        {
            NoteStepBack(time, place);
        }
        else if (time.Ticks > _last.Ticks)
        {
            _forwardLead++;
        }
        _last = time;
    }

    /// <summary>Clocks go back by an hour, at night, in the autumn of either hemisphere.</summary>
    private void NoteStepBack(DateTime time, Place place)
    {
        _forwardLead--;
        bool isSameHour = time.Date == _last.Date && time.Hour == _last.Hour;
        bool isTheSeason = time.Month is 3 or 4 or 9 or 10 or 11 && time.Hour is <= 3 or 23;
        if (time.Kind == DateTimeKind.Unspecified && isSameHour && isTheSeason && _last - time > LogClock.Jitter)
        {
            _repeatedHour ??= place;
        }
    }
}
