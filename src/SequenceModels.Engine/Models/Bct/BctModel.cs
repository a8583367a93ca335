using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>The posterior over all context trees up to a depth, and over their probabilities.</summary>
public sealed class BctModel : ISequenceModel
{
    private readonly Windows _windows;
    private ContextTrie? _startTrie;

    /// <param name="beta">Null for the default.</param>
    /// <param name="tail">
    /// The last symbols of the one sequence seen, which new data continues; null after several sequences.
    /// </param>
    internal BctModel(
        Alphabet symbols,
        int depth,
        double? beta,
        Windows windows,
        ushort[]? tail,
        Corpus? training,
        Work work,
        PaddedStarts? starts = null,
        bool isSession = false
    )
    {
        IsSession = isSession;
        Symbols = symbols;
        _windows = windows;
        Tail = tail;
        Training = training;
        Starts = starts;
        long count = windows.Count(symbols, depth);
        Limits.RequireLength(count);
        (Trie, Subtree root) = TrieBuilder.Build(symbols, new BctPrior(symbols.Count, depth, beta), windows, work);
        Count = (int)count;
        LogEvidence = root.LogWeighted;
        MaxLogLikelihood = root.MaxLogLikelihood;
    }

    public string Family => "Bct";

    public object[] Alphabet => DataSymbols.ToArray();

    /// <summary>The greatest depth that a tree may have.</summary>
    public int Depth => Trie.Prior.Depth;

    /// <summary>The prior probability that a branch ends at a node.</summary>
    public double Beta => Trie.Prior.Beta;

    /// <summary>The positions learnt from: those with <see cref="Depth"/> symbols before them.</summary>
    public int Count { get; }

    /// <summary>The log-probability of those positions, averaged over all trees and probabilities.</summary>
    public double LogEvidence { get; }

    /// <summary>Their log-likelihood under the tree and probabilities that fit them best.</summary>
    public double MaxLogLikelihood { get; }

    /// <summary>Whether each sequence stood behind as many starts as the depth, and was followed by its end.</summary>
    public bool IsSession { get; }

    internal Alphabet Symbols { get; }

    internal Alphabet DataSymbols => IsSession ? SessionCoding.WithoutEnd(Symbols) : Symbols;

    internal double? GivenBeta => Trie.Prior.GivenBeta;

    internal ushort[]? Tail { get; }

    /// <summary>Null when the model was loaded without its data.</summary>
    internal Corpus? Training { get; }

    /// <summary>How the sequences began; null at depth 0, and from a file of version 1 without its data.</summary>
    internal PaddedStarts? Starts { get; }

    /// <summary>Never changed; a learner takes a copy.</summary>
    internal ContextTrie Trie { get; }

    Alphabet ISequenceModel.Symbols => Symbols;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work) => CreatePredictor(work);

    SymbolPredictor ISequenceModel.CreateLearner(Work work) => LearningPredictor.After(this, null, work);

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work)
    {
        bool scoresStarts = request.Initial == InitialHandling.Extended;
        SequenceScore[] scores = IsSession
            ? StepLikelihood.Score(this, request, work)
            : Likelihood.Score(
                () => scoresStarts ? CreatePredictor(work) : new BctPredictor(Trie),
                Symbols,
                Training,
                Depth,
                request,
                work
            );
        return new ModelScore(BestTrees.Find(this, 1, work)[0].ParameterCount, scores);
    }

    /// <summary>
    /// The counts as plain data of the smallest size, from which the constructor makes the same model.
    /// </summary>
    internal Windows CompactWindows(Work work) => _windows.Compact(Symbols, Depth, work);

    /// <summary>
    /// What comes before new data: one sequence continues a model of one, and otherwise sequences are independent.
    /// </summary>
    internal ushort[]? PastOf(int sequenceCount, bool independent) => sequenceCount == 1 && !independent ? Tail : null;

    /// <summary>
    /// The trie of <see cref="Starts"/>, which is built when it is first needed; null without several starts.
    /// </summary>
    internal ContextTrie? StartTrie(Work work)
    {
        if (_startTrie is null && Starts is { AreSeveral: true })
        {
            _startTrie = Starts.Build(_windows, Trie.Prior, work).Trie;
        }
        return _startTrie;
    }

    private SymbolPredictor CreatePredictor(Work work)
    {
        if (IsSession)
        {
            return SessionPredictor.Around(new BctPredictor(Trie), Symbols, Depth);
        }
        if (StartTrie(work) is not { } starts)
        {
            return new BctPredictor(Trie);
        }
        var predictor = new StartAwarePredictor(new BctPredictor(Trie), new BctPredictor(starts), Trie.Prior);
        predictor.Restart(0);
        return predictor;
    }
}
