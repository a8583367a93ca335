using SequenceModels.Panels;

namespace SequenceModels.Rows;

/// <summary>Whether groups of sequences differ.</summary>
public sealed class GroupComparison
{
    private readonly GroupTest _test;

    internal GroupComparison(GroupTest test, int permutationCount, long seed)
    {
        _test = test;
        Reason = GroupWording.Reason(test);
        PermutationCount = permutationCount;
        Seed = seed;
    }

    /// <summary>Of "the groups do not differ".</summary>
    public double PValue => _test.PValue;

    public int GroupCount => _test.Groups.Count;

    /// <summary>The number of sequences that took part.</summary>
    public int Count => _test.Count;

    public string Reason { get; }

    public double SharePValue => _test.AspectPValues[(int)GroupAspect.Share];

    public double TimingPValue => _test.AspectPValues[(int)GroupAspect.Timing];

    public double TransitionPValue => _test.AspectPValues[(int)GroupAspect.Transition];

    public double LengthPValue => _test.AspectPValues[(int)GroupAspect.Length];

    public int PermutationCount { get; }

    public long Seed { get; }

    /// <summary>All that was compared, the clearest difference first.</summary>
    public GroupDifferenceRow[] GetDifferences() =>
        Array.ConvertAll(_test.Differences, difference => new GroupDifferenceRow(difference, _test.Groups));
}

/// <summary>One rate that groups were compared in, with a Value_ column for each group.</summary>
public sealed class GroupDifferenceRow : ColumnRow
{
    private readonly GroupDifference _difference;
    private readonly Alphabet _groups;

    internal GroupDifferenceRow(GroupDifference difference, Alphabet groups)
    {
        _difference = difference;
        _groups = groups;
    }

    public GroupAspect Aspect => _difference.Aspect;

    public string Pattern => _difference.Pattern;

    /// <summary>Adjusted for the number of rates.</summary>
    public double PValue => _difference.PValue;

    /// <summary>The sum of squares between the groups, in units of the variance.</summary>
    public double Statistic => _difference.Statistic;

    /// <summary>The group with the highest value.</summary>
    public object Highest => _groups[_difference.Highest]!;

    public double HighestValue => _difference.Values[_difference.Highest];

    public object Lowest => _groups[_difference.Lowest]!;

    public double LowestValue => _difference.Values[_difference.Lowest];

    internal override RowLayout Layout =>
        RowLayout.For<GroupDifferenceRow>(_groups, static (declared, groups) =>
            declared.With(RowLayout.Names("Value_", groups.Texts), (GroupDifferenceRow row, int group) =>
                row.ValueOf(group)
            )
        );

    private double? ValueOf(int group) => double.IsNaN(_difference.Values[group]) ? null : _difference.Values[group];
}
