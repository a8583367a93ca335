using SequenceModels.Baselines;
using SequenceModels.Commands.Logs;

namespace SequenceModels.Commands.Baselines;

[Cmdlet(VerbsDiagnostic.Test, "Sequence")]
[OutputType(typeof(Verdict))]
public sealed class TestSequenceCommand : SessionCmdlet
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
    [ValidateRange(1, int.MaxValue)]
    public int Top { get; set; } = int.MaxValue;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        double? rate = BaselineArguments.ReadRate(FalseAlarmRate);
        if (rate is not null && Baseline is null)
        {
            throw Fault.Argument(
                "RateWithoutBaseline",
                $"-FalseAlarmRate needs a -Baseline of normal sessions, from New-SequenceBaseline. "
                    + $"Without one the sessions are only ranked; keep the first few with -Top."
            );
        }
        Sequence[] sessions = ReadSessions(Baseline);
        string[] ignored = BaselineArguments.ReadIgnored(Ignore);
        Emit(Run(work => Judge(sessions, rate, ignored, work), ThrottleLimit).Take(Top));
    }

    private Verdict[] Judge(Sequence[] sessions, double? rate, string[] ignored, Work work)
    {
        if (Baseline is null)
        {
            return SequenceTester.Rank(sessions, ignored, work, usesTimes: !NoTiming);
        }
        SequenceBaseline baseline = ignored.Length == 0 ? Baseline : Baseline.Extend([], null, ignored, work.Inner());
        return SequenceTester.Test(sessions, NoTiming ? baseline.WithoutTimes() : baseline, rate, work);
    }
}
