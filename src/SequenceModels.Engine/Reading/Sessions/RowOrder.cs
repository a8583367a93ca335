using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>Groups and sorts rows. Each key is one stable counting sort, the least significant first.</summary>
internal static class RowOrder
{
    /// <summary>For each row the number of its group, and the groups' ids in order of first appearance.</summary>
    public static (int[] Groups, object?[] Ids) Group(IReadOnlyList<KeyColumn> keys, bool asText, Work work)
    {
        (int[] groups, object[] ids) = GroupByOne(keys[0], asText, work);
        foreach (KeyColumn key in keys.Skip(1))
        {
            (int[] inner, object[] innerIds) = GroupByOne(key, asText, work);
            ids = Subdivide(groups, ids, inner, innerIds, work);
        }
        return (groups, ids);
    }

    /// <summary>
    /// Reorders rows by a rank per row, keeping ties as they are. Also gives where each rank starts, and the end.
    /// </summary>
    /// <param name="order">The rows' present order; null when it is the order that they came in.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] Order, int[] Starts) Sort(int[]? order, int[] ranks, int rankCount)
    {
        var starts = new int[rankCount + 1];
        foreach (int rank in ranks)
        {
            starts[rank + 1]++;
        }
        for (int rank = 0; rank < rankCount; rank++)
        {
            starts[rank + 1] += starts[rank];
        }
        int[] next = [.. starts];
        int[] sorted = HugePages.Allocate<int>(ranks.Length);
        for (int i = 0; i < sorted.Length; i++)
        {
            int row = order is null ? i : order[i];
            sorted[next[ranks[row]]++] = row;
        }
        return (sorted, starts);
    }

    /// <summary>Parts the groups by a further key, in place, and returns the ids of the parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static object[] Subdivide(int[] groups, object[] ids, int[] inner, object[] innerIds, Work work)
    {
        var pairs = new Dictionary<long, int>();
        var joined = new List<object>();
        for (int row = 0; row < groups.Length; row++)
        {
            if ((row & 0xFFFF) == 0)
            {
                work.Check();
            }
            long pair = (long)groups[row] * innerIds.Length + inner[row];
            if (!pairs.TryGetValue(pair, out int group))
            {
                group = joined.Count;
                pairs.Add(pair, group);
                joined.Add(SessionKey.Append(ids[groups[row]], innerIds[inner[row]]));
            }
            groups[row] = group;
        }
        return [.. joined];
    }

    /// <summary>Labels with the same text are one id.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] Groups, object[] Ids) GroupByOne(KeyColumn key, bool asText, Work work)
    {
        object[] labels = TypedLabels(key, asText, work);
        // Labels are numbered as they are met, so their order is that of first appearance.
        var groupOfLabel = new int[labels.Length];
        var groupOfText = new TextTable();
        var ids = new List<object>(labels.Length);
        for (int code = 0; code < labels.Length; code++)
        {
            string text = Symbol.Text(key.Labels.Labels[code]);
            if (!groupOfText.TryFind(text, out groupOfLabel[code]))
            {
                groupOfLabel[code] = ids.Count;
                groupOfText.Add(text, ids.Count);
                ids.Add(labels[code]);
            }
        }
        work.Check();
        int[] groups = key.Codes.Take(new RowSet(null, 0, key.Codes.Count));
        for (int row = 0; row < groups.Length; row++)
        {
            groups[row] = groupOfLabel[groups[row]];
        }
        return (groups, ids.ToArray());
    }

    /// <summary>Text becomes numbers only when every id reads back as it was written.</summary>
    private static object[] TypedLabels(KeyColumn key, bool asText, Work work)
    {
        if (key.Labels.TryFind("".AsSpan(), out int empty))
        {
            work.Warn(
                $"Some rows have no '{key.Name}', the first at {key.Labels.PlaceOf(empty)}. "
                    + $"They were grouped under an empty Id."
            );
        }
        if (!asText)
        {
            LabelWarnings.OfLookalikes(key.Labels, work);
        }
        object[] labels = [.. key.Labels.Labels];
        if (asText || Array.Exists(labels, label => ToNumberIfExact(label) is string))
        {
            return labels;
        }
        return Array.ConvertAll(labels, ToNumberIfExact);
    }

    private static object ToNumberIfExact(object label) =>
        label is string text && NumberText.TryParseWhole(text, out long number) && Symbol.Text(number) == text
            ? NumberText.Box(number)
            : label;
}
