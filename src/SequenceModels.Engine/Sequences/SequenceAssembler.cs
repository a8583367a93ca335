using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>
/// Collects rows from files or a pipeline, a cell for each column, and then groups, sorts and bins them into sequences.
/// </summary>
internal sealed class SequenceAssembler
{
    private readonly ColumnOptions _options;
    private readonly Work _work;
    private DateTime[]? _rowTimes;
    private readonly List<(object? Id, int Start)> _parts = [];

    /// <param name="dimension">The number of value columns; several make vectors.</param>
    public SequenceAssembler(ColumnOptions options, int dimension, Work work)
    {
        if (dimension > 1 && options.Binning is not null)
        {
            throw Binning.OfVectors();
        }
        if (options.AsText && options.Binning is not null)
        {
            throw Fault.Argument("ConflictingParameters", $"Bins need numbers, and -AsText keeps text. Leave it out.");
        }
        _options = options;
        _work = work;
        Marks = new DecimalMark(options, work);
        Values =
        [
            .. Enumerable
                .Range(0, dimension)
                .Select(_ => new ValueColumn(options, Marks, dimension > 1 || options.Binning is not null, work)),
        ];
        Groups = [.. options.GroupBy.Select(name => new KeyColumn(name))];
        Keys = [.. Groups, .. options.SortBy.Select(name => new KeyColumn(name))];
    }

    public DecimalMark Marks { get; }

    public ValueColumn[] Values { get; }

    /// <summary>The -GroupBy columns, then the -SortBy columns.</summary>
    public KeyColumn[] Keys { get; }

    /// <summary>A reader of files records the line of every row here, or of none.</summary>
    public LineRecorder Lines { get; } = new();

    public int RowCount => Values[0].Count;

    private KeyColumn[] Groups { get; }

    /// <summary>Starts a sequence at a row, by default the next. Under -GroupBy the keys decide instead.</summary>
    public void Begin(object? id, int? start = null) => _parts.Add((id, start ?? RowCount));

    /// <param name="characters">Whether the values are characters, which stay text even when they are digits.</param>
    public Sequence[] Build(bool characters = false)
    {
        RowSet[] ranges = Arrange();
        _work.Report("Building sequences");
        Func<RowSet, Sequence> cut;
        if (Values is [var only] && _options.Binning is null)
        {
            cut = only.Finish(characters || _options.AsText);
        }
        else
        {
            Alphabet?[] levels = Array.ConvertAll(Values, column => Values.Length > 1 ? column.FindLevels() : null);
            ChunkList<double>[] columns =
            [
                .. Values.Zip(levels, (column, own) => own is null ? column.ToNumbers() : column.ToCodes(own)),
            ];
            SequenceColumn[]? named =
                Values.Length > 1
                    ? [.. _options.Columns.Zip(levels, (name, own) => new SequenceColumn(name, own))]
                    : null;
            cut = rows => new Sequence(Interleave(columns, rows), columns.Length, rows.Id, named);
        }
        OriginTable? origins = BuildOrigins(ranges.FirstOrDefault().Order);
        var sequences = new Sequence[ranges.Length];
        for (int i = 0; i < sequences.Length; i++)
        {
            _work.Check();
            sequences[i] = cut(ranges[i]).WithOrigins(new OriginRange(origins, ranges[i].Start));
        }
        return _options.Binning?.Apply(sequences, _work) ?? sequences;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Interleave(ChunkList<double>[] columns, RowSet rows)
    {
        if (columns is [var only])
        {
            return only.Take(rows);
        }
        Limits.RequireLength((long)rows.Length * columns.Length);
        var numbers = new double[rows.Length * columns.Length];
        for (int j = 0; j < columns.Length; j++)
        {
            double[] column = columns[j].Take(rows);
            for (int i = 0; i < column.Length; i++)
            {
                numbers[i * columns.Length + j] = column[i];
            }
        }
        return numbers;
    }

    /// <param name="order">The rows in the order of the sequences; null when that is the order they came in.</param>
    private OriginTable? BuildOrigins(int[]? order)
    {
        uint[]? lines = Lines.InOrder(RowCount, order);
        DateTime[]? times = _rowTimes;
        if (times is not null && order is not null)
        {
            times = Array.ConvertAll(order, row => _rowTimes![row]);
        }
        return lines is null && times is null ? null : new OriginTable(Lines.Files, lines, times);
    }

    private RowSet[] Arrange()
    {
        RowSet[] parts =
        [
            .. _parts.Select(
                (part, i) =>
                    new RowSet(
                        part.Id,
                        part.Start,
                        (i + 1 < _parts.Count ? _parts[i + 1].Start : RowCount) - part.Start
                    )
            ),
        ];
        if (Keys.Length == 0)
        {
            return parts;
        }
        int[]? order = null;
        var times = new List<DateTime[]>();
        for (int k = Keys.Length - 1; k >= Groups.Length; k--)
        {
            _work.Report($"Sorting by {SafeText.Escape(Keys[k].Name)}");
            var ranks = new SortRanks(Keys[k], _options, Marks, _work);
            order = RowOrder.Sort(order, ranks.OfRows(), Keys[k].Labels.Count + 1).Order;
            if (ranks.TimesOfRows() is { } keyTimes)
            {
                times.Insert(0, keyTimes);
            }
        }
        _rowTimes = RowTimes.Combine(times);
        _work.Report("Grouping");
        var (groups, ids) =
            Groups.Length > 0
                ? RowOrder.Group(Groups, _options.AsText, _work)
                : (new int[RowCount], Array.ConvertAll(parts, part => part.Id));
        for (int i = 0; Groups.Length == 0 && i < parts.Length; i++)
        {
            groups.AsSpan(parts[i].Start, parts[i].Length).Fill(i);
        }
        (order, int[] starts) = RowOrder.Sort(order, groups, ids.Length);
        return [.. ids.Select((id, i) => new RowSet(id, starts[i], starts[i + 1] - starts[i], order))];
    }
}
