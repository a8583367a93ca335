using SequenceModels.ContextTrees;
using SequenceModels.Vlmc;

namespace SequenceModels.Commands.Vlmc;

[Cmdlet(VerbsCommon.New, "Vlmc", DefaultParameterSetName = nameof(Sequence))]
[OutputType(typeof(VlmcModel))]
public sealed class NewVlmcCommand() : TreeFitCmdlet(minSize: 2)
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Sequence))]
    [Alias("dts")]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Tree))]
    public ContextTree? Tree { get; set; }

    [Parameter]
    public double Alpha { get; set; } = 0.05;

    [Parameter]
    public double? Cutoff { get; set; }

    [Parameter]
    public VlmcConvention Convention { get; set; }

    [Parameter]
    public double Smoothing { get; set; }

    [Parameter]
    public SwitchParameter Session { get; set; }

    private protected override void Execute()
    {
        if (Cutoff is not null && IsBound(nameof(Alpha)))
        {
            throw Fault.Argument("AlphaAndCutoff", $"-Alpha and -Cutoff set the same threshold. Give one of them.");
        }
        bool isDefaultDepth = !IsBound(nameof(MaxDepth));
        // R's VLMC has no cap on depth.
        int maxDepth = isDefaultDepth && Convention == VlmcConvention.Vlmc ? Limits.Depth : MaxDepth;
        var options = new VlmcOptions(Alpha, Cutoff, MinSize, maxDepth, Convention, Smoothing, Session, isDefaultDepth);
        if ((Tree ?? Values.Unwrap(Sequence)) is ContextTree tree)
        {
            WriteObject(Prune(tree, options));
        }
        else
        {
            WriteObject(Fit((corpus, work) => VlmcFitter.Fit(corpus, options, work)));
        }
    }

    /// <summary>What is not given is taken from the tree, not from the defaults for data.</summary>
    private VlmcModel Prune(ContextTree tree, VlmcOptions options)
    {
        if (Alphabet is not null)
        {
            throw Fault.Argument(
                "AlphabetWithTree",
                $"A tree has its alphabet already. Leave out -Alphabet, or fit to the data."
            );
        }
        if (Session && !tree.IsSession)
        {
            throw Fault.Argument(
                "SessionWithTree",
                $"The tree did not count the starts and ends of sessions. Fit to the data with -Session."
            );
        }
        if (!IsBound(nameof(MinSize)))
        {
            options = options with { MinSize = 1 };
        }
        if (!IsBound(nameof(MaxDepth)))
        {
            options = options with { MaxDepth = Limits.Depth };
        }
        if (tree is VlmcModel model)
        {
            if (!IsBound(nameof(Convention)))
            {
                options = options with { Convention = model.Convention };
            }
            if (!IsBound(nameof(Smoothing)))
            {
                options = options with { Smoothing = model.Smoothing };
            }
            if (!IsBound(nameof(Alpha)) && Cutoff is null)
            {
                options = options with { Cutoff = model.Cutoff };
            }
        }
        return Run(work => VlmcFitter.Prune(tree, options, work));
    }
}
