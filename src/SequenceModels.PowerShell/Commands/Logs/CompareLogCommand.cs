using SequenceModels.Logs;

namespace SequenceModels.Commands.Logs;

[Cmdlet(VerbsData.Compare, "Log", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(RunDifference))]
public sealed class CompareLogCommand : FileReaderCmdlet
{
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Path))]
    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [SupportsWildcards]
    public string[] ReferencePath { get; set; } = [];

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = int.MaxValue;

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int Skip { get; set; }

    private protected override void Read(IReadOnlyList<string> files)
    {
        string[] references = ReferenceFiles.Resolve(this, ReferencePath, files);
        System.Text.Encoding? encoding = TextArguments.ReadEncoding(Encoding);
        RunDifference[][] runs = Run(work => RunDifference.Compare([.. files], references, encoding, Skip, work));
        if (runs.All(rows => rows.Length == 0))
        {
            Notes.Show(this, "The good runs explain every line, and no step is missing.");
        }

        Emit(runs.SelectMany(rows => rows.Take(Top)));
    }
}
