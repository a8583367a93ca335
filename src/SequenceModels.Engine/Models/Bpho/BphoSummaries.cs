namespace SequenceModels.Bpho;

/// <summary>What a chain file holds, in a few numbers.</summary>
/// <param name="Iterations">The length of each chain.</param>
public sealed record BphoChainSummary(
    int Iterations,
    int ClassCount,
    int GroupCount,
    int Order,
    BphoPrior Prior,
    int ChainCount,
    long Seed
)
{
    internal static BphoChainSummary Of(BphoChain chain)
    {
        ChainHeader header = chain.Header;
        return new(
            chain.Iterations.Count,
            header.Classes.Count,
            header.GroupCount,
            header.Spec.Order,
            header.Settings.Prior,
            header.Settings.ChainCount,
            header.Seed
        );
    }
}

/// <summary>What a pattern file holds, in a few numbers.</summary>
/// <param name="Kind">Sequence or Classification.</param>
/// <param name="PatternCount">A double, since it can be astronomical. It is exact up to 2^53.</param>
public sealed record BphoPatternSummary(
    string Kind,
    int Order,
    int GroupCount,
    double PatternCount,
    int CaseCount,
    int FeatureCount
)
{
    internal static BphoPatternSummary Of(PatternIndex index) =>
        new(
            index.Source.Spec.Kind,
            index.Order,
            index.GroupCount,
            index.Shapes.PatternCount,
            index.CaseCounts[0],
            index.Source.Names.Length
        );
}
