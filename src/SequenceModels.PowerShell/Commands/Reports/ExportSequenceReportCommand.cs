using System.Text;
using SequenceModels.Reports;

namespace SequenceModels.Commands.Reports;

[Cmdlet(VerbsData.Export, "SequenceReport", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(void))]
public sealed class ExportSequenceReportCommand : FileWriterCmdlet
{
    private readonly List<object> _rows = [];

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyCollection]
    public object? InputObject { get; set; }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public override string? Path { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Title { get; set; }

    [Parameter]
    public SwitchParameter NoSourceLine { get; set; }

    // A wrong name is reported before the commands that feed this one have spent their time.
    private protected override void Begin()
    {
        if (System.IO.Path.GetExtension(TargetPath).ToLowerInvariant() is not (".html" or ".htm"))
        {
            throw Fault.Argument("UnknownReportFormat", $"The report is a web page. End '{TargetPath}' in .html.");
        }
        AtomicFile.RequireWritable(TargetPath, NoClobber);
    }

    private protected override void Process()
    {
        foreach (object? item in Values.Elements(Values.Unwrap(InputObject)) ?? [InputObject])
        {
            if (Values.Unwrap(item) is not null)
            {
                Add(ReportInput.Read(PSObject.AsPSObject(item)));
            }
        }
    }

    private protected override void End() =>
        WriteFile((stream, work) => stream.Write(Encoding.UTF8.GetBytes(Page(work))));

    private void Add(object row)
    {
        if (_rows is [var first, ..] && first.GetType() != row.GetType())
        {
            throw Fault.Argument(
                "MixedReportInput",
                $"A report is of the rows of Test-Log, of Compare-Log or of Test-Sequence, and the input mixes them. "
                    + $"Write a report of each."
            );
        }

        _rows.Add(row);
    }

    private string Page(Work work) =>
        _rows switch
        {
            [] => ReportPage.WriteEmpty(Title),
            [ReportedFinding, ..] => FindingsPage.Write([.. _rows.Cast<ReportedFinding>()], Title, !NoSourceLine, work),
            [ReportedLine, ..] => RunsPage.Write([.. _rows.Cast<ReportedLine>()], Title, !NoSourceLine, work),
            _ => SessionsPage.Write(_rows.Cast<ReportedSession>(), Title, !NoSourceLine, work),
        };
}
