using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <summary>
/// What a model expected at each position of one sequence, from the past alone, and how surprised it was.
/// </summary>
internal sealed class Surprises
{
    /// <summary>How much of the past is shown as the context, for a model that rests on all of it.</summary>
    private const int ShownPast = 3;
    private readonly Alphabet? _alphabet;
    private readonly ushort[] _expectedCodes = [];
    private readonly ushort[] _contextLengths;
    private readonly double[] _expectedNumbers = [];

    /// <param name="first">The index from which to score; what comes before it is only observed.</param>
    public Surprises(ModelData data, int sequence, Work work, int first = 0)
    {
        Sequence = data.Sequences[sequence];
        Id = data.IdOf(sequence);
        _alphabet = data.Model.Symbols;
        int dimension = data.Model.Dimension;
        Values = new double[Sequence.Length];
        _contextLengths = new ushort[Sequence.Length];
        if (_alphabet is null)
        {
            _expectedNumbers = new double[Sequence.Length * dimension];
        }
        else
        {
            _expectedCodes = new ushort[Sequence.Length];
        }
        Array.Fill(Values, double.NaN);
        var scratch = new double[_alphabet?.Count ?? dimension];
        data.Start(sequence);
        for (int i = 0; i < Sequence.Length; i++)
        {
            if ((i & 0x3F) == 0)
            {
                work.Report("Scoring", (sequence + (double)i / Sequence.Length) / data.Sequences.Count);
            }
            _contextLengths[i] = (ushort)Math.Min(i, (data.Predictor as SymbolPredictor)?.ContextLength ?? ShownPast);
            if (i >= first && data.Predictor is SymbolPredictor symbols)
            {
                symbols.Predict(scratch);
                _expectedCodes[i] = (ushort)Arrays.ArgMax(scratch);
                int code = data.Corpus!.CodesOf(sequence)[i];
                if (Sequence.Coded.Codes[i] != Symbol.Gap)
                {
                    Values[i] = 0 - Math.Log(code == Symbol.Gap ? 0 : scratch[code]);
                }
                Errors += code != Symbol.Gap && code != _expectedCodes[i] ? 1 : 0;
            }
            else if (i >= first)
            {
                ((NumberPredictor)data.Predictor).Predict(_expectedNumbers.AsSpan(i * dimension, dimension), scratch);
            }
            double logDensity = data.Observe(sequence, i);
            if (i >= first && _alphabet is null)
            {
                Values[i] = 0 - logDensity;
            }
        }
    }

    public Sequence Sequence { get; }

    public object Id { get; }

    /// <summary>
    /// Minus the log-probability or log-density: NaN where nothing was scored, infinite for what the model holds
    /// impossible.
    /// </summary>
    public double[] Values { get; }

    /// <summary>How many scored symbols were not the expected one.</summary>
    public int Errors { get; }

    /// <summary>The past that the prediction at an index rests on.</summary>
    public string ContextAt(int index) =>
        Sequence
            .Slice(index + 1 - _contextLengths[index], _contextLengths[index])
            .ToText(_alphabet is null ? "G4" : null);

    /// <summary>The likeliest symbols, or the means, at some positions.</summary>
    public Sequence Expected(int index, int length) =>
        _alphabet is not null
            ? new Sequence(new CodedSymbols(_alphabet, _expectedCodes[index..(index + length)]))
            : new Sequence(
                _expectedNumbers[(index * Sequence.Dimension)..((index + length) * Sequence.Dimension)],
                Sequence.Dimension
            );
}
