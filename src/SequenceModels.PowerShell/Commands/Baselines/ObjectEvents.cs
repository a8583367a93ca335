using SequenceModels.Baselines.Watching;
using SequenceModels.Reading;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Baselines;

/// <summary>Takes an event from each piped object.</summary>
internal sealed class ObjectEvents(WatchOptions options)
{
    private string[] _names = [];
    private EventColumns? _columns;
    private long _count;

    /// <summary>What reads the times, once a row has come.</summary>
    public LogClock? Clock => _columns?.Clock;

    public WatchedEvent Read(object row)
    {
        _count++;
        object? value = Values.Unwrap(row);
        if (value is Sequence)
        {
            throw Fault.Argument(
                "NotAnEvent",
                $"Watch-Sequence takes single events as they happen. For whole sequences, use Test-Sequence."
            );
        }
        if (Symbol.IsScalar(value))
        {
            return new WatchedEvent(Symbol.Text(value!), "", default);
        }
        if (_columns is null)
        {
            _names = TableInput.NamesOf(row);
            _columns = new EventColumns(_names, options);
        }
        return _columns.Read(column => Cell(row, _names[column]), (value as LogRow)?.Origin ?? default);
    }

    private object? Cell(object row, string name)
    {
        object? cell;
        try
        {
            cell = Values.Unwrap(TableInput.Cell(row, name, (int)Math.Min(_count, int.MaxValue) - 1));
        }
        catch (GetValueException error)
        {
            throw Fault.Data("CannotRead", $"'{name}' of row {_count} could not be read: {error.Message}");
        }
        return cell is DateTime or DateTimeOffset || Values.TryScalar(cell, out _)
            ? cell
            : throw Fault.Data(
                "NotASymbol",
                $"'{name}' of row {_count} is a {Values.TypeName(cell)}, where a single value is needed. "
                    + $"Compute one first, with Select-Object."
            );
    }
}
