using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Collects the messages of rows, whose events are known only when all have been seen. Given a second thread, it finds
/// the shapes of one batch of messages while the next is read.
/// </summary>
internal sealed class EventColumn(KnownTemplates? known, int threads = 1)
{
    private readonly MessageShapes _shapes = new(known);
    private readonly ChunkList<int> _numbers = new();
    private MessageBatch _filling = new();
    private Task<MessageBatch>? _draining;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(LogEntry entry) => Add(entry.Message, entry.StatedEvent);

    /// <summary>Learns the events, and gives them to some columns, which must be empty so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(SequenceAssembler target, IEnumerable<int> columns, Work work)
    {
        _draining?.GetAwaiter().GetResult();
        _filling.Drain(_shapes, _numbers);
        _shapes.Learn(work);
        foreach (int column in columns)
        {
            if (column < target.Values.Length)
            {
                RequireFewEvents();
                target.AreTemplates = _shapes.HasTemplates;
                target.AreNames = true;
            }

            int attribute = column - target.Values.Length - target.Keys.Length;
            for (int row = 0; row < _numbers.Count; row++)
            {
                var place = new Place(null, row + 1);
                if (attribute >= 0)
                {
                    target.Attributes[attribute].Set(row, _shapes[_numbers[row]], place);
                }
                else
                {
                    target.Add(column, _shapes[_numbers[row]], place);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ReadOnlySpan<char> message, string? statedEvent)
    {
        _filling.Add(message, statedEvent);
        if (_filling.IsFull)
        {
            HandOver();
        }
    }

    /// <summary>Batches are drained one at a time and in order, so the shapes are numbered as on one thread.</summary>
    private void HandOver()
    {
        MessageBatch full = _filling;
        if (threads == 1)
        {
            full.Drain(_shapes, _numbers);
            return;
        }
        _filling = _draining?.GetAwaiter().GetResult() ?? new MessageBatch();
        _draining = Task.Run(() =>
        {
            full.Drain(_shapes, _numbers);
            return full;
        });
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
