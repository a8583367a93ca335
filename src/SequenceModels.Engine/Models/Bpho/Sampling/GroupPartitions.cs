using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>A group, and smaller groups that have each of its cases exactly once between them.</summary>
internal readonly record struct GroupPartition(int Whole, int[] Parts);

/// <summary>Finds the groups that the values of one more feature divide into other groups.</summary>
internal sealed class GroupPartitions
{
    /// <summary>The likelihood holds the coefficient of a smaller group too loosely to slow it down.</summary>
    private const int FewestCases = 8;

    private readonly RowSets _rows;
    private readonly int[] _caseOfRow;

    // A set of rows is known by the sum of its rows' random keys.
    private readonly UInt128[] _keyOfRow;
    private readonly Dictionary<UInt128, int> _groupOfKey = [];
    private readonly Dictionary<int, UInt128> _keyOfValue = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private GroupPartitions(RowSets rows, Work work)
    {
        _rows = rows;
        _caseOfRow = new int[rows.RowCount];
        for (int i = 0; i < rows.RowOf.Length; i++)
        {
            _caseOfRow[rows.RowOf[i]] = i;
        }
        var random = new Rng(1);
        _keyOfRow = new UInt128[rows.RowCount];
        for (int row = 0; row < rows.RowCount; row++)
        {
            _keyOfRow[row] = new UInt128(random.NextBits(), random.NextBits());
        }
        for (int group = 0; group < rows.Starts.Length; group++)
        {
            work.Check();
            UInt128 key = 0;
            for (int i = 0; i < rows.Lengths[group]; i++)
            {
                key += _keyOfRow[rows.RowAt(group, i)];
            }
            _groupOfKey.TryAdd(key, group);
        }
    }

    public static GroupPartition[] Find(PatternIndex index, RowSets rows, Cases cases, Work work)
    {
        var finder = new GroupPartitions(rows, work);
        var found = new List<GroupPartition>();
        for (int group = 0; group < index.GroupCount; group++)
        {
            OrderCounts shape = index.Shapes[group];
            if (index.CaseCounts[group] < FewestCases || shape.First == index.Order)
            {
                continue;
            }
            // A sequence pattern can only grow by the next lag.
            IEnumerable<CodedSymbols> features = index.Source.Spec.Classification
                ? cases.Features
                : cases.Features.Skip(shape.Last).Take(1);
            foreach (CodedSymbols feature in features)
            {
                work.Check();
                int[] parts = finder.Divide(group, feature.Codes);
                if (parts.Length > 1)
                {
                    found.Add(new GroupPartition(group, parts));
                }
            }
        }
        return [.. found];
    }

    /// <returns>The group for each value of a feature within a group; none unless every value has one.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Divide(int group, ushort[] feature)
    {
        _keyOfValue.Clear();
        for (int i = 0; i < _rows.Lengths[group]; i++)
        {
            int row = _rows.RowAt(group, i);
            CollectionsMarshal.GetValueRefOrAddDefault(_keyOfValue, feature[_caseOfRow[row]], out _) += _keyOfRow[row];
        }
        var parts = new List<int>();
        foreach (UInt128 key in _keyOfValue.Values)
        {
            if (!_groupOfKey.TryGetValue(key, out int part))
            {
                return [];
            }
            parts.Add(part);
        }
        // Sorted, so that the draws do not depend on how the rows are numbered.
        parts.Sort();
        return [.. parts];
    }
}
