using System.Diagnostics;
using System.Globalization;
using SequenceModels.Baselines.Scoring;
using static SequenceModels.Baselines.Reasons.Sentence;

namespace SequenceModels.Baselines.Reasons;

/// <summary>
/// Words the finding of one session. No sentence begins with the log's text, which a spreadsheet might run.
/// </summary>
internal sealed class Wording(SessionFacts facts, JudgedSession session)
{
    // Two names and the words around them fit two lines of a terminal.
    private const int NameWidth = 70;
    private const int RepeatedNameWidth = 30;

    /// <summary>What the sessions that it is compared with are called.</summary>
    private string Adjective => facts.Own == 1 ? "other" : "normal";

    public Sentence Of(Finding finding) =>
        finding switch
        {
            Remark remark => Sentence.Of(remark.Text),
            ToleratedEvent found => Tolerated(found),
            RareEvent found => $"had {Name(found.Event)}, which {Few(found.Share)} had",
            CountDifference found => Difference(found),
            TooOften found => Often(found),
            TooSeldom(_, var had, var share) =>
                $"had {Name(had.Event)} only {Times(had.Count)}; {Rest(share)}{With(share, "it")} had it more often",
            AbsentEvent found => $"had no {Name(found.Expected)}, which {Rest(found.Share)} had",
            AbsentPartner(_, var had, var absent, var share) =>
                $"had {Name(had)} but no {Name(absent)}; {Rest(share)}{WithFirst(share, had)} had both",
            UnequalCounts(_, var more, var fewer, var share) =>
                $"had {Counted(more)} but {Counted(fewer)}; {Rest(share)}{With(share, "both")} had them equally often",
            RarePair(_, var first, var second, var share) =>
                $"had both {Name(first)} and {Name(second)}; {Few(share)}{WithFirst(share, first)} had both",
            TooLong found => $"had {Events(found.Length)}; {Few(found.Share)} had that many",
            TooShort { Length: 0 } found => $"had no events; {Rest(found.Share)} had some",
            TooShort found => $"ended after only {Events(found.Length)}; {Rest(found.Share)} had more",
            RareEnd found => End(found),
            RareStep found => Step(found),
            UnlikelyStep found => $"had {Name(found.Event)} at a point where it is very unlikely",
            LessUsualOrder => Sentence.Of("had usual events in a less usual order"),
            OddGap found => Gap(found),
            LongSession found => $"took {Amount(found.Measurement!)} in all; "
                + $"{Most()} {Adjective} sessions took {Limit(found.Measurement!)}",
            OddNumber found => Number(found),
            OddCategory found => Category(found),
            _ => throw new UnreachableException(),
        };

    private static Sentence Events(int count) => count == 1 ? Sentence.Of("1 event") : $"{count} events";

    private static Sentence Amount(Measurement measured) => Sentence.Amount(measured.Value, measured.IsSeconds);

    private static string Most() => Invariant($"{UsualRange.Percent}% of the");

    /// <summary>Such as "at most 9 s".</summary>
    private static Sentence Limit(Measurement measured) =>
        measured.IsHigh
            ? (Sentence)$"at most {Sentence.Amount(measured.Usual.High, measured.IsSeconds)}"
            : (Sentence)$"at least {Sentence.Amount(measured.Usual.Low, measured.IsSeconds)}";

    private static string Title(string attribute) => NameShortener.FitAlone(attribute, RepeatedNameWidth);

    /// <summary>Such as "Status 500", "Clerk 'ann'" or "no Clerk".</summary>
    private static string Cell(string attribute, object? value) =>
        value is null ? $"no {Title(attribute)}" : $"{Title(attribute)} {Quote(value)}";

    private static string Quote(object value)
    {
        string text = NameShortener.FitAlone(Symbol.Text(value), RepeatedNameWidth);
        return Symbol.IsNumber(value) || text.All(char.IsAsciiDigit) ? text : $"'{text}'";
    }

    private Sentence Gap(OddGap found)
    {
        string others = found.Depth switch
        {
            2 => $"such steps in {Adjective} sessions",
            1 => $"steps to {NameAgain(found.Event, "the last of these")} in {Adjective} sessions",
            _ => $"steps in {Adjective} sessions",
        };
        string only = found.Kind == FindingKind.Fast ? "only " : "";
        return $"took {only}{Amount(found.Measurement!)} from {Name(found.Before)} to {Name(found.Event)}; "
            + $"{UsualRange.Percent.ToString(CultureInfo.InvariantCulture)}% of "
            + $"{(found.Depth == 2 ? "" : "the ")}{others} took {Limit(found.Measurement!)}";
    }

    private Sentence Number(OddNumber found)
    {
        Measurement measured = found.Measurement!;
        UsualRange usual = measured.Usual;
        string where = found.IsAtEvent ? "there" : "at any event";
        Sentence had = $"had {Title(found.Attribute!)} {Amount(measured)} at {Name(found.Event)}";
        if (measured.Value >= usual.Least && measured.Value <= usual.Most)
        {
            return $"{had}; {Most()} {Adjective} sessions' values {where} were {Limit(measured)}";
        }

        Sentence least = Sentence.Amount(usual.Least, isSeconds: false);
        Sentence range =
            usual.Least == usual.Most ? least : $"{least} to {Sentence.Amount(usual.Most, isSeconds: false)}";
        return $"{had}; the {Adjective} sessions had {range} {where}";
    }

