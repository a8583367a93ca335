using SequenceModels.Reading;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Data;

[Cmdlet(VerbsData.ConvertFrom, "Log", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(LogRow))]
public sealed class ConvertFromLogCommand : RecordCmdlet
{
    private readonly FileList _files = new();
    private readonly List<LogLine> _lines = [];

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
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Template { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    private protected override void Process()
    {
        _files.Add(this, Path, LiteralPath);
        object? input = Values.Unwrap(InputObject);
        foreach (object? item in input is string ? [InputObject] : Values.Elements(input) ?? [InputObject])
        {
            if (Values.Unwrap(item) is FileInfo file)
            {
                _files.Add(this, file);
            }
            else if (Values.Unwrap(item) is not DirectoryInfo)
            {
                LogArguments.AddLines(item, _lines);
            }
        }
    }

    private protected override void End()
    {
        ImportOptions options = ReadOptions(new ColumnOptions()) with
        {
            Templates = LogArguments.ReadTemplates(Template),
            Encoding = TextArguments.ReadEncoding(Encoding),
        };
        if (_lines is [{ Path: null } only] && PathText.LooksLikeFile(SessionState, only.Text))
        {
            WriteWarning(
                $"'{SafeText.Escape(only.Text)}' was taken for a line of a log. To read the file, give it as -Path."
            );
        }
        // A pipe cannot be read twice, so its lines are held.
        string[] files = Array.FindAll(_files.All, InputFile.CanBeReadAgain);
        LogConverter converter = Run(work =>
        {
            _lines.AddRange(LogConverter.ReadLines(_files.All.Except(files), options.Encoding, work));
            var learner = new LogConverter(options);
            learner.Learn(files, _lines, work);
            return learner;
        });

        RowLayout? layout = null;
        void Write(LogRecord record)
        {
            layout ??= LogRow.LayoutOf(record);
            WriteObject(new LogRow(record, layout));
        }

        converter.Convert(files, _lines, Write);
        if (layout is null)
        {
            WriteWarning("The log holds no entries.");
        }
    }
}
