namespace SequenceModels.Models;

/// <summary>How much a <see cref="Scorer"/> works out at each step. Each level includes those before it.</summary>
internal enum ScoreDetail
{
    /// <summary>The value only becomes part of the past.</summary>
    None,

    /// <summary>
    /// The probability of the value, which for most models costs nothing that grows with the alphabet.
    /// </summary>
    Surprise,

    /// <summary>The likeliest symbol or the mean, and the length of the context.</summary>
    Expected,

    /// <summary>The probability of every symbol.</summary>
    Distribution,
}

/// <summary>What a model made of one value, from the past alone.</summary>
/// <param name="Position">In its session, from 1.</param>
/// <param name="Code">As a <see cref="SymbolCoder"/> gives it; a gap for numbers.</param>
/// <param name="Surprise">
/// Minus the log-probability or log-density: NaN where nothing was scored, infinite for what the model holds
/// impossible.
/// </param>
/// <param name="ExpectedCode">The likeliest symbol; a gap when it was not asked for, and for numbers.</param>
/// <param name="ContextLength">
/// How many of the latest values the prediction rests on; null when it was not asked for, or the whole past counts.
/// </param>
internal readonly record struct ScoredEvent(
    int Position,
    int Code,
    double Surprise,
    int ExpectedCode = Symbol.Gap,
    int? ContextLength = null
)
{
    /// <summary>Whether a symbol of the model came, and was not the expected one.</summary>
    public bool IsMiss => Code is not (Symbol.Gap or SymbolCoder.Unknown) && Code != ExpectedCode;
}

/// <summary>One sequence that is being scored: its predictor, and how far it has come.</summary>
internal sealed class ScoringSession(object id, Predictor predictor)
{
    public object Id { get; private set; } = id;

    public Predictor Predictor => predictor;

    /// <summary>How many values it has been given.</summary>
    public int Length { get; private set; }

    /// <summary>Uses the same predictor for another sequence.</summary>
    /// <param name="firstRow">The row of the covariates for its first position.</param>
    public void Restart(object newId, int firstRow)
    {
        Id = newId;
        Length = 0;
        predictor.Restart(firstRow);
    }

    /// <summary>Counts one more value, and returns its position.</summary>
    public int Advance()
    {
        Limits.RequireLength(Length + 1L);
        Length++;
        return Length;
    }
}
