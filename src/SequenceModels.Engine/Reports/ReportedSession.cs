using SequenceModels.Baselines;

namespace SequenceModels.Reports;

/// <summary>A verdict as the report needs it. One that was read from a table has its columns and nothing more.</summary>
internal sealed record ReportedSession(string Id, string Reason)
{
    public bool? IsAnomaly { get; init; }

    /// <summary>Whether it was flagged, or without a baseline, whether something rare was found in it.</summary>
    public bool IsUnusual { get; init; }

    public double? PValue { get; init; }

    public double? Score { get; init; }

    public string? Kind { get; init; }

    public int? Position { get; init; }

    public string? Actual { get; init; }

    public string? Expected { get; init; }

    public int? Length { get; init; }

    public Origin Origin { get; init; }

    public Sequence? Events { get; init; }

    /// <summary>Called only for the sessions that are shown in full, since it searches.</summary>
    public Func<Sequence?>? FindNearest { get; init; }

    /// <summary>What it was compared with, if that is at hand.</summary>
    public Judge? Judge { get; init; }

    public static ReportedSession From(Verdict verdict) =>
        new(Symbol.Text(verdict.SequenceId), verdict.Reason)
        {
            IsAnomaly = verdict.IsAnomaly,
            IsUnusual = verdict.IsAnomaly ?? verdict.Kind is not null,
            PValue = verdict.PValue,
            Score = verdict.Score,
            Kind = verdict.Kind,
            Position = verdict.Position,
            Actual = verdict.Actual is null ? null : Symbol.Text(verdict.Actual),
            Expected = verdict.Expected is null ? null : Symbol.Text(verdict.Expected),
            Length = verdict.Length,
            Origin = new Origin(verdict.Time, verdict.Path, verdict.Line),
            Events = verdict.GetSequence(),
            FindNearest = verdict.GetNearest,
            Judge = verdict.Judge,
        };
}
