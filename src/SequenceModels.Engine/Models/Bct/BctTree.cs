using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>Where a tree stands among those of its model.</summary>
/// <param name="LogOdds">The logarithm of the best tree's posterior over this one's.</param>
internal sealed record BctTreeRank(int Rank, double LogPrior, double LogPosterior, double LogOdds);

/// <summary>
/// One tree of a <see cref="BctModel"/>. A node has all its children or none, and predicts by its posterior mean.
/// </summary>
public sealed class BctTree : ContextTree, ISequenceModel
{
    internal BctTree(Alphabet symbols, TreeNodes nodes, Corpus? training, BctTreeRank standing, bool isSession)
        : base(symbols, nodes, training, isSession)
    {
        Standing = standing;
        for (int node = 0; node < nodes.Count; node++)
        {
            if (nodes.ChildCountOf(node) == 0)
            {
                LogLikelihood += Likelihood.Maximum(nodes.CountsOf(node), nodes.TotalOf(node));
            }
        }
    }

    public string Family => "Bct";

    /// <summary>1 for the most probable tree.</summary>
    public int Rank => Standing.Rank;

    public double Prior => Math.Exp(LogPrior);

    public double LogPrior => Standing.LogPrior;

    public double Posterior => Math.Exp(LogPosterior);

    public double LogPosterior => Standing.LogPosterior;

    /// <summary>How many times more probable the best tree is than this one.</summary>
    public double Odds => Math.Exp(Standing.LogOdds);

    /// <summary>Of the training data, under the frequencies at the leaves.</summary>
    public double LogLikelihood { get; }

    public double Aic => ModelScore.Aic(LogLikelihood, ParameterCount);

    public double Bic => ModelScore.Bic(LogLikelihood, ParameterCount, Nodes.TotalOf(TreeNodes.Root));

    internal BctTreeRank Standing { get; }

    internal long ParameterCount => LeafCount * (Symbols.Count - 1L);

    Alphabet ISequenceModel.Symbols => Symbols;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work) =>
        IsSession ? SessionPredictor.Around(new TreePredictor(this), Symbols, Depth) : new TreePredictor(this);

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work) =>
        new(
            request.Initial == InitialHandling.Extended ? Nodes.Count * (Symbols.Count - 1L) : ParameterCount,
            IsSession
                ? StepLikelihood.Score(this, request, work)
                : Likelihood.Score(() => new TreePredictor(this), Symbols, Training, Depth, request, work)
        );

    internal override double Probability(int node, int symbol) =>
        BctPrior.Estimate(Nodes.CountOf(node, symbol), Nodes.TotalOf(node), Symbols.Count);

    /// <summary>Writes the probability of every symbol.</summary>
    internal void Fill(int node, Span<double> probabilities)
    {
        probabilities.Fill(BctPrior.Estimate(0, Nodes.TotalOf(node), Symbols.Count));
        foreach (ushort symbol in Nodes.SymbolsAfter(node))
        {
            probabilities[symbol] = Probability(node, symbol);
        }
    }
}
