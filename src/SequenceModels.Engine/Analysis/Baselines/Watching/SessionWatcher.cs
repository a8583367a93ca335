using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>How much a watcher holds before it closes the session that has been silent longest.</summary>
internal sealed record WatchLimits(int Sessions = 100_000, int Events = 2_000_000);

/// <summary>
/// Judges sessions as their events arrive. It flags the very sessions that testing them whole would, each as soon as
/// that is certain, and so keeps to the same false-alarm rate. For one thread.
/// </summary>
/// <param name="idleGap">The pause that closes a session; null if only the end of the input does.</param>
internal sealed partial class SessionWatcher(Judge judge, double rate, TimeSpan? idleGap, TimeProvider clock)
{
    // A few steps back in time are lines that were written late.
    private const int FewestBackwardSteps = 10;

    // All open sessions are looked at once in so many events, or more where an event would cost over so many looks.
    private const int FewestEventsPerSweep = 8;
    private const int MostLooksPerEvent = 8;

    // So many sessions without an attribute show that the log lacks it.
    private const int FewestForLack = 100;

    private const int MostSpellings = 10_000;
    private readonly LiveJudge _live = new(judge, rate);
    private readonly Dictionary<object, LinkedListNode<OpenSession>> _open = [];
    private readonly Dictionary<string, string> _spellings = [];

    // The session that has been silent longest is first.
    private readonly LinkedList<OpenSession> _byLastEvent = [];
    private readonly long _longestLoneSession = SessionChecks.LongestLoneSession(judge.Set);
    private readonly HostClocks _hosts = new();
    private readonly long _started = clock.GetTimestamp();
    private readonly Queue<(Verdict Verdict, OpenSession Session, WatchedEvent[] Events)> _alerts = [];
    private long _size;
    private long _eventCount;
    private long _sessionCount;
    private long _eventsSinceSweep;

    // Those that this process has seen, which are the ones whose verdicts it knows.
    private long _sessionsForDrift;
    private DateTime? _lastTime;
    private NewestFirst.Steps _steps;
    private bool _hasWarnedOfOrder;
    private bool _hasWarnedOfLimit;

    private bool _hasWarnedOfKeyless;

    public WatchLimits Limits { get; init; } = new();

    /// <summary>Whether the keys name the sessions. If not, the sessions are numbered.</summary>
    public bool IsGrouped { get; init; } = true;

    /// <summary>Takes each alert at once. Without it they are held, for a service to take as <see cref="NextAlert"/>.</summary>
    public Action<Verdict>? Report { get; init; }

    public required Action<string> Warn { get; init; }

    public int OpenCount => _open.Count;

    public EventMatcher Matcher => _live.Judge.Set.Matcher;

    public Verdict? NextAlert => _alerts.TryPeek(out var alert) ? alert.Verdict : null;

    /// <summary>All that are held, the oldest first.</summary>
    public IEnumerable<Verdict> Alerts => _alerts.Select(alert => alert.Verdict);

    public int AlertCount => _alerts.Count;

    public long SessionCount => _sessionCount;

    private TimeSpan Uptime => clock.GetElapsedTime(_started);

    public void DropAlert() => _alerts.Dequeue();

    public void Add(WatchedEvent item)
    {
        TimeSpan now = Uptime;
        LastEvent? last = idleGap is null ? null : _hosts.Add(item);
        NoteOrder(item.Origin.Time);
        if (Report is not null)
        {
            ClosePaused(now, item.Origin.Time);
        }

        if (++_eventsSinceSweep >= Math.Max(FewestEventsPerSweep, (_open.Count + _hosts.All.Count) / MostLooksPerEvent))
        {
            Sweep();
        }

        if (IsGrouped && SessionKey.IsIncomplete(item.Key))
        {
            WarnOfKeyless(item.Origin);
            return;
        }

        OpenSession session = Open(item.Key, item.Origin.Time);
        session.Arrival = now;
        session.LastEvent = last;
        _eventCount++;
        if (!IsGrouped && _sessionCount == 1 && _eventCount == _longestLoneSession + 1)
        {
            Warn(SessionChecks.UncutWarning);
        }
        if (!session.IsReported)
        {
            AddTo(session, item with { Text = Respell(item.Text) });
        }
        while (_open.Count > Limits.Sessions || _size > Limits.Events)
        {
            WarnOfLimit();
            Close(_byLastEvent.First!.Value);
        }
    }

    /// <summary>Closes the sessions that have fallen idle, when every line up to a timestamp has been added.</summary>
    public void CloseIdle(long timestamp)
    {
        if (_eventsSinceSweep > 0)
        {
            Sweep();
        }

        WarnIfAny(_sessionsForDrift >= FewestForLack ? _live.LackWarning : null);

        TimeSpan then = clock.GetElapsedTime(_started, timestamp);
        while (_byLastEvent.First?.Value is { } session && then - session.Arrival >= idleGap)
        {
            Close(session);
        }
    }

    /// <summary>At the end of the input.</summary>
    public void CloseAll()
    {
        while (_byLastEvent.First is not null)
        {
            Close(_byLastEvent.First.Value);
        }
        WarnIfAny(_live.DriftWarning(_sessionsForDrift));
        WarnIfAny(_sessionCount > 0 ? _live.LackWarning : null);
        if (!_hosts.HasTimes && idleGap is not null && _sessionCount > 0)
        {
            Warn(
                "No event had a time that could be read, so -IdleGap was measured as the events arrived. "
                    + "Name the column with -TimeProperty, or its format with -DateFormat."
            );
        }
    }

