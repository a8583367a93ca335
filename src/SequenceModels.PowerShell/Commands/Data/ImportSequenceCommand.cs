using SequenceModels.Import;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Sequence))]
public sealed class ImportSequenceCommand : SequenceReaderCmdlet
{
    private readonly FileList _files = new();

    [Parameter(
        Mandatory = true,
        Position = 0,
        ValueFromPipeline = true,
        ValueFromPipelineByPropertyName = true,
        ParameterSetName = nameof(Path)
    )]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public SequenceFormat Format { get; set; }

    [Parameter]
    [Alias("Property")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Column { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] GroupBy { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] SortBy { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Attribute { get; set; } = [];

    [Parameter]
    public string? Delimiter { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    [Parameter]
    public SwitchParameter HasHeader { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Skip { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string? Repeat { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    private protected override void Process() => _files.Add(this, Path, LiteralPath);

    private protected override void End()
    {
        string[] files = _files.RequireSome();

        if (HasHeader && NoHeader)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"-HasHeader and -NoHeader contradict each other. Give one of them."
            );
        }
        var columns = new ColumnOptions
        {
            Columns = Column,
            GroupBy = GroupBy,
            SortBy = SortBy,
            Repeat = Repeat,
            Attributes = Attribute,
        };
        ImportOptions options = ReadOptions(columns) with
        {
            Format = IsBound(nameof(Format)) ? Format : null,
            Delimiter = TextArguments.ReadDelimiter(Delimiter),
            Encoding = TextArguments.ReadEncoding(Encoding),
            HasHeader = TextArguments.ReadHeaderSwitches(HasHeader, NoHeader),
            Skip = Skip,
            Sheet = Sheet,
        };
        var (sequences, notes) = Run(work =>
        {
            var importer = new SequenceImporter(options, work);
            return (importer.Import(files), importer.Notes);
        });
        foreach (string note in notes)
        {
            WriteVerbose(note);
        }
        Emit(sequences);
    }
}
