using SequenceModels.Bct;

namespace SequenceModels.Merging;

/// <summary>Adds the counts of BCT models, which gives exactly the model of all their sequences.</summary>
internal static class BctMerger
{
    /// <param name="parts">Of one depth and beta, and all of sessions or none.</param>
    public static BctModel Merge(BctModel[] parts, Work work)
    {
        BctModel first = parts[0];
        var united = new UnitedAlphabet([.. parts.Select(part => part.DataSymbols)], [], work);
        var text = new WeightedText();
        List<ushort> heads = [];
        for (int i = 0; i < parts.Length; i++)
        {
            work.Report("Adding the counts", (double)i / parts.Length);
            int[] map = united.MapOf(parts[i].DataSymbols);
            Windows windows = parts[i].CompactWindows(work.Inner());
            text.Add(windows.Text, windows.Weights!, map);
            heads.AddRange(UnitedAlphabet.Recode(parts[i].Starts?.Heads, map));
        }
        // The padding of the starts needs a code of its own.
        bool hasStarts = heads.Count > 0 && united.Symbols.Count < Limits.Symbols;
        return new BctModel(
            united.ForModel(first.IsSession),
            first.Depth,
            first.GivenBeta,
            new Windows(text.GetCodes(), text.GetWeights()),
            tail: null,
            united.JoinTraining([.. parts.Select(part => part.Training)]),
            work,
            hasStarts ? new PaddedStarts([.. heads]) : null,
            first.IsSession
        );
    }
}
