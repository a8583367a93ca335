using System.Runtime.CompilerServices;
using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>
/// What a model expected at each position of one sequence, from the past alone, and how surprised it was.
/// </summary>
internal sealed class ScoredSequence
{
    /// <summary>How much of the past is shown as the context, for a model that rests on all of it.</summary>
    private const int ShownPast = 3;
    private readonly Alphabet? _alphabet;
    private readonly ushort[] _expectedCodes = [];
    private readonly double[] _expectedNumbers = [];
    private readonly ushort[] _contextLengths;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ScoredSequence(Scorer scorer, ScoringSession session, Sequence sequence, Action<int> report)
    {
        Sequence = sequence;
        Id = session.Id;
        Surprises = new double[sequence.Length];
        _alphabet = scorer.Coder?.Alphabet;
        _contextLengths = new ushort[sequence.Length];
        if (_alphabet is null)
        {
            _expectedNumbers = new double[sequence.Length * sequence.Dimension];
        }
        else
        {
            _expectedCodes = new ushort[sequence.Length];
        }
        for (int i = 0; i < sequence.Length; i++)
        {
            if ((i & 0x3F) == 0)
            {
                report(i);
            }
            ScoredEvent scored = scorer.Step(session, sequence, i, ScoreDetail.Expected);
            Surprises[i] = scored.Surprise;
            _contextLengths[i] = (ushort)Math.Min(i, scored.ContextLength ?? ShownPast);
            if (_alphabet is null)
            {
                scorer.Prediction.CopyTo(_expectedNumbers.AsSpan(i * sequence.Dimension));
            }
            else
            {
                _expectedCodes[i] = (ushort)scored.ExpectedCode;
            }
        }
    }

    public Sequence Sequence { get; }

    public object Id { get; }

    /// <summary>As in a <see cref="ScoredEvent"/>, for each position.</summary>
    public double[] Surprises { get; }

    public static ScoredSequence[] All(Scorer scorer, IReadOnlyList<Sequence> sequences, Work work)
    {
        var all = new ScoredSequence[sequences.Count];
        foreach (var (index, (session, sequence)) in scorer.OpenEach(sequences).Index())
        {
            void Report(int done) => work.Report("Scoring", (index + (double)done / sequence.Length) / all.Length);
            all[index] = new ScoredSequence(scorer, session, sequence, Report);
        }
        return all;
    }

    /// <summary>How many values the prediction at an index rests on.</summary>
    public int ContextLengthAt(int index) => _contextLengths[index];

    /// <summary>The text of so many values before an index.</summary>
    public string PastAt(int index, int length) =>
        Sequence.Slice(index + 1 - length, length).ToText(_alphabet is null ? "G4" : null);

    /// <summary>The likeliest symbols, or the means, at some positions.</summary>
    public Sequence Expected(int index, int length)
    {
        if (_alphabet is not null)
        {
            return new Sequence(new CodedSymbols(_alphabet, _expectedCodes[index..(index + length)]));
        }
        int dimension = Sequence.Dimension;
        return new Sequence(
            _expectedNumbers[(index * dimension)..((index + length) * dimension)],
            dimension,
            null,
            Sequence.Columns
        );
    }

    /// <summary>Replaces what the model expected of the first symbol.</summary>
    public void ExpectAtStart(int code) => _expectedCodes[0] = (ushort)code;
}
