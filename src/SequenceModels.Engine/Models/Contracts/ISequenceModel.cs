namespace SequenceModels.Models;

/// <summary>A model of any family. Models are immutable and safe to share between threads.</summary>
public interface ISequenceModel
{
    /// <summary>Vlmc, Covlmc, Bct, Ngram, Hmm or Bpho.</summary>
    string Family { get; }

    /// <summary>Whether it takes each sequence for a whole session, and predicts its end.</summary>
    bool IsSession => false;

    /// <summary>
    /// The symbols that it predicts, the last being the end for sessions; null for a model of numbers.
    /// </summary>
    internal Alphabet? Symbols { get; }

    /// <summary>The symbols that data for it may hold: all but the end.</summary>
    internal Alphabet? DataSymbols => IsSession ? SessionCoding.WithoutEnd(Symbols!) : Symbols;

    /// <summary>Whether it keeps some probability for symbols that it lacks, so that they are never an error.</summary>
    internal bool ExpectsNewSymbols => false;

    /// <summary>How many numbers it expects at each position.</summary>
    internal int Dimension => 1;

    /// <summary>New data in the form that the model reads, such as with columns and levels in its order.</summary>
    internal Sequence Conform(Sequence sequence) => sequence;

    /// <summary>
    /// The sequences that it was fitted to, if it holds them. A forecast without data continues these.
    /// </summary>
    internal IReadOnlyList<Sequence>? TrainingSequences => null;

    /// <summary>The covariates of <see cref="TrainingSequences"/>.</summary>
    internal Table? TrainingCovariates => null;

    /// <summary>The columns of covariates that it needs; null for a family that takes none.</summary>
    internal IReadOnlyList<string>? CovariateNames => null;

    /// <summary>
    /// A predictor at the start of a sequence: a <see cref="SymbolPredictor"/> when there are <see cref="Symbols"/>,
    /// else a <see cref="NumberPredictor"/>. It learns nothing from what it observes.
    /// </summary>
    /// <param name="covariates">A row per position of all the sequences to come, for a model that needs them.</param>
    internal Predictor CreatePredictor(Table? covariates, Work work);

    /// <summary>A predictor that learns from what it observes, into counts of its own; null where none can.</summary>
    internal SymbolPredictor? CreateLearner(Work work) => null;

    /// <summary>
    /// The likelihood of data, or of the training data when <see cref="ScoreRequest.Sequences"/> is null.
    /// </summary>
    internal ModelScore Score(ScoreRequest request, Work work);
}
