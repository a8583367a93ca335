namespace SequenceModels.Analysis;

/// <summary>
/// Learns what is normal in one respect, and scores other data by it. A detector never changes, and holds its own
/// constants. What is merged from parts must equal what is learned from all their data, in any order.
/// </summary>
internal interface IDetector<TSelf, TData, TScore>
    where TSelf : IDetector<TSelf, TData, TScore>
{
    static abstract TSelf Learn(TData normal, Work work);

    static abstract TSelf Merge(IReadOnlyList<TSelf> parts, Work work);

    TScore[] Score(TData data, Work work);
}
