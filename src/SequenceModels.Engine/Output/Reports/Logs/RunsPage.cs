using System.Text;
using SequenceModels.Logs;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>The report on the rows of Compare-Log: for each run, where it went wrong and what it lacks.</summary>
internal static class RunsPage
{
    /// <summary>More lines than a screen or two would hide the few that matter.</summary>
    private const int MostTelling = 30;

    private const int MostLeading = 3;
    private const int MissingInView = 10;
    private const int MostMissing = 200;

    /// <summary>A run without its folds takes less than this, even if each character needs an escape.</summary>
    private const long LeastRunBytes = 2_000_000;

    /// <param name="rows">At least one.</param>
    /// <param name="quotesSource">Whether to show any line but those of the rows.</param>
    public static string Write(ReportedLine[] rows, string? title, bool quotesSource, Work work)
    {
        var names = new FileNames(rows.Select(row => row.Path));
        ReportedLine[][] runs = [.. rows.GroupBy(row => row.Path).Select(run => run.ToArray())];
        string Name(ReportedLine[] run) => run[0].Path is { } path ? names.Of(path) : "the run";

        var body = new StringBuilder();
        long bytes = 0;
        int listed = 0;
        while (listed < runs.Length && bytes < ReportPage.MostBytes - LeastRunBytes)
        {
            ReportedLine[] run = runs[listed];
            string prefix = PrefixOf(listed);
            long room = (ReportPage.MostBytes - LeastRunBytes - bytes) / (runs.Length - listed);
            string heading = runs.Length == 1 ? "" : $"<hr><h2><bdi>{Html(Name(run))}</bdi></h2>{Lead(run, prefix)}";
            string html = heading + Context(run, prefix, room, quotesSource, work) + Missing(run, quotesSource);
            body.Append(html);
            bytes += ReportPage.BytesOf(html);
            listed++;
        }

        if (listed < runs.Length)
        {
            string omitted = Invariant($"To stay under 5 MB, the report shows the first {listed:N0} of {runs.Length:N0} runs.");
            body.Append($"<p class=\"note\">{omitted}</p>");
            work.Warn($"{omitted}");
        }

        string summary = runs is [var only]
            ? $"<p class=\"headline\">{Headline(only)}</p>{Lead(only, PrefixOf(0))}"
            : $"<p class=\"headline\"><strong>{Count(runs.Length, "run")}</strong> differ from the good ones.</p>";
        title ??= runs.Length == 1 ? $"How {Name(runs[0])} differs from good runs" : "How the runs differ from good ones";
        return ReportPage.Write(title, summary + Key([], body.ToString()), body.ToString());
    }

    public static string StyleOf(ReportedLine row) => row.IsContext ? "known" : row.IsError ? "telling error" : "telling";

    private static string PrefixOf(int run) => Invariant($"run-{run + 1}-line-");

    /// <summary>The most telling first.</summary>
    private static ReportedLine[] TellingOf(ReportedLine[] run) =>
        [
            .. run.Where(row => row.Line is not null)
                .OrderByDescending(row => row.Score)
                .DistinctBy(row => row.Line)
                .Take(MostTelling),
        ];

    private static string Headline(ReportedLine[] run) =>
        TellingOf(run) is [var first, ..]
            ? Invariant($"Look first at <strong>line {first.Line:N0}</strong>.")
            : "The run <strong>lacks steps</strong> that good runs have.";

    private static string Lead(ReportedLine[] run, string prefix)
    {
        string Link(ReportedLine row) =>
            Invariant($"<a href=\"#{prefix}{row.Line}\">{Listing.Line(row.Line, row.Text, StyleOf(row))}</a>");

        // One message that is repeated would fill the few places.
        ReportedLine[] leading = [.. TellingOf(run).DistinctBy(row => Run.BodyOf(row.Text).ToString()).Take(MostLeading)];
        string lines = leading.Length == 0
            ? ""
            : $"<p class=\"note\">The lines that tell most, in that order:</p>{Listing.Of(leading.Select(Link))}";
        return run[0].Comparison is not { } whole
            ? lines
            : lines
                + Invariant(
                    $"<p>Of the run's {Count(whole.Run.Lines.Length, "line")} with text, good runs have nothing like "
                        + $"{whole.IsNew.Count(isNew => isNew):N0}. It lacks {Count(whole.Missing.Length, "step")} "
                        + $"that every good run has.</p>"
                );
    }

    private static string Context(ReportedLine[] run, string prefix, long room, bool quotesSource, Work work)
    {
        ReportedLine[] telling = TellingOf(run);
        if (telling.Length == 0)
        {
            return "";
        }

        int given = run.Count(row => row.Line is not null);
        string which = given > telling.Length
            ? Invariant($"The {telling.Length} most telling of {given:N0} lines")
            : "The telling lines";
        string Bare(ReportedLine row) => Listing.Line(row.Line, row.Text, StyleOf(row), Invariant($"{prefix}{row.Line}"));

        string listing = quotesSource && run[0].Comparison is { } whole
            ? $"<p class=\"note\">{which} are shaded, and errors among them are bold. "
                + "A + marks a line that no good run has.</p>"
                + new RunListing(whole, telling.ToDictionary(row => row.Line!.Value), prefix).Write(room, work)
            : $"<p class=\"note\">{which}, without those around them.</p>"
                + Listing.Of(telling.OrderBy(row => row.Line).Select(Bare));
        return $"<section class=\"run\"><h2>What happened</h2>{listing}</section>";
    }

    /// <summary>The missing steps come last among the rows, so -Top cuts them off. The run still knows them.</summary>
    private static string Missing(ReportedLine[] run, bool quotesSource)
    {
        string[] steps = quotesSource && run[0].Comparison is { } whole
            ? Array.ConvertAll(whole.Missing, step => step.Text)
            : [.. run.Where(row => row.Line is null).Select(row => row.Text)];
        if (steps.Length == 0)
        {
            return "";
        }

        List<string> lines = [.. steps.Take(MostMissing).Select(step => Listing.Line(null, step, "missing"))];
        if (steps.Length > MostMissing)
        {
            lines.Add(Listing.Gap($"{Count(steps.Length - MostMissing, "more step")} left out"));
        }

        string folded = steps.Length <= MissingInView
            ? ""
            : $"<details><summary>{Count(steps.Length - MissingInView, "more step")}</summary>"
                + $"{string.Concat(lines.Skip(MissingInView))}</details>";
        return "<section class=\"absent\"><h2>What did not happen</h2>"
            + "<p class=\"note\">Every good run has these lines, and this one does not. They are quoted from a good run.</p>"
            + $"{Listing.Of([.. lines.Take(MissingInView), folded])}</section>";
    }
}
