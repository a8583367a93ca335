namespace SequenceModels.Bpho;

/// <summary>Finds the groups of patterns in training cases.</summary>
internal static class Compressor
{
    private const string Remedy =
        "Lower -Order, name fewer features with -Feature, or leave out rare patterns with -IgnoreCount.";
    private const long MostEntries = 400_000_000;

    public static (PatternIndex Index, RowSets Rows) Compress(Cases cases, PatternSource source, Work work) =>
        source.Spec.Classification
            ? PatternGraphBuilder.Build(cases, source, work)
            : PatternTreeBuilder.Build(cases, source, work);

    /// <summary>The number of groups is not known beforehand, so the builders ask as they grow.</summary>
    /// <param name="entries">The length of the longest list.</param>
    public static void RequireRoom(double bytes, long entries)
    {
        Limits.RequireMemory(bytes, Remedy);
        if (entries > MostEntries)
        {
            throw Fault.Limit(
                "TooManyPatterns",
                $"The groups of patterns need a table of more than {MostEntries:N0} entries. {Remedy}"
            );
        }
    }
}
