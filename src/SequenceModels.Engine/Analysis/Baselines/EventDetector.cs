using SequenceModels.Analysis;
using SequenceModels.Baselines.Scoring;
using SequenceModels.Merging;

namespace SequenceModels.Baselines;

internal readonly record struct ScoredSession(JudgedSession Session, EventScore Score);

/// <summary>Scores sessions by which events they hold, how often, and in what order.</summary>
internal sealed class EventDetector(SessionSet set) : IDetector<EventDetector, Sequence[], ScoredSession>
{
    private readonly Lock _gate = new();
    private SessionScorer? _scorer;

    public SessionSet Set => set;

    public static EventDetector Learn(Sequence[] normal, Work work) =>
        new(new SessionSet(SessionSet.Count(normal), [], work));

    /// <summary>A part has no record of the events that it ignores, so the whole ignores them too.</summary>
    public static EventDetector Merge(IReadOnlyList<EventDetector> parts, Work work)
    {
        string[] ignored = [.. parts.SelectMany(part => part.Set.Ignored)];
        UnitedAlphabet united = Unite(parts, work);
        List<CountedSession> sessions = [];
        foreach (EventDetector part in parts)
        {
            work.Check();
            int[] map = united.MapOf(part.Set.Alphabet);
            foreach (CountedSession session in part.Set.Sessions)
            {
                var events = new CodedSymbols(united.Symbols, UnitedAlphabet.Recode(session.Events.Codes, map));
                sessions.Add(session with { Events = events });
            }
        }

        return new EventDetector(new SessionSet(sessions, ignored, work));
    }

    public static UnitedAlphabet Unite(IReadOnlyList<EventDetector> parts, Work work) =>
        new([.. parts.Select(part => part.Set.Alphabet)], parts.SelectMany(part => part.Set.Ignored), work);

    public ScoredSession[] Score(Sequence[] data, Work work)
    {
        JudgedSession[] sessions = set.Coder.EncodeKeyed(data, work);
        ushort[][] distinct = [.. sessions.Select(session => session.Codes).Distinct(CodesComparer.Instance)];
        Dictionary<ushort[], EventScore> scores = distinct
            .Zip(GetScorer(work).Score(distinct, work))
            .ToDictionary(CodesComparer.Instance);
        return Array.ConvertAll(sessions, session => new ScoredSession(session, scores[session.Codes]));
    }

    public EventDetector Ignoring(string[] events, Work work) =>
        events.Length == 0 ? this : new EventDetector(new SessionSet(set.Sessions, [.. set.Ignored, .. events], work));

    /// <summary>Built at first use, since a baseline that is only stored or extended needs none.</summary>
    public SessionScorer GetScorer(Work work)
    {
        lock (_gate)
        {
            return _scorer ??= new SessionScorer(set, isRanking: false, work);
        }
    }
}
