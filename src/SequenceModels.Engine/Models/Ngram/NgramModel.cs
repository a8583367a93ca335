using SequenceModels.Models;

namespace SequenceModels.Ngram;

/// <summary>Interpolated Kneser-Ney over all contexts up to a depth, with discounts learned from the data.</summary>
public sealed class NgramModel : ISequenceModel
{
    private readonly NgramTrie _trie;

    /// <param name="symbols">With the end, for sessions.</param>
    /// <param name="trie">Of the text.</param>
    internal NgramModel(
        Alphabet symbols,
        bool isSession,
        NgramText text,
        NgramTrie trie,
        Discounts discounts,
        Corpus? training
    )
    {
        Symbols = symbols;
        IsSession = isSession;
        Text = text;
        _trie = trie;
        Discounts = discounts;
        Training = training;
    }

    public string Family => "Ngram";

    public object[] Alphabet => DataSymbols.ToArray();

    /// <summary>The length of the longest context that it may use.</summary>
    public int Depth => _trie.Depth;

    public bool IsSession { get; }

    /// <summary>The events learnt from, the ends of sessions among them.</summary>
    public int Count => _trie.Nodes[NgramTrie.Root].Total;

    internal Alphabet Symbols { get; }

    internal Alphabet DataSymbols => IsSession ? SessionCoding.WithoutEnd(Symbols) : Symbols;

    internal NgramText Text { get; }

    /// <summary>Never changed; a learner takes a copy.</summary>
    internal Discounts Discounts { get; }

    /// <summary>
    /// True for a model from a file before version 3, whose counts took what follows a gap for a start. It predicts
    /// after a gap by the same rule, and so answers as it did when it was saved.
    /// </summary>
    internal bool TakesGapForStart { get; init; }

    /// <summary>Without markers. Null when the model was loaded without its data.</summary>
    internal Corpus? Training { get; }

    Alphabet ISequenceModel.Symbols => Symbols;

    bool ISequenceModel.ExpectsNewSymbols => true;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work) =>
        ForSessions(new NgramPredictor(_trie, Discounts, Symbols.Count) { TakesGapForStart = TakesGapForStart });

    SymbolPredictor ISequenceModel.CreateLearner(Work work) =>
        ForSessions(
            new NgramLearner(NgramTrie.Of(Text, Depth, work), new Discounts(Discounts.ToArray()), Symbols.Count)
            {
                TakesGapForStart = TakesGapForStart,
            }
        );

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work) =>
        new(_trie.CountCells, StepLikelihood.Score(this, request, work));

    private SymbolPredictor ForSessions(SymbolPredictor predictor) =>
        IsSession ? SessionPredictor.Around(predictor, Symbols) : predictor;
}
