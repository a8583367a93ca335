using SequenceModels.Baselines;

namespace SequenceModels.Commands.Baselines;

[Cmdlet(VerbsCommon.New, "SequenceBaseline")]
[OutputType(typeof(SequenceBaseline))]
public sealed class NewSequenceBaselineCommand : SequenceCmdlet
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
        if (Baseline is null)
        {
            Sequence[] sessions = ReadSequences();
            WriteObject(Run(work => SequenceBaseline.Learn(sessions, rate, ignored, work)));
            return;
        }
        Sequence[] accepted = HasSequence ? ReadSequences(Baseline.Set.Alphabet) : [];
        WriteObject(Run(work => Baseline.Extend(accepted, rate, ignored, work)));
    }
}
