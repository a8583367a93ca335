using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Logs;

/// <summary>One thing that happened in a log, however many lines, events or sessions show it.</summary>
public sealed class LogFinding
{
    internal LogFinding(SearchScope scope, LogFact[] facts, int rank)
    {
        Scope = scope;
        Facts = facts;
        Rank = rank;
    }

    /// <summary>1 for the gravest.</summary>
    public int Rank { get; }

    /// <summary>NewEvent, Burst, Silence, Shift or Sessions.</summary>
    public string Kind => Fact.Kind.ToString();

    /// <summary>Whether to alert on it. The aim is that one quiet log in twenty has any such finding.</summary>
    public bool IsAnomaly => Array.Exists(Facts, fact => fact.IsAnomaly);

    public string? Level => Fact.Level;

    /// <summary>It never begins with the log's text, which a spreadsheet might run.</summary>
    public string Reason => Sentence.ToString();

    /// <summary>Null for a finding about the log as a whole.</summary>
    public string? Event => Fact.Event?.Text ?? (Fact as OddSessions)?.Verdicts[0].Actual?.ToString();

    /// <summary>Of entries, or for the kind Sessions of sessions.</summary>
    public long Count => Fact.Count;

    /// <summary>The count that would have been usual.</summary>
    public double? Expected => Fact.Expected is { } expected ? Math.Round(expected, 2) : null;

    public DateTime? Start => Log.TimeOf(Fact.Stretch.Start);

    public DateTime? End => Log.TimeOf(Fact is Silence { Lasts: false } ? Fact.Stretch.End : Fact.Stretch.End - 1);

    /// <summary>With <see cref="Line"/>: of its first entry, or of an entry just before a silence.</summary>
    public string? Path => Lines(1).FirstOrDefault().Path;

    public long? Line => Lines(1).FirstOrDefault().Line;

    /// <summary>The log and its reference. The findings of one call share it.</summary>
    internal SearchScope Scope { get; }

    /// <summary>Has the counts by level and time; see <see cref="LogCounts.BySeverity"/>.</summary>
    internal LogCounts Log => Scope.Log;

    /// <summary>The leading fact first. Each has its own counts in <see cref="LogFact.Entries"/>.</summary>
    internal LogFact[] Facts { get; }

    internal LogFact Fact => Facts[0];

    internal Sentence Sentence => new LogWording(Log).Of(Facts);

    /// <summary>The verdicts on the sessions that show it.</summary>
    public Verdict[] GetVerdicts() => [.. Facts.OfType<OddSessions>().SelectMany(fact => fact.Verdicts)];

    /// <summary>All that was joined into this finding, each as a finding of its own, the leading one first.</summary>
    public LogFinding[] GetParts() => Array.ConvertAll(Facts, fact => new LogFinding(Scope, [fact], Rank));

    public override string ToString() => SafeText.Escape(Reason);

    /// <summary>The count that would have been usual in any stretch, to draw beside the finding's own.</summary>
    internal Func<Stretch, double> UsualCounts()
    {
        DayProfile? profile = Fact is Burst or Silence or Drop ? Scope.Reference?.ProfileOf(Fact.Event) : null;
        double rate = (Fact.Expected ?? 0) / Fact.Stretch.Length;
        return stretch => profile?.Expected(stretch) ?? rate * stretch.Length;
    }

    /// <summary>
    /// Some of its lines, in order: the first in each bin of its time, or one for each of its sessions.
    /// </summary>
    internal Origin[] Lines(int most)
    {
        if (Fact is OddSessions sessions)
        {
            return
            [
                .. sessions.Verdicts.Take(most).Select(verdict => new Origin(verdict.Time, verdict.Path, verdict.Line)),
            ];
        }

        ReadOnlySpan<TimeCell> cells = Fact.Entries.Within(Fact.Stretch);
        if (Fact is Silence || cells.IsEmpty)
        {
            // The entries on either side show where it is.
            ReadOnlySpan<TimeCell> all = Fact.Entries.Count > 0 ? Fact.Entries.Cells : Log.All.Cells;
            Timeline source = Fact.Entries.Count > 0 ? Fact.Entries : Log.All;
            int before = Math.Max(0, source.Within(new Stretch(0, Fact.Stretch.Start + 1)).Length - 1);
            cells = all[before..Math.Min(all.Length, before + 2)];
        }

        if (Fact is NewEvent { Entries.Count: 0 })
        {
            return [Log.OriginOf(Fact.Event!.First.Position)];
        }

        return
        [
            .. cells[..Math.Min(most, cells.Length)]
                .ToArray()
                .Select(cell => Log.OriginOf(cell.Position) with { Time = Log.TimeOf(cell.First) }),
        ];
    }
}
