using System.Diagnostics;
using System.Globalization;
using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Logs;

/// <summary>
/// Words the facts of one log. No sentence begins with the log's text, which a spreadsheet might run.
/// </summary>
internal sealed class LogWording(LogCounts log)
{
    // A name and the words around it fit three lines of the table.
    private const int NameWidth = 100;
    private const int CompanionWidth = 65;

    /// <param name="incident">With its leading fact first.</param>
    public Sentence Of(IReadOnlyList<LogFact> incident) => $"{Of(incident[0])}{Companions(incident)}";

    /// <summary>Such as "45 s", "2 min" or "3.5 h".</summary>
    private static string Duration(long seconds) =>
        seconds switch
        {
            < 100 => Invariant($"{seconds} s"),
            < 100 * 60 => Invariant($"{seconds / 60.0:0} min"),
            < 2 * Timeline.Day => Invariant($"{(double)seconds / Timeline.Hour:0.#} h"),
            _ => Invariant($"{(double)seconds / Timeline.Day:0.#} days"),
        };

    private static string Every(long seconds) =>
        seconds switch
        {
            60 => "minute",
            Timeline.Hour => "hour",
            Timeline.Day => "day",
            _ => Duration(seconds),
        };

    private static string Percent(double share) =>
        share switch
        {
            0 => "none",
            < 0.001 => "under 0.1%",
            < 0.1 => Invariant($"{100 * share:0.#}%"),
            _ => Invariant($"{100 * share:0}%"),
        };

    private static Sentence Times(long count) => new(new SentencePart(null, count, IsTimes: true));

    private static Sentence Usual(LogFact fact) =>
        Math.Round(fact.Expected ?? 0) switch
        {
            0 => Sentence.Of("where hardly any is usual"),
            1 => Sentence.Of("where 1 is usual"),
            var count => $"where {(long)count} are usual",
        };

    private static string Name(EventTally tally, int width = NameWidth) => $"'{EventNames.Fit(tally.Text, width)}'";

    /// <summary>With its level, if that is a warning or worse.</summary>
    private static string Graded(EventTally tally)
    {
        Strand usual = tally.Commonest;
        if (usual.Outcome.Status.Length > 0)
        {
            return $"{Name(tally)} (Status {usual.Outcome.Status})";
        }

        return usual.Severity >= Severity.Warning
            ? $"{Name(tally)} ({usual.Severity.ToString()!.ToLowerInvariant()})"
            : Name(tally);
    }

    private static Sentence Sessions(OddSessions found)
    {
        Sentence[] alike =
        [
            .. found
                .Verdicts.Select(verdict => verdict.Sentence)
                .GroupBy(sentence => sentence.Shape)
                .MaxBy(same => same.Count())!,
        ];
        string reason = Sentence.Join(alike);
        if (found.Verdicts is [Verdict only])
        {
            return $"session '{SafeText.Shorten(Symbol.Text(only.SequenceId))}' {reason}";
        }

        return alike.Length == found.Count
            ? (Sentence)$"{found.Count} sessions {reason}"
            : $"{found.Count} sessions are odd in the same way. For example, one {found.Verdicts[0].Sentence}";
    }

    private Sentence Of(LogFact fact) =>
        fact switch
        {
            NewEvent found => New(found),
            Burst { Event: null } => $"the log had {fact.Count} entries {During(fact.Stretch)}, {Usual(fact)}",
            Burst => $"{Graded(fact.Event!)} occurred {Times(fact.Count)} {During(fact.Stretch)}, {Usual(fact)}",
            Silence found => Silent(found),
            Drop { Event: null } => $"the log had only {fact.Count} entries {Between(fact.Stretch)}, {Usual(fact)}",
            Drop { Count: 0 } => $"{Name(fact.Event!)} did not occur {Between(fact.Stretch)}, {Usual(fact)}",
            Drop => $"{Name(fact.Event!)} occurred only {Times(fact.Count)} {Between(fact.Stretch)}, {Usual(fact)}",
            Shift found => Shifted(found),
            OddSessions found => Sessions(found),
            _ => throw new UnreachableException(),
        };

    private Sentence New(NewEvent found)
    {
        string name = Graded(found.Event!);
        string when = log.HasTimes
            ? $" {(found.Stretch.Length == 1 ? "at" : "from")} {Clock(found.Stretch.Start)}"
            : "";
        string together = found.Stretch.Length > 1 ? " " + During(found.Stretch) : when;
        return found.Novelty switch
        {
            Novelty.NotInReference => (Sentence)
                $"{name} occurred {Times(found.Count)}{when}; the reference never has it",
            Novelty.NotElsewhere => $"{name} occurred {Times(found.Count)}{together}, and nowhere else in the log",
            _ => $"{name} is rare: it occurred {Times(found.Count)} {Between(found.Stretch)}",
        };
    }

