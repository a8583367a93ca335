namespace SequenceModels.Evaluation;

/// <summary>Ranks single events, or windows of them, by their mean surprise.</summary>
internal static class WindowRanking
{
    public static IEnumerable<Anomaly> Rank(
        ScoredSequence[] scored,
        UsualSequences? usual,
        int length,
        bool isSession,
        Work work
    )
    {
        int tooShort = scored.Count(sequence => sequence.Surprises.Length < length);
        if (length > 1 && tooShort > 0)
        {
            work.Warn(
                $"{tooShort} of the {scored.Length} sequences are shorter than -Window {length}, and are left out."
            );
        }
        if (usual?.Starts is { } starts)
        {
            foreach (var (index, sequence) in scored.Index())
            {
                starts.Correct(
                    sequence,
                    sequence.Surprises,
                    usual.Searched.CodesOf(index),
                    isCounted: !usual.IsTrainingData
                );
            }
        }
        double ofImpossible = AnomalyFinder.SurpriseOfImpossible(scored);
        Window[] windows =
        [
            .. scored.SelectMany((sequence, index) => WindowsOf(sequence.Surprises, index, length, ofImpossible, work)),
        ];
        Array.Sort(windows);
        return Rows(scored, windows, length, isSession);
    }

    /// <summary>Every run of some length that holds a scored value.</summary>
    private static IEnumerable<Window> WindowsOf(
        double[] surprises,
        int sequence,
        int length,
        double ofImpossible,
        Work work
    )
    {
        var window = new SurpriseSum(ofImpossible);
        for (int end = 0; end < surprises.Length; end++)
        {
            if ((end & 0xFFFF) == 0)
            {
                work.Check();
            }
            window.Add(surprises[end]);
            int start = end + 1 - length;
            if (start < 0)
            {
                continue;
            }
            if (window.HasScoredValue)
            {
                double mean = length == 1 ? Math.Min(surprises[end], ofImpossible) : window.Mean;
                yield return new Window(mean, sequence, start);
            }
            window.Remove(surprises[start]);
        }
    }

    /// <summary>The rows in order, leaving out each window that overlaps a more surprising one.</summary>
    private static IEnumerable<Anomaly> Rows(ScoredSequence[] scored, Window[] ranked, int length, bool isSession)
    {
        bool[][] taken = Array.ConvertAll(scored, sequence => new bool[sequence.Surprises.Length]);
        int higher = 0;
        for (int rank = 0; rank < ranked.Length; rank++)
        {
            var (surprise, index, start) = ranked[rank];
            if (surprise < ranked[higher].Surprise)
            {
                higher = rank;
            }
            if (taken[index][start] || taken[index][start + length - 1])
            {
                continue;
            }
            Array.Fill(taken[index], true, start, length);

            ScoredSequence sequence = scored[index];
            var row = new Anomaly(
                sequence.Id,
                start + 1,
                sequence.PastAt(start, sequence.ContextLengthAt(start)),
                Anomaly.Show(sequence.Sequence.Slice(start + 1, length)),
                Anomaly.Show(sequence.Expected(start, length)),
                surprise,
                100.0 * (ranked.Length - higher) / ranked.Length,
                length,
                sequence.Surprises.AsSpan(start, length).Count(double.PositiveInfinity)
            )
            {
                Score = surprise,
            };
            yield return row.In(sequence.Sequence, sequence.ContextLengthAt(start), isSession);
        }
    }

    /// <summary>Sorts the most surprising first, and equals in the order of the data.</summary>
    private readonly record struct Window(double Surprise, int Sequence, int Start) : IComparable<Window>
    {
        public int CompareTo(Window other) =>
            (other.Surprise, Sequence, Start).CompareTo((Surprise, other.Sequence, other.Start));
    }
}
