using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>Groups and sorts rows. Each key is one stable counting sort, the least significant first.</summary>
internal static class RowOrder
{
    /// <summary>For each row the number of its group, and the groups' ids in order of first appearance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int[] Groups, object?[] Ids) Group(IReadOnlyList<KeyColumn> keys, bool asText, Work work)
    {
        var groups = new int[keys[0].Codes.Count];
        List<object> ids = [];
        foreach (KeyColumn key in keys)
        {
            var (codes, own) = IdsOf(key, asText, work);
            var pairs = new Dictionary<long, int>();
            var joined = new List<object>();
            for (int row = 0; row < groups.Length; row++)
            {
                if ((row & 0xFFFF) == 0)
                {
                    work.Check();
                }
                int code = codes[key.Codes[row]];
                long pair = (long)groups[row] * own.Length + code;
                if (!pairs.TryGetValue(pair, out int group))
                {
                    pairs[pair] = group = joined.Count;
                    joined.Add(
                        key == keys[0] ? own[code] : $"{Symbol.Text(ids[groups[row]])}, {Symbol.Text(own[code])}"
                    );
                }
                groups[row] = group;
            }
            ids = joined;
        }
        return (groups, [.. ids]);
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
        int[] sorted = new int[ranks.Length];
        for (int i = 0; i < sorted.Length; i++)
        {
            int row = order is null ? i : order[i];
            sorted[next[ranks[row]]++] = row;
        }
        return (sorted, starts);
    }

    /// <summary>
    /// Labels with the same text are one id. Text becomes numbers only when every id reads back as it was written.
    /// </summary>
    private static (int[] Codes, object[] Ids) IdsOf(KeyColumn key, bool asText, Work work)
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
        object[] ids = [.. key.Labels.Labels];
        var first = new Dictionary<string, int>(ids.Length, StringComparer.Ordinal);
        int[] codes =
        [
            .. ids.Select(
                (id, code) =>
                {
                    string text = Symbol.Text(id);
                    if (first.TryAdd(text, code))
                    {
                        return code;
                    }
                    return first[text];
                }
            ),
        ];
        object[] numbers = Array.ConvertAll(ids, id =>
            id is string text && NumberText.TryParseWhole(text, out long number) && Symbol.Text(number) == text
                ? NumberText.Box(number)
                : id
        );
        return (codes, asText || Array.Exists(numbers, id => id is string) ? ids : numbers);
    }
}
