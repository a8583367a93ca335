using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>
/// The log loss of one long sequence on two threads. Training at once is several times quicker than learning step by
/// step, so the second half starts from its own fit to all before it.
/// </summary>
internal static class HalvedLogLoss
{
    /// <summary>It depends on the data alone, so that the number of threads cannot change the rounding.</summary>
    public static bool Suits(IReadOnlyList<Sequence> sequences, int trainSize)
    {
        if (sequences.Count != 1)
        {
            return false;
        }
        long length = sequences[0].Length;
        return length <= 4_000_000 && length - trainSize >= Math.Max(100_000, length / 4);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Losses Run(Corpus corpus, int depth, double? beta, int trainSize, Work work)
    {
        int[] limits = [trainSize, trainSize + (corpus.Codes.Length - trainSize) / 20 * 11, corpus.Codes.Length];
        var halves = new Losses[2];
        work.For(2, half =>
        {
            var (prequential, rest) = Prequential.AfterTraining(corpus, depth, beta, limits[half], work.Inner(1));
            CodesToPredict own = rest[0] with { Codes = rest[0].Codes[..(limits[half + 1] - limits[half])] };
            halves[half] = prequential.Lose([own], zeroOne: false, half == 0 ? work : work.Inner(1));
        });
        double[] first = halves[0].Means;
        double[] second = halves[1].Means;
        double[] means = HugePages.Allocate<double>(first.Length + second.Length);
        first.CopyTo(means, 0);
        double firstSum = first.Length * first.LastOrDefault();
        for (int i = 0; i < second.Length; i++)
        {
            means[first.Length + i] = (firstSum + second[i] * (i + 1)) / (first.Length + i + 1);
        }
        return new Losses([.. halves[0].Ranges, .. halves[1].Ranges], means);
    }
}
