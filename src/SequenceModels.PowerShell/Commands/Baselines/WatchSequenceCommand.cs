using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using SequenceModels.Commands.Data;
using SequenceModels.Logs;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Baselines;

[Cmdlet(VerbsCommon.Watch, "Sequence", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Verdict))]
public sealed class WatchSequenceCommand : RecordCmdlet
{
    private readonly List<LogLine> _lines = [];
    private ImportOptions _options = null!;
    private TimeSpan? _idleGap;
    private Judge _judge = null!;
    private double _rate;
    private SessionWatcher _watcher = null!;
    private WatchInput _input = null!;
    private ObjectRecords _objects = null!;
    private Work _work = null!;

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

    [Parameter(ParameterSetName = nameof(Path))]
    [Parameter(ParameterSetName = nameof(LiteralPath))]
    [ValidateNotNullOrEmpty]
    public string? StatePath { get; set; }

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
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? IdleGap { get; set; }

    [Parameter]
    public double? FalseAlarmRate { get; set; }

    [Parameter]
    public SwitchParameter NoTiming { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(EncodingCompleter))]
    public object? Encoding { get; set; }

    private bool Follows => Wait || StatePath is not null;

    private protected override void Begin()
    {
        _idleGap = Data.CutArguments.ReadIdleGap(IdleGap);
        var columns = new ColumnOptions
        {
            Columns = Property is null ? [] : [Property],
            GroupBy = GroupBy ?? [],
            SortBy = TimeProperty is null ? [] : [TimeProperty],
            OptionalAttributes = Baseline.AttributeNames,
        };
        _options = ReadOptions(columns) with { Encoding = TextArguments.ReadEncoding(Encoding) };
        if (Baseline.Log is { } memory)
        {
            _options = memory.Reading.Overridden(new LogReading(_options) { Pattern = Pattern }).Options;
        }

        double? asked = BaselineArguments.ReadRate(FalseAlarmRate);
        SequenceBaseline baseline = NoTiming ? Baseline.WithoutTimes() : Baseline;
        (_judge, _rate) = Run(work => (baseline.GetJudge(work), Baseline.RateFor(asked, work)));
        _watcher = NewWatcher(Report, WriteWarning);
        _work = LiveWork();
        _input = new WatchInput(_options, Baseline.Set.Matcher, _watcher.Add, _work);
        _objects = new ObjectRecords(_input.Options, new Dictionary<string, ScriptBlock>(), _input);
    }

    private protected override void Process()
    {
        if (Follows)
        {
            Follow();
            return;
        }

        if (ParameterSetName != nameof(InputObject))
        {
            var files = new FileList();
            files.Add(this, Path, LiteralPath);
            _input.ReadFiles(files.All);
            return;
        }
        foreach (object? item in Values.Elements(Values.Unwrap(InputObject)) ?? [InputObject])
        {
            ReadPiped(item);
        }
    }

    private protected override void End()
    {
        _objects.Finish(_work);
        _input.Finish();
        _watcher.CloseAll();
    }

    private SessionWatcher NewWatcher(Action<Verdict>? report, Action<string> warn) =>
        new(_judge, _rate, _idleGap, TimeProvider.System)
        {
            IsGrouped = _options.Cells.GroupBy.Count > 0,
            Report = report,
            Warn = warn,
        };

    private void Report(Verdict verdict)
    {
        _input.WarnOfGuesses();
        WriteObject(verdict);
    }

    private void ReadPiped(object? item)
    {
        if (Values.Unwrap(item) is FileInfo file)
        {
            _input.ReadFiles([file.FullName]);
        }
        else if (LogArguments.IsLine(item))
        {
            // The line before stays in the list, as lines that do not know their number are counted on from it.
            _lines.RemoveRange(0, Math.Max(0, _lines.Count - 1));
            int known = _lines.Count;
            LogArguments.AddLines(item, _lines);
            ReadLines(_lines.Skip(known));
        }
        else if (Values.Unwrap(item) is Sequence)
        {
            throw Fault.Argument(
                "NotAnEvent",
                $"Watch-Sequence takes single events as they happen. For whole sequences, use Test-Sequence."
            );
        }
        else if (Values.Unwrap(item) is not (null or DirectoryInfo))
        {
            _objects.Add(item);
        }
    }

    private void Follow()
    {
        var paths = new FollowedPaths(this, Path, LiteralPath);
        using StateFile? state = paths.OpenState(
            StatePath,
            SessionWatch.HashOf(Baseline.Set),
            StateOwner.HashOfSettings(_options.Cells, Pattern)
        );

        if (_idleGap is null)
        {
            WriteWarning("Without -IdleGap a session stays open, so what is missing from it will not be reported.");
        }

        var service = new WatchService(paths.Locations, _work)
        {
            State = state,
            Waits = Wait,
            Report = WriteObject,
        };
        service.Run(start => new SessionWatch(NewWatcher(report: null, start.Warn), _input.Options, start));
    }

    private void ReadLines(IEnumerable<LogLine> lines)
    {
        foreach (LogLine line in lines)
        {
            _work.Check();
            _input.Add(line);
        }
    }
}
