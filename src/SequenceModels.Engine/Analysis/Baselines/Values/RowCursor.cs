using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>Stands at one event of a session, and remembers as much of the one before as channels need.</summary>
internal sealed class RowCursor(int columnCount)
{
    private object?[] _values = new object?[columnCount];
    private object?[] _last = new object?[columnCount];
    private GapClock _clock;
    private int _before;
    private int _event = StepCounts.Start;
    private ushort _gap;

    /// <summary>Counted from 0, without the events that are ignored.</summary>
    public int Row { get; private set; } = -1;

    /// <summary>Notes the time of an event that is ignored.</summary>
    public void Pass(DateTime time) => _clock.Pass(time);

    /// <summary>Moves to the next event, whose attributes must then be written to the span.</summary>
    public Span<object?> Next(int code, DateTime time)
    {
        Row++;
        _before = _event;
        _event = code;
        _gap = _clock.Take(time);
        (_last, _values) = (_values, _last);
        return _values;
    }

    /// <param name="column">-1 for the times alone.</param>
    public ValueRow RowOf(int column) =>
        column < 0
            ? new(_before, _event, _gap, null, null)
            : new(_before, _event, _gap, _values[column], _last[column]);
}
