namespace SequenceModels.Models;

/// <summary>
/// Walks along a sequence and gives, from the past alone, the distribution of the next value. For one thread.
/// </summary>
internal abstract class Predictor
{
    /// <summary>
    /// Whether observing a gap averages over the unseen value, so that a row of gaps gives an exact forecast.
    /// </summary>
    public virtual bool AveragesOverGaps => false;

    /// <summary>Forgets the past, for a sequence whose first position has the given row of the covariates.</summary>
    public abstract void Restart(int firstRow);

    /// <summary>Steps over a missing value.</summary>
    public abstract void ObserveGap();
}

internal abstract class SymbolPredictor : Predictor
{
    /// <summary>How many of the latest symbols the next prediction rests on; null when the whole past counts.</summary>
    public virtual int? ContextLength => null;

    /// <summary>
    /// Two predictors at the same position with the same state predict alike from then on, which lets an exact
    /// forecast merge its paths. Null when the model has no such number.
    /// </summary>
    public virtual long? State => null;

    /// <summary>
    /// The likeliest symbol, where the model has it at hand; null when it takes <see cref="Predict"/> to find.
    /// </summary>
    public virtual int? KnownLikeliest => null;

    /// <summary>The probability that the next symbol is one that the model lacks.</summary>
    public virtual double ShareOfNew => 0;

    /// <summary>The probability of one symbol, without working out the others where the model allows.</summary>
    public abstract double ProbabilityOf(int code);

    /// <summary>Writes a probability per symbol, given that the next is not a new one. They sum to 1.</summary>
    public abstract void Predict(Span<double> probabilities);

    /// <summary>
    /// Steps over a symbol. One that had probability 0 is taken as well as can be, never as an error.
    /// </summary>
    public abstract void Observe(int code);

    /// <summary>Steps over the start of a session, which is context only and teaches a learner nothing.</summary>
    public virtual void ObserveStart(int code) => Observe(code);

    /// <summary>Steps over a symbol that the model lacks.</summary>
    public virtual void ObserveUnknown() => ObserveGap();

    /// <summary>An independent predictor at the same point, which shares what does not change.</summary>
    public abstract SymbolPredictor Clone();
}

internal abstract class NumberPredictor : Predictor
{
    /// <summary>Writes the mean and variance of each component of the next value.</summary>
    public abstract void Predict(Span<double> mean, Span<double> variance);

    /// <summary>Steps over a value, and returns its log-density given the past, which may be minus infinity.</summary>
    public abstract double Observe(ReadOnlySpan<double> value);
}
