using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <param name="StandardError">Of the mean; null for a single position.</param>
/// <param name="ErrorRate">Null for numbers.</param>
internal sealed record HoldoutScore(double LogLoss, double? StandardError, double? ErrorRate, int Count);

/// <summary>Data split into a part to learn from and a later part to be scored on.</summary>
/// <param name="Test">For one sequence, the whole of it: its training part is the past of its held-out part.</param>
/// <param name="FirstScored">The index in each test sequence from which it is scored.</param>
internal sealed record Holdout(Sequence[] Training, Sequence[] Test, int FirstScored)
{
    /// <summary>
    /// Holds out the last sequences, or the end of the only one. Null when a part would have no value.
    /// </summary>
    public static Holdout? Split(IReadOnlyList<Sequence> all, double fraction)
    {
        Sequence[] sequences = [.. all.Where(sequence => HasValue(sequence, 0))];
        int total = sequences is [var one] ? one.Length : sequences.Length;
        if (total < 2)
        {
            return null;
        }
        int kept = total - Math.Clamp((int)Math.Round(fraction * total, MidpointRounding.AwayFromZero), 1, total - 1);
        if (sequences is not [var only])
        {
            return new Holdout(sequences[..kept], sequences[kept..], 0);
        }
        Sequence first = only.Slice(1, kept);
        return HasValue(first, 0) && HasValue(only, kept) ? new Holdout([first], sequences, kept) : null;
    }

    public HoldoutScore Score(ISequenceModel model, Work work)
    {
        Scorer scorer = Scorer.For(model, null, work);
        var losses = new List<double>();
        int misses = 0;
        foreach (var (session, sequence) in scorer.OpenEach(Test))
        {
            for (int i = 0; i < scorer.StepsOf(sequence); i++)
            {
                if ((i & 0x3F) == 0)
                {
                    work.Check();
                }
                ScoredEvent scored = scorer.Step(
                    session,
                    sequence,
                    i,
                    i < FirstScored ? ScoreDetail.None : ScoreDetail.Expected
                );
                if (double.IsNaN(scored.Surprise))
                {
                    continue;
                }
                losses.Add(scored.Surprise);
                misses += scored.IsMiss ? 1 : 0;
            }
        }
        double mean = losses.Average();
        double error = Math.Sqrt(losses.Sum(loss => (loss - mean) * (loss - mean)) / (losses.Count - 1) / losses.Count);
        return new HoldoutScore(
            mean,
            double.IsFinite(error) ? error : null,
            model.Symbols is null ? null : (double)misses / losses.Count,
            losses.Count
        );
    }

    private static bool HasValue(Sequence sequence, int from) =>
        sequence.IsNumeric
            ? sequence.Numbers.Skip(from * sequence.Dimension).Any(number => !double.IsNaN(number))
            : sequence.Coded.Codes.AsSpan(from).ContainsAnyExcept(Symbol.Gap);
}
