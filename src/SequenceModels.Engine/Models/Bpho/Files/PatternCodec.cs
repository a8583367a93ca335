using SequenceModels.Binary;

namespace SequenceModels.Bpho;

/// <summary>Stores groups of patterns. What it reads is checked so far that no later step can fail on it.</summary>
internal static class PatternCodec
{
    public static BlockWriter Spec(this BlockWriter writer, PatternSpec spec) =>
        writer.Value(spec.Order).Value(spec.Classification).Value(spec.Compress).Value(spec.IgnoreCount);

    public static PatternSpec Spec(this BlockReader reader) =>
        new(reader.Between(0, Limits.Depth), reader.Flag(), reader.Flag(), reader.Between(0, int.MaxValue));

    public static BlockWriter Write(BlockWriter writer, PatternIndex index)
    {
        var (spec, names, levels, dataHash) = index.Source;
        writer
            .Spec(spec)
            .List(names, name => writer.Text(name))
            .List(levels, labels => writer.Alphabet(labels))
            .Value(dataHash)
            .Array<int>(index.CaseCounts);
        return index is PatternTree tree
            ? writer.Array<int>(tree.Parents).Array<int>(tree.LastOrders).Array<ushort>(tree.Values)
            : writer.List(((PatternGraph)index).Steps, steps => writer.Array<PatternEdge>(steps));
    }

    public static PatternIndex Read(BlockReader reader, Work work)
    {
        var source = new PatternSource(
            reader.Spec(),
            reader.List(reader.Text),
            reader.List(reader.Alphabet),
            reader.Value<ulong>()
        );
        int[] caseCounts = reader.Array<int>();
        reader.Require(
            source.Names.Length == source.Levels.Length
                && caseCounts.Length > 0
                && Array.TrueForAll(caseCounts, count => count > 0)
        );
        reader.Require(
            source.Spec.Classification
                ? source.Spec.Order <= source.Names.Length
                : source.Spec.Order == source.Names.Length
        );
        return source.Spec.Classification
            ? ReadGraph(reader, source, caseCounts, work)
            : ReadTree(reader, source, caseCounts);
    }

    public static BlockWriter Write(BlockWriter writer, RowSets rows) =>
        writer
            .Value(rows.RowCount)
            .Array<int>(rows.RowOf)
            .Array<int>(rows.Starts)
            .Array<int>(rows.Lengths)
            .Array<int>(rows.Members);

    public static RowSets ReadRows(BlockReader reader, PatternIndex index)
    {
        int cases = index.CaseCounts[0];
        int count = reader.Between(1, cases);
        int[] rowOf = reader.Array<int>(cases);
        int[] starts = reader.Array<int>(index.GroupCount);
        int[] lengths = reader.Array<int>(index.GroupCount);
        int[] members = reader.Array<int>();
        reader.Require(
            !rowOf.AsSpan().ContainsAnyExceptInRange(0, count - 1)
                && !members.AsSpan().ContainsAnyExceptInRange(0, count - 1)
        );
        int end = members.Length > 0 ? members.Length : count;
        for (int group = 0; group < starts.Length; group++)
        {
            reader.Require(
                starts[group] >= 0 && lengths[group] > 0 && lengths[group] <= Math.Min(count, end - starts[group])
            );
        }
        return new RowSets(count, rowOf, starts, lengths, members.Length > 0 ? members : null);
    }

    private static PatternTree ReadTree(BlockReader reader, PatternSource source, int[] caseCounts)
    {
        int[] parents = reader.Array<int>(caseCounts.Length);
        int[] lastOrders = reader.Array<int>(caseCounts.Length);
        ushort[] values = reader.Array<ushort>();
        int at = 0;
        for (int group = 0; group < parents.Length; group++)
        {
            reader.Require(
                group == 0
                    ? parents[0] == -1
                    : parents[group] >= Math.Max(0, parents[group - 1]) && parents[group] < group
            );
            int above = group == 0 ? 0 : lastOrders[parents[group]];
            reader.Require(lastOrders[group] >= above + Math.Sign(group) && lastOrders[group] <= source.Spec.Order);
            for (int j = above; j < lastOrders[group]; j++)
            {
                reader.Require(at < values.Length && values[at++] < source.Levels[j].Count);
            }
        }
        reader.Require(at == values.Length);
        return new PatternTree(source, caseCounts, parents, lastOrders, values);
    }

    private static PatternGraph ReadGraph(BlockReader reader, PatternSource source, int[] caseCounts, Work work)
    {
        PatternEdge[][] steps = reader.List(() => reader.Array<PatternEdge>());
        reader.Require(steps.Length == source.Names.Length);
        int groups = caseCounts.Length;
        int order = source.Spec.Order;
        int[] lowest = [0, .. Enumerable.Repeat(order + 1, groups - 1)];
        int[] enteredBy = [.. Enumerable.Repeat(-1, groups)];
        for (int j = 0; j < steps.Length; j++)
        {
            PatternEdge previous = new(-1, 0, 0);
            foreach (PatternEdge step in steps[j])
            {
                reader.Require(
                    (uint)step.Source < groups
                        && (uint)step.Target < groups
                        && (uint)step.Value < source.Levels[j].Count
                );
                reader.Require(previous.CompareTo(step) < 0 && lowest[step.Source] < order);
                previous = step;
                enteredBy[step.Target] = j;
            }
            // A feature is constant in a group that it leads into, so it cannot also lead out of it.
            foreach (var (from, _, to) in steps[j])
            {
                reader.Require(from == to || enteredBy[from] != j);
                lowest[to] = Math.Min(lowest[to], lowest[from] + 1);
            }
        }
        reader.Require(!lowest.Contains(order + 1));
        return new PatternGraph(source, caseCounts, steps, work);
    }
}
