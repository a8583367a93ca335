using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;

namespace SequenceModels.Reports;

/// <summary>
/// A verdict as the report needs it. One that was read from a table has its columns and nothing more.
/// </summary>
internal sealed record ReportedSession(string Id, Sentence Sentence)
{
    public string Reason => Sentence.ToString();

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

    /// <summary>Its events and the nearest normal session; null if only its columns are known.</summary>
    public VerdictDetails? Details { get; init; }

    /// <summary>Null for a verdict from another process.</summary>
    public Finding? Finding { get; private init; }

    public Sequence? Events => Details?.Sequence;

    /// <summary>What it was compared with; null if that was in another process.</summary>
    public Judge? Judge => Details?.Judge;

    public static ReportedSession Of(Verdict verdict) =>
        From(VerdictDetails.Of(verdict)) with
        {
            Finding = verdict.Finding,
        };

    public static ReportedSession From(VerdictDetails verdict)
    {
        Sequence events = verdict.Sequence;
        object? actual = verdict.Index is null ? null : events.ValueAt(verdict.Index.Value);
        return new ReportedSession(Symbol.Text(verdict.SequenceId), verdict.Reason)
        {
            IsAnomaly = verdict.IsAnomaly,
            IsUnusual = verdict.IsAnomaly ?? verdict.Kind is not null,
            PValue = verdict.PValue,
            Score = verdict.Score,
            Kind = verdict.Kind,
            Position = verdict.Index + 1,
            Actual = actual is null ? null : Symbol.Text(actual),
            Expected = verdict.Expected is null ? null : Symbol.Text(verdict.Expected),
            Length = events.Length,
            Origin = events.Length == 0 ? default : events.Origins.At(verdict.Index ?? 0),
            Details = verdict,
        };
    }
}
