using System.Text.RegularExpressions;
using SequenceModels.Analysis;

namespace SequenceModels.Logs;

/// <summary>Knows the lines of good runs, and ranks those of another run by how much they tell of its failure.</summary>
internal sealed partial class RunDetector : IDetector<RunDetector, Run, RunDifference>
{
    /// <summary>The novelty of a line that a good run has too.</summary>
    private const double KnownNovelty = 0.02;

    /// <summary>The least novelty of any other line.</summary>
    private const double LeastNovelty = 0.2;

    /// <summary>The weight of a line with no error in it or near it.</summary>
    private const double PlainWeight = 0.1;

    /// <summary>The share of an alarm that passes down to a new line, as a trace follows its error.</summary>
    private const double Onward = 0.95;

    /// <summary>The share that passes down to a known line, or up to any line.</summary>
    private const double Fade = 0.5;

    /// <summary>A run stops soon after it fails, so the last new line weighs e to this power times the first.</summary>
    private const double Lateness = 0.5;

    /// <summary>The weight of a line that says only that the run ended badly, which the user knows.</summary>
    private const double EndingWeight = 0.2;

    /// <summary>The share of a line's score that comes from its two neighbours.</summary>
    private const double Blend = 0.3;

    /// <summary>A known line is listed as context if this much of an alarm reaches it.</summary>
    private const double LeastAlarmOfContext = 0.05;

    /// <summary>A step is not missing if the run has a new line this near to it, as when a name in it has changed.</summary>
    private const double MostDistanceOfSameStep = 0.15;

    private readonly HashSet<string> _known;

    /// <summary>The lines that every good run has, in the order of the first.</summary>
    private readonly RunLine[] _steps;

    private RunDetector(HashSet<string> known, RunLine[] steps)
    {
        _known = known;
        _steps = steps;
    }

    public static RunDetector Learn(Run normal, Work work) =>
        new([.. normal.Lines.Select(line => line.Words)], [.. normal.Lines.DistinctBy(line => line.Words)]);

    public static RunDetector Merge(IReadOnlyList<RunDetector> parts, Work work) =>
        new(
            [.. parts.SelectMany(part => part._known)],
            [.. parts[0]._steps.Where(step => parts.All(part => part._known.Contains(step.Words)))]
        );

    /// <summary>Whether the run has so little in common with the good ones that they explain nothing.</summary>
    public bool IsForeign(Run run)
    {
        const double LeastKnownShare = 0.02;

        return run.Lines.Count(line => line.Words.Length > 2 && _known.Contains(line.Words))
            < LeastKnownShare * run.Lines.Length;
    }

    /// <summary>The lines that the good runs do not explain, the most telling first, and then the missing steps.</summary>
    public RunDifference[] Score(Run data, Work work)
    {
        work.Report("Comparing lines");
        RunLine[] lines = data.Lines;
        bool[] isNew = Array.ConvertAll(lines, line => !_known.Contains(line.Words));
        string[] newKinds = [.. lines.Where((_, i) => isNew[i]).Select(line => line.Words).Distinct()];
        Dictionary<string, double> distances = newKinds
            .Zip(new LineIndex(_known, work).Distances(newKinds, work))
            .ToDictionary();
        double[] novelty =
        [
            .. lines.Select(
                (line, i) => isNew[i] ? LeastNovelty + (1 - LeastNovelty) * distances[line.Words] : KnownNovelty
            ),
        ];

        bool[] isError = Array.ConvertAll(lines, line => Says(ErrorWords(), line));
        double[] alarms = SpreadAlarms([.. novelty.Select((value, i) => isError[i] && isNew[i] ? value : 0)], isNew);

        var own = new double[lines.Length];
        double newCount = Math.Max(1, isNew.Count(value => value));
        int newSoFar = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            newSoFar += isNew[i] ? 1 : 0;
            double weight = PlainWeight + (1 - PlainWeight) * (isError[i] ? 1 : alarms[i]);
            own[i] =
                novelty[i]
                * weight
                * Math.Exp(Lateness * (newSoFar / newCount - 1))
                * (Says(Ending(), lines[i]) ? EndingWeight : 1);
        }

        var found = new List<RunDifference>();
        var comparison = new RunComparison(data, isNew, FindMissing(data, newKinds, work));
        for (int i = 0; i < lines.Length; i++)
        {
            if (isNew[i] || alarms[i] >= LeastAlarmOfContext)
            {
                double score =
                    (1 - Blend) * own[i] + Blend * (own.ElementAtOrDefault(i - 1) + own.ElementAtOrDefault(i + 1)) / 2;
                RunDifferenceKind kind = isError[i] ? RunDifferenceKind.Error : RunDifferenceKind.New;
                found.Add(new RunDifference(comparison, lines[i], isNew[i] ? kind : RunDifferenceKind.Context, score));
            }
        }

        return
        [
            .. found.OrderByDescending(row => row.Score),
            .. comparison.Missing.Select(step => new RunDifference(comparison, step, RunDifferenceKind.Missing, 0)),
        ];
    }

    private static bool Says(Regex words, RunLine line)
    {
        ReadOnlySpan<char> body = Run.BodyOf(line.Text);
        return words.IsMatch(body) && words.IsMatch(Harmless().Replace(body.ToString(), " "));
    }

    /// <summary>How much of the nearest alarms reaches each line.</summary>
    private static double[] SpreadAlarms(double[] alarms, bool[] isNew)
    {
        var spread = new double[alarms.Length];
        double level = 0;
        for (int i = 0; i < alarms.Length; i++)
        {
            level = Math.Max(alarms[i], level * (isNew[i] ? Onward : Fade));
            spread[i] = level;
        }

        level = 0;
        for (int i = alarms.Length - 1; i >= 0; i--)
        {
            level = Math.Max(alarms[i], level * Fade);
            spread[i] = Math.Max(spread[i], level);
        }

        return spread;
    }

    private RunLine[] FindMissing(Run run, string[] newKinds, Work work)
    {
        HashSet<string> present = [.. run.Lines.Select(line => line.Words)];
        RunLine[] absent = [.. _steps.Where(step => step.Words.Any(char.IsLetter) && !present.Contains(step.Words))];

        // A line that has become an error is missing, however alike the two are.
        var changed = new LineIndex(newKinds.Where(words => !ErrorWords().IsMatch(words)), work);
        double[] distances = changed.Distances(Array.ConvertAll(absent, step => step.Words), work);
        return [.. absent.Where((_, i) => distances[i] > MostDistanceOfSameStep)];
    }

    [GeneratedRegex(
        @"(?:error|exception|failure)\b|[✗✖✘]|\b(?:err|errors|fail|fails|failed|failing|failures|fatal|panic|panicked"
            + "|traceback|throw|not ok|abort|aborted|denied|refused|cannot|can't|unable|could not|not found|no such"
            + "|timed out|undefined|not defined|invalid|missing|expected|unexpected|assert|assertion|segmentation"
            + @"|killed|warning)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ErrorWords();

    /// <summary>Counts of zero, and paths and options, whose words say nothing of this run.</summary>
    [GeneratedRegex(
        @"\b(?:0|no) (?:error|fail|unexpected)\w*|\b(?:error|fail)\w*[:=] ?0\b|(?<![\w.])[\w.]*[/-][\w./-]*",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Harmless();

    [GeneratedRegex(
        @"\bexit(?:ed)?(?: with| code| status)|^\W*finished: ",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Ending();
}
