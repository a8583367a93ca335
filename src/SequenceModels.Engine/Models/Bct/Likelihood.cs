using System.Runtime.CompilerServices;
using SequenceModels.Models;

namespace SequenceModels.Bct;

internal static class Likelihood
{
    private static readonly double[] Table =
    [
        .. Enumerable.Range(0, 256).Select(count => count == 0 ? 0 : count * Math.Log(count)),
    ];

    /// <summary>The log-likelihood of counts under their own frequencies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Maximum(ReadOnlySpan<int> counts, int total)
    {
        double sum = 0;
        foreach (int count in counts)
        {
            sum += TimesLog(count);
        }
        return sum - TimesLog(total);
    }

    /// <summary>
    /// Scores the requested data, or else the training data, with predictors that learn nothing from it.
    /// </summary>
    /// <param name="depth">How many positions after each start or gap have a short past.</param>
    public static SequenceScore[] Score(
        Func<SymbolPredictor> create,
        Alphabet alphabet,
        Corpus? training,
        int depth,
        ScoreRequest request,
        Work work
    )
    {
        Corpus corpus = request.Sequences is { } given
            ? Corpus.Encode(given, alphabet)
            : training ?? throw ModelScore.NoTrainingData();
        var scores = new SequenceScore[corpus.SequenceCount];
        work.For(scores.Length, i =>
        {
            var (sum, scored, skipped) = Sum(
                create(),
                corpus.CodesOf(i),
                request.Initial == InitialHandling.Extended ? 0 : depth,
                work
            );
            scores[i] = new SequenceScore(
                corpus.IdOf(i),
                sum,
                scored,
                request.Initial == InitialHandling.Specific ? skipped : 0
            );
        });
        return scores;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double, long, long) Sum(SymbolPredictor predictor, ReadOnlySpan<ushort> codes, int skip, Work work)
    {
        (double Sum, long Scored, long Skipped) total = default;
        for (int i = 0, past = 0; i < codes.Length; i++)
        {
            if ((i & 0x3FF) == 0)
            {
                work.Check();
            }
            if (codes[i] == Symbol.Gap)
            {
                predictor.ObserveGap();
                past = 0;
                continue;
            }
            if (past++ < skip)
            {
                total.Skipped++;
            }
            else
            {
                total.Sum += Math.Log(predictor.ProbabilityOf(codes[i]));
                total.Scored++;
            }
            predictor.Observe(codes[i]);
        }
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double TimesLog(int count) => count < Table.Length ? Table[count] : count * Math.Log(count);
}
