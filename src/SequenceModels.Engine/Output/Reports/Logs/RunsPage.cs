using System.Text;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>The report on the rows of Compare-Log: for each run, where it went wrong and what it lacks.</summary>
internal static class RunsPage
{
    /// <summary>More lines than a screen or two would hide the few that matter.</summary>
    private const int MostTelling = 30;

    private const int MostLeading = 5;

    /// <summary>Telling lines this near are one passage, as a blank line may part an error's lines.</summary>
    private const int MostStepInPassage = 2;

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
            string omitted = Invariant(
                $"To stay under 5 MB, the report shows the first {listed:N0} of {runs.Length:N0} runs."
            );
            body.Append(Invariant($"<p class=\"note\">{omitted}</p>"));
            work.Warn($"{omitted}");
        }

        string summary = runs is [var only]
            ? $"<p class=\"headline\">{Headline(only)}</p>{Lead(only, PrefixOf(0))}"
            : $"<p class=\"headline\"><strong>{Count(runs.Length, "run")}</strong> differ from the good ones.</p>";
        title ??=
            runs.Length == 1 ? $"How {Name(runs[0])} differs from good runs" : "How the runs differ from good ones";
        return ReportPage.Write(title, summary + Key([], body.ToString()), body.ToString());
    }

    public static string StyleOf(ReportedLine row) => row.IsError ? "telling error" : "telling";

    private static string PrefixOf(int run) => Invariant($"run-{run + 1}-line-");

    /// <summary>The listing brings its own context.</summary>
    private static bool IsTelling(ReportedLine row) => row is { Line: not null, IsContext: false };

    /// <summary>The most telling first.</summary>
    private static ReportedLine[] TellingOf(ReportedLine[] run) =>
        [.. run.Where(IsTelling).OrderByDescending(row => row.Score).DistinctBy(row => row.Line).Take(MostTelling)];

    /// <summary>
    /// The neighbouring lines that tell most together. One line alone is often the middle of a message, or its end.
    /// </summary>
    private static List<ReportedLine> PassageOf(ReportedLine[] run)
    {
        var passages = new List<List<ReportedLine>>();
        foreach (ReportedLine row in TellingOf(run).OrderBy(row => row.Line))
        {
            if (passages is [.., var last] && row.Line - last[^1].Line <= MostStepInPassage)
            {
                last.Add(row);
            }
            else
            {
                passages.Add([row]);
            }
        }

        // Squares keep many lines that are merely new from outweighing one error.
        List<ReportedLine> best = passages.MaxBy(passage => passage.Sum(row => row.Score * row.Score)) ?? [];
        return best[Math.Max(0, best.FindIndex(row => row.IsError))..];
    }

    private static string Headline(ReportedLine[] run) =>
        PassageOf(run) is [var first, ..] ? Invariant($"Look first at <strong>line {first.Line:N0}</strong>.")
        : run.Any(row => row.Line is null) ? "The run <strong>lacks steps</strong> that good runs have."
        : "None of the given lines is new.";

    private static string Lead(ReportedLine[] run, string prefix)
    {
        string Link(ReportedLine row) =>
            Invariant($"<a href=\"#{prefix}{row.Line}\">{Listing.Line(row.Line, row.Text, StyleOf(row))}</a>");

        ReportedLine[] leading = [.. PassageOf(run).Take(MostLeading)];
        string lines =
            leading.Length == 0
                ? ""
                : $"<p class=\"note\">The passage that tells most begins:</p>{Listing.Of(leading.Select(Link))}";
        if (run[0].Comparison is not { } whole)
        {
            return lines;
        }

        int newCount = whole.IsNew.Count(isNew => isNew);
        return lines
            + Invariant(
                $"<p>Of the run's {Count(whole.Run.Lines.Length, "line")} with text, "
                    + $"{newCount:N0} {(newCount == 1 ? "is" : "are")} new. "
                    + $"It lacks {Count(whole.Missing.Length, "line")} that every good run has.</p>"
            );
    }

    private static string Context(ReportedLine[] run, string prefix, long room, bool quotesSource, Work work)
    {
        ReportedLine[] telling = TellingOf(run);
        if (telling.Length == 0)
        {
            return "";
        }

        int given = run.Count(IsTelling);
        string which =
            given > telling.Length
                ? Invariant($"The {telling.Length} most telling of {given:N0} lines")
                : "The telling lines";
        string Bare(ReportedLine row) =>
            Listing.Line(row.Line, row.Text, StyleOf(row), Invariant($"{prefix}{row.Line}"));

        string listing =
            quotesSource && run[0].Comparison is { } whole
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
        string[] steps =
            quotesSource && run[0].Comparison is { } whole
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

        string folded =
            steps.Length <= MissingInView
                ? ""
                : $"<details><summary>{Count(steps.Length - MissingInView, "more step")}</summary>"
                    + $"{string.Concat(lines.Skip(MissingInView))}</details>";
        return "<section class=\"absent\"><h2>What did not happen</h2>"
            + "<p class=\"note\">Every good run has these lines, and this one does not.</p>"
            + $"{Listing.Of([.. lines.Take(MissingInView), folded])}</section>";
    }
}
