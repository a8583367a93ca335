using SequenceModels.Ngram;

namespace SequenceModels.Merging;

/// <summary>
/// Adds the counts of n-gram models. The discounts are learned again where the parts hold their training data. Counts
/// alone cannot be split into folds, so otherwise the discounts are the parts' mean.
/// </summary>
internal static class NgramMerger
{
    /// <param name="parts">Of one depth, and all of sessions or none.</param>
    public static NgramModel Merge(NgramModel[] parts, Work work)
    {
        NgramModel first = parts[0];
        var united = new UnitedAlphabet([.. parts.Select(part => part.DataSymbols)], [], work);
        Corpus? training = united.JoinTraining([.. parts.Select(part => part.Training)]);
        if (training is not null)
        {
            return NgramFitter.Fit(training, first.Depth, first.IsSession, work);
        }
        var joined = new WeightedText();
        foreach (NgramModel part in parts)
        {
            work.Check();
            joined.Add(part.Text.Codes, part.Text.Weights, NgramText.KeepingUnknown(united.MapOf(part.DataSymbols)));
        }
        var text = new NgramText(joined.GetCodes(), joined.GetWeights());
        return new NgramModel(
            united.ForModel(first.IsSession),
            first.IsSession,
            text,
            NgramTrie.Of(text, first.Depth, work),
            MeanDiscounts(parts),
            training: null
        );
    }

    /// <summary>Each part weighs as much as it has events.</summary>
    private static Discounts MeanDiscounts(NgramModel[] parts)
    {
        double total = parts.Sum(part => (double)part.Count);
        double[][] entries = [.. parts.Select(part => part.Discounts.ToArray())];
        var means = new double[entries[0].Length];
        for (int entry = 0; entry < means.Length; entry++)
        {
            // Summed by size, so that not even the rounding depends on the order of the parts.
            double mean = parts.Select((part, i) => part.Count * entries[i][entry]).Order().Sum() / total;
            means[entry] = Math.Clamp(mean, -Discounts.LargestEntry, Discounts.LargestEntry);
        }
        return new Discounts(means);
    }
}
