using SequenceModels.Baselines;
using SequenceModels.Baselines.Values;
using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>Stores the binned times and attributes of a baseline's sessions.</summary>
internal static class ValueTableCodec
{
    // Bounds the memory that a damaged count can ask for.
    private const int MostEmptySessions = 50_000_000;

    /// <summary>The sessions go in the order of their content, so the file does not tell in which they came.</summary>
    public static void Write(BlockWriter writer, ValueTable table)
    {
        writer.Value(!table.IsEmpty);
        if (table.IsEmpty)
        {
            return;
        }

        ushort[][] columns = [.. table.Columns.Select(column => column.Cells).Prepend(table.Gaps).OfType<ushort[]>()];
        int Compare(int first, int second)
        {
            int difference = table.Members[first].CompareTo(table.Members[second]);
            for (int i = 0; difference == 0 && i < columns.Length; i++)
            {
                difference = table.Of(first, columns[i]).SequenceCompareTo(table.Of(second, columns[i]));
            }

            return difference;
        }

        int[] order = [.. Enumerable.Range(0, table.Members.Length)];
        Array.Sort(order, Compare);
        void WriteCells(ushort[] cells) =>
            writer.Array<ushort>([.. order.SelectMany(member => table.Of(member, cells).ToArray())]);

        writer.Optional(table.Gaps, WriteCells);
        writer.List(table.Columns, column =>
        {
            writer.Text(column.Name).Value(column.IsExact).Array<double>([.. column.Labels.OfType<double>()]);
            writer.List([.. column.Labels.OfType<string>()], text => writer.Text(text));
            WriteCells(column.Cells);
        });
    }

    /// <param name="stored">The distinct sessions in the order of the file.</param>
    public static ValueTable Read(BlockReader reader, SessionSet set, CountedSession[] stored)
    {
        if (!reader.Flag())
        {
            return new ValueTable(set, []);
        }

        long rowCount = stored.Sum(session => (long)session.Count * session.Events.Codes.Length);
        ushort[]? gaps = reader.Optional(() => ReadCells(reader, rowCount, Rounding.GapSeconds.Length));
        BinnedColumn[] columns = reader.List(() => ReadColumn(reader, rowCount));

        // The cells have borne out the number of rows, but empty sessions have none.
        reader.Require((gaps is not null || columns.Length > 0) && set.Total <= rowCount + MostEmptySessions);
        reader.Require(
            columns.DistinctBy(column => column.Name, StringComparer.OrdinalIgnoreCase).Count() == columns.Length
        );

        int[] members =
        [
            .. stored.SelectMany(session =>
                Enumerable.Repeat(set.IndexOf(set.Coder.Encode(session.Events)), session.Count)
            ),
        ];
        var table = new ValueTable(set, members) { Gaps = gaps, Columns = columns };
        reader.Require(table.RowCount == rowCount);
        for (int member = 0; gaps is not null && member < members.Length; member++)
        {
            reader.Require(table.Of(member, gaps) is [] or [BinnedColumn.Empty, ..]);
        }

        return table;
    }

    private static BinnedColumn ReadColumn(BlockReader reader, long rowCount)
    {
        string name = reader.Text();
        bool isExact = reader.Flag();
        double[] numbers = reader.Array<double>();
        string[] texts = reader.List(reader.Text);
        reader.Require(Array.TrueForAll(numbers, double.IsFinite) && numbers.SequenceEqual(numbers.Distinct().Order()));
        reader.Require(
            texts.Distinct().Count() == texts.Length && numbers.Length + texts.Length is > 0 and < Limits.Symbols
        );

        object[] labels = [.. numbers.Cast<object>(), .. texts];
        return new BinnedColumn(name, labels, ReadCells(reader, rowCount, labels.Length), isExact);
    }

    private static ushort[] ReadCells(BlockReader reader, long rowCount, int labelCount)
    {
        ushort[] cells = reader.Array<ushort>(rowCount);
        reader.Require(!cells.AsSpan().ContainsAnyInRange((ushort)labelCount, (ushort)(BinnedColumn.Empty - 1)));
        return cells;
    }
}
