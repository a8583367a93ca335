using SequenceModels.Baselines;
using SequenceModels.Commands.Data;
using SequenceModels.Logs;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Logs;

/// <summary>A cmdlet that takes sessions, or files in which it finds the sessions itself.</summary>
public abstract class SessionCmdlet : SequenceCmdlet
{
    private static readonly string[] FileParameters =
    [
        nameof(Column),
        nameof(GroupBy),
        nameof(SortBy),
        nameof(Attribute),
        nameof(Pattern),
        nameof(DateFormat),
        nameof(Culture),
        nameof(Delimiter),
        nameof(Encoding),
    ];

    private protected SessionCmdlet() { }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? Path { get; set; }

    [Parameter]
    [Alias("LP")]
    [ValidateNotNullOrEmpty]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string? Column { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] SortBy { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[] Attribute { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Pattern { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public object? Culture { get; set; }

    [Parameter]
    public string? Delimiter { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    /// <summary>The files and how to read them; null if sequences were given instead. A choice is shown once.</summary>
    private protected (string[] Paths, LogReading Reading)? ChooseFiles(SequenceBaseline? baseline)
    {
        if (Path is null && LiteralPath is null)
        {
            return Array.Find(FileParameters, IsBound) is not { } name
                ? null
                : throw Fault.Argument(
                    "ConflictingParameters",
                    $"-{name} says how to read the files of -Path. Give those, or leave it out."
                );
        }

        if (HasSequence)
        {
            throw Fault.Argument("ConflictingParameters", $"Both sequences and -Path were given. Give one of them.");
        }

        string[] paths =
        [
            .. (Path ?? [])
                .SelectMany(path => FileList.Resolve(SessionState, path, isLiteral: false))
                .Union((LiteralPath ?? []).SelectMany(path => FileList.Resolve(SessionState, path, isLiteral: true))),
        ];
        LogReading given = GivenReading();
        LogReading reading = Run(work =>
            Choose(LogSample.OfFiles(paths, given.Options, work), given, baseline?.Log, work)
        );
        if (baseline?.Log is null && reading.HasSessions)
        {
            Notes.Show(this, $"Sessions: {Notes.CommandFor(this, reading, paths)}");
        }

        return (paths, reading);
    }

    /// <summary>The sessions of -Path, or else those that were given.</summary>
    private protected Sequence[] ReadSessions(SequenceBaseline? baseline)
    {
        // This refuses a baseline without sessions before any file is read.
        Alphabet? known = baseline?.Set.Alphabet;
        if (ChooseFiles(baseline) is not var (paths, reading))
        {
            return ReadSequences(known);
        }

        return reading.HasSessions
            ? Run(work => new SequenceImporter(reading.Options, work).Import(paths))
            : throw Fault.Data(
                "NoSessionKey",
                $"Nothing in '{System.IO.Path.GetFileName(paths[0])}' ties its entries into sessions. "
                    + $"Use Test-Log, which needs no key. "
                    + $"If there is a key, name it with -GroupBy."
            );
    }

    private LogReading Choose(LogSample sample, LogReading given, LogMemory? memory, Work work)
    {
        if (memory is null)
        {
            // An empty -GroupBy asks for no sessions.
            return GroupBy is [] ? ColumnChoice.Choose(sample, given) : ColumnChoice.ChooseWithKey(sample, given, work);
        }

        return memory.ReadingFor(sample, given)
            ?? throw Fault.Data(
                "OtherKindOfFile",
                $"The baseline was learned from another kind of file, which was read as {memory.Meaning}. "
                    + $"Give a file of the same system, or read this one with Import-Sequence."
            );
    }

    private LogReading GivenReading()
    {
        var cells = new ColumnOptions
        {
            Columns = Column is null ? [] : [Column],
            GroupBy = GroupBy ?? [],
            SortBy = SortBy,
            Attributes = Attribute,
            DateFormat = DateFormat,
            Culture = TextArguments.ReadCulture(Culture),
        };
        var options = new ImportOptions
        {
            Cells = cells,
            Pattern = LogArguments.ReadPattern(Pattern),
            Delimiter = TextArguments.ReadDelimiter(Delimiter),
            Encoding = TextArguments.ReadEncoding(Encoding),
        };
        return new LogReading(options) { Pattern = Pattern };
    }
}
