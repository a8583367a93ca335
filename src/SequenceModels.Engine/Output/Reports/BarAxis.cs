using System.Globalization;
using System.Text;

namespace SequenceModels.Reports;

internal enum AxisUnit
{
    Second,
    Line,
    Entry,
}

/// <summary>So many bars, each a step of seconds, lines or entries wide. Seconds count from 1970.</summary>
internal sealed record BarAxis(AxisUnit Unit, long Start, long Step, int Count)
{
    // So many bars are still 5 pixels wide on a phone.
    private const int MostBars = 60;
    private const int MostTicks = 6;
    private const long Minute = 60;
    private const long Hour = 60 * Minute;
    private const long Day = 24 * Hour;

    private static readonly long[] TimeSteps =
    [
        .. new long[] { 1, 2, 5, 10, 15, 20, 30 }
            .SelectMany(step => new[] { step, step * Minute })
            .Order(),
        .. new long[] { 1, 2, 3, 4, 6, 12 }.Select(hours => hours * Hour),
        .. new long[] { 1, 2, 7, 14, 28, 91, 364, 3640, 364_000 }.Select(days => days * Day),
    ];

    private static readonly long[] LineSteps =
    [
        .. Enumerable
            .Range(0, 18)
            .SelectMany(power => new long[] { 1, 2, 5 }.Select(step => step * (long)Math.Pow(10, power))),
    ];

    public string StepName =>
        (Unit, Step) switch
        {
            (AxisUnit.Line, _) => Amount(Step, "line"),
            (AxisUnit.Entry, _) => Step == 1 ? "entry" : Invariant($"{Step:N0} entries"),
            (_, >= Day) => Amount(Step / Day, "day"),
            (_, >= Hour) => Amount(Step / Hour, "hour"),
            (_, >= Minute) => Amount(Step / Minute, "minute"),
            _ => Amount(Step, "second"),
        };

    /// <summary>The axis with the narrowest bars that cover both places.</summary>
    /// <param name="grain">The width of bins that were counted already, none of which a bar may cut.</param>
    public static BarAxis Over(AxisUnit unit, long low, long high, long grain = 1)
    {
        long[] steps = unit == AxisUnit.Line ? LineSteps : TimeSteps;
        long step = steps.First(size => size % grain == 0 && (high - low) / size < MostBars - 1);
        long start = low - ((low % step) + step) % step;
        return new BarAxis(unit, start, step, (int)((high - start) / step + 1));
    }

    /// <summary>Whole seconds since 1970 on the log's own clock, as the page's script counts time.</summary>
    public static long? Seconds(DateTime? time) =>
        time?.Ticks / TimeSpan.TicksPerSecond - DateTime.UnixEpoch.Ticks / TimeSpan.TicksPerSecond;

    /// <summary>The filled part of a bar.</summary>
    public static string Fill(double count, double most) =>
        count == 0 ? "" : Invariant($"<i style=\"height:{100 * count / most:0.#}%\"></i>");

    public long At(int bar) => Start + bar * Step;

    public string Label(int bar)
    {
        if (Unit != AxisUnit.Second)
        {
            return Invariant($"{(Unit == AxisUnit.Line ? "line" : "entry")} {Math.Max(1, At(bar)):N0}");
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

    public string Ticks()
    {
        int every = (Count + MostTicks - 1) / MostTicks;
        var html = new StringBuilder("<div class=\"ticks\">");
        // A tick's label needs the room of most of the bars up to the next one.
        for (int bar = 0; bar + 0.7 * every <= Count; bar += every)
        {
            double width = 100.0 * Math.Min(every, Count - bar) / Count;
            html.Append(Invariant($"<span style=\"width:{width:0.##}%\">{Label(bar)}</span>"));
        }

        return html.Append("</div>").ToString();
    }

    private static string Amount(long count, string unit) => count == 1 ? unit : ReportText.Count(count, unit);
}
