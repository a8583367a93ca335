using System.Runtime.CompilerServices;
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
    private const int MostBlocks = 8;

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

    /// <summary>The mean, and its standard error. Both are NaN when there are too few values.</summary>
    public static (double Mean, double Error) MeanOf(double[] values)
    {
        double mean = values.Sum() / values.Length;
        double squares = values.Sum(value => (value - mean) * (value - mean));
        return (mean, Math.Sqrt(squares / (values.Length - 1) / values.Length));
    }

    public HoldoutScore Score(ISequenceModel model, Work work)
    {
        var (losses, misses) = Walk(model, ScoreDetail.Expected, work);
        var (mean, error) = MeanOf(losses);
        return new HoldoutScore(
            mean,
            double.IsFinite(error) ? error : null,
            model.Symbols is null ? null : (double)misses / losses.Length,
            losses.Length
        );
    }

    /// <summary>
    /// The loss at each held-out position. It is far cheaper than a score, which needs the likeliest of all symbols.
    /// </summary>
    public double[] Losses(ISequenceModel model, Work work) => Walk(model, ScoreDetail.Surprise, work).Losses;

    private (double[] Losses, int Misses) Walk(ISequenceModel model, ScoreDetail detail, Work work)
    {
        // A model builds its tables for its first predictor, which the threads would each do again.
        model.CreatePredictor(null, work);
        Sequence[][] blocks = [.. Test.Chunk((Test.Length + MostBlocks - 1) / MostBlocks)];
        var walks = new (List<double> Losses, int Misses)[blocks.Length];
        work.For(blocks.Length, i => walks[i] = WalkBlock(Scorer.For(model, null, work), blocks[i], detail, work));
        return ([.. walks.SelectMany(walk => walk.Losses)], walks.Sum(walk => walk.Misses));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (List<double> Losses, int Misses) WalkBlock(Scorer scorer, Sequence[] block, ScoreDetail detail, Work work)
    {
        var losses = new List<double>();
        int misses = 0;
        foreach (var (session, sequence) in scorer.OpenEach(block))
        {
            for (int i = 0; i < scorer.StepsOf(sequence); i++)
            {
                if ((i & 0x3F) == 0)
                {
                    work.Check();
                }
                ScoredEvent scored = scorer.Step(session, sequence, i, i < FirstScored ? ScoreDetail.None : detail);
                if (double.IsNaN(scored.Surprise))
                {
                    continue;
                }
                losses.Add(scored.Surprise);
                misses += scored.IsMiss ? 1 : 0;
            }
        }
        return (losses, misses);
    }

    private static bool HasValue(Sequence sequence, int from) =>
        sequence.IsNumeric
            ? sequence.Numbers.Skip(from * sequence.Dimension).Any(number => !double.IsNaN(number))
            : sequence.Coded.Codes.AsSpan(from).ContainsAnyExcept(Symbol.Gap);
}
