using SequenceModels.Numerics;

namespace SequenceModels.Models;

/// <summary>A fixed number of scored symbols with their distributions, on their way to becoming rows.</summary>
internal sealed class ScoredBatch(Alphabet alphabet, int count)
{
    private readonly double[,] _probabilities = Limits.Matrix(count, alphabet.Count, Limits.RawRemedy);
    private readonly List<RowRange> _ranges = [];
    private readonly List<ScoredEvent> _events = new(count);

    public IReadOnlyList<RowRange> Ranges => _ranges;

    public IReadOnlyList<ScoredEvent> Events => _events;

    public void Add(ScoringSession session, ScoredEvent scored, ReadOnlySpan<double> distribution)
    {
        distribution.CopyTo(_probabilities.Row(_events.Count));
        _events.Add(scored);
        RowRange.Extend(_ranges, session.Id, scored.Position);
    }

    /// <summary>For a batch that is full. An unknown symbol becomes a gap.</summary>
    public Predictions ToPredictions() =>
        new DensePredictions(alphabet, _ranges, [.. _events.Select(scored => (ushort)scored.Code)], _probabilities);
}

/// <summary>
/// Scores sequences a batch at a time, so that memory does not grow with the positions times the alphabet.
/// </summary>
internal sealed class BatchWalk(Scorer scorer, IReadOnlyList<Sequence> sequences, int rowsPerBatch)
{
    private readonly IEnumerator<(ScoringSession Session, Sequence Sequence)> _open = scorer
        .OpenEach(sequences)
        .GetEnumerator();
    private long _rowsLeft = sequences.Sum(sequence => (long)scorer.StepsOf(sequence));
    private int _leftInSequence;

    public bool IsDone => _rowsLeft == 0;

    public ScoredBatch Next(Work work)
    {
        int count = (int)Math.Min(rowsPerBatch, _rowsLeft);
        var batch = new ScoredBatch(scorer.Coder!.Alphabet, count);
        for (int row = 0; row < count; row++)
        {
            if ((row & 0x3FF) == 0)
            {
                work.Report("Predicting", (double)row / count);
            }
            while (_leftInSequence == 0)
            {
                _open.MoveNext();
                _leftInSequence = scorer.StepsOf(_open.Current.Sequence);
            }
            var (session, sequence) = _open.Current;
            ScoredEvent scored = scorer.Step(session, sequence, session.Length, ScoreDetail.Distribution);
            batch.Add(session, scored, scorer.Prediction);
            _leftInSequence--;
        }
        _rowsLeft -= count;
        return batch;
    }
}
