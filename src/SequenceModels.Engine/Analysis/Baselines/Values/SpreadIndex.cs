using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// The <see cref="Spread"/> of a column's numbers in each context. At depth 0 that is all rows, at depth 1 the rows of
/// an event, and at depth 2 those of an event right after another.
/// </summary>
internal sealed class SpreadIndex
{
    // The median and scale of a context do not leave a session out, so it must be one of several.
    private const int FewestSessions = 5;

    private readonly NumberTable<int> _numbers = new();
    private readonly List<Context> _contexts = [];

    /// <param name="values">For each label its number, or NaN. They rise, but two may be equal.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SpreadIndex(ValueTable table, ushort[] cells, double[] values, int depth, bool areTimes, Work work)
    {
        var isUsed = new bool[values.Length];
        RowContexts = HugePages.Allocate<int>(cells.Length);
        for (int member = 0; member < table.Members.Length; member++)
        {
            work.Check();
            ushort[] events = table.EventsOf(member);
            for (int i = 0, row = table.Starts[member]; i < events.Length; i++, row++)
            {
                RowContexts[row] = -1;
                if (cells[row] < values.Length && !double.IsNaN(values[cells[row]]))
                {
                    isUsed[cells[row]] = true;
                    RowContexts[row] = Claim(depth, i == 0 ? StepCounts.Start : events[i - 1], events[i]);
                    Count(RowContexts[row], member);
                }
            }
        }

        double[] used = [.. values.Where((_, label) => isUsed[label]).Distinct()];
        Resolution =
            used.Length > 1 ? used.Zip(used[1..], (low, high) => high - low).Min() : ResolutionOf(used, areTimes);
        IsAllZero = used is [] or [0];
        MakeSpreads(cells, values, areTimes, work);
    }

    /// <summary>For each row, its deepest context; -1 if it has no number.</summary>
    public int[] RowContexts { get; }

    public int ContextCount => _contexts.Count;

    public double Resolution { get; }

    public bool IsAllZero { get; }

    /// <summary>The deepest context of a row that is known, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(int depth, int before, int code)
    {
        int found = -1;
        for (; depth >= 0 && found < 0; depth--)
        {
            found = _numbers.Get(KeyOf(depth, before, code)) - 1;
        }

        return found;
    }

    /// <summary>The next wider context, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ParentOf(int context) => _contexts[context].Parent;

    public int DepthOf(int context) => context < 0 ? -1 : 1 + DepthOf(ParentOf(context));

    /// <summary>Null for a context that too few sessions have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Spread? SpreadOf(int context) => _contexts[context].Spread;

    /// <summary>The context itself or the deepest around it that has a spread, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WithSpread(int context)
    {
        while (context >= 0 && SpreadOf(context) is null)
        {
            context = ParentOf(context);
        }

        return context;
    }

    /// <summary>Whether one context is another or lies within it. A context is numbered after those around it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsWithin(int context, int wider)
    {
        while (context > wider)
        {
            context = ParentOf(context);
        }

        return context == wider;
    }

    /// <summary>Of a column with one value: a clock that ticks in seconds, or the last digit that is kept.</summary>
    private static double ResolutionOf(double[] only, bool areTimes) =>
        areTimes || only is [] or [0] ? 1 : Math.Abs(only[0]) * Rounding.NumberStep;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long KeyOf(int depth, int before, int code) =>
        depth == 0 ? 0 : ((depth == 2 ? before + 1L : 0) << 17) + code + 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Claim(int depth, int before, int code)
    {
        long key = KeyOf(depth, before, code);
        int known = _numbers.Get(key);
        if (known > 0)
        {
            return known - 1;
        }

        _contexts.Add(new Context(depth == 0 ? -1 : Claim(depth - 1, before, code)));
        _numbers.GetOrAdd(key) = _contexts.Count;
        return _contexts.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(int context, int member)
    {
        _contexts[context].OwnRows++;
        for (; context >= 0 && _contexts[context].LastMember != member; context = ParentOf(context))
        {
            _contexts[context].LastMember = member;
            _contexts[context].Sessions++;
        }
    }

    /// <summary>Sorts the cells by context, and goes from the deepest contexts up, each handing on its counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeSpreads(ushort[] cells, double[] values, bool areTimes, Work work)
    {
        var ends = new int[_contexts.Count];
        for (int context = 1; context < ends.Length; context++)
        {
            ends[context] = ends[context - 1] + _contexts[context - 1].OwnRows;
        }

        ushort[] sorted = HugePages.Allocate<ushort>(cells.Length);
        for (int row = 0; row < cells.Length; row++)
        {
            if (RowContexts[row] >= 0)
            {
                sorted[ends[RowContexts[row]]++] = cells[row];
            }
        }

        // Labels that round to one number are counted as the first of them.
        var firstEqual = new int[values.Length];
        for (int label = 1; label < values.Length; label++)
        {
            firstEqual[label] = values[label] == values[label - 1] ? firstEqual[label - 1] : label;
        }

        var tally = new LabelTally(values.Length);
        var handedUp = new List<(int[] Labels, int[] Counts)>?[ends.Length];
        for (int number = ends.Length - 1; number >= 0; number--)
        {
            work.Check();
            Context context = _contexts[number];
            foreach (ushort cell in sorted.AsSpan(ends[number] - context.OwnRows, context.OwnRows))
            {
                tally.Add(firstEqual[cell], 1);
            }

            handedUp[number]?.ForEach(tally.Add);
            handedUp[number] = null;
            (int[] labels, int[] counts) = tally.Take();

            if (context.Parent >= 0)
            {
                handedUp[context.Parent] ??= [];
                handedUp[context.Parent]!.Add((labels, counts));
            }

            if (context.Sessions >= FewestSessions)
            {
                context.Spread = new Spread(
                    Array.ConvertAll(labels, label => values[label]),
                    counts,
                    Resolution,
                    areTimes
                );
            }
        }
    }

    private sealed class Context(int parent)
    {
        public readonly int Parent = parent;
        public int OwnRows;
        public int Sessions;
        public int LastMember = -1;
        public Spread? Spread;
    }

    /// <summary>Counts labels, in a time that does not depend on how many there could be.</summary>
    private sealed class LabelTally(int labelCount)
    {
        private readonly int[] _counts = new int[labelCount];
        private readonly List<int> _met = [];

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int label, int count)
        {
            if (_counts[label] == 0)
            {
                _met.Add(label);
            }

            _counts[label] += count;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add((int[] Labels, int[] Counts) part)
        {
            for (int i = 0; i < part.Labels.Length; i++)
            {
                Add(part.Labels[i], part.Counts[i]);
            }
        }

        /// <summary>The labels in order with their counts. The tally is then empty again.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public (int[] Labels, int[] Counts) Take()
        {
            int[] labels = [.. _met];
            Array.Sort(labels);
            var counts = new int[labels.Length];
            for (int i = 0; i < labels.Length; i++)
            {
                counts[i] = _counts[labels[i]];
                _counts[labels[i]] = 0;
            }

            _met.Clear();
            return (labels, counts);
        }
    }
}
