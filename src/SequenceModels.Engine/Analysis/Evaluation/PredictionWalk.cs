using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>Predicts sequences, or the symbols of one, as they arrive, under any model of symbols.</summary>
internal sealed class PredictionWalk
{
    private const int CellsPerBatch = 1 << 18;
    private const int MostRowsPerBatch = 1 << 10;
    private readonly Scorer _scorer;
    private readonly SymbolCoder _coder;
    private readonly ScoringSession _session;
    private readonly Alphabet _columns;
    private readonly int _top;
    private int _sequenceCount;
    private long _firstRow;

    /// <param name="top">How many symbols to keep of each distribution; 0 for all.</param>
    /// <param name="learns">
    /// Whether each symbol is learnt once it has been predicted. The model does not change.
    /// </param>
    public PredictionWalk(ISequenceModel model, Table? covariates, int top, bool learns, Work work)
    {
        Alphabet symbols = ModelNeeds.Symbols(model, "Get-HmmPrediction or Get-SequenceForecast");
        _coder = new SymbolCoder(symbols, allowUnknown: true, model.IsSession)
        {
            AddsUnknown = learns && model.ExpectsNewSymbols,
        };
        _scorer = new Scorer(() => learns ? LearnerOf(model, work) : model.CreatePredictor(covariates, work), _coder);
        _session = _scorer.Open(1);
        _columns = model.ExpectsNewSymbols
            ? new Alphabet([.. symbols.ToArray(), SessionCoding.Marker("new", symbols)])
            : symbols;
        _top = Math.Min(top, symbols.Count);
    }

    /// <summary>The row of the next symbol of a single sequence.</summary>
    public PredictionBatch Step(object? label)
    {
        PredictionBatch batch = NewBatch(1);
        int known = _coder.Count;
        Add(batch, _scorer.Step(_session, label, ScoreDetail.Distribution), Symbol.IsGap(label) ? null : label, known);
        return batch;
    }

    /// <summary>The row for the end of that sequence; null unless it is a session.</summary>
    public PredictionBatch? Finish()
    {
        if (_coder.End is null)
        {
            return null;
        }
        PredictionBatch batch = NewBatch(1);
        Add(batch, _scorer.StepEnd(_session, ScoreDetail.Distribution), null, _coder.Count);
        return batch;
    }

    /// <summary>The rows of more sequences, in batches that are small whatever the alphabet.</summary>
    public IEnumerable<PredictionBatch> InBatches(IReadOnlyList<Sequence> sequences) =>
        Predict(sequences, Math.Clamp(CellsPerBatch / _columns.Count, 1, MostRowsPerBatch), new Work());

    public PredictionBatch AtOnce(IReadOnlyList<Sequence> sequences, Work work)
    {
        long rows = sequences.Sum(sequence => (long)_scorer.StepsOf(sequence));
        Limits.RequireLength(rows);
        Limits.RequireMemory(rows * (100.0 + 32.0 * _top), Limits.RawRemedy);
        return Predict(sequences, int.MaxValue, work).FirstOrDefault() ?? NewBatch(0);
    }

    private static SymbolPredictor LearnerOf(ISequenceModel model, Work work) =>
        model.CreateLearner(work)
        ?? throw Fault.Argument(
            "CannotLearn",
            $"This model cannot learn as it goes. Leave out -Learn, or use a model from New-Ngram or New-Bct."
        );

    private IEnumerable<PredictionBatch> Predict(IReadOnlyList<Sequence> sequences, int rowsPerBatch, Work work)
    {
        long rows = sequences.Sum(sequence => (long)_scorer.StepsOf(sequence));
        long done = 0;
        PredictionBatch? batch = null;
        foreach (Sequence sequence in sequences)
        {
            _sequenceCount++;
            _session.Restart(sequence.Id ?? _sequenceCount, (int)Math.Min(int.MaxValue, _firstRow));
            _firstRow += sequence.Length;
            for (int i = 0; i < _scorer.StepsOf(sequence); i++, done++)
            {
                if ((done & 0xFF) == 0)
                {
                    work.Report("Predicting", (double)done / rows);
                }
                batch ??= NewBatch((int)Math.Min(rowsPerBatch, rows - done));
                int known = _coder.Count;
                ScoredEvent scored = _scorer.Step(_session, sequence, i, ScoreDetail.Distribution);
                Add(batch, scored, scored.Code == SymbolCoder.Unknown ? sequence.ValueAt(i) : null, known);
                if (batch.IsFull)
                {
                    yield return batch;
                    batch = null;
                }
            }
        }
    }

    private PredictionBatch NewBatch(int count) => new(_columns, _coder.Alphabet.Count, count, _top);

    /// <param name="unknown">The label, for when it has no code.</param>
    /// <param name="known">How many codes there were before the step.</param>
    private void Add(PredictionBatch batch, ScoredEvent scored, object? unknown, int known)
    {
        bool isUnknown = scored.Code == SymbolCoder.Unknown;
        object? actual = isUnknown ? unknown : _coder.LabelOf(scored.Code);
        batch.Add(_scorer, _session.Id, scored, actual, isNew: isUnknown || _coder.Count > known);
    }
}
