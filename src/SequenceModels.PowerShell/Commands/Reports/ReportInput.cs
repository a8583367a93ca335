using System.Globalization;
using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Reports;

namespace SequenceModels.Commands.Reports;

/// <summary>Reads a verdict, or any object with its columns, such as a row of Import-Csv or Select-Object.</summary>
internal static class ReportInput
{
    public static ReportedSession Read(PSObject item)
    {
        VerdictDetails? verdict = VerdictInput.Read(item);
        ReportedSession session = verdict is null ? ReadColumns(item) : ReportedSession.From(verdict);
        // Sessions of different machines may have the same id. A local job calls its machine localhost.
        string? computer = VerdictInput.ComputerOf(item);
        return computer is null or "localhost" ? session : session with { Id = $"{computer}: {session.Id}" };
    }

    private static ReportedSession ReadColumns(PSObject row)
    {
        string? reason = Text(row, nameof(Verdict.Reason));
        if (row.Properties[nameof(Verdict.SequenceId)] is null || reason is null)
        {
            throw Fault.Argument(
                "NotAVerdict",
                $"A report is made of verdicts, which have a SequenceId and a Reason, but it was given a "
                    + $"{Values.TypeName(row)} without them. Pipe the sessions through Test-Sequence first."
            );
        }
        bool? isAnomaly = bool.TryParse(Text(row, nameof(Verdict.IsAnomaly)), out bool flag) ? flag : null;
        string? kind = Text(row, nameof(Verdict.Kind));
        return new ReportedSession(Text(row, nameof(Verdict.SequenceId)) ?? "", Sentence.Of(reason))
        {
            IsAnomaly = isAnomaly,
            // Rows that were stripped of both columns are taken to have been chosen for the report.
            IsUnusual = isAnomaly ?? (kind is not null || row.Properties[nameof(Verdict.Kind)] is null),
            PValue = Number(row, nameof(Verdict.PValue)),
            Score = Number(row, nameof(Verdict.Score)),
            Kind = kind,
            Position = (int?)Count(row, nameof(Verdict.Position), int.MaxValue),
            Actual = Text(row, nameof(Verdict.Actual)),
            Expected = Text(row, nameof(Verdict.Expected)),
            Length = (int?)Count(row, nameof(Verdict.Length), int.MaxValue),
            Origin = new Origin(Time(row), Text(row, nameof(Verdict.Path)), Count(row, nameof(Verdict.Line), 1L << 53)),
        };
    }

    private static string? Text(PSObject row, string name)
    {
        object? value = Values.Unwrap(row.Properties[name]?.Value);
        return value is null or "" ? null : Symbol.Text(value);
    }

    // Export-Csv writes the decimal mark of the culture, and no mark between thousands.
    private static double? Number(PSObject row, string name) =>
        double.TryParse(Text(row, name)?.Replace(',', '.'), CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : null;

    private static long? Count(PSObject row, string name, long most) =>
        long.TryParse(Text(row, name), CultureInfo.InvariantCulture, out long count) && count >= 0 && count <= most
            ? count
            : null;

    private static DateTime? Time(PSObject row) =>
        DateTime.TryParse(
            Text(row, nameof(Verdict.Time)),
            CultureInfo.CurrentCulture,
            DateTimeStyles.RoundtripKind,
            out DateTime time
        )
            ? time
            : null;
}
