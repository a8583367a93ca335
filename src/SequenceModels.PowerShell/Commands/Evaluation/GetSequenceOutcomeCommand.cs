using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Commands.Evaluation;

[Cmdlet(VerbsCommon.Get, "SequenceOutcome")]
[OutputType(typeof(SessionOutcome))]
public sealed class GetSequenceOutcomeCommand : ModelCmdlet<ISequenceModel>
{
    [Parameter(Mandatory = true)]
    public object[] Goal { get; set; } = [];

    [Parameter]
    public object[]? Without { get; set; }

    [Parameter]
    [ValidateRange(1, 10_000_000)]
    public int SampleCount { get; set; } = 2_000;

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        var request = new OutcomeRequest(
            ReadData(),
            SequenceInput.ReadScalars(Goal, "-Goal"),
            Without is null ? null : SequenceInput.ReadScalars(Without, "-Without"),
            SampleCount,
            SeedOrNew(Seed)
        );
        Emit(Run(work => OutcomeSolver.Solve(Model, request, work), ThrottleLimit));
    }
}