    private Sentence Category(OddCategory found)
    {
        string had = $"had {Cell(found.Attribute!, found.Value)} at {Name(found.Event)}";
        if (found.IsAfterLast)
        {
            return $"{had} right after {Cell(found.Attribute!, found.Last)}; "
                + $"{Few(found.Share)} that came there so did that";
        }

        string commonest = found.Commonest is null ? "" : $"; the commonest is {Quote(found.Commonest)}";
        string where = found.IsAtEvent ? "there" : "at any event";
        return found.Value is null
            ? (Sentence)$"{had}; {Few(found.Share)} lacked it {where}{commonest}"
            : (Sentence)$"{had}, which {Few(found.Share)} had {where}{commonest}";
    }

    private Sentence Tolerated(ToleratedEvent found) =>
        $"had {Name(found.Event)}, which {Few(new Share(0, facts.Others))} had; not flagged, "
        + $"as {found.SessionsWithOwnEvent} of them also had an event that no other had";

    private Sentence Difference(CountDifference found)
    {
        Sentence had =
            found.Count == 0
                ? Sentence.Of($"no {Name(found.Event)}")
                : Counted(new EventCount(found.Event, found.Count));
        Sentence usual = found.Usual == 0 ? Sentence.Of("none") : $"it {Times(found.Usual)}";
        return $"had {had}; the most similar normal session had {usual}";
    }

    private Sentence Often(TooOften found)
    {
        Sentence often = found.Share.Did > 0 ? Sentence.Of("that often") : $"more than {Times(found.Limit)}";
        return $"had {Counted(found.Had)}; {Few(found.Share)}{With(found.Share, "it")} had it {often}";
    }

    private Sentence End(RareEnd found)
    {
        string instead = found.Expected < 0 ? "" : $" instead of going on to {Name(found.Expected)}";
        return $"ended after {Name(found.Last)}{instead}; "
            + $"{Few(found.Share)}{WithFirst(found.Share, found.Last)} ended there";
    }

    private Sentence Step(RareStep found)
    {
        string names = string.Join(", ", found.Before.Where(symbol => symbol != StepCounts.Start).Select(Name));
        string actual = Name(found.Event) + InsteadOf(found.Usual);
        if (found.Before[0] == StepCounts.Start)
        {
            string what =
                found.Index == 0 ? $"started with {actual}" : $"had {actual} right after starting with {names}";
            string startedSo = found.Share.Could == facts.Others ? "" : " that started so";
            return $"{what}; {Few(found.Share)}{startedSo} did that";
        }

        string those = found.Before is [var only] ? NameAgain(only, "the last of these") : "those in a row";
        return $"had {actual} right after {names}; {Few(found.Share)}{With(found.Share, those)} did that";
    }

    private string InsteadOf(int usual) =>
        usual switch
        {
            < 0 => "",
            StepCounts.End => " instead of ending",
            _ => $" instead of {Name(usual)}",
        };

    private Sentence Counted(EventCount had) => $"{Name(had.Event)} {Times(had.Count)}";

    private string Name(int code)
    {
        if (code == Symbol.Gap)
        {
            return "a missing event";
        }

        Alphabet known = facts.Set.Alphabet;
        string text = code < known.Count ? known.Texts[code] : NewText(code);
        return $"'{SymbolNames.Of(known).Fit(text, NameWidth)}'";
    }

    /// <summary>The text of an event that only the session knows.</summary>
    private string NewText(int code)
    {
        int index = facts.Set.Coder.OwnIndex(session.Sequence.Coded, Array.IndexOf(session.Codes, (ushort)code));
        return Symbol.Text(session.Sequence.ValueAt(index)!);
    }

    /// <summary>Such as "none of the 80 normal sessions", or "only 2 of the 80 normal sessions".</summary>
    private Sentence Few(Share share) =>
        share switch
        {
            { Did: > 0 } => $"only {share.Did} of the {share.Could} {Adjective} sessions",
            { Could: 1 } => Sentence.Of($"no {Adjective} session"),
            _ => $"none of the {share.Could} {Adjective} sessions",
        };

    /// <summary>Those that did not: "all 80 normal sessions", or "78 of the 80 normal sessions".</summary>
    private Sentence Rest(Share share) =>
        share switch
        {
            { Did: > 0 } => $"{share.Could - share.Did} of the {share.Could} {Adjective} sessions",
            { Could: 1 } => Sentence.Of($"the {Adjective} session"),
            _ => $"all {share.Could} {Adjective} sessions",
        };

    /// <summary>Narrows the sessions just named, unless the share is of them all.</summary>
    private string With(Share share, string what) => share.Could == facts.Others ? "" : $" with {what}";

    /// <summary>Narrows them to those with the first of two events.</summary>
    private string WithFirst(Share share, int code) => With(share, NameAgain(code, "the first of these"));

    /// <summary>An event that the reason has named already, or words that point to it if its name is long.</summary>
    private string NameAgain(int code, string pointer) => Name(code).Length <= RepeatedNameWidth ? Name(code) : pointer;
}
