namespace SequenceModels.Evaluation;

/// <summary>Ranks whole sequences by how unusual their surprise is for their length.</summary>
internal static class SequenceRanking
{
    private const string EndText = "(end)";

    /// <summary>
    /// Surprises this far above the typical one grow only as their logarithm, so that one wild number does not set the
    /// scale.
    /// </summary>
    private const double LinearRange = 25;

    /// <param name="isSession">Whether each sequence holds the end of a session as its last value.</param>
    public static IEnumerable<Anomaly> Rank(ScoredSequence[] scored, UsualSequences? usual, bool isSession, Work work)
    {
        double ofImpossible = AnomalyFinder.SurpriseOfImpossible(scored);
        FairSurprises? fair = usual is null ? null : new FairSurprises(scored, usual, work);
        double linearUpTo = TypicalSurprise(scored) + LinearRange;
        var judged = new List<Judged>();
        foreach (var (index, sequence) in scored.Index())
        {
            work.Check();
            int length = sequence.Surprises.Length - (isSession ? 1 : 0);
            if (sequence.Surprises.Take(length).All(double.IsNaN))
            {
                continue;
            }
            double[] surprises = fair?.Of(sequence, index) ?? [.. sequence.Surprises];
            for (int i = 0; i < surprises.Length; i++)
            {
                double finite = Math.Min(surprises[i], ofImpossible);
                surprises[i] = finite > linearUpTo ? linearUpTo + Math.Log(1 + finite - linearUpTo) : finite;
            }
            judged.Add(new Judged(index, surprises, length));
        }
        var scale = new LengthScale(judged.ConvertAll(item => item.PerValue));
        (Judged Item, double Score)[] ranked =
        [
            .. judged
                .Select(item => (Item: item, Score: ScoreOf(item.PerValue, scale)))
                .OrderByDescending(row => row.Score),
        ];
        return Rows();

        IEnumerable<Anomaly> Rows()
        {
            int higher = 0;
            foreach (var (rank, (item, score)) in ranked.Index())
            {
                if (score < ranked[higher].Score)
                {
                    higher = rank;
                }
                Anomaly row = Describe(scored[item.Index], item, fair, ofImpossible);
                yield return row with
                {
                    Score = score,
                    Percentile = 100.0 * (ranked.Length - higher) / ranked.Length,
                };
            }
        }
    }

    /// <summary>
    /// The median of the sequences' least surprises, which is 0 or so for symbols and follows the unit of numbers.
    /// </summary>
    private static double TypicalSurprise(ScoredSequence[] scored)
    {
        double[] least =
        [
            .. scored.Select(sequence => sequence.Surprises.Where(double.IsFinite).DefaultIfEmpty().Min()).Order(),
        ];
        return least.Length == 0 ? 0 : least[least.Length / 2];
    }

    private static double ScoreOf(double[] surprises, LengthScale scale) =>
        scale.Score(MeanOf(surprises, double.MaxValue), surprises.Count(surprise => !double.IsNaN(surprise)));

    private static double MeanOf(double[] surprises, double ofImpossible)
    {
        var sum = new SurpriseSum(ofImpossible);
        Array.ForEach(surprises, sum.Add);
        return sum.Mean;
    }

    /// <summary>A row that points at the most surprising value, or at the end.</summary>
    private static Anomaly Describe(ScoredSequence sequence, Judged item, FairSurprises? fair, double ofImpossible)
    {
        int length = sequence.Surprises.Length;
        int at = Array.IndexOf(item.Surprises, item.Surprises.Max());
        bool isEnd = at == length;
        object? actual = isEnd ? EndText : Anomaly.Show(sequence.Sequence.Slice(at + 1, 1));
        object? expected = isEnd ? null : Anomaly.Show(sequence.Expected(at, 1));
        int contextLength = isEnd ? 0 : sequence.ContextLengthAt(at);
        // The model may expect the very step that it learnt from this sequence.
        if (fair is not null && (isEnd || (at > 0 && Symbol.Text(actual!) == Symbol.Text(expected!))))
        {
            (expected, contextLength) = fair.Usually(sequence, item.Index, at);
        }
        var row = new Anomaly(
            sequence.Id,
            at + 1,
            sequence.PastAt(at, contextLength),
            actual,
            expected,
            MeanOf(sequence.Surprises, ofImpossible),
            Percentile: 0,
            item.Length,
            sequence.Surprises.AsSpan().Count(double.PositiveInfinity)
        );
        return row.In(sequence.Sequence, contextLength, isSession: length > item.Length);
    }

    /// <param name="Surprises">Finite or NaN, with one more for the end where ends are judged.</param>
    private sealed record Judged(int Index, double[] Surprises, int Length)
    {
        /// <summary>
        /// With the end's added to the last value's. As a value of its own, an ordinary end would dilute a short
        /// sequence.
        /// </summary>
        public double[] PerValue { get; } = FoldEnd(Surprises, Length);

        private static double[] FoldEnd(double[] surprises, int length)
        {
            double[] values = surprises[..length];
            if (surprises.Length > length)
            {
                values[Array.FindLastIndex(values, value => !double.IsNaN(value))] += surprises[length];
            }
            return values;
        }
    }
}
