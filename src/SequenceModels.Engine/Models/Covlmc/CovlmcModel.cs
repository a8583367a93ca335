using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Covlmc;

/// <summary>A tree's regressions, and the index of each node's. Merged contexts have the same index.</summary>
internal sealed record NodeRegressions(Regression[] All, int[] IndexOf)
{
    public Regression this[int node] => All[IndexOf[node]];
}

/// <summary>A test that kept children of a node apart.</summary>
/// <param name="Lags">Those with which their pooled regression was first fitted.</param>
/// <param name="IsOfAll">Whether all the children took part, so that the node might have become a leaf.</param>
internal sealed record PoolingTest(int Lags, double PValue, bool IsOfAll);

/// <summary>What further pruning needs to know of a fit, besides its regressions and its data.</summary>
/// <param name="Poolings">By node; null where no test kept children apart.</param>
internal sealed record FitRecord(double PseudoCount, PoolingTest?[] Poolings);

/// <summary>A VLMC in which each context predicts by a logistic regression on recent covariates.</summary>
public sealed class CovlmcModel : ContextTree, ISequenceModel
{
    private readonly CovlmcCandidate[] _candidates;

    internal CovlmcModel(
        Alphabet symbols,
        TreeNodes nodes,
        Covariate[] columns,
        NodeRegressions regressions,
        double alpha,
        FitRecord record,
        Corpus? training = null,
        Table? trainingCovariates = null,
        CovlmcCandidate[]? candidates = null
    )
        : base(symbols, nodes, training)
    {
        Columns = columns;
        Regressions = regressions;
        Alpha = alpha;
        Record = record;
        TrainingCovariates = trainingCovariates;
        _candidates = candidates ?? [];
        CovariateDepth = Enumerable.Range(0, nodes.Count).Where(IsContext).Max(node => regressions[node].Lags);
    }

    public string Family => "Covlmc";

    /// <summary>The oldest lag of the covariates that any context uses.</summary>
    public int CovariateDepth { get; }

    /// <summary>The names of the covariates.</summary>
    public string[] Covariates => [.. Columns.Select(column => column.Name)];

    public double Alpha { get; }

    /// <summary>The models that tuning tried, largest first; empty for a model that was not tuned.</summary>
    public CovlmcCandidate[] Candidates => [.. _candidates];

    internal Covariate[] Columns { get; }

    internal NodeRegressions Regressions { get; }

    internal FitRecord Record { get; }

    internal Table? TrainingCovariates { get; }

    Alphabet ISequenceModel.Symbols => Symbols;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    Table? ISequenceModel.TrainingCovariates => TrainingCovariates;

    IReadOnlyList<string> ISequenceModel.CovariateNames => Covariates;

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work) =>
        new CovlmcPredictor(this, new CodedCovariates(Columns, covariates, covariates?.RowCount ?? 0));

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work) =>
        CovlmcPredictions
            .Predict(this, request.Sequences, request.Covariates, includeNext: false, work)
            .Score(request.Initial ?? InitialHandling.Truncated);

    /// <summary>The other contexts that share a node's regression.</summary>
    internal IEnumerable<int> MergedWith(int node)
    {
        int parent = Nodes.ParentOf(node);
        IEnumerable<int> siblings =
            parent < 0 ? [] : Enumerable.Range(Nodes.FirstChildOf(parent), Nodes.ChildCountOf(parent));
        return siblings.Where(sibling => sibling != node && Regressions.IndexOf[sibling] == Regressions.IndexOf[node]);
    }

    /// <summary>A regression that merged contexts share counts once.</summary>
    internal long CountParameters(bool withInnerNodes)
    {
        int width = Columns.Sum(column => column.Width);
        long count = 0;
        IEnumerable<int> used = Enumerable.Range(0, Nodes.Count).Where(node => withInnerNodes || IsContext(node));
        foreach (IGrouping<int, int> sharing in used.GroupBy(node => Regressions.IndexOf[node]))
        {
            int seen = sharing.SelectMany(node => Nodes.SymbolsAfter(node).ToArray()).Distinct().Count();
            count += Regression.CountParameters(Symbols.Count, seen, 1 + Regressions.All[sharing.Key].Lags * width);
        }
        return count;
    }

    internal override IReadOnlyList<string> NotesOn(int node) =>
        IsContext(node) ? [.. CovlmcDescription.Notes(this, node)] : [];
}

/// <summary>One of the models that tuning scored. All of a model's candidates are scored alike.</summary>
public sealed record CovlmcCandidate(
    double Alpha,
    int Depth,
    int ContextCount,
    int CovariateDepth,
    double LogLikelihood,
    long ParameterCount,
    double Aic,
    double Bic,
    bool IsBest
);

/// <summary>A level just below the p-value of one of a model's tests, and the size of the model pruned at it.</summary>
public sealed record CovlmcCutoff(double Alpha, int Depth, int ContextCount, int CovariateDepth);

/// <summary>One coefficient of a context's regression, for the log-odds of a symbol against the first symbol.</summary>
/// <param name="Lag">0 for the intercept.</param>
/// <param name="MergedWith">The other contexts that share the regression.</param>
public sealed record CovlmcCoefficient(
    string Context,
    object Symbol,
    string Term,
    int Lag,
    double Estimate,
    double? StandardError,
    string MergedWith
);