    private void NoteOrder(DateTime? time)
    {
        if (time is not null)
        {
            _steps.Add(_lastTime?.CompareTo(time.Value) ?? 0);
            _lastTime = time;
            WarnOfOrder();
        }
    }

    /// <summary>
    /// Closes the sessions for which a pipeline has brought nothing for long. It may only have been held up, so the
    /// time of its new event must agree, if it has one.
    /// </summary>
    private void ClosePaused(TimeSpan now, DateTime? time)
    {
        while (
            _byLastEvent.First?.Value is { } session
            && now - session.Arrival >= idleGap
            && (!_hosts.HasTimes || time - session.LastTime >= idleGap)
        )
        {
            Close(session);
        }
    }

    /// <summary>Closes the sessions that the log's own times show to be idle.</summary>
    private void Sweep()
    {
        _eventsSinceSweep = 0;
        if (!_hosts.HasTimes)
        {
            return;
        }

        _hosts.Compare(_byLastEvent.Select(session => session.LastEvent?.Clock));
        for (LinkedListNode<OpenSession>? node = _byLastEvent.First; node is not null; )
        {
            OpenSession session = node.Value;
            node = node.Next;
            if (_hosts.IdleTime(session) >= idleGap)
            {
                Close(session);
            }
        }
    }

    private OpenSession NewSession(object key, long number) =>
        new(key, IsGrouped ? SessionKey.IdOf(key)! : number, number);

    private OpenSession Open(object key, DateTime? time)
    {
        // A pause between a session's own times ends it, exactly as in an import.
        if (_open.TryGetValue(key, out LinkedListNode<OpenSession>? node) && time - node.Value.LastTime >= idleGap)
        {
            Close(node.Value);
            node = null;
        }
        if (node is null)
        {
            _sessionsForDrift++;
            node = new LinkedListNode<OpenSession>(NewSession(key, ++_sessionCount));
            _open[key] = node;
            _size += node.Value.Size;
        }
        else
        {
            _byLastEvent.Remove(node);
        }
        _byLastEvent.AddLast(node);
        node.Value.LastTime = time ?? node.Value.LastTime;
        return node.Value;
    }

    private string? Respell(string? text)
    {
        EventMatcher matcher = Matcher;
        if (text is null || !matcher.HasTemplates || matcher.CodeOf(text) != EventMatcher.New)
        {
            return text;
        }
        if (!_spellings.TryGetValue(text, out string? known))
        {
            if (_spellings.Count == MostSpellings)
            {
                _spellings.Clear();
            }
            known = matcher.KnownTexts([text], areTemplates: true)[0];
            _spellings[text] = known;
        }
        return known;
    }

    private void AddTo(OpenSession session, WatchedEvent item)
    {
        _size -= session.Size;
        if (Extend(session, item))
        {
            Flag(_live.Alert(session.Progress, ToJudged(session)), session);
            session.MarkReported();
        }

        _size += session.Size;
    }

    /// <summary>Adds an event. True if the session is now certain to be flagged.</summary>
    private bool Extend(OpenSession session, WatchedEvent item)
    {
        int code = item.Text is null ? Symbol.Gap : Matcher.CodeOf(item.Text);
        session.Add(item, code, Matcher.Alphabet);
        return _live.Add(session.Progress, code, item.Origin.Time, item.Attributes);
    }

    private void Close(OpenSession session)
    {
        _open.Remove(session.Key, out LinkedListNode<OpenSession>? node);
        _byLastEvent.Remove(node!);
        _size -= session.Size;
        if (!session.IsReported)
        {
            JudgeWhole(session);
        }
    }

    private void JudgeWhole(OpenSession session)
    {
        Verdict verdict = _live.Test(ToJudged(session));
        if (verdict.IsAnomaly == true)
        {
            Flag(verdict, session);
        }
    }

    private JudgedSession ToJudged(OpenSession session)
    {
        Sequence sequence = session.ToSequence();
        return new JudgedSession(session.Id, sequence, _live.Judge.Set.Coder.Encode(sequence.Coded));
    }

    private void Flag(Verdict verdict, OpenSession session)
    {
        if (Report is null)
        {
            _alerts.Enqueue((verdict, session, session.Events));
        }
        else
        {
            Report(verdict);
        }

        WarnIfAny(_live.NoteFlagged(verdict, _sessionsForDrift));
    }

    private void WarnIfAny(string? warning)
    {
        if (warning is not null)
        {
            Warn(warning);
        }
    }

    private void WarnOfOrder()
    {
        if (!_hasWarnedOfOrder && _steps is { Backwards: >= FewestBackwardSteps, RunBackwards: true })
        {
            _hasWarnedOfOrder = true;
            Warn(
                "The times run backwards, so the input has its newest events first, and sessions are judged in "
                    + "reverse. Sort it by time, or use Import-Sequence and Test-Sequence."
            );
        }
    }

    private void WarnOfKeyless(Origin origin)
    {
        if (!_hasWarnedOfKeyless)
        {
            _hasWarnedOfKeyless = true;
            string first = origin.Line is null ? "" : Invariant($" The first is at line {origin.Line}.");
            Warn($"Entries that have no value for -GroupBy belong to no session, and are passed over.{first}");
        }
    }

    private void WarnOfLimit()
    {
        if (!_hasWarnedOfLimit)
        {
            _hasWarnedOfLimit = true;
            Warn(
                Invariant(
                    $"At most {Limits.Sessions:N0} sessions and {Limits.Events:N0} events are held. From here on, the "
                        + $"session that has been silent longest is judged as if it had ended. "
                        + $"Give -IdleGap, or a shorter one, to close sessions in time."
                )
            );
        }
    }
}
