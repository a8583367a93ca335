using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using SequenceModels.Commands.Data;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Baselines;

[Cmdlet(VerbsCommon.Watch, "Sequence", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Verdict))]
public sealed class WatchSequenceCommand : EngineCmdlet
{
    private const int PollMilliseconds = 100;
    private readonly List<LogLine> _lines = [];
    private SessionWatcher _watcher = null!;
    private LineEvents _lineEvents = null!;
    private ObjectEvents _objectEvents = null!;
    private DateOrderWarnings _dateWarnings = null!;

    [Parameter(Mandatory = true, Position = 0)]
    public SequenceBaseline Baseline { get; set; } = null!;

    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = nameof(InputObject))]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? InputObject { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string[]? LiteralPath { get; set; }

    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    public SwitchParameter Wait { get; set; }

    [Parameter]
    [Alias("Column")]
    [ValidateNotNullOrEmpty]
    public string? Property { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? GroupBy { get; set; }

    [Parameter]
    [Alias("SortBy")]
    [ValidateNotNullOrEmpty]
    public string? TimeProperty { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Pattern { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? IdleGap { get; set; }

    [Parameter]
    public double? FalseAlarmRate { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    private LogClock Clock => _objectEvents.Clock ?? _lineEvents.Clock;

    private protected override void Begin()
    {
        TimeSpan? idleGap = Data.CutArguments.ReadIdleGap(IdleGap);
        var options = new WatchOptions
        {
            Property = Property,
            GroupBy = GroupBy ?? [],
            TimeProperty = TimeProperty,
            Log = new LogOptions { Pattern = LogArguments.ReadPattern(Pattern), DateFormat = DateFormat },
        };
        _lineEvents = new LineEvents(options, Baseline.Set.Matcher);
        _objectEvents = new ObjectEvents(options);
        _dateWarnings = new DateOrderWarnings(WriteWarning);
        double? asked = BaselineArguments.ReadRate(FalseAlarmRate);
        _watcher = Run(work => new SessionWatcher(
            Baseline.GetJudge(work),
            Baseline.RateFor(asked, work),
            idleGap,
            TimeProvider.System
        )
        {
            IsGrouped = GroupBy is not null,
            Report = Report,
            Warn = WriteWarning,
        });
    }

    private protected override void Process()
    {
        if (ParameterSetName != nameof(InputObject))
        {
            bool isLiteral = Path is null;
            ReadFiles([.. (Path ?? LiteralPath!).SelectMany(path => Paths.ToRead(SessionState, path, isLiteral))]);
            return;
        }
        foreach (object? item in Values.Elements(Values.Unwrap(InputObject)) ?? [InputObject])
        {
            ReadPiped(item);
        }
    }

    private protected override void End()
    {
        _lineEvents.RequireEvents();
        _dateWarnings.WarnIfGuessed(Clock);
        _watcher.CloseAll();
    }

    private void Report(Verdict verdict)
    {
        _dateWarnings.WarnIfGuessed(Clock);
        WriteObject(verdict);
    }

    private void Add(WatchedEvent item)
    {
        _dateWarnings.WarnIfCorrected(Clock);
        _watcher.Add(item);
    }

    private void ReadPiped(object? item)
    {
        if (Values.Unwrap(item) is FileInfo file)
        {
            ReadFiles([file.FullName]);
        }
        else if (LogArguments.IsLine(item))
        {
            // The line before stays in the list, as lines that do not know their number are counted on from it.
            _lines.RemoveRange(0, Math.Max(0, _lines.Count - 1));
            int known = _lines.Count;
            LogArguments.AddLines(item, _lines);
            ReadLines(_lines.Skip(known));
        }
        else if (Values.Unwrap(item) is not (null or DirectoryInfo))
        {
            Add(_objectEvents.Read(item!));
        }
    }

    private void ReadFiles(string[] files)
    {
        System.Text.Encoding? encoding = TextArguments.ReadEncoding(Encoding);
        if (files.Length == 1)
        {
            Run(work => _lineEvents.SettleTimes(files[0], encoding, work));
        }
        if (!Wait)
        {
            ReadLines(LogConverter.ReadLines(files.Distinct(), encoding, new Work()));
            return;
        }
        if (files.Length > 1)
        {
            throw Fault.Argument("AmbiguousPath", $"-Wait follows one file, and {files.Length} were named. Give one.");
        }
        if (IdleGap is null)
        {
            WriteWarning("Without -IdleGap a session stays open, so what is missing from it will not be reported.");
        }
        using var follower = new FileFollower(files[0], encoding);
        while (true)
        {
            StopIfAsked();
            _lines.Clear();
            if (follower.Read(_lines))
            {
                ReadLines(_lines);
            }
            else
            {
                _watcher.CloseIdle();
                Thread.Sleep(PollMilliseconds);
            }
        }
    }

    private void ReadLines(IEnumerable<LogLine> lines)
    {
        foreach (LogLine line in lines)
        {
            StopIfAsked();
            WatchedEvent? item = _lineEvents.Read(line);
            if (item is not null)
            {
                Add(item.Value);
            }
        }
    }

    private void StopIfAsked()
    {
        if (Stopping)
        {
            throw new PipelineStoppedException();
        }
    }
}
