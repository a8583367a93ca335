using SequenceModels.Bpho;

namespace SequenceModels.Rows;

/// <summary>Patterns that exactly the same training cases express.</summary>
public sealed class BphoGroup
{
    private const int Shown = 10;
    private readonly PatternIndex _index;
    private readonly Func<int, IEnumerable<int>> _casesOf;

    internal BphoGroup(PatternIndex index, int group, Func<int, IEnumerable<int>> casesOf)
    {
        _index = index;
        Group = group + 1;
        _casesOf = casesOf;
    }

    public int Group { get; }

    /// <summary>Its first pattern of the lowest order.</summary>
    public string Pattern => _index.NameOf(Group - 1);

    public int MinOrder => _index.Shapes[Group - 1].First;

    public int MaxOrder => _index.Shapes[Group - 1].Last;

    public double PatternCount => _index.Shapes[Group - 1].Total;

    public int CaseCount => _index.CaseCounts[Group - 1];

    /// <summary>Its patterns, lowest order first, ending in an ellipsis when there are more than ten.</summary>
    public string Patterns =>
        string.Join("; ", Expand().Take(Shown).Select(row => row.Pattern)) + (PatternCount > Shown ? "; ..." : "");

    /// <summary>
    /// The numbers of the training cases that express it, counted from 1 among those that have a response.
    /// </summary>
    public int[] GetCases() => [.. _casesOf(Group - 1).Select(index => index + 1)];

    internal IEnumerable<BphoPattern> Expand() =>
        _index
            .PatternsOf(Group - 1)
            .Select(pattern => new BphoPattern(Group, _index.TextOf(pattern), pattern.Length, CaseCount));
}

/// <summary>One pattern of a group.</summary>
public sealed record BphoPattern(int Group, string Pattern, int Order, int CaseCount);
