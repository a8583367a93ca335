using SequenceModels.Commands.Data;
using SequenceModels.Import;
using SequenceModels.Logs;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Logs;

/// <summary>
/// A cmdlet that reads any log or table, and chooses for itself what its parameters leave open. It must declare the
/// default set "Path".
/// </summary>
public abstract class LogCmdlet : RecordCmdlet
{
    private protected LogCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public SequenceFormat Format { get; set; }

    [Parameter]
    [Alias("Property")]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string? Column { get; set; }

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
    public SwitchParameter HasHeader { get; set; }

    [Parameter]
    public SwitchParameter NoHeader { get; set; }

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? Skip { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Sheet { get; set; }

    private protected FileList Files { get; } = new();

    /// <summary>Takes a piped line or object.</summary>
    private protected abstract void AddPiped(object item);

    private protected override void Process()
    {
        Files.Add(this, Path, LiteralPath);
        object? input = Values.Unwrap(InputObject);
        foreach (object? item in input is string ? [InputObject] : Values.Elements(input) ?? [InputObject])
        {
            if (Values.Unwrap(item) is FileInfo file)
            {
                Files.Add(this, file);
            }
            else if (Values.Unwrap(item) is not (null or DirectoryInfo))
            {
                AddPiped(item!);
            }
        }
    }

    /// <summary>What the parameters say of how to read.</summary>
    private protected LogReading GivenReading(string[]? groupBy = null)
    {
        if (HasHeader && NoHeader)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"-HasHeader and -NoHeader contradict each other. Give one of them."
            );
        }

        SequenceFormat? format = IsBound(nameof(Format)) ? Format : null;
        if (format is SequenceFormat.Text or SequenceFormat.Fasta or SequenceFormat.Token or SequenceFormat.Wide)
        {
            throw Fault.Argument(
                "InvalidFormat",
                $"-Format {format} holds whole sequences, and no entries. Read it with Import-Sequence."
            );
        }

        var columns = new ColumnOptions
        {
            Columns = Column is null ? [] : [Column],
            GroupBy = groupBy ?? [],
            SortBy = SortBy,
        };
        ImportOptions options = ReadOptions(columns) with
        {
            Format = format == SequenceFormat.Line ? SequenceFormat.Log : format,
            Delimiter = TextArguments.ReadDelimiter(Delimiter),
            Encoding = TextArguments.ReadEncoding(Encoding),
            HasHeader = TextArguments.ReadHeaderSwitches(HasHeader, NoHeader),
            Skip = Skip,
            Sheet = Sheet,
        };
        return new LogReading(options) { Pattern = Pattern };
    }

    /// <summary>The files, of which there may be none if lines or objects were piped.</summary>
    private protected string[] RequireOneKindOfInput(PipedLog? piped)
    {
        if (piped is not null && Files.All.Length > 0)
        {
            throw Fault.Argument("MixedInput", $"Both files and lines were piped in. Pipe one or the other.");
        }

        if (piped?.OnlyLine is { } text && PathText.LooksLikeFile(SessionState, text))
        {
            WriteWarning(
                $"'{SafeText.Escape(text)}' was taken for a line of a log. To read the file, give it as -Path."
            );
        }

        return Files.All;
    }
}
