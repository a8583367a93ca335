using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// The binned times and attributes of the sessions of a <see cref="SessionSet"/>, an event to a row. It holds no id,
/// date or place, and is all that is needed to score each session without itself.
/// </summary>
internal sealed class ValueTable
{
    /// <param name="members">For each session, the index of its events in the set.</param>
    public ValueTable(SessionSet set, int[] members)
    {
        Set = set;
        Members = members;
        Starts = new int[members.Length + 1];
        long total = 0;
        for (int i = 0; i < members.Length; i++)
        {
            total += set.CodesOf(members[i]).Length;
            Limits.RequireLength(total);
            Starts[i + 1] = (int)total;
        }
    }

    public SessionSet Set { get; }

    /// <summary>Empty if the sessions have neither times nor attributes.</summary>
    public int[] Members { get; }

    /// <summary>The first row of each session, and then the number of rows.</summary>
    public int[] Starts { get; }

    public int RowCount => Starts[^1];

    /// <summary>For each row, the bin of the time since the row before; null without times.</summary>
    public ushort[]? Gaps { get; init; }

    /// <summary>In the order of their names.</summary>
    public BinnedColumn[] Columns { get; init; } = [];

    public bool IsEmpty => Gaps is null && Columns.Length == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ushort[] EventsOf(int member) => Set.CodesOf(Members[member]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ushort> Of(int member, ushort[] cells) => cells.AsSpan(Starts[member]..Starts[member + 1]);

    public ValueTable WithoutTimes() =>
        new(Set, Members) { Columns = Array.FindAll(Columns, column => !AttributeMeaning.IsDuration(column.Name)) };

    /// <summary>Sessions that give this very table again, so that it can be learned together with others.</summary>
    public IEnumerable<Sequence> ToSequences()
    {
        if (IsEmpty)
        {
            return Set.Sessions.SelectMany(session => Enumerable.Repeat(new Sequence(session.Events), session.Count));
        }

        static int CodeOf(ushort cell) => cell == BinnedColumn.Empty ? AttributeColumn.Empty : cell;

        var origins = new OriginTable([], null, Gaps is null ? null : MakeTimes(Gaps))
        {
            Attributes = Array.ConvertAll(Columns, column => new AttributeColumn(
                column.Name,
                column.Labels,
                Array.ConvertAll(column.Cells, CodeOf)
            )),
        };
        return Members.Select(
            (index, i) => new Sequence(Set.Sessions[index].Events).WithOrigins(new OriginRange(origins, Starts[i]))
        );
    }

    private DateTime[] MakeTimes(ushort[] gaps)
    {
        var times = new DateTime[RowCount];
        for (int member = 0; member < Members.Length; member++)
        {
            // The tick 0 stands for no time.
            long ticks = 1;
            for (int row = Starts[member]; row < Starts[member + 1]; row++)
            {
                if (row == Starts[member])
                {
                    times[row] = new DateTime(ticks);
                }
                else if (gaps[row] != BinnedColumn.Empty)
                {
                    ticks = Math.Min(ticks + Rounding.TicksOf(gaps[row]), DateTime.MaxValue.Ticks);
                    times[row] = new DateTime(ticks);
                }
            }
        }

        return times;
    }
}
