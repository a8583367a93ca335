using SequenceModels.Binary;

namespace SequenceModels.Baselines.Watching;

/// <summary>What the latest lines of one host say about its time. All times are ticks, and 0 is none.</summary>
internal sealed class HostClock(string name)
{
    /// <summary>So many lines in a row must agree that a time has passed. A wrong clock writes fewer at a stretch.</summary>
    public const int Witnesses = 32;

    private readonly long[] _latest = new long[Witnesses];

    public string Name => name;

    /// <summary>Of its lines that had a time.</summary>
    public long LineCount { get; private set; }

    /// <summary>The earliest of the latest times, which has certainly passed.</summary>
    public long Passed { get; private set; }

    /// <summary>Their median, which a few wrong times do not move.</summary>
    public long Usual { get; private set; }

    /// <summary>At its last line: the number of lines from all hosts, and the latest time that any host had.</summary>
    public (long LineCount, long Time) WorldAtLastLine { get; set; }

    public static HostClock Read(BlockReader reader)
    {
        var clock = new HostClock(reader.Text()) { LineCount = reader.Value<long>() };
        reader.Require(clock.LineCount >= 0);
        reader.Array<long>(Witnesses).CopyTo(clock._latest, 0);
        clock.WorldAtLastLine = (reader.Value<long>(), reader.Value<long>());
        clock.Summarize();
        return clock;
    }

    public void Write(BlockWriter writer) =>
        writer
            .Text(name)
            .Value(LineCount)
            .Array<long>(_latest)
            .Value(WorldAtLastLine.LineCount)
            .Value(WorldAtLastLine.Time);

    public void Add(long time)
    {
        _latest[LineCount++ % Witnesses] = time;
        Passed = Math.Min(Passed, time);
        if (LineCount < Witnesses || LineCount % (Witnesses / 4) == 0)
        {
            Summarize();
        }
    }

    private void Summarize()
    {
        Span<long> sorted = stackalloc long[(int)Math.Min(LineCount, Witnesses)];
        if (!sorted.IsEmpty)
        {
            _latest.AsSpan(0, sorted.Length).CopyTo(sorted);
            sorted.Sort();
            (Passed, Usual) = (sorted[0], sorted[sorted.Length / 2]);
        }
    }
}

/// <summary>When a session's last event came, by the log's times.</summary>
/// <param name="Clock">Of the event's host.</param>
/// <param name="LineCount">Of that host, by then.</param>
/// <param name="Time">The event's own.</param>
/// <param name="UsualBefore">The host's usual time by then; the same as the time once that has been checked.</param>
internal readonly record struct LastEvent(HostClock Clock, long LineCount, long Time, long UsualBefore);
