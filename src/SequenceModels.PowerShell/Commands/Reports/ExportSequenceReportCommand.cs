using System.Text;
using SequenceModels.Reports;

namespace SequenceModels.Commands.Reports;

[Cmdlet(VerbsData.Export, "SequenceReport", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(void))]
public sealed class ExportSequenceReportCommand : FileWriterCmdlet
{
    private readonly List<ReportedSession> _sessions = [];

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
                _sessions.Add(ReportInput.Read(PSObject.AsPSObject(item)));
            }
        }
    }

    private protected override void End() =>
        WriteFile(
            (stream, work) =>
                stream.Write(Encoding.UTF8.GetBytes(ReportPage.Write(_sessions, Title, !NoSourceLine, work)))
        );
}
