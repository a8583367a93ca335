using SequenceModels.Binary;
using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>A <see cref="SessionWatcher"/> as a service runs it.</summary>
internal sealed class SessionWatch : IWatch
{
    private readonly SessionWatcher _watcher;
    private readonly RecordEvents _events;

    /// <param name="watcher">One that has no <see cref="SessionWatcher.Report"/>, and so holds its alerts.</param>
    public SessionWatch(SessionWatcher watcher, ImportOptions options, WatchStart start)
    {
        _watcher = watcher;
        Options = start.Settle(options);
        _events = new RecordEvents(Options, watcher.Matcher) { HasFitted = start.Stored is not null };
        if (start.Stored is { } stored)
        {
            watcher.Read(stored);
        }
    }

    public ImportOptions Options { get; }

    public IEnumerable<LogClock> Clocks => [_events.Times.Clock];

    public object? NextAlert => _watcher.NextAlert;

    /// <summary>The same for two baselines of the same sessions, in any process.</summary>
    public static ulong HashOf(SessionSet set)
    {
        var writer = new BlockWriter();
        writer.List(set.Matcher.Texts, text => writer.Text(text));
        writer.List(set.Sessions, session => writer.Array<ushort>(session.Events.Codes).Value(session.Count));
        return writer.Hash;
    }

    public void DropAlert() => _watcher.DropAlert();

    public void Add(DataRecord record, FileMark mark)
    {
        if (_events.Read(record) is { } item)
        {
            _watcher.Add(item with { Mark = mark });
        }
    }

    public void CatchUp(long timestamp) => _watcher.CloseIdle(timestamp);

    public void RequireFit() => _events.RequireEvents();

    public void Write(BlockWriter writer) => _watcher.Write(writer);
}
