namespace SequenceModels.Binding;

/// <summary>A cmdlet that grows a context tree from symbols.</summary>
public abstract class TreeFitCmdlet : SequenceCmdlet
{
    private protected TreeFitCmdlet(int minSize) => MinSize = minSize;

    [Parameter]
    [Alias("min_size")]
    [ValidateRange(1, int.MaxValue)]
    public int MinSize { get; set; }

    [Parameter]
    [Alias("max_depth")]
    [ValidateRange(0, Limits.Depth)]
    public int MaxDepth { get; set; } = 100;

    [Parameter]
    public object? Alphabet { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected T Fit<T>(Func<Corpus, Work, T> fit)
    {
        Alphabet? declared = SequenceInput.ReadAlphabet(Alphabet);
        Sequence[] sequences = ReadSequences(declared);
        return Run(work => fit(Corpus.ForFitting(sequences, declared, work), work), ThrottleLimit);
    }
}
