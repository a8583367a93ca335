using System.Runtime.CompilerServices;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <summary>
/// A fixed number of predictions under any model of symbols, each with its whole distribution or its likeliest few.
/// </summary>
internal sealed class PredictionBatch : Predictions
{
    private readonly List<RowRange> _ranges;
    private readonly List<Outcome> _outcomes;
    private readonly double[,] _probabilities;
    private readonly object?[,] _topLabels;
    private readonly int _symbolCount;

    /// <param name="columns">The model's symbols, and then one for all new symbols if it expects any.</param>
    /// <param name="top">How many symbols to keep of each distribution; 0 for all.</param>
    public PredictionBatch(Alphabet columns, int symbolCount, int count, int top)
        : this(columns, [], count, top) => _symbolCount = symbolCount;

    private PredictionBatch(Alphabet columns, List<RowRange> ranges, int count, int top)
        : base(columns, ranges, new ushort[count])
    {
        _ranges = ranges;
        _probabilities = Limits.Matrix(count, top > 0 ? top : columns.Count, Limits.RawRemedy);
        _topLabels = new object?[count, top];
        _outcomes = new List<Outcome>(count);
        Top = top;
    }

    public int Top { get; }

    public bool IsFull => _outcomes.Count == Count;

    public override bool HasDistributions => Top == 0;

    /// <summary>Takes the scorer's latest step, made with <see cref="ScoreDetail.Distribution"/>.</summary>
    /// <param name="isNew">Whether the model lacked the symbol until then.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Scorer scorer, object sequenceId, ScoredEvent scored, object? actual, bool isNew)
    {
        int row = _outcomes.Count;
        // A symbol that is only now being learnt was no candidate.
        bool wasAdded = isNew && scored.Code != SymbolCoder.Unknown;
        ReadOnlySpan<double> prediction = wasAdded ? scorer.Prediction[..^1] : scorer.Prediction;
        double probability = isNew || scored.Code == Symbol.Gap ? Math.Exp(-scored.Surprise) : prediction[scored.Code];
        Actual[row] = ColumnOf(scored.Code);
        object predicted = scorer.Coder!.LabelOf(scored.ExpectedCode)!;
        _outcomes.Add(new Outcome(actual, predicted, probability, ColumnOf(scored.ExpectedCode), isNew));
        RowRange.Extend(_ranges, sequenceId, scored.Position);
        if (Top > 0)
        {
            KeepLikeliest(row, prediction, scorer.Coder);
            return;
        }
        prediction[.._symbolCount].CopyTo(_probabilities.Row(row));
        if (Alphabet.Count > _symbolCount)
        {
            _probabilities[row, _symbolCount] = scorer.ShareOfNew;
            foreach (double ofLearnt in prediction[_symbolCount..])
            {
                _probabilities[row, _symbolCount] += ofLearnt;
            }
        }
    }

    public bool IsNew(int row) => _outcomes[row].IsNew;

    /// <param name="rank">From 0.</param>
    public object? TopLabel(int row, int rank) => _topLabels[row, rank];

    public double TopProbability(int row, int rank) => _probabilities[row, rank];

    public override object? ActualLabel(int row) => _outcomes[row].Actual;

    public override object? PredictedLabel(int row) => _outcomes[row].Predicted;

    public override double ProbabilityOfActual(int row) => _outcomes[row].Probability;

    public override int Predicted(int row) => _outcomes[row].PredictedColumn;

    public override double Probability(int row, int symbol) => Top > 0 ? double.NaN : _probabilities[row, symbol];

    public override double[,] ToMatrix(Work work) => Top > 0 ? new double[Count, 0] : _probabilities;

    /// <summary>A gap for a new symbol under a model that has no column for those.</summary>
    private ushort ColumnOf(int code)
    {
        if (code == Symbol.Gap || (code >= 0 && code < _symbolCount))
        {
            return (ushort)code;
        }
        return Alphabet.Count > _symbolCount ? (ushort)_symbolCount : Symbol.Gap;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void KeepLikeliest(int row, ReadOnlySpan<double> prediction, SymbolCoder coder)
    {
        // The least likely of those kept comes out first, and of equals the later symbol.
        var kept = new PriorityQueue<int, (double Probability, int Earliness)>(Top + 1);
        double least = -1;
        for (int code = 0; code < prediction.Length; code++)
        {
            if (prediction[code] <= least)
            {
                continue;
            }
            kept.Enqueue(code, (prediction[code], -code));
            if (kept.Count > Top)
            {
                kept.Dequeue();
                least = prediction[kept.Peek()];
            }
        }
        while (kept.TryDequeue(out int code, out _))
        {
            _topLabels[row, kept.Count] = coder.LabelOf(code);
            _probabilities[row, kept.Count] = prediction[code];
        }
    }

    private readonly record struct Outcome(
        object? Actual,
        object Predicted,
        double Probability,
        ushort PredictedColumn,
        bool IsNew
    );
}
