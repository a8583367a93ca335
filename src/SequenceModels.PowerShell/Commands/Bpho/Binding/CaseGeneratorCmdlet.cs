using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

/// <summary>A cmdlet that simulates cases.</summary>
public abstract class CaseGeneratorCmdlet : EngineCmdlet
{
    /// <summary>The values of a feature, unless told otherwise, as in the examples of BPHO's manual.</summary>
    private protected const int DefaultLevelCount = 3;

    private protected CaseGeneratorCmdlet() { }

    [Parameter(Mandatory = true, Position = 0)]
    [Alias("n")]
    [ValidateRange(1, Limits.Length)]
    public int Count { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    /// <param name="coefficients">A list that the simulation fills.</param>
    private protected void Generate(Func<long, Work, Cases> simulate, List<InteractionCoefficient>? coefficients = null)
    {
        long seed = SeedOrNew(Seed);
        Cases cases = Run(work => simulate(seed, work));
        if (Raw)
        {
            WriteObject(new CaseTable(cases, seed, coefficients?.ToArray()));
        }
        else
        {
            Emit(CaseRow.All(cases));
        }
    }
}
