using SequenceModels.Models;

namespace SequenceModels.Bpho;

/// <summary>
/// A Bayesian logistic model with high-order interactions: its groups of patterns, and samples of their coefficients.
/// </summary>
public sealed class BphoModel : ISequenceModel
{
    /// <summary>The samples, over all chains, that serve the cmdlets which take no -SampleCount.</summary>
    private const int DefaultSamples = 50;

    private readonly Lazy<ContextCache> _contexts;
    private readonly Lazy<DrawSummary?> _fit;

    /// <param name="chain">One whose header <see cref="ChainHeader.Fits"/> the patterns.</param>
    /// <param name="training">
    /// As in <see cref="BphoProblem.Cases"/>. Only the score of the training data needs it.
    /// </param>
    internal BphoModel(
        PatternIndex index,
        BphoChain chain,
        Cases? training = null,
        BphoTimes? times = null,
        BphoFiles? files = null
    )
    {
        Index = index;
        Chain = chain;
        Training = training;
        Times = times ?? new(0, 0, 0);
        Files = files ?? new(null, null, null);
        _contexts = new(() => new ContextCache(DefaultPosterior()), LazyThreadSafetyMode.PublicationOnly);
        _fit = new(
            () => Iterations == 0 ? null : ChainSummaries.OfLogLikelihood(chain),
            LazyThreadSafetyMode.PublicationOnly
        );
    }

    public string Family => "Bpho";

    /// <summary>Sequence or Classification.</summary>
    public string Kind => Header.Spec.Kind;

    public BphoPrior Prior => Header.Settings.Prior;

    public int Order => Index.Order;

    /// <summary>The columns that a case to be predicted must have.</summary>
    public string[] Features => [.. Index.Source.Names];

    public string Response => Header.ResponseName;

    /// <summary>The classes, in order.</summary>
    public object[] Alphabet => Header.Classes.ToArray();

    public int CaseCount => Index.CaseCounts[0];

    public int GroupCount => Index.GroupCount;

    /// <summary>A double, since it can be astronomical. It is exact up to 2^53.</summary>
    public double PatternCount => Index.Shapes.PatternCount;

    /// <summary>The length of each chain.</summary>
    public int Iterations => Chain.Iterations.Count;

    public int ChainCount => Header.Settings.ChainCount;

    public long Seed => Header.Seed;

    /// <summary>The effective sample size of the log-likelihood over the second half of the chains.</summary>
    public double? Ess => _fit.Value?.Ess;

    /// <summary>The R-hat of the log-likelihood over the second half of the chains.</summary>
    public double? RHat => _fit.Value?.RHat;

    public BphoTimes Times { get; }

    public BphoFiles Files { get; }

    internal PatternIndex Index { get; }

    internal BphoChain Chain { get; }

    internal ChainHeader Header => Chain.Header;

    internal Cases? Training { get; }

    internal ContextCache Contexts => Index is PatternTree ? _contexts.Value : throw NotASequenceModel();

    Alphabet ISequenceModel.Symbols => Header.Classes;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences
    {
        get
        {
            if (Training is null)
            {
                return null;
            }
            if (Header.Spec.Classification)
            {
                throw NotASequenceModel();
            }
            return LagData.ToSequences(Training);
        }
    }

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work) => new BphoPredictor(Contexts, work);

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work) => BphoLikelihood.Score(this, request, work);

    internal static BphoModel FromFiles(string patternPath, string chainPath, Work work)
    {
        PatternIndex index = PatternFile.Read(patternPath, work).Index;
        BphoChain chain = ChainFile.Read(chainPath, work);
        return chain.Header.Fits(index)
            ? new BphoModel(index, chain, files: new BphoFiles(patternPath, chainPath, null))
            : throw Fault.Data(
                "ChainFileMismatch",
                $"The chain file '{chainPath}' was not drawn for the patterns in '{patternPath}'. "
                    + $"Give the two files of one run."
            );
    }

    /// <summary>The indices from 0 of the training cases that express a group.</summary>
    internal IEnumerable<int> CasesOf(int group)
    {
        Cases cases = Training ?? throw ModelScore.NoTrainingData();
        Condition[] pattern = Index.PatternsOf(group).First();
        ushort[][] columns = Array.ConvertAll(pattern, condition =>
            Cases.Recode(cases.Features[condition.Feature], Index.Source.Levels[condition.Feature])
        );
        return Enumerable
            .Range(0, cases.Count)
            .Where(row => Enumerable.Range(0, pattern.Length).All(i => columns[i][row] == pattern[i].Value));
    }

    internal PosteriorPredictor DefaultPosterior() =>
        new(Index, Chain, SampleWindow.SecondHalf(Iterations, Math.Max(1, DefaultSamples / ChainCount)), Seed);

    private static SequenceModelException NotASequenceModel() =>
        Fault.Operation(
            "NotASequenceModel",
            $"This BPHO model classifies rows by their features, and cannot follow a sequence. "
                + $"Use Get-BphoPrediction -Test, or train without -Classification on rows from ConvertTo-LagData."
        );
}
