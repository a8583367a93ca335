using System.Text;
using SequenceModels.Logs;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>Draws a log by level with its findings marked, and each finding's own counts on the same axis.</summary>
internal sealed class LogTimeline
{
    /// <summary>In percent of the axis. A narrower mark could not hold its number on a phone.</summary>
    private const double MarkRoom = 6;

    private readonly SearchScope _scope;
    private readonly BarAxis _axis;

    /// <summary>What a place of the log has more than the same place on the axis.</summary>
    private readonly long _offset;

    public LogTimeline(SearchScope scope)
    {
        _scope = scope;
        _offset = scope.Log.HasTimes ? Stretch.SecondOf(DateTime.UnixEpoch) : 0;
        _axis = BarAxis.Over(
            scope.Log.HasTimes ? AxisUnit.Second : AxisUnit.Entry,
            scope.Span.Start - _offset,
            scope.Span.End - 1 - _offset,
            scope.Log.All.Width
        );
    }

    /// <summary>Each level has a scale of its own, or a few errors would vanish under the rest.</summary>
    public string Write(IEnumerable<(int Number, LogFinding Finding)> findings)
    {
        var html = new StringBuilder("<section class=\"timeline\">");
        html.Append(_scope.Log.HasTimes ? "<h2>When</h2>" : "<h2>Where in the log</h2>");
        html.Append(Marks(findings));

        foreach ((Severity severity, Timeline entries) in _scope.Log.BySeverity())
        {
            long[] counts = CountsOf(entries);
            string Bar(long count, int bar) =>
                Invariant(
                    $"<span title=\"{count:N0} from {_axis.Label(bar)}\">{BarAxis.Fill(count, counts.Max())}</span>"
                );

            html.Append(
                Invariant(
                    $"<p class=\"note lane\"><b>{severity}</b>: {Entries(entries.Count)}, "
                        + $"at most {counts.Max():N0} per {_axis.StepName}</p>"
                        + $"<div class=\"bars level {severity.ToString().ToLowerInvariant()}\">"
                        + $"{string.Concat(counts.Select(Bar))}</div>"
                )
            );
        }

        return html.Append(_axis.Ticks()).Append("</section>").ToString();
    }

    /// <summary>The counts of what a finding is about, through the whole log, under a line of the usual ones.</summary>
    public string Chart(LogFinding finding)
    {
        LogFact fact = finding.Fact;
        long[] counts = CountsOf(fact.Entries);
        double[] usual = UsualCounts(finding);
        double most = Math.Max(counts.Max(), usual.Max());
        if (most == 0)
        {
            return "";
        }

        string Bar(long count, int bar)
        {
            bool isInside = finding.Facts.Any(part =>
                part.Event == fact.Event && part.Kind == fact.Kind && part.Stretch.Overlap(StretchOf(bar)) > 0
            );
            string line = usual[bar] == 0 ? "" : Invariant($"<u style=\"bottom:{100 * usual[bar] / most:0.#}%\"></u>");
            return Invariant(
                $"<span{(isInside ? " class=\"inside\"" : "")} title=\"{count:N0} from {_axis.Label(bar)}\">"
                    + $"{BarAxis.Fill(count, most)}{line}</span>"
            );
        }

        string what = fact switch
        {
            OddSessions => "Such sessions",
            Shift => "Such failures",
            { Event: null } => "All entries",
            _ => "This event",
        };
        string key = usual.Max() == 0 ? "" : "; the green line is what is usual";
        return Invariant(
            $"<span class=\"bars own-counts{(fact is Silence ? " silence" : "")}\">"
                + $"{string.Concat(counts.Select(Bar))}</span>"
                + $"<small class=\"note\">{what} per {_axis.StepName}, at most {counts.Max():N0}{key}</small>"
        );
    }

    private Stretch StretchOf(int bar) => new(_axis.At(bar) + _offset, _axis.At(bar + 1) + _offset);

    private long[] CountsOf(Timeline entries) =>
        [.. Enumerable.Range(0, _axis.Count).Select(bar => entries.CountWithin(StretchOf(bar)))];

    private double[] UsualCounts(LogFinding finding)
    {
        // What is expected of sessions is a number of false alarms, which has no time.
        if (finding.Fact is OddSessions or { Stretch.Length: <= 0 })
        {
            return new double[_axis.Count];
        }

        Func<Stretch, double> usual = finding.UsualCounts();
        Stretch InLog(Stretch bar) => new(Math.Max(bar.Start, _scope.Span.Start), Math.Min(bar.End, _scope.Span.End));

        return [.. Enumerable.Range(0, _axis.Count).Select(StretchOf).Select(InLog).Select(usual)];
    }

    private double PercentAt(long place) =>
        Math.Clamp(100.0 * (place - _offset - _axis.Start) / (_axis.Count * _axis.Step), 0, 100);

    /// <summary>Each mark goes into the first row where it touches no other.</summary>
    private string Marks(IEnumerable<(int Number, LogFinding Finding)> findings)
    {
        var taken = new List<(int Row, double From, double To)>();
        var html = new StringBuilder();
        foreach ((int number, LogFinding finding) in findings)
        {
            double left = PercentAt(finding.Fact.Stretch.Start);
            double width = PercentAt(finding.Fact.Stretch.End) - left;
            double from = Math.Min(left, 100 - MarkRoom);
            double to = Math.Max(left + width, from + MarkRoom);
            int row = 0;
            while (taken.Exists(other => other.Row == row && other.From < to && from < other.To))
            {
                row++;
            }

            taken.Add((row, from, to));

            // The findings themselves follow, so the keyboard need not stop here.
            html.Append(
                Invariant(
                    $"<a href=\"#finding-{number}\" tabindex=\"-1\" class=\"{(finding.IsAnomaly ? "alarm" : "")}\" "
                        + $"title=\"{Html(finding.Reason)}\" style=\"grid-row:{row + 1};"
                        + $"margin-left:min({left:0.##}%, 100% - 1.2rem);width:{width:0.##}%\">{number}</a>"
                )
            );
        }

        return $"<p class=\"note lane\"><b>Findings</b>, by their numbers below</p><div class=\"marks\">{html}</div>";
    }
}
