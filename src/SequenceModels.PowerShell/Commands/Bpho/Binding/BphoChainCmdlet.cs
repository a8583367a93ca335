using SequenceModels.Bpho;

namespace SequenceModels.Commands.Bpho;

/// <summary>A cmdlet that uses the samples of a model, or of the two files of a run.</summary>
public abstract class BphoChainCmdlet : BphoModelCmdlet
{
    private protected BphoChainCmdlet() { }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PatternFile))]
    [Alias("mc_file")]
    public string? ChainFile { get; set; }

    [Parameter]
    [Alias("iter_b")]
    [ValidateRange(0, int.MaxValue)]
    public int? BurnIn { get; set; }

    [Parameter]
    [Alias("forward")]
    [ValidateRange(1, int.MaxValue)]
    public int Thin { get; set; } = 1;

    [Parameter]
    [Alias("iters_pred", "samplesize", "n")]
    [EmptyMeansDefault, ValidateOptionalCount(int.MaxValue)]
    public int? SampleCount { get; set; }

    private protected BphoModel ReadModel()
    {
        if (Model is not null)
        {
            return Model;
        }
        string patterns = ExistingFile(PatternFile!);
        string chain = ExistingFile(ChainFile!);
        return Run(work => BphoModel.FromFiles(patterns, chain, work));
    }

    /// <summary>The samples asked for, with the cmdlet's own defaults.</summary>
    private protected SampleWindow Window(int burnIn, int count = int.MaxValue) =>
        new(BurnIn ?? burnIn, Thin, SampleCount ?? count);
}
