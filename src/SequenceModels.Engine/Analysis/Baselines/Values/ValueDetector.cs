using SequenceModels.Analysis;
using SequenceModels.Merging;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// Scores sessions by their times and attributes. What is usual in those depends on the event, so it stands on a
/// detector of the same sessions' events.
/// </summary>
internal sealed class ValueDetector(EventDetector events, ValueTable table)
    : IDetector<ValueDetector, Sequence[], ChannelScore[]>
{
    private const int BlockSize = 256;

    private readonly Lock _gate = new();
    private ValueScorer? _scorer;

    public EventDetector Events => events;

    public ValueTable Table => table;

    private string[] RoundedNames => [.. table.Columns.Where(column => !column.IsExact).Select(column => column.Name)];

    public static ValueDetector Learn(Sequence[] normal, Work work) =>
        Over(EventDetector.Learn(normal, work), normal, [], work);

    public static ValueDetector Merge(IReadOnlyList<ValueDetector> parts, Work work)
    {
        EventDetector[] partEvents = [.. parts.Select(part => part.Events)];
        EventDetector merged = EventDetector.Merge(partEvents, work);
        if (parts.All(part => part.Table.IsEmpty))
        {
            return Over(merged, [], [], work);
        }

        UnitedAlphabet united = EventDetector.Unite(partEvents, work);
        List<Sequence> sessions = [];
        foreach (ValueDetector part in parts)
        {
            int[] map = united.MapOf(part.Table.Set.Alphabet);
            foreach (Sequence session in part.Table.ToSequences())
            {
                var recoded = new CodedSymbols(united.Symbols, UnitedAlphabet.Recode(session.Coded.Codes, map));
                sessions.Add(new Sequence(recoded).WithOrigins(session.Origins));
            }
        }

        return Over(merged, [.. sessions], [.. parts.SelectMany(part => part.RoundedNames)], work);
    }

    /// <summary>For each session that has a key, its score in each of the scorer's channels.</summary>
    public ChannelScore[][] Score(Sequence[] data, Work work) => Score(table.Set.Coder.EncodeKeyed(data, work), work);

    public ChannelScore[][] Score(JudgedSession[] sessions, Work work)
    {
        ValueScorer scorer = GetScorer(work);
        var scores = new ChannelScore[sessions.Length][];

        void ScoreBlock(int start, int end)
        {
            for (int i = start; i < end; i++)
            {
                work.Check();
                scores[i] = scorer.Score(sessions[i]);
            }
        }

        work.ForBlocks(sessions.Length, ScoreBlock, BlockSize);
        return scores;
    }

    public ValueDetector Ignoring(string[] ignored, Work work) =>
        ignored.Length == 0
            ? this
            : Over(events.Ignoring(ignored, work), table.IsEmpty ? [] : [.. table.ToSequences()], RoundedNames, work);

    /// <summary>With more sessions, which are never flagged from then on.</summary>
    public ValueDetector Accepting(Sequence[] sessions, Work work)
    {
        if (sessions.Length == 0)
        {
            return this;
        }

        Sequence[] respelt = table.Set.Matcher.Respell(sessions);
        var accepted = new SessionSet(SessionSet.Count(respelt, areAccepted: true), table.Set.Ignored, work);
        return Merge([this, Over(new EventDetector(accepted), respelt, [], work)], work);
    }

    public ValueDetector WithoutTimes() => new(events, table.WithoutTimes());

    /// <summary>Built at first use, since a baseline that is only stored or extended needs none.</summary>
    public ValueScorer GetScorer(Work work)
    {
        lock (_gate)
        {
            return _scorer ??= new ValueScorer(table, work);
        }
    }

    /// <param name="sessions">Those that the events were learned from.</param>
    private static ValueDetector Over(EventDetector events, Sequence[] sessions, string[] rounded, Work work)
    {
        SessionSet set = events.Set;
        ValueTable table = ValueTableBuilder.HaveValues(sessions)
            ? new ValueTableBuilder(set, set.Coder.EncodeKeyed(sessions, work), work).Build(rounded)
            : new ValueTable(set, []);
        return new ValueDetector(events, table);
    }
}
