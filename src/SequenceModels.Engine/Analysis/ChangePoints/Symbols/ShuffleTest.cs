using SequenceModels.Bct;
using SequenceModels.Numerics;

namespace SequenceModels.ChangePoints;

/// <summary>
/// Holds a cut against chance. Where many symbols are about equally likely, a tree that has seen a few of them expects
/// those again and predicts worse than a new tree, so any cut gains. A true change also gains far more than dealing
/// the same positions to the two sides at random does.
/// </summary>
/// <param name="codes">The symbol at each of the sweeper's positions.</param>
/// <param name="penalty">What a change must gain, as twice a log-evidence.</param>
internal sealed class ShuffleTest(
    SegmentSweeper sweeper,
    SegmentSweeper.Scratch scratch,
    ushort[] codes,
    double penalty,
    Work work
)
{
    // When so many shuffles in a row lose more than a change must gain, the evidence can be taken at its word.
    private const int FirstLook = 2;

    // The deviation of a few shuffles is rough, so they settle only what clears or misses the limit by this factor.
    private const int SecondLook = 8;
    private const double PlainFactor = 3;

    private const int MostShuffles = 32;

    // Repeats of a symbol are no separate evidence, but a run longer than this may be a change, and is parted.
    private const int LongestRun = 16;

    /// <summary>Whether a shuffle deals the repeats of a symbol together.</summary>
    public bool KeepsRuns { get; set; }

    /// <summary>Whether the gain of a cut of a stretch is more than chance would give.</summary>
    public bool Passes(int start, int cut, int end, double gain)
    {
        var random = new Rng(start, end);
        double whole = sweeper.EvidenceOf([.. Enumerable.Range(start, end - start)], scratch, work);
        List<double> chanceGains = [];
        while (true)
        {
            chanceGains.Add(2 * (EvidenceOfRandomSides(start, cut, end, random) - whole));
            if (chanceGains.Count == FirstLook && chanceGains.Max() < -penalty)
            {
                return true;
            }
            if (chanceGains.Count is not (SecondLook or MostShuffles))
            {
                continue;
            }

            double mean = chanceGains.Average();
            double variance = chanceGains.Sum(one => (one - mean) * (one - mean)) / (chanceGains.Count - 1);

            // A normal gain is so many deviations high about as seldom as a likelihood ratio passes the penalty.
            double limit = Math.Sqrt(penalty * variance);
            double excess = gain - mean - penalty;
            if (chanceGains.Count == MostShuffles || excess > PlainFactor * limit || excess < limit / PlainFactor)
            {
                return excess > limit;
            }
        }
    }

    /// <summary>Each position keeps its context, and the sides keep about their sizes.</summary>
    private double EvidenceOfRandomSides(int start, int cut, int end, Rng random)
    {
        List<int> left = new(cut - start);
        List<int> right = new(end - cut);
        for (int position = start; position < end; )
        {
            List<int> side = random.Next(end - position) < cut - start - left.Count ? left : right;
            int limit = Math.Min(end, position + (KeepsRuns ? LongestRun : 1));
            do
            {
                side.Add(position++);
            } while (position < limit && codes[position] == codes[position - 1]);
        }
        return sweeper.EvidenceOf([.. left], scratch, work) + sweeper.EvidenceOf([.. right], scratch, work);
    }
}
