using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>Holds the events of finished files, so that a watcher can be given them in the order of an import.</summary>
internal sealed class HeldEvents(RecordEvents reader, int mostEvents) : RecordSink
{
    private readonly List<WatchedEvent> _events = [];
    private readonly List<int> _partStarts = [];

    // For each event, its time, or else its number in the column that gives the order.
    private readonly List<(long Ticks, double Number)> _places = [];
    private bool _hasOwnTimes;

    /// <summary>Whether all the events were held. If not, only their times were read.</summary>
    public bool IsWhole { get; private set; } = true;

    public override void BeginPart(object? id) => _partStarts.Add(_events.Count);

    public override void Add(DataRecord record)
    {
        IsWhole &= _events.Count < mostEvents;
        if (!IsWhole)
        {
            reader.Times.TimeOf(record);
        }
        else if (reader.Read(record) is { } item)
        {
            _hasOwnTimes |= record.HasOwnTimes;
            _events.Add(item);
            _places.Add((item.Origin.Time?.Ticks ?? 0, item.Origin.Time is null ? NumberOf(record) : 0));
        }
    }

    /// <param name="asked">The columns that the user named. A time that was only guessed leaves the order alone.</param>
    public IEnumerable<WatchedEvent> InOrder(ColumnOptions asked)
    {
        if (asked.SortBy.Count == 0 && !_hasOwnTimes)
        {
            return _events;
        }

        Dictionary<object, int> groupOfKey = _events
            .Select(item => item.Key)
            .Distinct()
            .Index()
            .ToDictionary(key => key.Item, key => key.Index);
        int[] groups = [.. _events.Select(item => groupOfKey[item.Key])];
        RowSet[] parts =
        [
            .. _partStarts.Zip([.. _partStarts.Skip(1), _events.Count], (start, end) =>
                new RowSet(null, start, end - start)
            ),
        ];
        (long, double)[] distinct = [.. _places.Distinct().Order()];
        DateTime[] ranks = [.. _places.Select(place => new DateTime(Array.BinarySearch(distinct, place)))];

        bool sorts = asked.SortBy.Count > 0 || (parts.Length > 1 && asked.GroupBy.Count > 0);
        int[]? order = RowArranger.InTimeOrder(parts, groups, groupOfKey.Count, ranks, sorts);
        return order?.Select(row => _events[row]) ?? _events;
    }

    private static double NumberOf(DataRecord record)
    {
        ColumnOptions columns = record.Columns;
        int column = columns.Columns.Count + columns.GroupBy.Count;
        return
            columns.SortBy.Count > 0
            && Symbol.TryReadNumber(RowClock.TextOf(record, column).ToString(), out double number)
            ? number
            : 0;
    }
}
