using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>
/// The groups of a sequence model: a tree of pasts in which each unbranched stretch is one group, with one pattern of
/// each order along it. Groups are numbered breadth first, so that siblings lie together, sorted by their first value.
/// </summary>
internal sealed class PatternTree : PatternIndex
{
    private readonly int[] _firstChild;
    private readonly int[] _valueStarts;
    private readonly double[] _ones;

    /// <param name="parents">-1 for the root.</param>
    /// <param name="lastOrders">The highest order in each group.</param>
    /// <param name="values">For each group in turn, the value that each of its orders above 0 adds.</param>
    public PatternTree(PatternSource source, int[] caseCounts, int[] parents, int[] lastOrders, ushort[] values)
        : base(source, caseCounts)
    {
        Parents = parents;
        LastOrders = lastOrders;
        Values = values;
        _firstChild = new int[GroupCount + 1];
        _valueStarts = new int[GroupCount + 1];
        _ones = [.. Enumerable.Repeat(1.0, Order + 1)];
        for (int group = 0, child = 1; group <= GroupCount; group++)
        {
            while (child < GroupCount && parents[child] < group)
            {
                child++;
            }
            _firstChild[group] = child;
            if (group < GroupCount)
            {
                _valueStarts[group + 1] = _valueStarts[group] + lastOrders[group] - DepthAbove(group);
            }
        }
        Shapes = new GroupShapes(GroupCount, group => Orders(FirstOrder(group), lastOrders[group]));
    }

    public int[] Parents { get; }

    public int[] LastOrders { get; }

    public ushort[] Values { get; }

    public override GroupShapes Shapes { get; }

    /// <summary>The group and the order of the longest pattern of a past that training saw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Group, int Depth) Locate(ReadOnlySpan<ushort> values)
    {
        for (int group = 0, depth = 0; ; )
        {
            for (int at = _valueStarts[group]; depth < LastOrders[group] && Values[at] == values[depth]; at++)
            {
                depth++;
            }
            int child = depth < LastOrders[group] || depth == Order ? -1 : FindChild(group, values[depth]);
            if (child < 0)
            {
                return (group, depth);
            }
            group = child;
        }
    }

    public override long KeyOf(ReadOnlySpan<ushort> values)
    {
        var (group, depth) = Locate(values);
        return ((long)group << 32) + depth;
    }

    public override Expression Express(ReadOnlySpan<ushort> values)
    {
        var (group, depth) = Locate(values);
        var expression = new Expression([], [], Orders(depth + 1, Order));
        if (depth < LastOrders[group])
        {
            expression.Partial.Add((group, Orders(FirstOrder(group), depth), Orders(depth + 1, LastOrders[group])));
            group = Parents[group];
        }
        for (; group >= 0; group = Parents[group])
        {
            expression.Whole.Add(group);
        }
        return expression;
    }

    public override IEnumerable<Condition[]> PatternsOf(int group)
    {
        var longest = new Condition[LastOrders[group]];
        for (int part = group; part >= 0; part = Parents[part])
        {
            for (int j = DepthAbove(part), at = _valueStarts[part]; j < LastOrders[part]; j++)
            {
                longest[j] = new Condition(j, Values[at++]);
            }
        }
        for (int order = FirstOrder(group); order <= longest.Length; order++)
        {
            yield return longest[..order];
        }
    }

    private int DepthAbove(int group) => group == 0 ? 0 : LastOrders[Parents[group]];

    private int FirstOrder(int group) => group == 0 ? 0 : DepthAbove(group) + 1;

    private OrderCounts Orders(int first, int last) => new(first, _ones.AsMemory(0, last - first + 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindChild(int group, ushort value)
    {
        for (int low = _firstChild[group], high = _firstChild[group + 1]; low < high; )
        {
            int middle = (low + high) >>> 1;
            int found = Values[_valueStarts[middle]];
            if (found == value)
            {
                return middle;
            }
            if (found < value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }
        return -1;
    }
}
