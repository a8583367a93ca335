using SequenceModels.Binary;
using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>
/// Tells from the times in a log how long a session has been idle, by evidence that one wrong clock cannot supply:
/// many lines in a row from the session's own host, or, when that has fallen silent, two other hosts.
/// </summary>
internal sealed class HostClocks
{
    // Beyond so many, the hosts without an open session are forgotten. Containers bring new names without end.
    private const int MostHosts = 10_000;

    private readonly Dictionary<string, HostClock> _clocks = [];
    private readonly Dictionary<string, string> _logOfPath = [];
    private long _lineCount;

    // The latest usual time of any host, and the latest time that two hosts have certainly passed.
    private long _latest;
    private long _agreed;

    public IReadOnlyCollection<HostClock> All => _clocks.Values;

    public bool HasTimes => _lineCount > 0;

    /// <summary>Gives the clocks in the order of <see cref="All"/> when they were written.</summary>
    public HostClock[] Read(BlockReader reader)
    {
        _lineCount = reader.Value<long>();
        HostClock[] clocks = reader.List(() => HostClock.Read(reader));
        reader.Require(Array.TrueForAll(clocks, clock => _clocks.TryAdd(clock.Name, clock)));
        Compare([]);
        return clocks;
    }

    public void Write(BlockWriter writer) => writer.Value(_lineCount).List(All, clock => clock.Write(writer));

    /// <summary>Notes an event's time. Null if it has none.</summary>
    public LastEvent? Add(WatchedEvent item)
    {
        if (item.Origin.Time is not { Ticks: var time })
        {
            return null;
        }

        // Where a log names no host, it is taken for the log of one.
        string name = item.Host.Length == 0 && item.Origin.Path is { } path ? LogOf(path) : item.Host;
        if (!_clocks.TryGetValue(name, out HostClock? clock))
        {
            clock = new HostClock(name);
            _clocks.Add(clock.Name, clock);
        }

        clock.Add(time);
        _latest = Math.Max(_latest, clock.Usual);
        clock.WorldAtLastLine = (++_lineCount, Math.Max(_latest, time));
        return new LastEvent(clock, clock.LineCount, time, clock.Usual);
    }

    /// <summary>Holds the hosts against each other. Call it before a series of <see cref="IdleTime"/>.</summary>
    /// <param name="inUse">The clocks of the open sessions.</param>
    public void Compare(IEnumerable<HostClock?> inUse)
    {
        long first = 0;
        (_latest, _agreed) = (0, 0);
        foreach (HostClock clock in All)
        {
            _latest = Math.Max(_latest, clock.Usual);
            _agreed = Math.Max(_agreed, Math.Min(first, clock.Passed));
            first = Math.Max(first, clock.Passed);
        }

        if (_clocks.Count > MostHosts && inUse.Any())
        {
            All.Except(inUse).ToList().ForEach(clock => _clocks.Remove(clock!.Name));
        }
    }

    /// <summary>For how long a session has certainly been idle.</summary>
    public TimeSpan IdleTime(OpenSession session)
    {
        if (session.LastEvent is not { Clock: var clock } last)
        {
            return TimeSpan.Zero;
        }

        long idle = 0;
        if (clock.LineCount - last.LineCount >= HostClock.Witnesses)
        {
            // A time that lies outside those before and after it is wrong, and theirs stands in for it.
            long time = Math.Clamp(
                last.Time,
                Math.Min(last.UsualBefore, clock.Usual),
                Math.Max(last.UsualBefore, clock.Usual)
            );
            session.LastEvent = last with { Time = time, UsualBefore = time };
            idle = clock.Passed - time;
        }

        bool isSilent = _lineCount - clock.WorldAtLastLine.LineCount >= HostClock.Witnesses;
        return new TimeSpan(isSilent ? Math.Max(idle, _agreed - clock.WorldAtLastLine.Time) : idle);
    }

    private string LogOf(string path)
    {
        if (!_logOfPath.TryGetValue(path, out string? log))
        {
            if (_logOfPath.Count == MostHosts)
            {
                _logOfPath.Clear();
            }

            log = RotatedFiles.LogOf(path);
            _logOfPath[path] = log;
        }

        return log;
    }
}
