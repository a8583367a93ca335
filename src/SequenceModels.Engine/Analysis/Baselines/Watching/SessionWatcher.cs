using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>How much a watcher holds before it closes the session that has been silent longest.</summary>
internal sealed record WatchLimits(int Sessions = 100_000, int Events = 2_000_000);

/// <summary>
/// Judges sessions as their events arrive. It flags the very sessions that testing them whole would, each as soon as
/// that is certain, and so keeps to the same false-alarm rate. For one thread.
/// </summary>
/// <param name="idleGap">The pause that closes a session; null if only the end of the input does.</param>
internal sealed class SessionWatcher(Judge judge, double rate, TimeSpan? idleGap, TimeProvider clock)
{
    // A few steps back in time are lines that were written late.
    private const int FewestBackwardSteps = 10;

    private const int MostSpellings = 10_000;
    private readonly LiveJudge _live = new(judge, rate);
    private readonly Dictionary<object, LinkedListNode<OpenSession>> _open = [];
    private readonly Dictionary<string, string> _spellings = [];

    // The session that has been silent longest is first.
    private readonly LinkedList<OpenSession> _byLastEvent = [];
    private readonly long _longestLoneSession = SessionChecks.LongestLoneSession(judge.Set);
    private long _size;
    private long _eventCount;
    private long _sessionCount;
    private DateTime? _logTime;
    private long _logTimeArrival;
    private NewestFirst.Steps _steps;
    private bool _hasWarnedOfOrder;
    private bool _hasWarnedOfLimit;

    private bool _hasWarnedOfKeyless;

    public WatchLimits Limits { get; init; } = new();

    /// <summary>Whether the keys name the sessions. If not, the sessions are numbered.</summary>
    public bool IsGrouped { get; init; } = true;

    public required Action<Verdict> Report { get; init; }

    public required Action<string> Warn { get; init; }

    public int OpenCount => _open.Count;

    /// <summary>The time of the last event that had one, run on by the time that has passed since it came.</summary>
    private DateTime Now
    {
        get
        {
            if (_logTime is null)
            {
                return clock.GetUtcNow().UtcDateTime;
            }
            long ticks = _logTime.Value.Ticks + clock.GetElapsedTime(_logTimeArrival).Ticks;
            return new DateTime(Math.Min(ticks, DateTime.MaxValue.Ticks));
        }
    }

    public void Add(WatchedEvent item)
    {
        DateTime now = Advance(item.Origin.Time);
        CloseIdle(now);
        if (IsGrouped && SessionKey.IsIncomplete(item.Key))
        {
            WarnOfKeyless(item.Origin);
            return;
        }
        OpenSession session = Open(item.Key, now);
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

    /// <summary>Closes the sessions that have fallen idle while no event came.</summary>
    public void CloseIdle() => CloseIdle(Now);

    /// <summary>At the end of the input.</summary>
    public void CloseAll()
    {
        while (_byLastEvent.First is not null)
        {
            Close(_byLastEvent.First.Value);
        }
        WarnIfAny(_live.DriftWarning(_sessionCount));
        WarnIfAny(_sessionCount > 0 ? _live.LackWarning : null);
        if (_logTime is null && idleGap is not null && _sessionCount > 0)
        {
            Warn(
                "No event had a time that could be read, so -IdleGap was measured as the events arrived. "
                    + "Name the column with -TimeProperty, or its format with -DateFormat."
            );
        }
    }

    private DateTime Advance(DateTime? time)
    {
        if (time is null)
        {
            return Now;
        }
        if (_logTime is null)
        {
            // The sessions so far were timed by their arrival, which is another clock.
            foreach (OpenSession session in _byLastEvent)
            {
                session.LastSeen = time.Value;
            }
        }
        _steps.Add(_logTime?.CompareTo(time.Value) ?? 0);
        WarnOfOrder();
        _logTime = time;
        _logTimeArrival = clock.GetTimestamp();
        return time.Value;
    }

    private void CloseIdle(DateTime now)
    {
        while (_byLastEvent.First is not null && now - _byLastEvent.First.Value.LastSeen >= idleGap)
        {
            Close(_byLastEvent.First.Value);
        }
    }

    private OpenSession Open(object key, DateTime now)
    {
        // Where times run out of order, an idle session may stand behind one that is not.
        if (_open.TryGetValue(key, out LinkedListNode<OpenSession>? node) && now - node.Value.LastSeen >= idleGap)
        {
            Close(node.Value);
            node = null;
        }
        if (node is null)
        {
            _sessionCount++;
            object id = IsGrouped ? SessionKey.IdOf(key)! : _sessionCount;
            node = new LinkedListNode<OpenSession>(new OpenSession(key, id));
            _open[key] = node;
            _size += node.Value.Size;
        }
        else
        {
            _byLastEvent.Remove(node);
        }
        _byLastEvent.AddLast(node);
        node.Value.LastSeen = now;
        return node.Value;
    }

    private string? Respell(string? text)
    {
        EventMatcher matcher = _live.Judge.Set.Matcher;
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
        SessionSet set = _live.Judge.Set;
        int code = item.Text is null ? Symbol.Gap : set.Matcher.CodeOf(item.Text);
        session.Add(item, code, set.Alphabet);
        if (_live.Add(session.Progress, code, item.Origin.Time, item.Attributes))
        {
            Flag(_live.Alert(session.Progress, ToJudged(session)));
            session.MarkReported();
        }
        _size += session.Size;
    }

    private void Close(OpenSession session)
    {
        _open.Remove(session.Key, out LinkedListNode<OpenSession>? node);
        _byLastEvent.Remove(node!);
        _size -= session.Size;
        if (session.IsReported)
        {
            return;
        }
        Verdict verdict = _live.Test(ToJudged(session));
        if (verdict.IsAnomaly == true)
        {
            Flag(verdict);
        }
    }

    private JudgedSession ToJudged(OpenSession session)
    {
        Sequence sequence = session.ToSequence();
        return new JudgedSession(session.Id, sequence, _live.Judge.Set.Coder.Encode(sequence.Coded));
    }

    private void Flag(Verdict verdict)
    {
        Report(verdict);
        WarnIfAny(_live.NoteFlagged(verdict, _sessionCount));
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
