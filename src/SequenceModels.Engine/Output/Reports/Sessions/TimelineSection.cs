using System.Text;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>Bars of the unusual sessions over time, or through the file if it has no times.</summary>
internal static class TimelineSection
{
    public static string Write(ReportContent content)
    {
        bool isTime = Array.Exists(content.Sessions, session => session.IsUnusual && session.Origin.Time is not null);
        long? PlaceOf(ReportedSession session) => isTime ? BarAxis.Seconds(session.Origin.Time) : session.Origin.Line;
        ReportedSession[] placed = Array.FindAll(content.Sessions, session => PlaceOf(session) is not null);
        if (!Array.Exists(placed, session => session.IsUnusual) || (!isTime && content.Files.All.Count > 1))
        {
            return "";
        }
        var axis = BarAxis.Over(
            isTime ? AxisUnit.Second : AxisUnit.Line,
            placed.Min(PlaceOf)!.Value,
            placed.Max(PlaceOf)!.Value
        );
        var all = new int[axis.Count];
        var unusual = new int[all.Length];
        foreach (ReportedSession session in placed)
        {
            long bar = (PlaceOf(session)!.Value - axis.Start) / axis.Step;
            all[bar]++;
            unusual[bar] += session.IsUnusual ? 1 : 0;
        }

        var html = new StringBuilder("<section id=\"timeline\">");
        html.Append(isTime ? "<h2>When</h2>" : "<h2>Where in the file</h2>");
        html.Append(Heading("Unusual sessions", unusual, axis)).Append(UnusualBars(unusual, axis));
        if (content.UnusualCount < content.Sessions.Length)
        {
            html.Append(Heading("All sessions", all, axis)).Append(AllBars(all, axis));
        }
        return html.Append(axis.Ticks()).Append("</section>").ToString();
    }

    private static string Heading(string what, int[] counts, BarAxis axis) =>
        Invariant($"<p class=\"note\">{what} per {axis.StepName}, at most {counts.Max():N0}</p>");

    private static string UnusualBars(int[] counts, BarAxis axis)
    {
        string Bar(int count, int bar)
        {
            string label = $"{Count(count, "unusual session")} from {axis.Label(bar)}";
            return count == 0
                ? "<span></span>"
                : Invariant(
                    $"<button type=\"button\" data-axis=\"{(axis.Unit == AxisUnit.Second ? "time" : "line")}\" "
                        + $"data-from=\"{axis.At(bar)}\" data-to=\"{axis.At(bar + 1)}\" title=\"{label}\" "
                        + $"aria-label=\"{label}\">{BarAxis.Fill(count, counts.Max())}</button>"
                );
        }
        return $"<div class=\"bars unusual\">{string.Concat(counts.Select(Bar))}</div>";
    }

    private static string AllBars(int[] counts, BarAxis axis)
    {
        string Bar(int count, int bar) =>
            $"<span title=\"{Count(count, "session")} from {axis.Label(bar)}\">"
            + $"{BarAxis.Fill(count, counts.Max())}</span>";
        return $"<div class=\"bars all\">{string.Concat(counts.Select(Bar))}</div>";
    }
}
