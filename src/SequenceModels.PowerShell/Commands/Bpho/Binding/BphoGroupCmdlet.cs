using SequenceModels.Bpho;

namespace SequenceModels.Commands.Bpho;

/// <summary>A cmdlet that reports the samples of chosen groups and classes. It needs no pattern file.</summary>
public abstract class BphoGroupCmdlet : BphoChainCmdlet
{
    private protected BphoGroupCmdlet() { }

    [Parameter(ParameterSetName = nameof(PatternFile))]
    [Alias("ptn_file")]
    [EmptyMeansDefault]
    public override string? PatternFile { get; set; }

    [Parameter(Position = 1, ParameterSetName = nameof(Model))]
    [Parameter(ParameterSetName = nameof(PatternFile))]
    [Alias("ix_g")]
    [EmptyMeansDefault]
    public int[]? Group { get; set; }

    [Parameter]
    [Alias("ix_cls")]
    [EmptyMeansDefault]
    public object[]? Class { get; set; }

    [Parameter]
    [Alias("id_beta")]
    [ValidateRange(0L, long.MaxValue)]
    public long? CoefficientId { get; set; }

    private protected bool HasSelection => Group is not null || Class is not null || CoefficientId is not null;

    /// <summary>The samples, and their patterns unless the chain file is all that was given.</summary>
    private protected (BphoChain Chain, PatternIndex? Patterns) ReadChain()
    {
        if (Model is null && PatternFile is null)
        {
            string path = ExistingFile(ChainFile!);
            return (Run(work => SequenceModels.Bpho.ChainFile.Read(path, work)), null);
        }
        BphoModel model = ReadModel();
        return (model.Chain, model.Index);
    }

    /// <summary>The groups and classes asked for, as indices from 0. By default these are all coefficients.</summary>
    private protected (int[] Groups, int[] Classes) ReadSelection(ChainHeader header)
    {
        if (CoefficientId is null)
        {
            IEnumerable<string>? labels = Class?.Select(label => Symbol.Text(Values.Unwrap(label) ?? ""));
            return (GroupNumbers.Select(Group, header.GroupCount), header.Select(labels));
        }
        if (Group is not null || Class is not null)
        {
            throw Fault.Argument(
                "MixedInput",
                $"-CoefficientId stands for a group and a class. Give it alone, or give -Group and -Class."
            );
        }
        var (group, code) = header.Locate(CoefficientId.Value);
        return ([group], [code]);
    }
}
