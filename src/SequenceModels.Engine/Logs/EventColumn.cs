using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>Collects the messages of rows, whose events are known only when all have been seen.</summary>
internal sealed class EventColumn(KnownTemplates? known)
{
    private readonly MessageShapes _shapes = new(known);
    private readonly ChunkList<int> _numbers = new();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(LogEntry entry) => _numbers.Add(_shapes.Add(entry));

    public void Add(string message) =>
        _numbers.Add(
            KnownTemplates.IsVerbatim(message) && known is not null ? _shapes.AddStated(message) : _shapes.Add(message)
        );

    /// <summary>Learns the events, and gives them to some columns, which must be empty so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(SequenceAssembler target, IEnumerable<int> columns, Work work)
    {
        _shapes.Learn(work);
        foreach (int column in columns)
        {
            if (column < target.Values.Length)
            {
                RequireFewEvents();
                target.AreTemplates = true;
            }
            for (int row = 0; row < _numbers.Count; row++)
            {
                target.Add(column, _shapes[_numbers[row]], new Place(null, row + 1));
            }
        }
    }

    private void RequireFewEvents()
    {
        if (
            _shapes.Count > Limits.Symbols
            && Enumerable.Range(0, _shapes.Count).DistinctBy(i => _shapes[i]).Count() > Limits.Symbols
        )
        {
            throw Fault.Limit(
                "TooManyEvents",
                $"The log has more than {Limits.Symbols:N0} distinct events. Choose another -Column, "
                    + $"or name the part that tells the event with -Pattern, as in '(?<Event>\\w+):'."
            );
        }
    }
}
