using SequenceModels.Rows;
using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Vlmc;

[Cmdlet(VerbsLifecycle.Invoke, "VlmcSimulation")]
[OutputType(typeof(SimulationRow), typeof(SimulatedSequence))]
public sealed class InvokeVlmcSimulationCommand : SimulationCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public VlmcModel Model { get; set; } = null!;

    [Parameter(Position = 1)]
    [Alias("nsim")]
    [ValidateRange(0, Limits.Length)]
    public int Length { get; set; } = 1;

    [Parameter]
    [ValidateNotNull]
    public object BurnIn { get; set; } = 0;

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Process()
    {
        object given = Values.Unwrap(BurnIn)!;
        long burnIn;
        if (given is string text && text.Equals("auto", StringComparison.OrdinalIgnoreCase))
        {
            burnIn = VlmcSimulator.AutomaticBurnIn(Model);
        }
        else if (
            Symbol.TryReadNumber(given, out double number)
            && double.IsInteger(number)
            && number is >= 0 and <= Limits.Length
        )
        {
            burnIn = (long)number;
        }
        else
        {
            throw Fault.Argument(
                "InvalidBurnIn",
                $"-BurnIn is '{given}', and must be 'auto' or a whole number from 0 to {Limits.Length:N0}."
            );
        }
        if (Model.IsSession)
        {
            SimulateSession(Model, IsBound(nameof(Length)) ? Length : null, burnIn);
            return;
        }
        Simulate(
            Model.Symbols,
            Length,
            (plan, work) => VlmcSimulator.Simulate(Model, plan with { BurnIn = burnIn }, work),
            ThrottleLimit
        );
    }
}
