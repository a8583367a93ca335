using System.Collections.Immutable;

namespace SequenceModels.Bpho;

/// <summary>Lists the patterns of a <see cref="PatternGraph"/> by walking its steps backwards.</summary>
internal sealed class PatternPaths
{
    private readonly int[] _latestInto;
    private readonly List<IncomingEdge> _arrivals = [];

    public PatternPaths(PatternEdge[][] steps, int groups)
    {
        _latestInto = [.. Enumerable.Repeat(-1, groups)];
        int[] shortest = [0, .. Enumerable.Repeat(int.MaxValue - 1, groups - 1)];
        for (int feature = 0; feature < steps.Length; feature++)
        {
            int first = _arrivals.Count;
            foreach (var (source, value, target) in steps[feature])
            {
                _arrivals.Add(
                    new IncomingEdge(
                        new Condition(feature, (ushort)value),
                        source,
                        shortest[source] + 1,
                        _latestInto[target]
                    )
                );
                _latestInto[target] = _arrivals.Count - 1;
            }
            foreach (PatternEdge step in steps[feature])
            {
                shortest[step.Target] = Math.Min(shortest[step.Target], _arrivals[first++].Shortest);
            }
        }
    }

    /// <summary>The patterns of a group up to an order. Every branch that it takes ends in one.</summary>
    public IEnumerable<Condition[]> To(int group, int order)
    {
        var pending = new Stack<(int Group, int Room, ImmutableStack<Condition> Later)>([(group, order, [])]);
        while (pending.TryPop(out var path))
        {
            if (path.Group == 0)
            {
                yield return [.. path.Later];
            }
            int before = path.Later.IsEmpty ? int.MaxValue : path.Later.Peek().Feature;
            for (int at = _latestInto[path.Group]; at >= 0; at = _arrivals[at].Previous)
            {
                IncomingEdge arrival = _arrivals[at];
                if (arrival.Condition.Feature < before && arrival.Shortest <= path.Room)
                {
                    pending.Push((arrival.Source, path.Room - 1, path.Later.Push(arrival.Condition)));
                }
            }
        }
    }

    /// <param name="Shortest">The lowest order of a pattern that ends with this step.</param>
    /// <param name="Previous">The arrival before it in the same group, or -1.</param>
    private readonly record struct IncomingEdge(Condition Condition, int Source, int Shortest, int Previous);
}
