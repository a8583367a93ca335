using SequenceModels.Logs;

namespace SequenceModels.Reports;

/// <summary>A finding of a log as the report needs it. One that was read from a table has only its columns.</summary>
/// <param name="Origin">Where and when it begins.</param>
internal sealed record ReportedFinding(string? Kind, bool IsAnomaly, string Reason, Origin Origin, DateTime? End)
{
    public LogFinding? Source { get; private init; }

    public static ReportedFinding Of(LogFinding finding) =>
        new(
            finding.Kind,
            finding.IsAnomaly,
            finding.Reason,
            new Origin(finding.Start, finding.Path, finding.Line),
            finding.End
        )
        {
            Source = finding,
        };
}
