using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>The sentences that open a report: what was found, what was read, and what it was compared with.</summary>
internal static class SummarySection
{
    public static string Write(ReportContent content)
    {
        string tone = content.UnusualCount == 0 ? "calm" : "alert";
        return $"<p class=\"headline {tone}\">{Headline(content)}</p>\n"
            + $"<p>{WhatWasRead(content)} {Comparison(content)}</p>{Findings(content)}";
    }

    private static string Headline(ReportContent content)
    {
        int total = content.Sessions.Length;
        int unusual = content.UnusualCount;
        string verb = (content.IsRanking, unusual > 1) switch
        {
            (true, true) => "stand out",
            (true, false) => "stands out",
            (false, true) => "are unusual",
            (false, false) => "is unusual",
        };
        if (total == 1)
        {
            return unusual == 1 ? $"The one session here {verb}." : "Nothing is unusual in the one session here.";
        }
        if (unusual == 0)
        {
            return $"None of the {Count(total, "session")} {verb}.";
        }
        return unusual == total
            ? $"<strong>{Count(total, "session")}</strong> {verb}."
            : Invariant($"<strong>{unusual:N0}</strong> of {Count(total, "session")} {verb}.");
    }

    private static string WhatWasRead(ReportContent content)
    {
        long events = content.Sessions.Sum(session => (long)(session.Length ?? 0));
        string text = $"This report covers {Count(content.Sessions.Length, "session")}";
        text += events == 0 ? "" : $" with {Count(events, "event")}";
        text += content.Files.All.Count == 0 ? "" : $" from {Names(content.Files.All)}";
        DateTime[] times = [.. content.Sessions.SelectMany(TimesOf).OfType<DateTime>()];
        if (times.Length > 0)
        {
            string zone = times[0].Kind == DateTimeKind.Utc ? " UTC" : "";
            text += $", between <time>{Time(times.Min())}</time> and <time>{Time(times.Max())}{zone}</time>";
        }
        return text + ".";
    }

    private static DateTime?[] TimesOf(ReportedSession session) =>
        session.Events is { Length: > 0 } events
            ? [events.Origins.At(0).Time, events.Origins.At(events.Length - 1).Time, session.Origin.Time]
            : [session.Origin.Time];

    private static string Comparison(ReportContent content)
    {
        int?[] counts = [.. content.Sessions.Select(session => session.Details?.ComparedCount).Distinct()];
        int? compared = counts.Length == 1 ? counts[0] : null;
        string[] ignored = [.. content.Judges.SelectMany(judge => judge.Set.Ignored).Distinct()];
        string ignoring = ignored.Length == 0 ? "" : $", ignoring {Names(ignored)}";
        if (content.IsRanking)
        {
            string among =
                compared > content.Sessions.Length
                    ? $"They are a selection from {Count(compared.Value, "session")} that were"
                    : "The sessions were";
            return $"{among} ranked against each other{ignoring}, so one that stands out is rare here, "
                + $"which need not mean wrong. Only the top {Percent(ReportContent.TopShare)}, "
                + "or the top few of a small log, can stand out.";
        }
        string baseline = compared is null ? "normal sessions" : Count(compared.Value, "normal session");
        return $"Each was compared with a baseline of {baseline}{ignoring}.";
    }

    private static string Findings(ReportContent content)
    {
        if (content.Groups.Length == 0)
        {
            return "";
        }
        ReportedSession first = content.Sessions[0];
        return $"<p class=\"lead\">The most unusual is <bdi><b>{Html(first.Id)}</b></bdi>, "
            + $"which <bdi>{Html(first.Reason)}</bdi>.<br>"
            + $"<span class=\"note\">{WhenAndWhere(first.Origin, null, content.Files)}</span></p>";
    }
}
