using SequenceModels.Logs;

namespace SequenceModels.Reports;

/// <summary>A row of Compare-Log as the report needs it. One that was read from a table has only its columns.</summary>
/// <param name="Line">Null for a missing step.</param>
internal sealed record ReportedLine(string? Path, long? Line, double Score, string? Kind, string Text)
{
    /// <summary>The whole run.</summary>
    public RunComparison? Comparison { get; private init; }

    public bool IsError => Kind == nameof(RunDifferenceKind.Error);

    public bool IsContext => Kind == nameof(RunDifferenceKind.Context);

    public static ReportedLine Of(RunDifference row) =>
        new(row.Path, row.Line, row.Score, row.Kind, row.Text) { Comparison = row.Comparison };
}
