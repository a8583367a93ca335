namespace SequenceModels.Reports;

/// <summary>The report on verdicts.</summary>
internal static class SessionsPage
{
    /// <param name="quotesSource">Whether to copy the line of each odd step from its log.</param>
    public static string Write(IEnumerable<ReportedSession> sessions, string? title, bool quotesSource, Work work)
    {
        var content = ReportContent.OfVerdicts([.. sessions]);
        string summary = SummarySection.Write(content);
        string above = TimelineSection.Write(content) + FindingsSection.Write(content);
        string flow = FlowSection.Write(new NormalFlow(content, work));
        long room = ReportPage.MostBytes - ReportPage.BytesOf(summary + above + flow);
        string body = above + Table(content, room, quotesSource, work) + flow;

        const string Skip = "<a class=\"skip\" href=\"#sessions-heading\">Skip to the list of sessions</a>";
        string key = ReportText.Key(content.Sessions.Select(session => session.Origin.Time), body);
        title ??=
            content.Files.All.Count == 1 ? $"Unusual sessions in {content.Files.All.First()}" : "Unusual sessions";
        return ReportPage.Write(title, Skip + summary + key, body);
    }

    /// <summary>The table of sessions with its data, in at most about so many bytes.</summary>
    public static string Table(ReportContent content, long room, bool quotesSource, Work work)
    {
        var data = new TableData(content, room, quotesSource, work);
        string omitted = "";
        if (data.RowCount < content.Sessions.Length)
        {
            string words = Invariant(
                $"To keep the report under 5 MB, its table lists the {data.RowCount:N0} most unusual of the "
                    + $"{content.Sessions.Length:N0} sessions. The rest of the report counts them all."
            );
            omitted = $"<p class=\"note\">{words}</p>";
            work.Warn($"{words}");
        }

        return ReportPage.Fill(
            "sessions.html",
            new()
            {
                ["omitted"] = omitted,
                ["zone"] = content.IsUtc ? " (UTC)" : "",
                ["data"] = data.ToJson(),
            }
        );
    }
}
