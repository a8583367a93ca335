using System.Text;

namespace SequenceModels.Logs;

internal enum RunDifferenceKind
{
    /// <summary>A new line that speaks of an error.</summary>
    Error,

    New,

    /// <summary>A line that good runs have too, next to a new error.</summary>
    Context,

    Missing,
}

/// <summary>A run beside the good ones. The rows of one run share it.</summary>
/// <param name="IsNew">For each of the run's lines, whether no good run has its like.</param>
/// <param name="Missing">The steps that every good run has and this one lacks.</param>
internal sealed record RunComparison(Run Run, bool[] IsNew, RunLine[] Missing);

/// <summary>A line of a run that good runs do not explain, or a step of theirs that it lacks.</summary>
public sealed class RunDifference
{
    private readonly RunLine _line;
    private readonly RunDifferenceKind _kind;

    internal RunDifference(RunComparison comparison, RunLine line, RunDifferenceKind kind, double score)
    {
        Comparison = comparison;
        _line = line;
        _kind = kind;
        Score = score;
    }

    /// <summary>Null for a missing step.</summary>
    public long? Line => _kind == RunDifferenceKind.Missing ? null : _line.Number;

    /// <summary>From 0 to 1. Higher tells more.</summary>
    public double Score { get; }

    /// <summary>Error, New, Context or Missing.</summary>
    public string Kind => _kind.ToString();

    public string Text => LogText.Keep(_line.Text);

    public string Path => Comparison.Run.Path;

    /// <summary>Has all the lines of the run. Pass each through <see cref="LogText.Keep"/> before it is shown.</summary>
    internal RunComparison Comparison { get; }

    public override string ToString() => SafeText.Escape(Text);

    /// <summary>The rows of each run in turn.</summary>
    internal static RunDifference[][] Compare(
        string[] paths,
        string[] referencePaths,
        Encoding? encoding,
        int skip,
        Work work
    )
    {
        string[] all = [.. paths, .. referencePaths];
        var runs = new Run[all.Length];
        work.For(all.Length, i => runs[i] = Run.Read(all[i], encoding, skip, work));
        foreach (Run empty in runs.Where(run => run.Lines.Length == 0))
        {
            work.Warn($"'{System.IO.Path.GetFileName(empty.Path)}' holds no lines.");
        }

        RunDetector[] parts =
        [
            .. runs.Skip(paths.Length).Where(run => run.Lines.Length > 0).Select(run => RunDetector.Learn(run, work)),
        ];
        if (parts.Length == 0)
        {
            throw Fault.Data(
                "NoData",
                $"There is nothing to compare with. Give the log of a good run as -ReferencePath."
            );
        }

        RunDetector good = RunDetector.Merge(parts, work);
        foreach (Run run in runs.Take(paths.Length).Where(good.IsForeign))
        {
            work.Warn(
                $"'{System.IO.Path.GetFileName(run.Path)}' has hardly a line in common with the reference, "
                    + $"which seems to be of another job. The lines are ranked mostly by their words."
            );
        }

        return [.. runs.Take(paths.Length).Select(run => good.Score(run, work))];
    }
}
