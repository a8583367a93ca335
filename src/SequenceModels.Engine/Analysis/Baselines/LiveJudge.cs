using SequenceModels.Baselines.Scoring;
using SequenceModels.Baselines.Values;

namespace SequenceModels.Baselines;

/// <summary>
/// Judges sessions whose events are still arriving. As a batch does, it uses the times and attributes that the input
/// turns out to have, and stops flagging a change that is common. For one thread.
/// </summary>
internal sealed class LiveJudge
{
    // Fewer sessions than this say little about drift, since those that turn unusual are reported first.
    private const int FewestForDrift = 100;

    private readonly PresentValues _present = new();
    private readonly List<Change> _changes = [];
    private readonly double _rate;

    // The work that made the judge is over while it still judges.
    private readonly Work _work = new();
    private Judge _full;
    private NeighbourSearch _search = null!;
    private DriftCheck _drift;
    private double _threshold;
    private bool _hasWarnedOfDrift;

    public LiveJudge(Judge judge, double rate)
    {
        _full = judge;
        _rate = rate;
        _drift = new DriftCheck(rate);
        Prepare();
    }

    /// <summary>It may come to ignore more events, but the codes of those that it knows stay.</summary>
    public Judge Judge { get; private set; } = null!;

    /// <summary>Null if the input so far has all the attributes of the baseline.</summary>
    public string? LackWarning => _present.WarningFor(_full.Values.Table);

    /// <summary>Takes the next event of a session. True once the session is certain to be flagged.</summary>
    /// <param name="code">From <see cref="EventMatcher.CodeOf"/>, or a gap.</param>
    public bool Add(SessionProgress session, int code, DateTime? time, AttributeValue[]? attributes)
    {
        if (_present.Note(time, attributes))
        {
            Prepare();
        }

        session.Add(Judge, code, time, attributes);
        return session.LeastScore(Judge).Value > _threshold;
    }

    /// <summary>The verdict on a session for which <see cref="Add"/> gave true.</summary>
    public Verdict Alert(SessionProgress session, JudgedSession soFar) => Judge.Alert(soFar, session.LeastScore(Judge));

    /// <summary>The verdict on a session that has ended.</summary>
    public Verdict Test(JudgedSession whole)
    {
        JointScore score = Judge.Joint.Of(whole, Judge.Scorer.Score(whole.Codes, _search), Judge.Values.Score(whole));
        return Judge.Test(whole, score, _threshold);
    }

    /// <summary>Counts a verdict that was reported, and gives a warning if one is due.</summary>
    public string? NoteFlagged(Verdict verdict, long sessionCount)
    {
        _drift.AddFlagged(verdict);
        if (sessionCount < FewestForDrift)
        {
            return null;
        }

        Change[] changes = _full.Joint.IsEventsOnly ? [] : _drift.ChangesAmong(sessionCount);
        if (changes.Length == 0)
        {
            return DriftWarning(sessionCount);
        }

        string[] events = [.. changes.Select(change => change.Event).OfType<string>()];
        if (events.Length > 0)
        {
            ValueDetector calm = new ValueDetector(new EventDetector(_full.Set), _full.Values.Table).Ignoring(
                events,
                _work
            );
            _full = new Judge(calm.Events.GetScorer(_work), calm.GetScorer(_work), isEventsOnly: false, _work);
        }

        _changes.AddRange(changes);
        _drift = new DriftCheck(_rate);
        Prepare();
        return DriftCheck.WarningOf(changes, sessionCount);
    }

    /// <summary>Given once at most, when far more sessions are flagged than the rate promises.</summary>
    public string? DriftWarning(long sessionCount)
    {
        string? warning = _hasWarnedOfDrift ? null : _drift.WarningAmong(sessionCount);
        _hasWarnedOfDrift |= warning is not null;
        return warning;
    }

    private void Prepare()
    {
        bool IsUsed(string? attribute) => _present.Has(attribute) && !_changes.Contains(new Change(null, attribute));

        Judge = _full.Using(IsUsed, _work);
        _threshold = Judge.Joint.Threshold(_rate);
        _search = new NeighbourSearch(Judge.Scorer.Mixes);
    }
}
