using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Reasons;

/// <summary>
/// Offers what is rare in the order of a session's events. Step <c>i</c> leads to the event at index <c>i</c>, and the
/// last step leads to the end.
/// </summary>
/// <param name="isWhole">Whether the session has ended. What is missing cannot be told before.</param>
internal sealed class StepFindings(SessionFacts facts, ushort[] codes, bool isWhole, FindingChoice choice)
{
    // A session has one end and many steps, so a rare end is seldom chance.
    private const double EndHandicap = 0.2;

    // Steps whose rarities lie within this factor are taken to be about equally odd.
    private const double SimilarRarity = 5;

    // By the number of symbols before the step. Longer runs are more often rare by chance, and harder to read.
    private static readonly double[] StepHandicaps = [0, 2, 8, 24];
    private readonly int[] _symbols = [StepCounts.Start, .. codes.Select(code => (int)code), StepCounts.End];

    public void OfferAll()
    {
        for (int step = 0; step < codes.Length; step++)
        {
            OfferStep(step);
        }
        OfferEnd();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void OfferStep(int step)
    {
        for (int order = 1; order <= Math.Min(StepCounts.Order, step + 1); order++)
        {
            if (Run(step, order).Contains(Symbol.Gap))
            {
                return;
            }
            Share share = ShareOf(step, order);
            if (!choice.IsRare(share))
            {
                continue;
            }
            double rarity = StepHandicaps[order] * RarityOf(step, order);
            if (choice.IsBetter(share, rarity))
            {
                KeepStep(step, order, rarity);
            }
        }
    }

    /// <summary>The least usual step, for a session that is flagged although nothing in it is rare.</summary>
    public Finding LeastUsualStep()
    {
        int step = Enumerable.Range(0, codes.Length).MinBy(index => RarityOf(index, 1));
        return new LessUsualOrder(step);
    }

    private void KeepStep(int step, int order, double rarity) => choice.Keep(rarity, () => FindStep(step, order));

    private void OfferEnd()
    {
        int step = codes.Length;
        Share share = ShareOf(step, 1);
        if (step == 0)
        {
            if (choice.IsBetter(share, 0))
            {
                choice.Keep(0, () => new TooShort(0, share));
            }
            return;
        }

        // An odd last event that was also reached by an odd step is out of place: the session was not cut short.
        bool isCutShort = RarityOf(step - 1, 1) > SimilarRarity * share.Rarity || !choice.IsRare(ShareOf(step - 1, 1));
        double rarity = share.Rarity * (isCutShort ? EndHandicap : StepHandicaps[2]);
        if (codes[^1] != Symbol.Gap && choice.IsBetter(share, rarity))
        {
            choice.Keep(rarity, () => new RareEnd(step - 1, codes[^1], ExpectedAt(step, 1), share));
        }
    }

    private RareStep FindStep(int step, int order)
    {
        int usual = ExpectedAt(step, order);
        FindingKind kind = isWhole && order == 1 ? KindOf(step, usual) : FindingKind.Order;
        return new RareStep(kind, step, [.. Run(step, order)[..^1]], codes[step], usual, ShareOf(step, order));
    }

    /// <summary>Which single change would mend an odd step: adding the expected event, or dropping this one.</summary>
    private FindingKind KindOf(int step, int expected)
    {
        int before = _symbols[step];
        int actual = _symbols[step + 1];
        int after = _symbols[step + 2];
        // One other session with the same step must not make it look usual.
        double limit = SimilarRarity * (RarityOf(step, 1) + 1.0 / (ShareOf(step, 1).Could + 1));
        int[] otherOddSteps =
        [
            .. Enumerable
                .Range(0, codes.Length + 1)
                .Where(other => other != step && RarityOf(other, 1) <= limit && choice.IsRare(ShareOf(other, 1))),
        ];
        double common = SimilarRarity * facts.Steps.SessionsWith(before, actual);
        bool isExpectedElsewhere = otherOddSteps.Any(other => Run(other, 1).Contains(expected));
        if (expected >= 0 && !isExpectedElsewhere && facts.Steps.SessionsWith(before, expected, actual) > common)
        {
            return FindingKind.MissingEvent;
        }
        bool isOnlyOddity = otherOddSteps.All(other => other == step + 1);
        return isOnlyOddity && facts.Steps.SessionsWith(before, after) > common
            ? FindingKind.ExtraEvent
            : FindingKind.Order;
    }

    /// <summary>What the most sessions do in place of a step, or -1 if no more of them do that than this.</summary>
    private int ExpectedAt(int step, int order)
    {
        ReadOnlySpan<int> run = Run(step, order);
        int usual = facts.UsualAfter(run[..^1]);
        bool isMoreUsual =
            usual >= 0 && facts.Steps.SessionsWith([.. run[..^1], usual]) > facts.Steps.SessionsWith(run);
        return isMoreUsual ? usual : -1;
    }

    /// <summary>The symbol that a step leads to, after so many symbols before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> Run(int step, int order) => _symbols.AsSpan(step + 1 - order, order + 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Share ShareOf(int step, int order)
    {
        ReadOnlySpan<int> run = Run(step, order);
        return new Share(OthersWith(run), OthersWith(run[..^1]));
    }

    /// <summary>A step to something that is rare anywhere is not rare for its place, and counts for less.</summary>
    private double RarityOf(int step, int order)
    {
        Share share = ShareOf(step, order);
        int could = Math.Min(share.Could, OthersWith(Run(step, order)[1..]));
        return (share with { Could = could }).Rarity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OthersWith(ReadOnlySpan<int> run) => Math.Max(0, facts.Steps.SessionsWith(run) - facts.Own);
}
