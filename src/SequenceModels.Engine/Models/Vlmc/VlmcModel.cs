using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Vlmc;

/// <summary>Which R package's rules for pruning and prediction a model follows.</summary>
public enum VlmcConvention
{
    MixVlmc,
    Vlmc,
}

/// <summary>How a tree is pruned and how its counts become probabilities.</summary>
/// <param name="LeftOut">What the root's counts leave out, as R's VLMC does.</param>
internal sealed record VlmcSettings(
    double Cutoff,
    double Alpha,
    VlmcConvention Convention = VlmcConvention.MixVlmc,
    double Smoothing = 0,
    bool IsSession = false,
    FirstSymbols? LeftOut = null
);

/// <summary>A variable length Markov chain: a context tree pruned to the contexts that change the prediction.</summary>
public sealed class VlmcModel : ContextTree, ISequenceModel
{
    private readonly VlmcCandidate[] _candidates;

    internal VlmcModel(
        Alphabet symbols,
        TreeNodes nodes,
        Corpus? training,
        VlmcSettings settings,
        VlmcCandidate[]? candidates = null
    )
        : base(symbols, nodes, training, settings.IsSession)
    {
        Settings = settings;
        _candidates = candidates ?? [];
        Distributions = new NodeDistributions(nodes, symbols.Count, settings);
    }

    public string Family => "Vlmc";

    public double Cutoff => Settings.Cutoff;

    public double Alpha => Settings.Alpha;

    public VlmcConvention Convention => Settings.Convention;

    public double Smoothing => Settings.Smoothing;

    /// <summary>The trees that tuning tried, largest first; empty for a model that was not tuned.</summary>
    public VlmcCandidate[] Candidates => [.. _candidates];

    internal VlmcSettings Settings { get; }

    internal NodeDistributions Distributions { get; }

    /// <summary>The nodes with the counts that their gains come from.</summary>
    internal TreeNodes NodesAsPruned => Settings.LeftOut?.PutBackInto(Nodes) ?? Nodes;

    Alphabet ISequenceModel.Symbols => Symbols;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work) =>
        IsSession ? SessionPredictor.Around(new VlmcPredictor(this), Symbols) : new VlmcPredictor(this);

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work) =>
        IsSession
            ? new ModelScore((Symbols.Count - 1L) * ContextCount, StepLikelihood.Score(this, request, work))
            : VlmcLikelihood.Score(this, Encode(request.Sequences), request.Initial, work);

    internal override double Probability(int node, int symbol) => Distributions.Probability(node, symbol);
}

/// <summary>One of the trees that tuning scored. All of a model's candidates are scored alike.</summary>
public sealed record VlmcCandidate(
    double Cutoff,
    double Alpha,
    int Depth,
    int ContextCount,
    double LogLikelihood,
    long ParameterCount,
    double Aic,
    double Bic,
    bool IsBest
);

/// <summary>A cutoff that gives the next smaller tree, and the size of that tree.</summary>
public sealed record VlmcCutoff(double Cutoff, double Alpha, int Depth, int ContextCount);
