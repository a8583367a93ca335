using System.Globalization;
using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Logs;
using SequenceModels.Reports;

namespace SequenceModels.Commands.Reports;

/// <summary>
/// Reads a verdict, a finding or a line of a run, or any object with its columns, such as a row of Import-Csv.
/// </summary>
internal static class ReportInput
{
    /// <summary>The page's script counts exactly up to here.</summary>
    private const long LastLine = 1L << 53;

    /// <summary>Gives a reported finding, line or session.</summary>
    public static object Read(PSObject item)
    {
        bool Has(params string[] names) => names.All(name => item.Properties[name] is not null);

        return item.BaseObject switch
        {
            LogFinding finding => ReportedFinding.Of(finding),
            RunDifference line => ReportedLine.Of(line),
            Verdict => ReadSession(item),
            _ when Has(nameof(Verdict.SequenceId)) => ReadSession(item),
            _ when Has(nameof(LogFinding.Rank), nameof(LogFinding.Reason)) => ReadFinding(item),
            _ when Has(nameof(RunDifference.Line), nameof(RunDifference.Text)) => ReadLine(item),
            _ => ReadSession(item),
        };
    }

    private static ReportedFinding ReadFinding(PSObject row) =>
        new(
            Text(row, nameof(LogFinding.Kind)),
            Flag(row, nameof(LogFinding.IsAnomaly)) ?? true,
            Text(row, nameof(LogFinding.Reason)) ?? "",
            new Origin(Time(row, nameof(LogFinding.Start)), PathOf(row), Count(row, nameof(LogFinding.Line), LastLine)),
            Time(row, nameof(LogFinding.End))
        );

    private static ReportedLine ReadLine(PSObject row) =>
        new(
            PathOf(row),
            Count(row, nameof(RunDifference.Line), LastLine),
            Number(row, nameof(RunDifference.Score)) ?? 0,
            Text(row, nameof(RunDifference.Kind)),
            Text(row, nameof(RunDifference.Text)) ?? ""
        );

    /// <summary>Logs of different machines may have the same path.</summary>
    private static string? PathOf(PSObject row)
    {
        string? path = Text(row, nameof(LogFinding.Path));
        string? computer = VerdictInput.ComputerOf(row);
        return computer is null or "localhost" ? path : $"{path} on {computer}";
    }

    private static ReportedSession ReadSession(PSObject item)
    {
        ReportedSession session = item.BaseObject switch
        {
            Verdict verdict => ReportedSession.Of(verdict),
            _ when VerdictInput.Read(item) is { } details => ReportedSession.From(details),
            _ => ReadColumns(item),
        };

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
                $"A report is made of the rows of Test-Log, Compare-Log or Test-Sequence, but it was given a "
                    + $"{Values.TypeName(row)} without their columns. Pipe the data through one of those first."
            );
        }
        bool? isAnomaly = Flag(row, nameof(Verdict.IsAnomaly));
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
            Origin = new Origin(
                Time(row, nameof(Verdict.Time)),
                Text(row, nameof(Verdict.Path)),
                Count(row, nameof(Verdict.Line), LastLine)
            ),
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

    private static bool? Flag(PSObject row, string name) => bool.TryParse(Text(row, name), out bool flag) ? flag : null;

    private static DateTime? Time(PSObject row, string name) =>
        DateTime.TryParse(Text(row, name), CultureInfo.CurrentCulture, DateTimeStyles.RoundtripKind, out DateTime time)
            ? time
            : null;
}
