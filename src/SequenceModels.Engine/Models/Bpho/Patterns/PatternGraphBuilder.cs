using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Bpho;

/// <summary>
/// Compresses a classification model: each feature in turn splits the sets of rows found so far, and equal sets are one
/// group.
/// </summary>
internal sealed class PatternGraphBuilder
{
    private readonly PatternSpec _spec;
    private readonly int[] _rowSizes;
    private readonly int[] _part;
    private readonly long[] _keys;
    private readonly List<int> _members = [];
    private readonly List<int> _starts = [];
    private readonly List<int> _lengths = [];
    private readonly List<int> _caseCounts = [];
    private readonly List<int> _lowestOrders = [];
    private readonly Dictionary<UInt128, int> _known = [];

    /// <summary>The groups with a pattern below the highest order, which a further feature can extend.</summary>
    private readonly List<int> _open = [];

    private PatternGraphBuilder(PatternSpec spec, int[] rowOf, int rows)
    {
        _spec = spec;
        _rowSizes = new int[rows];
        _part = [.. Enumerable.Range(0, rows)];
        _keys = new long[rows];
        foreach (int row in rowOf)
        {
            _rowSizes[row]++;
        }
        Reach(_part, rowOf.Length, 0);
    }

    public static (PatternIndex Index, RowSets Rows) Build(Cases cases, PatternSource source, Work work)
    {
        var (rowOf, firstCases) = RowSets.Distinct(
            cases.Count,
            [.. cases.Features.Select(column => column.Codes)],
            work
        );
        var builder = new PatternGraphBuilder(source.Spec, rowOf, firstCases.Length);
        var steps = new PatternEdge[cases.Features.Length][];
        long stepCount = 0;
        for (int j = 0; j < steps.Length; j++)
        {
            work.Report(
                Invariant($"Compressing: feature {j + 1} of {steps.Length}, {builder._starts.Count:N0} groups"),
                (double)j / steps.Length
            );
            steps[j] = builder.AddFeature(Cases.Take(cases.Features[j], firstCases).Codes, stepCount, work);
            stepCount += steps[j].Length;
        }
        return (
            new PatternGraph(source, [.. builder._caseCounts], steps, work),
            new RowSets(firstCases.Length, rowOf, [.. builder._starts], [.. builder._lengths], [.. builder._members])
        );
    }

    /// <param name="column">The feature's value in each row.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PatternEdge[] AddFeature(ushort[] column, long earlierSteps, Work work)
    {
        _open.Sort();
        int[] sources = [.. _open];
        int[] orders = Array.ConvertAll(sources, group => _lowestOrders[group]);
        var steps = new List<PatternEdge>();
        for (int s = 0; s < sources.Length; s++)
        {
            work.Check();
            Span<long> keys = _keys.AsSpan(0, _lengths[sources[s]]);
            Compressor.RequireRoom(
                12.0 * _members.Count
                    + (160.0 + 8 * _spec.Order) * _starts.Count
                    + 12.0 * earlierSteps
                    + 36.0 * steps.Count,
                Math.Max((long)_members.Count + keys.Length, _starts.Count * (_spec.Order + 1L))
            );
            ReadOnlySpan<int> rows = CollectionsMarshal.AsSpan(_members).Slice(_starts[sources[s]], keys.Length);
            for (int i = 0; i < keys.Length; i++)
            {
                keys[i] = ((long)column[rows[i]] << 32) + rows[i];
            }
            keys.Sort();
            for (int at = 0; at < keys.Length; )
            {
                int value = (int)(keys[at] >> 32);
                if (value == Symbol.Gap)
                {
                    break;
                }
                int length = 0;
                int caseCount = 0;
                for (; at < keys.Length && keys[at] >> 32 == value; at++)
                {
                    caseCount += _rowSizes[_part[length++] = (int)keys[at]];
                }
                if (caseCount > _spec.IgnoreCount)
                {
                    steps.Add(
                        new PatternEdge(sources[s], value, Reach(_part.AsSpan(0, length), caseCount, orders[s] + 1))
                    );
                }
            }
        }
        return [.. steps];
    }

    /// <summary>The group of a set of rows, which a pattern of the given order has been found to select.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Reach(ReadOnlySpan<int> rows, int caseCount, int order)
    {
        int group = _starts.Count;
        if (_spec.Compress)
        {
            var identity = RowSets.Identify(rows);
            if (!_known.TryAdd(identity, group))
            {
                group = _known[identity];
            }
        }
        if (group == _starts.Count)
        {
            _starts.Add(_members.Count);
            _lengths.Add(rows.Length);
            _members.AddRange(rows);
            _caseCounts.Add(caseCount);
            _lowestOrders.Add(_spec.Order);
        }
        if (order < _spec.Order && _lowestOrders[group] == _spec.Order)
        {
            _open.Add(group);
        }
        _lowestOrders[group] = Math.Min(_lowestOrders[group], order);
        return group;
    }
}
