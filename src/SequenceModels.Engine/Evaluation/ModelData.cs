using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>Sequences in the form that a model's predictor reads, with the predictor.</summary>
internal sealed class ModelData
{
    private readonly int[] _firstRows;

    /// <param name="unknownAsGap">Whether a symbol outside the model's alphabet is a gap and not an error.</param>
    public ModelData(
        ISequenceModel model,
        IReadOnlyList<Sequence> sequences,
        Table? covariates,
        Work work,
        bool unknownAsGap = false
    )
    {
        Model = model;
        Sequences = sequences;
        _firstRows = new int[sequences.Count];
        for (int i = 1; i < _firstRows.Length; i++)
        {
            _firstRows[i] = _firstRows[i - 1] + sequences[i - 1].Length;
        }
        if (model.Symbols is { } alphabet)
        {
            Corpus = Corpus.Encode(sequences, alphabet, unknownAsGap);
        }
        else if (
            sequences.FirstOrDefault(sequence => sequence.Length > 0 && sequence.Dimension != model.Dimension) is
            { } other
        )
        {
            throw Fault.Data(
                "DimensionMismatch",
                $"The model takes {model.Dimension} numbers at each position, and the data has {other.Dimension}."
            );
        }
        Predictor = model.CreatePredictor(covariates, work);
    }

    public ISequenceModel Model { get; }

    public IReadOnlyList<Sequence> Sequences { get; }

    /// <summary>Null for a model of numbers.</summary>
    public Corpus? Corpus { get; }

    public Predictor Predictor { get; }

    public object IdOf(int sequence) => Sequences[sequence].Id ?? sequence + 1;

    /// <summary>Puts the predictor at the start of a sequence.</summary>
    /// <param name="rowsBetween">How many rows of covariates follow those of each sequence.</param>
    public void Start(int sequence, int rowsBetween = 0) =>
        Predictor.Restart((int)Math.Min(int.MaxValue, _firstRows[sequence] + (long)sequence * rowsBetween));

    /// <summary>
    /// Steps the predictor over a position, from 0. Returns the log-density of a number; NaN for a symbol or a gap.
    /// </summary>
    public double Observe(int sequence, int index)
    {
        if (Predictor is SymbolPredictor symbols)
        {
            int code = Corpus!.CodesOf(sequence)[index];
            if (code == Symbol.Gap)
            {
                symbols.ObserveGap();
            }
            else
            {
                symbols.Observe(code);
            }
            return double.NaN;
        }
        ReadOnlySpan<double> value = Sequences[sequence].Numbers.AsSpan(index * Model.Dimension, Model.Dimension);
        foreach (double component in value)
        {
            if (!double.IsNaN(component))
            {
                return ((NumberPredictor)Predictor).Observe(value);
            }
        }
        Predictor.ObserveGap();
        return double.NaN;
    }
}
