using SequenceModels.Hmm;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.Get, "HmmParameter")]
[OutputType(typeof(HmmParameter))]
public sealed class GetHmmParameterCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public HmmModel Model { get; set; } = null!;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Process() => Emit(Run(work => StandardErrors.Of(Model, work), ThrottleLimit));
}
