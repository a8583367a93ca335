using SequenceModels.Bpho;

namespace SequenceModels.Commands.Bpho;

[Cmdlet(VerbsCommon.Get, "CauchySplit")]
[OutputType(typeof(double))]
public sealed class GetCauchySplitCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [Alias("n")]
    [ValidateRange(1, Limits.Length)]
    public int Count { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    [Alias("s")]
    public double Sum { get; set; }

    [Parameter(Mandatory = true, Position = 2)]
    [Alias("sigma1")]
    public double Scale { get; set; }

    [Parameter(Mandatory = true, Position = 3)]
    [Alias("sigmasum")]
    public double TotalScale { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    private protected override void End()
    {
        long seed = SeedOrNew(Seed);
        Emit(Run(work => CauchySplit.Draw(Count, Sum, Scale, TotalScale, seed, work)));
    }
}
