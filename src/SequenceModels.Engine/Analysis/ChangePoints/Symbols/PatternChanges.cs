using SequenceModels.Bct;

namespace SequenceModels.ChangePoints;

/// <summary>The changes of one sequence of symbols.</summary>
internal static class PatternChanges
{
    private const int PenaltiesPerChange = 3;

    // Two patterns can cancel when pooled, so the trees may always grow this deep.
    private const int LeastDepth = 2;
    private const int MostSymbolsForDepth = 50_000;

    // Deeper trees of long data outgrow the processor's caches, and take several times as long.
    private const int DeepestInLongData = 5;

    // Symbols seen less often than this count as one, as each would only add to the cost of learning a segment.
    private const int LeastOccurrences = 3;

    private const int DeepestSwitch = 3;
    private const int MostSwitches = 12;
    private const int LeastSwitchLength = 30;

    /// <param name="columnCount">
    /// How many series are searched together, each with its chances of a false change.
    /// </param>
    public static SegmentedColumn Find(Sequence sequence, int columnCount, ChangeOptions options, Work work)
    {
        CodedSymbols symbols = PoolRareSymbols(sequence.Coded);
        int count = symbols.Codes.Length - symbols.Codes.AsSpan().Count(Symbol.Gap);
        if (symbols.Alphabet.Count < 2 || count / 2 < options.MinLength)
        {
            return new SegmentedColumn(null, sequence, []);
        }
        double penalty = PenaltiesPerChange * options.ParameterPenalty((double)count * columnCount);
        int depth = ChooseDepth(symbols, count, work);
        int[] depths = [depth, .. Enumerable.Range(0, Math.Min(depth, DeepestSwitch + 1))];
        var found = new List<PatternCut>[depths.Length];
        work.For(depths.Length, i =>
        {
            var search = new PatternSearch(symbols, depths[i], penalty, options.MinLength, work);
            found[i] = i == 0 ? search.FindAll() : search.FindSwitches(giveUpAbove: 2 * MostSwitches);
        });
        List<PatternCut> cuts = found[0];
        foreach (List<PatternCut> shallow in found.Skip(1))
        {
            AddSwitches(cuts, shallow, penalty, Math.Max(options.MinLength, LeastSwitchLength));
        }
        int[] edges = [0, .. cuts.Select(cut => cut.Index), sequence.Length];
        var changes = new ColumnChange[cuts.Count];
        work.For(cuts.Count, i =>
        {
            PatternCut cut = cuts[i];
            var (before, after) = PatternDescription.Of(sequence.Coded, edges[i], cut.Index, edges[i + 2], depth);
            double margin = depth + ColumnChange.MarginOfStep(cut.Gain, cut.CountBefore, cut.CountAfter);
            changes[i] = new ColumnChange(cut.Index, ChangeKind.Pattern, before, after, cut.Gain / penalty, margin);
        });
        return new SegmentedColumn(null, sequence, changes);
    }

    /// <summary>
    /// A deep tree sees no change where one set of contexts gives way to another for good, as in aaaabbbb: to it, that
    /// is one rare step. A shallower tree sees it, but also takes every long run for a segment. So its cuts count only
    /// when they are few, and nearly all are clear: between long segments, with many symbols telling their side.
    /// </summary>
    private static void AddSwitches(List<PatternCut> cuts, List<PatternCut> found, double penalty, int minLength)
    {
        bool IsNew(PatternCut cut) => !cuts.Exists(known => Math.Abs(known.Index - cut.Index) < minLength);
        PatternCut[] added = [.. found.Where(IsNew)];
        PatternCut[] clear = Array.FindAll(added, cut =>
            Math.Min(cut.CountBefore, cut.CountAfter) >= minLength && IsClear(cut, penalty)
        );
        if (clear.Length <= MostSwitches && clear.Length > 0.7 * added.Length)
        {
            cuts.AddRange(clear);
            cuts.Sort((left, right) => left.Index.CompareTo(right.Index));
        }
    }

    /// <summary>
    /// When a loop gains or loses a step, only one symbol of each turn tells its side. So a smaller share will do where
    /// the gain is large.
    /// </summary>
    private static bool IsClear(PatternCut cut, double penalty)
    {
        double share = cut.Gain / GreatestGain(cut);
        return (share > 0.3 && cut.Gain > 3 * penalty) || (share > 0.1 && cut.Gain > 6 * penalty);
    }

    /// <summary>What a cut gains when its sides have nothing in common.</summary>
    private static double GreatestGain(PatternCut cut)
    {
        double total = cut.CountBefore + cut.CountAfter;
        return 2 * cut.CountBefore * Math.Log(total / cut.CountBefore)
            + 2 * cut.CountAfter * Math.Log(total / cut.CountAfter);
    }

    private static int ChooseDepth(CodedSymbols symbols, int count, Work work)
    {
        Corpus sample = Corpus.Encode(SampleOf(new Sequence(symbols)), symbols.Alphabet);
        int depth = Math.Max(LeastDepth, sample.SymbolCount > 0 ? BctFitter.ChooseDepth(sample, beta: null, work) : 0);
        if (count > MostSymbolsForDepth)
        {
            depth = Math.Min(depth, DeepestInLongData);
        }
        // Between frequent gaps, few symbols have a long past.
        var windows = new Windows(symbols.Codes);
        while (depth > 0 && windows.Count(symbols.Alphabet, depth) <= count / 2)
        {
            depth--;
        }
        return depth;
    }

    /// <summary>All of a short sequence, or stretches from all over a long one.</summary>
    private static Sequence[] SampleOf(Sequence sequence)
    {
        const int Stretches = 20;
        if (sequence.Length <= MostSymbolsForDepth)
        {
            return [sequence];
        }
        int step = sequence.Length / Stretches;
        return
        [
            .. Enumerable
                .Range(0, Stretches)
                .Select(i => sequence.Slice(1 + i * step, MostSymbolsForDepth / Stretches)),
        ];
    }

    /// <summary>The same symbols, numbered anew without those that the sequence lacks.</summary>
    private static CodedSymbols PoolRareSymbols(CodedSymbols symbols)
    {
        var counts = new int[symbols.Alphabet.Count];
        foreach (ushort code in symbols.Codes)
        {
            if (code != Symbol.Gap)
            {
                counts[code]++;
            }
        }
        int commonCount = counts.Count(count => count >= LeastOccurrences);
        bool hasRare = counts.Any(count => count is > 0 and < LeastOccurrences);
        var map = new int[counts.Length];
        for (int code = 0, next = 0; code < counts.Length; code++)
        {
            map[code] = counts[code] >= LeastOccurrences ? next++ : commonCount;
        }
        var codes = new ushort[symbols.Codes.Length];
        Recoder.Apply(map, symbols.Codes, codes);
        return new CodedSymbols(
            new Alphabet(Enumerable.Range(0, commonCount + (hasRare ? 1 : 0)).Cast<object>()),
            codes
        );
    }
}
