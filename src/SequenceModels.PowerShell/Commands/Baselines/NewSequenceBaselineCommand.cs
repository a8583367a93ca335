using SequenceModels.Baselines;
using SequenceModels.Commands.Logs;
using SequenceModels.Logs;

namespace SequenceModels.Commands.Baselines;

[Cmdlet(VerbsCommon.New, "SequenceBaseline")]
[OutputType(typeof(SequenceBaseline))]
public sealed class NewSequenceBaselineCommand : SessionCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public override object? Sequence { get; set; }

    [Parameter]
    [ValidateNotNull]
    public SequenceBaseline? Baseline { get; set; }

    [Parameter]
    public double? FalseAlarmRate { get; set; }

    [Parameter]
    public object[]? Ignore { get; set; }

    [Parameter]
    public SwitchParameter NoTiming { get; set; }

    [Parameter]
    [AllowNull]
    [AllowEmptyCollection]
    public object[]? Exclude { get; set; }

    [Parameter]
    public double AnomalyShare { get; set; }

    private protected override void Begin()
    {
        object?[]? items = Values.Unwrap(Sequence) as object?[];
        Sequence = items?.Select(BaselineArguments.SessionOf).ToArray() ?? BaselineArguments.SessionOf(Sequence);
        base.Begin();
    }

    private protected override void Collect(object? item) => base.Collect(BaselineArguments.SessionOf(item));

    private protected override void Execute()
    {
        double? rate = BaselineArguments.ReadRate(FalseAlarmRate);
        string[] ignored = BaselineArguments.ReadIgnored(Ignore);
        var exclusion = new Exclusion(
            BaselineArguments.ReadExcluded(Exclude),
            AnomalyShare,
            ignored,
            usesTimes: !NoTiming
        );
        (string[] Paths, LogReading Reading)? files = ChooseFiles(Baseline);
        if (Baseline is not null && !HasSequence && files is null && !exclusion.IsEmpty)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"-Exclude and -AnomalyShare choose among the sessions that are given, "
                    + $"and a baseline no longer knows its own. "
                    + $"Learn it again from its log."
            );
        }

        (LogMemory? memory, Sequence[]? read) = Run(work => LogMemory.Learn(Baseline?.Log, files, ignored, work));
        if (!HasSequence && read is null && memory is not null && Baseline?.HasSessions != true)
        {
            WarnOfCountsAlone(isNew: Baseline is null, asksForSessions: rate is not null || !exclusion.IsEmpty);
            WriteObject(SequenceBaseline.Of(null, memory));
            return;
        }

        Sequence[] sessions = read ?? (Baseline is null || HasSequence ? ReadSequences(Baseline?.Set.Alphabet) : []);
        (SequenceBaseline baseline, int keptCount) = Run(work =>
        {
            Sequence[] kept = exclusion.Apply(sessions, work);
            SequenceBaseline made = Baseline?.Extend(kept, rate, ignored, work)
                ?? SequenceBaseline.Learn(kept, rate, ignored, work);
            return (SequenceBaseline.Of(NoTiming ? made.WithoutTimes() : made, memory), kept.Length);
        });

        if (!exclusion.IsEmpty)
        {
            WriteVerbose(Invariant($"Left out {sessions.Length - keptCount:N0} of {sessions.Length:N0} sessions."));
        }

        WriteObject(baseline);
    }

    private void WarnOfCountsAlone(bool isNew, bool asksForSessions)
    {
        if (asksForSessions)
        {
            WriteWarning("The log has no sessions, so -FalseAlarmRate, -Exclude and -AnomalyShare have no effect.");
        }
        else if (isNew && GroupBy is null)
        {
            Notes.Show(
                this,
                "No key was found, so the baseline holds the counts of events alone. Use it with Test-Log."
            );
        }
    }
}
