using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>
/// The one way to walk data under a model: a value at a time, with a predictor for each open session. Gaps, unknown
/// symbols and impossible values are dealt with here. The families' batch kernels are fast paths for the same answers.
/// For one thread.
/// </summary>
internal sealed class Scorer
{
    private readonly Func<Predictor> _createPredictor;
    private readonly int _dimension;
    private readonly double[] _prediction;
    private readonly double[] _variance;

    /// <summary>For predictors that belong to no finished model, such as one that learns as it goes.</summary>
    /// <param name="coder">Null for numbers.</param>
    public Scorer(Func<Predictor> createPredictor, SymbolCoder? coder, int dimension = 1)
    {
        _createPredictor = createPredictor;
        _dimension = dimension;
        _prediction = new double[coder?.Alphabet.Count ?? dimension];
        _variance = new double[dimension];
        Coder = coder;
    }

    /// <summary>Null for a model of numbers.</summary>
    public SymbolCoder? Coder { get; }

    /// <summary>
    /// Of the latest step: the probability of each symbol under <see cref="ScoreDetail.Distribution"/>, or the mean of
    /// each number under <see cref="ScoreDetail.Expected"/>.
    /// </summary>
    public ReadOnlySpan<double> Prediction => _prediction;

    /// <param name="covariates">A row per position of all the sequences to come, for a model that needs them.</param>
    /// <param name="allowUnknown">
    /// Whether a symbol that the model lacks is impossible and passed over as a gap, rather than an error.
    /// </param>
    public static Scorer For(ISequenceModel model, Table? covariates, Work work, bool allowUnknown = false)
    {
        SymbolCoder? coder = model.Symbols is { } alphabet ? new SymbolCoder(alphabet, allowUnknown) : null;
        return new Scorer(() => model.CreatePredictor(covariates, work), coder, model.Dimension);
    }

    /// <summary>Opens a session. Any number may be open at once.</summary>
    public ScoringSession Open(object id) => new(id, _createPredictor());

    /// <summary>A session at the start of each sequence in turn. Each is valid until the next is taken.</summary>
    /// <param name="rowsBetween">How many rows of covariates follow those of each sequence.</param>
    public IEnumerable<(ScoringSession Session, Sequence Sequence)> OpenEach(
        IReadOnlyList<Sequence> sequences,
        int rowsBetween = 0
    )
    {
        ScoringSession session = Open(1);
        long firstRow = 0;
        foreach (var (index, sequence) in sequences.Index())
        {
            session.Restart(sequence.Id ?? index + 1, (int)Math.Min(int.MaxValue, firstRow));
            yield return (session, sequence);
            firstRow += (long)sequence.Length + rowsBetween;
        }
    }

    /// <summary>Scores a symbol or a gap that arrives by itself, and makes it part of the session's past.</summary>
    public ScoredEvent Step(ScoringSession session, object? label, ScoreDetail detail) =>
        StepSymbol(session, Coder!.Encode(label, session.Id, session.Length + 1L), detail);

    /// <summary>The same for the value at an index of a sequence, which may be a number or a vector too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScoredEvent Step(ScoringSession session, Sequence sequence, int index, ScoreDetail detail)
    {
        if (Coder is not null)
        {
            return StepSymbol(session, Coder.Encode(sequence.Coded, index, session.Id), detail);
        }
        if (sequence.Dimension != _dimension)
        {
            throw Fault.Data(
                "DimensionMismatch",
                $"The model takes {_dimension} numbers at each position, and the data has {sequence.Dimension}."
            );
        }
        return StepNumbers(session, sequence.Numbers.AsSpan(index * _dimension, _dimension), detail);
    }

    private static bool HasNumber(ReadOnlySpan<double> value)
    {
        foreach (double component in value)
        {
            if (!double.IsNaN(component))
            {
                return true;
            }
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredEvent StepSymbol(ScoringSession session, int code, ScoreDetail detail)
    {
        var predictor = (SymbolPredictor)session.Predictor;
        bool isKnown = code is not (Symbol.Gap or SymbolCoder.Unknown);
        var scored = new ScoredEvent(session.Advance(), code, double.NaN);
        if (detail >= ScoreDetail.Expected)
        {
            scored = scored with
            {
                ContextLength = predictor.ContextLength,
                ExpectedCode = Likeliest(predictor, detail),
            };
        }
        if (detail >= ScoreDetail.Surprise && code != Symbol.Gap)
        {
            double probability = isKnown ? ProbabilityOf(predictor, code, detail) : 0;
            scored = scored with { Surprise = 0 - Math.Log(probability) };
        }
        if (isKnown)
        {
            predictor.Observe(code);
        }
        else
        {
            predictor.ObserveGap();
        }
        return scored;
    }

    /// <summary>
    /// Leaves the distribution in <see cref="Prediction"/>, unless the predictor has a shorter way and it is not asked
    /// for.
    /// </summary>
    private int Likeliest(SymbolPredictor predictor, ScoreDetail detail)
    {
        if (detail < ScoreDetail.Distribution && predictor.KnownLikeliest is { } known)
        {
            return known;
        }
        predictor.Predict(_prediction);
        return Arrays.ArgMax(_prediction);
    }

    private double ProbabilityOf(SymbolPredictor predictor, int code, ScoreDetail detail)
    {
        bool hasDistribution =
            detail == ScoreDetail.Distribution || (detail == ScoreDetail.Expected && predictor.KnownLikeliest is null);
        return hasDistribution ? _prediction[code] : predictor.ProbabilityOf(code);
    }

    private ScoredEvent StepNumbers(ScoringSession session, ReadOnlySpan<double> value, ScoreDetail detail)
    {
        var predictor = (NumberPredictor)session.Predictor;
        if (detail >= ScoreDetail.Expected)
        {
            predictor.Predict(_prediction, _variance);
        }
        double logDensity = double.NaN;
        if (HasNumber(value))
        {
            logDensity = predictor.Observe(value);
        }
        else
        {
            predictor.ObserveGap();
        }
        return new ScoredEvent(session.Advance(), Symbol.Gap, detail == ScoreDetail.None ? double.NaN : 0 - logDensity);
    }
}
