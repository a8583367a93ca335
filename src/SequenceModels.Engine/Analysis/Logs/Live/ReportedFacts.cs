using SequenceModels.Binary;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>Remembers what a watch has reported, so that a thing that is still happening is not reported again.</summary>
internal sealed class ReportedFacts
{
    // The oldest are forgotten first. A year of a dozen findings a day fits.
    private const int MostFacts = 5000;

    // A fact's ends move as more of it is seen. One that resumes within five minutes, or 300 entries, is the same.
    private const long Margin = 300;

    private readonly List<Known> _known = [];

    /// <summary>The entries of a log without times that have left the counts, whose stretches start after them.</summary>
    public long EntriesBefore { get; set; }

    public void Read(BlockReader reader)
    {
        EntriesBefore = reader.Value<long>();
        _known.AddRange(
            reader.List(() =>
                new Known(
                    reader.Member<LogFindingKind>(),
                    reader.Optional(reader.Text),
                    new Stretch(reader.Value<long>(), reader.Value<long>()),
                    reader.Flag()
                )
            )
        );
    }

    public void Write(BlockWriter writer) =>
        writer
            .Value(EntriesBefore)
            .List(_known, known =>
            {
                writer.Value(known.Kind).Optional(known.Event, text => writer.Text(text));
                writer.Value(known.Stretch.Start).Value(known.Stretch.End).Value(known.IsAnomaly);
            });

    /// <summary>The facts of an incident that are news, in their order; none if it is not worth a row.</summary>
    public LogFact[] NewsIn(LogFact[] incident, LogCounts log)
    {
        LogFact[] known = Array.FindAll(incident, fact =>
            IndexOf(fact, log) is >= 0 and var i && !IsWorse(fact, _known[i])
        );

        // What goes with a reported alarm belongs to it, unless it is graver.
        bool GoesWithKnown(LogFact fact) =>
            Array.Exists(known, other =>
                other.IsAnomaly
                && other.Severity >= fact.Severity
                && other.Stretch.Widen(Margin).Overlap(fact.Stretch) > 0
                && (
                    other.Event == fact.Event
                    || Math.Abs(other.Stretch.Start - fact.Stretch.Start) <= Margin
                    || fact is not NewEvent
                )
            );

        LogFact[] news = [.. incident.Except(known).Where(fact => !GoesWithKnown(fact))];
        Note(incident.Except(news), log);

        // A log is tested again and again, so a count that is merely high would sooner or later be listed.
        return Array.Exists(news, fact => fact.IsAnomaly || fact is NewEvent) ? news : [];
    }

    public void Note(IEnumerable<LogFact> facts, LogCounts log)
    {
        foreach (LogFact fact in facts)
        {
            var noted = new Known(fact.Kind, SubjectOf(fact), StretchOf(fact, log), fact.IsAnomaly);
            int index = IndexOf(fact, log);
            if (index < 0)
            {
                _known.Add(noted);
                continue;
            }

            Known before = _known[index];
            _known[index] = before with
            {
                Stretch = before.Stretch with { End = Math.Max(before.Stretch.End, noted.Stretch.End) },
                IsAnomaly = before.IsAnomaly || noted.IsAnomaly,
            };
        }

        _known.RemoveRange(0, Math.Max(0, _known.Count - MostFacts));
    }

    private static bool IsWorse(LogFact fact, Known known) => fact.IsAnomaly && !known.IsAnomaly;

    private static string? SubjectOf(LogFact fact) =>
        fact is OddSessions { Verdicts: [var first, ..] }
            ? $"{first.Kind} {(first.Kind == "MissingEvent" ? first.Expected ?? first.Actual : first.Actual)}"
            : fact.Event?.Text;

    private Stretch StretchOf(LogFact fact, LogCounts log) =>
        log.HasTimes ? fact.Stretch : fact.Stretch.Move(EntriesBefore);

    /// <summary>An event is new only once. Its template may have gained wildcards since it was reported.</summary>
    private int IndexOf(LogFact fact, LogCounts log)
    {
        string? subject = SubjectOf(fact);
        Stretch around = StretchOf(fact, log).Widen(Margin);
        bool IsLike(Known known) => known.Kind == fact.Kind && (fact is NewEvent || known.Stretch.Overlap(around) > 0);

        int index = _known.FindLastIndex(known => IsLike(known) && known.Event == subject);
        if (index >= 0 || fact is OddSessions || fact.Event is not { IsTemplate: true } own)
        {
            return index;
        }

        var template = new KnownTemplates([own.Text], areEvents: true);
        return _known.FindLastIndex(known => IsLike(known) && known.Event is { } text && template.Find(text) >= 0);
    }

    /// <param name="Event">Null for the log as a whole.</param>
    private sealed record Known(LogFindingKind Kind, string? Event, Stretch Stretch, bool IsAnomaly);
}
