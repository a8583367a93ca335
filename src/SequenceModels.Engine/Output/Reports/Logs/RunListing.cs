using System.Text;
using SequenceModels.Logs;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>Lists a run with its telling lines in their context, and the stretches between them folded away.</summary>
/// <param name="telling">By the numbers of their lines.</param>
/// <param name="prefix">Of the ids of the telling lines.</param>
internal sealed class RunListing(RunComparison comparison, Dictionary<long, ReportedLine> telling, string prefix)
{
    private const int LinesAround = 3;

    /// <summary>A fold takes a line itself, so fewer are shown instead.</summary>
    private const int FewestFolded = 4;

    /// <summary>A fold holds at most so many lines from each of its ends, and so opens at once.</summary>
    private const int MostAtEachEnd = 250;

    private RunLine[] Lines => comparison.Run.Lines;

    /// <summary>The folds hold fewer lines until the listing fits its room.</summary>
    public string Write(long room, Work work)
    {
        for (int atEachEnd = MostAtEachEnd; ; atEachEnd /= 4)
        {
            work.Check();
            string html = Listing.Of(Stretches(atEachEnd));
            if (atEachEnd == 0 || ReportPage.BytesOf(html) <= room)
            {
                return html;
            }
        }
    }

    private IEnumerable<string> Stretches(int atEachEnd)
    {
        IEnumerable<int> shown = Enumerable
            .Range(0, Lines.Length)
            .Where(index => telling.ContainsKey(Lines[index].Number))
            .SelectMany(index => Enumerable.Range(index - LinesAround, 2 * LinesAround + 1))
            .Where(index => index >= 0 && index < Lines.Length)
            .Distinct();

        int next = 0;
        foreach (int index in shown)
        {
            yield return Fold(next, index, atEachEnd);
            yield return Range(index, index + 1);
            next = index + 1;
        }

        yield return Fold(next, Lines.Length, atEachEnd);
    }

    private string Fold(int start, int end, int atEachEnd)
    {
        int count = end - start;
        if (count < FewestFolded)
        {
            return Range(start, end);
        }

        int newCount = comparison.IsNew.AsSpan(start, count).Count(true);
        string words =
            newCount == 0
                ? $"{Count(count, "line")} that good runs have too"
                : Invariant($"{Count(count, "line")}, of which {newCount:N0} new");
        if (atEachEnd == 0)
        {
            return Listing.Gap($"{words}, left out to keep the report small");
        }

        string inside =
            count <= 2 * atEachEnd
                ? Range(start, end)
                : Range(start, start + atEachEnd)
                    + Listing.Gap($"{Count(count - 2 * atEachEnd, "line")} left out to keep the report small")
                    + Range(end - atEachEnd, end);
        return $"<details><summary>{words}</summary>{inside}</details>\n";
    }

    private string Range(int start, int end)
    {
        var html = new StringBuilder();
        for (int index = start; index < end; index++)
        {
            (long number, string text, _) = Lines[index];
            html.Append(
                telling.TryGetValue(number, out ReportedLine? row)
                    ? Listing.Line(number, text, RunsPage.StyleOf(row), Invariant($"{prefix}{number}"))
                    : Listing.Line(number, text, comparison.IsNew[index] ? "new" : "known")
            );
        }

        return html.ToString();
    }
}
