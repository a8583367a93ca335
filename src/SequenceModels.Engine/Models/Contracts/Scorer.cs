using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>
/// The one way to walk data under a model: a value at a time, with a predictor for each open session. Gaps, ends,
/// unknown symbols and impossible values are dealt with here. The families' batch kernels are fast paths for the same
/// answers.
/// For one thread.
/// </summary>
internal sealed class Scorer
{
    private readonly Func<Predictor> _createPredictor;
    private readonly int _dimension;
    private readonly double[] _variance;
    private double[] _prediction;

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
    public ReadOnlySpan<double> Prediction => _prediction.AsSpan(0, Coder?.Count ?? _dimension);

    /// <summary>What <see cref="Prediction"/> leaves to symbols that the model lacks.</summary>
    public double ShareOfNew { get; private set; }

    /// <param name="covariates">A row per position of all the sequences to come, for a model that needs them.</param>
    /// <param name="allowUnknown">
    /// Whether a symbol that the model lacks is passed over as a gap, rather than an error. It is then impossible,
    /// except to a model that expects new symbols, which always allows them.
    /// </param>
    public static Scorer For(ISequenceModel model, Table? covariates, Work work, bool allowUnknown = false)
    {
        SymbolCoder? coder = model.Symbols is { } alphabet
            ? new SymbolCoder(alphabet, allowUnknown || model.ExpectsNewSymbols, model.IsSession)
            : null;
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

    /// <summary>Makes the values of an unfinished sequence part of a session's past.</summary>
    public void Observe(ScoringSession session, Sequence past, Work work)
    {
        for (int i = 0; i < past.Length; i++)
        {
            if ((i & 0xFF) == 0)
            {
                work.Check();
            }
            Step(session, past, i, ScoreDetail.None);
        }
    }

    /// <summary>A predictor of symbols that has seen an unfinished sequence.</summary>
    public SymbolPredictor After(Sequence past, Work work)
    {
        ScoringSession session = Open(past.Id ?? 1);
        Observe(session, past, work);
        return (SymbolPredictor)session.Predictor;
    }

    /// <summary>How many steps a whole sequence takes: under a session model, one more for its end.</summary>
    public int StepsOf(Sequence sequence) => sequence.Length + (Coder?.End is null ? 0 : 1);

    /// <summary>Scores the end of a session, under a session model.</summary>
    public ScoredEvent StepEnd(ScoringSession session, ScoreDetail detail) =>
        StepSymbol(session, Coder!.End!.Value, detail);

    /// <summary>Scores a symbol or a gap that arrives by itself, and makes it part of the session's past.</summary>
    public ScoredEvent Step(ScoringSession session, object? label, ScoreDetail detail) =>
        StepSymbol(session, Coder!.Encode(label, session.Id, session.Length + 1L), detail);

    /// <summary>
    /// The same for the value at an index of a sequence, which may be a number or a vector too. The index after the
    /// last stands for the end of a session.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScoredEvent Step(ScoringSession session, Sequence sequence, int index, ScoreDetail detail)
    {
        if (Coder is not null)
        {
            return index == sequence.Length
                ? StepEnd(session, detail)
                : StepSymbol(session, Coder.Encode(sequence.Coded, index, session.Id), detail);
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
            double probability = isKnown ? ProbabilityOf(predictor, code, detail) : predictor.ShareOfNew;
            scored = scored with { Surprise = 0 - Math.Log(probability) };
        }
        if (isKnown)
        {
            predictor.Observe(code);
        }
        else if (code == Symbol.Gap)
        {
            predictor.ObserveGap();
        }
        else
        {
            predictor.ObserveUnknown();
        }
        return scored;
    }

    /// <summary>
    /// Leaves the distribution in <see cref="Prediction"/>, unless the predictor has a shorter way and it is not asked
    /// for.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Likeliest(SymbolPredictor predictor, ScoreDetail detail)
    {
        if (detail < ScoreDetail.Distribution && predictor.KnownLikeliest is { } likeliest)
        {
            return likeliest;
        }
        if (_prediction.Length < Coder!.Count)
        {
            _prediction = new double[2 * Coder.Count];
        }
        Span<double> prediction = _prediction.AsSpan(0, Coder.Count);
        predictor.Predict(prediction);
        ShareOfNew = predictor.ShareOfNew;
        if (ShareOfNew > 0)
        {
            double known = 1 - ShareOfNew;
            foreach (ref double probability in prediction)
            {
                probability *= known;
            }
        }
        return Arrays.ArgMax(prediction);
    }

    private double ProbabilityOf(SymbolPredictor predictor, int code, ScoreDetail detail)
    {
        bool hasDistribution =
            detail == ScoreDetail.Distribution || (detail == ScoreDetail.Expected && predictor.KnownLikeliest is null);
        // A symbol that is only now being added has no place of its own in the distribution.
        return hasDistribution && code < Coder!.Alphabet.Count ? _prediction[code] : predictor.ProbabilityOf(code);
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
