using SequenceModels.Baselines;
using SequenceModels.Commands.Data;
using SequenceModels.Logs;

namespace SequenceModels.Commands.Logs;

[Cmdlet(VerbsDiagnostic.Test, "Log", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(LogFinding))]
public sealed partial class TestLogCommand : LogCmdlet
{
    private PipedLog? _piped;
    private bool _isBaselineForeign;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public string[]? ReferencePath { get; set; }

    [Parameter]
    [ValidateNotNull]
    public SequenceBaseline? Baseline { get; set; }

    [Parameter]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter]
    public DateTime? Since { get; set; }

    [Parameter]
    public DateTime? Until { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = 20;

    private Period Period => new(Since, Until);

    private LogNorm NormOfBaseline => Baseline is null || _isBaselineForeign ? LogNorm.None : Baseline.Norm;

    private protected override void Begin()
    {
        if (Baseline is not null && ReferencePath is not null)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"Give -ReferencePath or -Baseline, not both. To join them, use New-SequenceBaseline -Baseline $baseline -Path."
            );
        }

        if (Baseline is { Log: null })
        {
            WriteWarning(
                "The baseline was learned from sequences, so only sessions are compared with it. To compare counts too, learn it with New-SequenceBaseline -Path."
            );
        }

        if (Since > Until)
        {
            throw Fault.Argument("InvalidPeriod", $"-Since is later than -Until, so no entry lies between them.");
        }
    }

    private protected override void AddPiped(object item)
    {
        if (_piped is null)
        {
            Work work = LiveWork();
            LogReading given = GivenReading(GroupBy);
            _piped = new PipedLog(given, sample => Choose(sample, given, work), work) { Period = Period };
        }

        _piped.Add(item);
    }

    private protected override void End()
    {
        if (Follows)
        {
            Follow();
            return;
        }

        string[] files = RequireOneKindOfInput(_piped);
        string[]? references = ReferencePath is null ? null : ReferenceFiles.Resolve(this, ReferencePath, files);
        LogReading reading = GivenReading(GroupBy);
        ReadLog? log = _piped?.Finish();

        LogFinding[] findings = Run(work =>
        {
            reading = _piped?.Reading ?? Choose(LogSample.OfFiles(files, reading.Options, work), reading, work);
            log ??= ReadLog.OfFiles(files, reading, Period, needsSessions: GroupBy is not null, work);
            LogNorm norm = references is null ? NormOfBaseline : ReadLog.LearnFrom(references, reading, work);
            return LogTester.Test(log.Counts, log.Sessions, norm, Period, work);
        });

        Explain(log!, reading, files, findings);
        Emit(findings.Take(Top));
    }

    /// <summary>An empty -GroupBy asks for no sessions.</summary>
    private LogReading Choose(LogSample sample, LogReading given, Work work)
    {
        if (Baseline?.Log is { } memory)
        {
            if (memory.ReadingFor(sample, given) is { } remembered)
            {
                return GroupBy is [] ? remembered.WithoutKey() : remembered;
            }

            _isBaselineForeign = true;
            work.Warn($"The baseline was learned from another kind of file, so the log was held against itself.");
        }

        LogReading reading = GroupBy is []
            ? ColumnChoice.Choose(sample, given)
            : ColumnChoice.ChooseWithKey(sample, given, work);
        if (reading.HasMessages && GroupBy is [_, ..])
        {
            work.Warn(
                $"Sessions were not looked at, since the events are whole messages. Name their kind with -Column."
            );
        }

        return reading;
    }

    /// <summary>Says what was chosen, and what an empty or a shortened list means.</summary>
    private void Explain(ReadLog log, LogReading reading, string[] files, LogFinding[] findings)
    {
        if (log.Counts.Count == 0)
        {
            WriteWarning(
                log.Counter.PassedOver == 0
                    ? "The log holds no entries."
                    : Invariant($"None of the {log.Counter.PassedOver:N0} entries has a time within -Since and -Until.")
            );
            return;
        }

        bool hasChosen = Baseline?.Log is null || _isBaselineForeign;
        if (hasChosen && log.Sessions is not null && GroupBy is null && files.Length > 0)
        {
            Notes.Show(this, $"Sessions: {Notes.CommandFor(this, reading, files)}");
        }
        else if (hasChosen && reading.IsTable && Column is null)
        {
            Notes.Show(this, $"Read with {reading}");
        }

        if (findings.Length == 0)
        {
            Notes.Show(
                this,
                Invariant(
                    $"Nothing stands out. Entries: {log.Counts.Count:N0}; kinds of event: {log.Counts.Events.Length:N0}. "
                ) + "Measure-Log lists them."
            );
        }

        int hidden = findings.Skip(Top).Count(finding => finding.IsAnomaly);
        if (hidden > 0 && !IsBound(nameof(Top)))
        {
            WriteWarning(
                Invariant(
                    $"Only the first {Top} of {Top + hidden:N0} anomalies are listed. Raise -Top to see them all."
                )
            );
        }
    }
}
