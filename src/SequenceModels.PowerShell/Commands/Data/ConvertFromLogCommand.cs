using SequenceModels.Reading;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Data;

[Cmdlet(VerbsData.ConvertFrom, "Log", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(LogRow))]
public sealed class ConvertFromLogCommand : EngineCmdlet
{
    private readonly List<string> _files = [];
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
    [ValidateNotNullOrEmpty]
    public string? Pattern { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? Template { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public object? Culture { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    private protected override void Process()
    {
        foreach (string path in Path ?? LiteralPath ?? [])
        {
            _files.AddRange(Paths.ToRead(SessionState, path, literal: Path is null));
        }
        object? input = Values.Unwrap(InputObject);
        foreach (object? item in input is string ? [InputObject] : Values.Elements(input) ?? [InputObject])
        {
            if (Values.Unwrap(item) is FileInfo file)
            {
                _files.AddRange(Paths.ToRead(SessionState, file.FullName, literal: true));
            }
            else if (Values.Unwrap(item) is not DirectoryInfo)
            {
                LogArguments.AddLines(item, _lines);
            }
        }
    }

    private protected override void End()
    {
        var options = new LogOptions
        {
            Pattern = LogArguments.ReadPattern(Pattern),
            DateFormat = DateFormat,
            Culture = TextArguments.ReadCulture(Culture),
        };
        var converter = new LogConverter(options, LogArguments.ReadTemplates(Template));
        System.Text.Encoding? encoding = TextArguments.ReadEncoding(Encoding);
        if (_lines is [{ Path: null } only] && PathText.LooksLikeFile(SessionState, only.Text))
        {
            WriteWarning(
                $"'{SafeText.Escape(only.Text)}' was taken for a line of a log. To read the file, give it as -Path."
            );
        }
        // A pipe has no length and cannot be read twice, so its lines are held.
        ILookup<bool, string> files = _files.Distinct().ToLookup(path => new FileInfo(path).Length > 0);
        IEnumerable<LogLine> Lines(Work work) => LogConverter.ReadLines(files[true], encoding, work).Concat(_lines);
        Run(work =>
        {
            _lines.AddRange(LogConverter.ReadLines(files[false], encoding, work));
            converter.Learn(Lines(work), work);
            return converter;
        });
        RowLayout? layout = null;
        foreach (LogRecord record in converter.Convert(Lines(new Work())))
        {
            layout ??= LogRow.LayoutOf(record);
            WriteObject(new LogRow(record, layout));
        }
        if (layout is null)
        {
            WriteWarning("The log holds no entries.");
        }
    }
}
