using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>
/// Suggests a number of clusters: the most that two halves of the data agree on, and that predict better.
/// </summary>
internal static class CountChoice
{
    public const int Most = 10;

    // One dealing into halves is too noisy a judge of stability.
    private const int Dealings = 3;

    // Halves whose answers have a lower adjusted Rand index than this have not found the same clusters.
    private const double LeastStability = 0.5;

    // Real data always gains a little from one more cluster. So the last cluster must bring a share of the whole
    // held-out gain: this much of the halves' disagreement, and never less than the least share.
    private const double SharePerDisagreement = 0.3;
    private const double LeastShare = 0.02;

    // The size of both halves together. Larger ones cost time, and only find clusters too small to be worthwhile.
    private const int MostSequences = 3000;
    private const int MostSymbols = 300_000;

    // Each half needs two sequences for each of two clusters.
    public const int FewestSequences = 8;

    public static int Choose(StepCoding coding, DistinctSequences distinct, long seed, Work work)
    {
        if (distinct.KnownCount < FewestSequences)
        {
            return 1;
        }

        Member[][] halves =
        [
            .. Enumerable.Range(1, Dealings).SelectMany(dealing => Deal(distinct, new Rng(seed, -dealing))),
        ];
        var fits = new HalfFit[halves.Length][];
        int done = 0;
        work.For(halves.Length, half =>
        {
            Work inner = work.Inner(1);
            var bags = new StepBags(coding, halves[half], inner);
            StepBags others = bags.ForOthers(halves[half ^ 1], inner);
            var search = new ClusterSearch(bags, new Rng(seed, -Dealings - 1 - half), inner);

            HalfFit Judge(Memberships own)
            {
                work.Report(
                    "Choosing the number of clusters",
                    Interlocked.Increment(ref done) / (double)(Most * halves.Length)
                );
                Memberships heldOut = search.Mixture.Assign(others);
                return new HalfFit(own.Labels(), heldOut.Labels(), heldOut.LogLikelihood);
            }

            fits[half] = [.. search.Grow().Take(Most).Select(Judge)];
        });

        double[] gains = [.. Enumerable.Range(0, Most).Select(k => fits.Sum(fit => fit[k].HeldOut - fit[0].HeldOut))];
        for (int k = Most - 1; k > 0; k--)
        {
            double stability = Stability(halves, fits, k);
            double neededGain = gains.Max() * Math.Max(LeastShare, SharePerDisagreement * (1 - stability));
            if (stability >= LeastStability && gains[k] > 0 && gains[k] - gains[k - 1] > neededGain)
            {
                return k + 1;
            }
        }

        return 1;
    }

    /// <summary>
    /// The adjusted Rand index of two labellings of items that have copies; 0 if either has one label.
    /// </summary>
    public static double Agreement(int[] left, int[] right, int[] copies)
    {
        double Pairs<TKey>(Func<int, TKey> labelOf)
            where TKey : notnull =>
            Enumerable
                .Range(0, copies.Length)
                .AggregateBy(labelOf, 0.0, (count, i) => count + copies[i])
                .Sum(label => label.Value * (label.Value - 1) / 2);

        double all = Pairs(_ => 0);
        double inLeft = Pairs(i => left[i]);
        double inRight = Pairs(i => right[i]);
        double expected = inLeft * inRight / all;
        double most = (inLeft + inRight) / 2;
        return inLeft == all || inRight == all || most == expected
            ? 0
            : (Pairs(i => (left[i], right[i])) - expected) / (most - expected);
    }

    private static Member[][] Deal(DistinctSequences distinct, Rng random)
    {
        int[] sample = distinct.Sample(random, MostSequences, MostSymbols);
        return
        [
            DistinctSequences.Join(sample[..(sample.Length / 2)]),
            DistinctSequences.Join(sample[(sample.Length / 2)..]),
        ];
    }

    private static double Stability(Member[][] halves, HalfFit[][] fits, int k) =>
        Enumerable
            .Range(0, Dealings)
            .Average(dealing =>
            {
                HalfFit first = fits[2 * dealing][k];
                HalfFit second = fits[2 * dealing + 1][k];
                int[] copies = [.. halves[2 * dealing].Concat(halves[2 * dealing + 1]).Select(member => member.Copies)];
                return Agreement([.. first.Own, .. first.Others], [.. second.Others, .. second.Own], copies);
            });

    /// <summary>The labels that a fit to one half gives to both, and the log-likelihood of the other half.</summary>
    private sealed record HalfFit(int[] Own, int[] Others, double HeldOut);
}
