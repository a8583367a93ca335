namespace SequenceModels.Models;

/// <summary>
/// A model of whole sessions, from a family that knows nothing of them and was fitted to sequences with their markers.
/// </summary>
public sealed class SessionModel : ISequenceModel
{
    /// <param name="starts">How many starts stood before each session.</param>
    /// <param name="training">Without markers.</param>
    internal SessionModel(ISequenceModel inner, int starts, Corpus? training)
    {
        Inner = inner;
        Starts = starts;
        Training = training;
    }

    public string Family => Inner.Family;

    public bool IsSession => true;

    public object[] Alphabet => SessionCoding.WithoutEnd(Inner.Symbols!).ToArray();

    internal ISequenceModel Inner { get; }

    internal int Starts { get; }

    internal Corpus? Training { get; }

    Alphabet? ISequenceModel.Symbols => Inner.Symbols;

    IReadOnlyList<Sequence>? ISequenceModel.TrainingSequences => Training?.ToSequences();

    /// <summary>The family's own model, to which the markers are ordinary symbols.</summary>
    public ISequenceModel GetModel() => Inner;

    Predictor ISequenceModel.CreatePredictor(Table? covariates, Work work) =>
        SessionPredictor.Around((SymbolPredictor)Inner.CreatePredictor(covariates, work), Inner.Symbols!, Starts);

    ModelScore ISequenceModel.Score(ScoreRequest request, Work work)
    {
        // A family tells its number of parameters only with a score, so it scores one symbol.
        var oneSymbol = new ScoreRequest([new Sequence(new CodedSymbols(Inner.Symbols!, [0]))]);
        long parameters = Inner.Score(oneSymbol, work.Inner()).ParameterCount;
        return new ModelScore(parameters, StepLikelihood.Score(this, request, work));
    }
}
