using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Ngram;

/// <summary>Learns the discounts under which each quarter of a text is best predicted from the other three.</summary>
internal static class DiscountTuner
{
    private const int Folds = 4;
    private const int MostEvents = 200_000;
    private const int MostLevels = 17 * MostEvents;

    /// <summary>
    /// So many held-out events are enough for the few entries, so a long text needs only its last folds.
    /// </summary>
    private const int EnoughEvents = 49_000;

    private const int MostVisits = 150_000;
    private const int MostPasses = 8;
    private const int BatchSize = 64;
    private const double Rate = 0.3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Discounts Tune(NgramText whole, int depth, Work work)
    {
        NgramText text = whole.Tail(Math.Min(MostEvents, MostLevels / (depth + 1)));
        int needed = (int)Math.Min(Folds, Math.Ceiling((double)Folds * EnoughEvents / text.Codes.Length));
        var folds = new ArraySegment<ContextLevel>[needed][];
        work.For(needed, i => folds[i] = HoldOut(text, depth, Folds - 1 - i, work));
        ArraySegment<ContextLevel>[] events = [.. folds.SelectMany(fold => fold)];

        var discounts = new Discounts();
        var learner = new DiscountLearner(discounts, depth, BatchSize, Rate);
        // The seed is fixed, so the same data always gives the same model.
        var random = new Rng(seed: 1);
        // Little data takes more passes to make as many steps.
        int passes = Math.Clamp(MostVisits / Math.Max(1, events.Length), 1, MostPasses);
        for (int pass = 0; pass < passes; pass++)
        {
            work.Report("Learning the discounts", (double)pass / passes);
            for (int i = events.Length - 1; i > 0; i--)
            {
                int other = random.Next(i + 1);
                (events[i], events[other]) = (events[other], events[i]);
            }
            foreach (ArraySegment<ContextLevel> levels in events)
            {
                learner.Learn(levels);
            }
        }
        return discounts;
    }

    /// <summary>For each event of a fold, the counts that the rest of the text has of its contexts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ArraySegment<ContextLevel>[] HoldOut(NgramText text, int depth, int fold, Work work)
    {
        ushort[] codes = text.Codes;
        int start = codes.Length * fold / Folds;
        int end = codes.Length * (fold + 1) / Folds;
        var trie = new NgramTrie(codes, depth);
        trie.AddRange(text.Weights, 0, start, work);
        trie.AddRange(text.Weights, end, codes.Length, work);
        if (trie.Nodes[NgramTrie.Root].Total == 0)
        {
            return [];
        }

        var path = new NgramPath(trie);
        ContextLevel[] levels = GC.AllocateUninitializedArray<ContextLevel>((end - start) * (depth + 1));
        var events = new List<ArraySegment<ContextLevel>>(end - start);
        int used = 0;
        int lastGap = codes.AsSpan(0, start).LastIndexOf(Symbol.Gap);
        for (int position = start; position < end; position++)
        {
            trie.LookAhead(position, end);
            if (codes[position] == Symbol.Gap)
            {
                lastGap = position;
            }
            else if (text.Weights[position] > 0)
            {
                int first = Math.Max(lastGap + 1, position - depth);
                bool isAfterGap = text.IsUnknownAt(first);
                path.Follow(codes.AsSpan((isAfterGap ? first + 1 : first)..position), isAfterGap);
                path.CountSymbol(codes[position]);
                path.Levels.CopyTo(levels.AsSpan(used));
                events.Add(new ArraySegment<ContextLevel>(levels, used, path.Levels.Length));
                used += path.Levels.Length;
            }
        }
        return [.. events];
    }
}