    private Sentence Silent(Silence found)
    {
        string when = found.Lasts ? $"after {Clock(found.Stretch.Start)}" : Between(found.Stretch);
        return found switch
        {
            { Event: null } => (Sentence)
                $"the whole log was silent {when} ({Duration(found.Stretch.Length)}), {Usual(found)}",
            { Beat: { } beat } => $"{Name(found.Event)} comes every {Every(beat)}, but not {when}",
            _ => $"{Name(found.Event)} did not occur {when} ({Duration(found.Stretch.Length)}), {Usual(found)}",
        };
    }

    private Sentence Shifted(Shift found)
    {
        Outcome outcome = found.Failure.Outcome;
        string failure = outcome.Status.Length > 0 ? $"Status {outcome.Status}" : $"level {outcome.Level}";
        string when = During(found.Stretch);
        string against = $"against {Percent(found.UsualShare)} otherwise";
        return found.Event is null
            ? (Sentence)$"{Percent(found.Share)} of all entries ({found.Count}) ended in {failure} {when}, {against}"
            : $"{Name(found.Event)} ended in {failure} {Times(found.Count)} ({Percent(found.Share)}) {when}, {against}";
    }

    /// <summary>What else belongs to the incident: other events, the same again at other times, and sessions.</summary>
    private Sentence Companions(IReadOnlyList<LogFact> incident)
    {
        LogFact leader = incident[0];
        LogFact[] others = [.. incident.Skip(1).Where(fact => fact is not OddSessions)];

        // A fact about the whole log has said all about the events that do the same, and a lone line may be chance.
        LogFact[] events =
        [
            .. others
                .Where(fact => fact.Event is not null && fact.Event != leader.Event)
                .Where(fact => leader.Event is not null || fact.Kind != leader.Kind || fact is Shift)
                .Where(fact => fact.IsAnomaly || fact.Count > 1 || fact.Severity >= Severity.Error)
                .DistinctBy(fact => fact.Event),
        ];
        Sentence words = new();
        if (events is [var first, ..])
        {
            string link = first switch
            {
                Shift when leader is Shift => "It struck",
                Silence or Drop => "With it stopped",
                _ => "With it came",
            };
            words = $". {link} {Name(first.Event!, CompanionWidth)}";
            if (events.Length > 1)
            {
                words = $"{words} and {events.Length - 1} more {(events.Length == 2 ? "event" : "events")}";
            }
        }

        LogFact[] again =
        [
            .. others.Where(fact =>
                fact.Event == leader.Event && fact.Kind == leader.Kind && fact.Stretch.Overlap(leader.Stretch) < 0
            ),
        ];
        if (again.Length > 0 && log.HasTimes)
        {
            words = $"{words}. It also happened at {Clock(again[0].Stretch.Start)}";
            if (again.Length > 1)
            {
                words = $"{words} and {again.Length - 1} more {(again.Length == 2 ? "time" : "times")}";
            }
        }

        long sessions = incident.Skip(1).OfType<OddSessions>().Sum(fact => fact.Count);
        if (sessions > 0)
        {
            words =
                $"{words}. It shows in {sessions} "
                + $"{(leader is OddSessions ? "more " : "")}{(sessions == 1 ? "session" : "sessions")}";
        }

        return words;
    }

    private string During(Stretch stretch)
    {
        if (!log.HasTimes)
        {
            return Invariant($"within {stretch.Length:N0} entries");
        }

        return $"in {Duration(stretch.Length)} from {Clock(stretch.Start)}";
    }

    private string Between(Stretch stretch) =>
        log.HasTimes
            ? $"from {Clock(stretch.Start)} to {Clock(Math.Min(stretch.End, log.Span.End - 1))}"
            : "in the log";

    /// <summary>As much of a time as tells it from the log's others.</summary>
    private string Clock(long second)
    {
        string format = log.Span.Length switch
        {
            <= Timeline.Hour => "HH:mm:ss",
            <= Timeline.Day => "HH:mm",
            <= 300 * Timeline.Day => "MMM d HH:mm",
            _ => "yyyy-MM-dd HH:mm",
        };
        return log.TimeOf(second)!.Value.ToString(format, CultureInfo.InvariantCulture);
    }
}
