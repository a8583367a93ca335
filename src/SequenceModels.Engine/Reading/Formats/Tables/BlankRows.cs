using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Blank rows are dropped. Between the values of one column they might also be missing values, so there they
/// draw a warning, and are gaps when -Missing names the empty text.
/// </summary>
internal sealed class BlankRows(ColumnOptions options, Work work)
{
    private readonly bool _areGaps = options.Missing?.Contains("") == true;
    private Place _first;
    private long _pending;
    private bool _started;
    private bool _warned;

    public void Note(Place place)
    {
        if (_started && _pending++ == 0)
        {
            _first = place;
        }
    }

    /// <summary>Called at each row of data; returns the number of gaps that go before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long TakeGaps()
    {
        long pending = _pending;
        _pending = 0;
        _started = true;
        if (_areGaps || pending == 0)
        {
            return pending;
        }
        if (!_warned)
        {
            work.Warn(
                $"Empty rows were left out, the first at {_first}. "
                    + $"If they are missing values, give -Missing '', NA to keep them as gaps."
            );
        }
        _warned = true;
        return 0;
    }
}
