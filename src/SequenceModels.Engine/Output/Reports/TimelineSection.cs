using System.Globalization;
using System.Text;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>Bars of the unusual sessions over time, or through the file if it has no times.</summary>
internal static class TimelineSection
{
    private const int MostBars = 60;
    private const int MostTicks = 6;
    private const long Minute = 60;
    private const long Hour = 60 * Minute;
    private const long Day = 24 * Hour;

    private static readonly long[] TimeSteps =
    [
        .. new long[] { 1, 2, 5, 10, 15, 30 }
            .SelectMany(step => new[] { step, step * Minute })
            .Order(),
        .. new long[] { 1, 2, 3, 6, 12 }.Select(hours => hours * Hour),
        .. new long[] { 1, 2, 7, 14, 28, 91, 364, 3640, 364_000 }.Select(days => days * Day),
    ];

    private static readonly long[] LineSteps =
    [
        .. Enumerable
            .Range(0, 18)
            .SelectMany(power => new long[] { 1, 2, 5 }.Select(step => step * (long)Math.Pow(10, power))),
    ];

    /// <summary>Whole seconds since 1970 on the log's own clock, as the page's script counts time.</summary>
    public static long? Seconds(DateTime? time) =>
        time?.Ticks / TimeSpan.TicksPerSecond - DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerSecond;

    public static string Write(ReportContent content)
    {
        bool isTime = Array.Exists(content.Sessions, session => session.IsUnusual && session.Origin.Time is not null);
        long? PlaceOf(ReportedSession session) => isTime ? Seconds(session.Origin.Time) : session.Origin.Line;
        ReportedSession[] placed = Array.FindAll(content.Sessions, session => PlaceOf(session) is not null);
        if (!Array.Exists(placed, session => session.IsUnusual) || (!isTime && content.FileNames.Count > 1))
        {
            return "";
        }
        long low = placed.Min(PlaceOf)!.Value;
        long high = placed.Max(PlaceOf)!.Value;
        long step = (isTime ? TimeSteps : LineSteps).First(size => (high - low) / size < MostBars - 1);
        long start = low - ((low % step) + step) % step;
        var all = new int[(high - start) / step + 1];
        var unusual = new int[all.Length];
        foreach (ReportedSession session in placed)
        {
            long bar = (PlaceOf(session)!.Value - start) / step;
            all[bar]++;
            unusual[bar] += session.IsUnusual ? 1 : 0;
        }

        var axis = new Axis(isTime, start, step, all.Length);
        var html = new StringBuilder("<section id=\"timeline\">");
        html.Append(isTime ? "<h2>When</h2>" : "<h2>Where in the file</h2>");
        html.Append(Heading("Unusual sessions", unusual, axis)).Append(UnusualBars(unusual, axis));
        if (content.UnusualCount < content.Sessions.Length)
        {
            html.Append(Heading("All sessions", all, axis)).Append(AllBars(all, axis));
        }
        return html.Append(Ticks(axis)).Append("</section>").ToString();
    }

    private static string Heading(string what, int[] counts, Axis axis) =>
        Invariant($"<p class=\"note\">{what} per {axis.StepName}, at most {counts.Max():N0}</p>");

    private static string Fill(int count, int[] counts) =>
        count == 0 ? "" : Invariant($"<i style=\"height:{100.0 * count / counts.Max():0.#}%\"></i>");

    private static string UnusualBars(int[] counts, Axis axis)
    {
        string Bar(int count, int bar)
        {
            string label = $"{Count(count, "unusual session")} from {axis.Label(bar)}";
            return count == 0
                ? "<span></span>"
                : Invariant(
                    $"<button type=\"button\" data-axis=\"{(axis.IsTime ? "time" : "line")}\" "
                        + $"data-from=\"{axis.At(bar)}\" data-to=\"{axis.At(bar + 1)}\" title=\"{label}\" "
                        + $"aria-label=\"{label}\">{Fill(count, counts)}</button>"
                );
        }
        return $"<div class=\"bars unusual\">{string.Concat(counts.Select(Bar))}</div>";
    }

    private static string AllBars(int[] counts, Axis axis)
    {
        string Bar(int count, int bar) =>
            $"<span title=\"{Count(count, "session")} from {axis.Label(bar)}\">{Fill(count, counts)}</span>";
        return $"<div class=\"bars all\">{string.Concat(counts.Select(Bar))}</div>";
    }

    private static string Ticks(Axis axis)
    {
        int every = (axis.Count + MostTicks - 1) / MostTicks;
        var html = new StringBuilder("<div class=\"ticks\">");
        // A tick's label needs the room of most of the bars up to the next one.
        for (int bar = 0; bar + 0.7 * every <= axis.Count; bar += every)
        {
            double width = 100.0 * Math.Min(every, axis.Count - bar) / axis.Count;
            html.Append(Invariant($"<span style=\"width:{width:0.##}%\">{axis.Label(bar)}</span>"));
        }
        return html.Append("</div>").ToString();
    }

    /// <summary>So many bars, each a step of seconds or lines wide.</summary>
    private sealed record Axis(bool IsTime, long Start, long Step, int Count)
    {
        public string StepName =>
            (IsTime, Step) switch
            {
                (false, _) => Amount(Step, "line"),
                (_, >= Day) => Amount(Step / Day, "day"),
                (_, >= Hour) => Amount(Step / Hour, "hour"),
                (_, >= Minute) => Amount(Step / Minute, "minute"),
                _ => Amount(Step, "second"),
            };

        public long At(int bar) => Start + bar * Step;

        public string Label(int bar)
        {
            if (!IsTime)
            {
                return Invariant($"line {Math.Max(1, At(bar)):N0}");
            }
            string format = Step switch
            {
                >= Day => "d MMM yyyy",
                >= Minute => "d MMM HH:mm",
                _ => "HH:mm:ss",
            };
            long seconds = Math.Max(At(bar), Seconds(DateTime.MinValue)!.Value);
            return DateTime.UnixEpoch.AddSeconds(seconds).ToString(format, CultureInfo.InvariantCulture);
        }

        private static string Amount(long count, string unit) => count == 1 ? unit : ReportText.Count(count, unit);
    }
}
