using SequenceModels.Import;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

[Cmdlet(VerbsData.Import, "Sequence", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Sequence))]
public sealed class ImportSequenceCommand : FileReaderCmdlet
{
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
    public string? Delimiter { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    [Parameter]
    public object?[]? Missing { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public object? Culture { get; set; }

    [Parameter]
    public int? Quantile { get; set; }

    [Parameter]
    [ValidateNotNull]
    public double[]? Break { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    public SwitchParameter AsText { get; set; }

    [Parameter]
    public SwitchParameter HasHeader { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Skip { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Pattern { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Template { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? IdleGap { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Window { get; set; }

    [Parameter]
    [ValidateNotNull]
    public string? Split { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string? Repeat { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    private protected override void Read(IReadOnlyList<string> files)
    {
        if (HasHeader && NoHeader)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"-HasHeader and -NoHeader contradict each other. Give one of them."
            );
        }
        var options = new ImportOptions
        {
            Cells = new ColumnOptions
            {
                Columns = Column,
                GroupBy = GroupBy,
                SortBy = SortBy,
                Missing = TextArguments.ReadMissing(Missing),
                Culture = TextArguments.ReadCulture(Culture),
                DateFormat = DateFormat,
                AsText = AsText,
                Binning = Binning.From(Quantile, Break),
                Cutter = CutArguments.Read(IdleGap, Window),
                Split = Split,
                Repeat = Repeat,
            },
            Format = IsBound(nameof(Format)) ? Format : null,
            Delimiter = TextArguments.ReadDelimiter(Delimiter),
            Encoding = TextArguments.ReadEncoding(Encoding),
            HasHeader = TextArguments.ReadHeaderSwitches(HasHeader, NoHeader),
            Skip = Skip,
            Sheet = Sheet,
            Pattern = LogArguments.ReadPattern(Pattern),
            Templates = LogArguments.ReadTemplates(Template),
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
