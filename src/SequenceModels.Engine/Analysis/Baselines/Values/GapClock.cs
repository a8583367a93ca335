using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Values;

/// <summary>Turns the times of one session's events, as they come, into the binned times between them.</summary>
internal struct GapClock
{
    private DateTime _latest;
    private long? _pending;
    private bool _hasBegun;

    /// <summary>Notes an event that is ignored. The time until it counts towards the next one.</summary>
    /// <param name="time">The default where unknown. One that runs backwards is no better.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(DateTime time)
    {
        // Each part is rounded, so it does not matter whether an event is ignored before or after it is learned.
        if (Advance(time) is { } ticks)
        {
            _pending = (_pending ?? 0) + Rounding.TicksOf(Rounding.GapBin(ticks));
        }
    }

    /// <summary>The bin of the time since the last event that counts, or <see cref="BinnedColumn.Empty"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort Take(DateTime time)
    {
        long? ticks;
        if (_pending is null)
        {
            ticks = Advance(time);
        }
        else
        {
            Pass(time);
            ticks = _pending;
            _pending = null;
        }

        bool isFirst = !_hasBegun;
        _hasBegun = true;
        return isFirst || ticks is null ? BinnedColumn.Empty : Rounding.GapBin(ticks.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long? Advance(DateTime time)
    {
        long before = _latest.Ticks;
        if (time.Ticks < before)
        {
            return null;
        }

        _latest = time;
        return before == 0 ? null : time.Ticks - before;
    }
}
