using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using SequenceModels.Commands.Data;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Baselines;

[Cmdlet(VerbsCommon.Watch, "Sequence", DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(Verdict))]
public sealed class WatchSequenceCommand : RecordCmdlet
{
    private const int PollMilliseconds = 100;
    private readonly List<LogLine> _lines = [];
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

    private protected override void Begin()
    {
        TimeSpan? idleGap = Data.CutArguments.ReadIdleGap(IdleGap);
        var columns = new ColumnOptions
        {
            Columns = Property is null ? [] : [Property],
            GroupBy = GroupBy ?? [],
            SortBy = TimeProperty is null ? [] : [TimeProperty],
            OptionalAttributes = Baseline.AttributeNames,
        };
        ImportOptions options = ReadOptions(columns) with { Encoding = TextArguments.ReadEncoding(Encoding) };
        double? asked = BaselineArguments.ReadRate(FalseAlarmRate);
        _watcher = Run(work => new SessionWatcher(
            (NoTiming ? Baseline.WithoutTimes() : Baseline).GetJudge(work),
            Baseline.RateFor(asked, work),
            idleGap,
            TimeProvider.System
        )
        {
            IsGrouped = GroupBy is not null,
            Report = Report,
            Warn = WriteWarning,
        });
        _work = LiveWork();
        _input = new WatchInput(options, Baseline.Set.Matcher, _watcher.Add, _work);
        _objects = new ObjectRecords(_input.Options, new Dictionary<string, ScriptBlock>(), _input);
    }

    private protected override void Process()
    {
        if (ParameterSetName != nameof(InputObject))
        {
            var files = new FileList();
            files.Add(this, Path, LiteralPath);
            ReadFiles(files.All);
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

    private void Report(Verdict verdict)
    {
        _input.WarnOfGuesses();
        WriteObject(verdict);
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

    private void ReadFiles(string[] files)
    {
        if (!Wait)
        {
            _input.ReadFiles(files);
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
        using var follower = new FileFollower(files[0], _input.Options.Encoding);
        _input.Settle(files[0]);
        while (true)
        {
            _work.Check();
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
            _work.Check();
            _input.Add(line);
        }
    }
}
