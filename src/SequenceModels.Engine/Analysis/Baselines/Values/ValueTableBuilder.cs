using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Values;

/// <summary>Bins the times and attributes of sessions whose events are in a set.</summary>
internal sealed class ValueTableBuilder(SessionSet set, JudgedSession[] sessions, Work work)
{
    // A few sessions that are added to a baseline may well have more than it has. That needs no warning.
    private const double LeastShareToWarnOf = 0.1;

    /// <summary>Whether any of the sessions has something that a table could hold.</summary>
    public static bool HaveValues(IEnumerable<Sequence> sequences) =>
        sequences.Any(sequence => sequence.Origins.Table is { Times: not null } or { Attributes.Length: > 0 });

    /// <param name="rounded">The attributes that some of the sessions have only in rounded form.</param>
    public ValueTable Build(IReadOnlyCollection<string> rounded)
    {
        work.Report("Binning times and attributes");
        int[] members = Array.ConvertAll(sessions, session => set.IndexOf(session.Codes));
        int[] starts = new ValueTable(set, members).Starts;

        IEnumerable<string> names = sessions
            .Select(session => session.Sequence.Origins.Table)
            .Distinct<OriginTable?>(ReferenceEqualityComparer.Instance)
            .SelectMany(origins => origins?.Attributes ?? [])
            .Select(column => column.Name)
            .Order(StringComparer.Ordinal)
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Where(name => IsHeldByMost($"the attribute '{name}'", origins => origins.FindAttribute(name) is not null));

        return new ValueTable(set, members)
        {
            Gaps = IsHeldByMost("times", origins => origins.Times is not null) ? BinGaps(starts) : null,
            Columns =
            [
                .. names
                    .Select(name => Bin(name, starts, rounded.Contains(name, StringComparer.OrdinalIgnoreCase)))
                    .OfType<BinnedColumn>(),
            ],
        };
    }

    /// <summary>What most sessions were read without cannot be the measure of others.</summary>
    private bool IsHeldByMost(string what, Func<OriginTable, bool> isHeld)
    {
        int holders = sessions.Count(session => session.Sequence.Origins.Table is { } origins && isHeld(origins));
        bool isKept = 2L * holders >= sessions.Length;

        if (!isKept && holders >= LeastShareToWarnOf * sessions.Length)
        {
            work.Warn(
                $"Only {holders:N0} of {sessions.Length:N0} sessions were read with {what}, so it is judged without. "
                    + $"Read all the data in one way."
            );
        }

        return isKept;
    }

    private ushort[] BinGaps(int[] starts)
    {
        const int BlockSize = 4096;

        var gaps = new ushort[starts[^1]];
        work.ForBlocks(
            sessions.Length,
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            (first, end) =>
            {
                for (int i = first; i < end; i++)
                {
                    Sequence sequence = sessions[i].Sequence;
                    DateTime[]? times = sequence.Origins.Table?.Times;
                    int[]? kept = set.Coder.KeptIndexes(sequence.Coded, sessions[i].Codes);
                    var clock = new GapClock();

                    for (int index = 0, row = 0; row < sessions[i].Codes.Length; index++)
                    {
                        DateTime time = times?[sequence.Origins.Start + index] ?? default;
                        if (kept is null || kept[row] == index)
                        {
                            gaps[starts[i] + row] = clock.Take(time);
                            row++;
                        }
                        else
                        {
                            clock.Pass(time);
                        }
                    }
                }
            },
            BlockSize
        );
        return gaps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BinnedColumn? Bin(string name, int[] starts, bool wasRounded)
    {
        bool isCode = AttributeMeaning.IsCode(name);
        var values = new OrderedDictionary<object, int>();
        var cells = new int[starts[^1]];
        Array.Fill(cells, -1);

        // For each column of an import, the place of each label among the values, plus 1; 0 until it is met.
        var maps = new Dictionary<AttributeColumn, int[]>(ReferenceEqualityComparer.Instance);

        for (int i = 0; i < sessions.Length; i++)
        {
            work.Check();
            Sequence sequence = sessions[i].Sequence;
            if (sequence.Origins.Table?.FindAttribute(name) is not { } column)
            {
                continue;
            }

            if (!maps.TryGetValue(column, out int[]? map))
            {
                map = new int[column.Labels.Length];
                maps.Add(column, map);
            }

            int[]? kept = set.Coder.KeptIndexes(sequence.Coded, sessions[i].Codes);
            for (int row = 0; row < sessions[i].Codes.Length; row++)
            {
                int label = column.Codes[sequence.Origins.Start + (kept?[row] ?? row)];
                if (label == AttributeColumn.Empty)
                {
                    continue;
                }

                if (map[label] == 0)
                {
                    object value = BinnedColumn.Plain(column.Labels[label], isCode);
                    values.TryAdd(value, values.Count);
                    map[label] = values[value] + 1;
                }

                cells[starts[i] + row] = map[label] - 1;
            }
        }

        if (values.Count == 0)
        {
            return null;
        }

        BinnedColumn? binned = BinnedColumn.Of(name, [.. values.Keys], cells, starts, wasRounded);
        if (binned is null)
        {
            work.Warn(
                $"The attribute '{name}' has values of its own in nearly every session, as an id has, so it was left out. "
                    + $"Take it out of -Attribute."
            );
        }

        return binned;
    }
}
