using SequenceModels.Binary;

namespace SequenceModels.Bpho;

/// <summary>Which patterns a model has, and whether they are grouped.</summary>
/// <param name="IgnoreCount">A pattern with no more training cases than this gets no coefficient.</param>
internal sealed record PatternSpec(int Order, bool Classification = false, bool Compress = true, int IgnoreCount = 0)
{
    public string Kind => Classification ? "Classification" : "Sequence";

    /// <summary>The parameter by which two differ; null when they are the same.</summary>
    public string? Difference(PatternSpec other)
    {
        if (Classification != other.Classification)
        {
            return "-Classification";
        }
        if (Order != other.Order)
        {
            return "-Order";
        }
        if (Compress != other.Compress)
        {
            return "-NoCompression";
        }
        return IgnoreCount != other.IgnoreCount ? "-IgnoreCount" : null;
    }
}

/// <summary>What patterns were found in: the features with their labels, and a fingerprint of the values.</summary>
internal sealed record PatternSource(PatternSpec Spec, string[] Names, Alphabet[] Levels, ulong DataHash)
{
    public static PatternSource Of(Cases cases, PatternSpec spec)
    {
        BlockWriter all = new BlockWriter().Value(cases.Count);
        for (int j = 0; j < cases.Features.Length; j++)
        {
            all.Text(cases.FeatureNames[j]).Value(HashOf(cases.Features[j]));
        }
        return new PatternSource(
            spec,
            cases.FeatureNames,
            [.. cases.Features.Select(column => column.Alphabet)],
            all.Hash
        );
    }

    /// <summary>Labels count by their text, so that data keeps its fingerprint on a trip through a CSV file.</summary>
    public static ulong HashOf(CodedSymbols column)
    {
        var writer = new BlockWriter();
        return writer.List(column.Alphabet.Texts, text => writer.Text(text)).Array<ushort>(column.Codes).Hash;
    }
}

/// <summary>The patterns that one case expresses, sorted by what the training cases say of them.</summary>
/// <param name="Whole">The groups of which it expresses every pattern.</param>
/// <param name="Unseen">Its patterns that are in no group.</param>
internal sealed record Expression(
    List<int> Whole,
    List<(int Group, OrderCounts Part, OrderCounts Others)> Partial,
    OrderCounts Unseen
);

/// <summary>
/// The patterns of the training cases, in groups that the same cases express. Group 0 holds the empty pattern, the
/// intercept. It is all that prediction needs to know of the training cases.
/// </summary>
internal abstract class PatternIndex(PatternSource source, int[] caseCounts)
{
    public PatternSource Source => source;

    public int Order => source.Spec.Order;

    /// <summary>How many training cases express each group.</summary>
    public int[] CaseCounts => caseCounts;

    public int GroupCount => caseCounts.Length;

    public abstract GroupShapes Shapes { get; }

    /// <summary>Ties a chain to the groups that it was drawn for.</summary>
    public ulong Fingerprint => new BlockWriter().Value(source.DataHash).Array<int>(caseCounts).Hash;

    /// <summary>A number that two cases share only when they have the same <see cref="Express"/>.</summary>
    /// <param name="values">A code per feature; a gap for a value that is missing or was not seen.</param>
    public abstract long KeyOf(ReadOnlySpan<ushort> values);

    public abstract Expression Express(ReadOnlySpan<ushort> values);

    /// <summary>A group's patterns, lowest order first. There may be too many to finish.</summary>
    public abstract IEnumerable<Condition[]> PatternsOf(int group);

    public string TextOf(Condition[] pattern) => PatternText.Of(pattern, source.Names, source.Levels);

    /// <summary>The text of a group's first pattern of the lowest order.</summary>
    public string NameOf(int group) => TextOf(PatternsOf(group).First());
}
