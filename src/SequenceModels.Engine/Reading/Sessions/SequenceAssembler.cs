using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Collects rows from files or a pipeline, a cell for each column, and then groups, sorts and bins them into sequences.
/// </summary>
internal sealed class SequenceAssembler
{
    private readonly ColumnOptions _options;
    private readonly Work _work;
    private readonly PathCells? _paths;
    private readonly List<(object? Id, int Start)> _parts = [];

    /// <param name="dimension">The number of value columns; several make vectors.</param>
    public SequenceAssembler(ColumnOptions options, int dimension, Work work)
    {
        RequireAgreement(options, dimension);
        _options = options;
        _work = work;
        Marks = new DecimalMark(options, work);
        Values =
        [
            .. Enumerable
                .Range(0, dimension)
                .Select(_ => new ValueColumn(options, Marks, dimension > 1 || options.Binning is not null, work)),
        ];
        // Each of these options may change how a time reads.
        bool readsTimesPlainly = options is { DateFormat: null, Culture: null, Missing: null };
        bool IsSortKey(int index) =>
            index >= options.GroupBy.Count && index < options.GroupBy.Count + options.SortBy.Count;
        Keys =
        [
            .. options
                .KeyNames.SkipLast(options.Attributes.Count)
                .Select((name, i) => new KeyColumn(name, readsTimesPlainly && IsSortKey(i))),
        ];
        Attributes = [.. options.Attributes.Select(name => new AttributeCells(name, options, isAsked: true))];
        LogAttributes =
        [
            .. AttributeCells
                .OfLogs.Except(options.AllNames, StringComparer.OrdinalIgnoreCase)
                .Select(name => new AttributeCells(name, options, isAsked: false)),
        ];
        _paths = options.Split is null ? null : new PathCells(options.Split, options, work);
    }

    public DecimalMark Marks { get; }

    public ValueColumn[] Values { get; }

    /// <summary>The -GroupBy columns, then the -SortBy columns, then that of -Repeat.</summary>
    public KeyColumn[] Keys { get; }

    /// <summary>The -Attribute columns.</summary>
    public AttributeCells[] Attributes { get; }

    /// <summary>Those that a log keeps unasked, but for any that has another use.</summary>
    public AttributeCells[] LogAttributes { get; }

    /// <summary>A reader of files records the line of every row here, or of none.</summary>
    public LineRecorder Lines { get; } = new();

    /// <summary>A format with times of its own adds one here for every row, the default where it has none.</summary>
    public ChunkList<DateTime> OwnTimes { get; } = new();

    public int PartCount => _parts.Count;

    /// <summary>Whether to sort by <see cref="OwnTimes"/> if there are any, and nothing else to sort by.</summary>
    public bool MergesByOwnTimes { get; set; }

    /// <summary>Whether the values are the events of a log.</summary>
    public bool AreTemplates { get; set; }

    /// <summary>Whether the values are events that were taken as written, and so are no numbers.</summary>
    public bool AreNames { get; set; }

    public int RowCount
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _paths?.Cells.Codes.Count ?? Values[0].Count;
    }

    /// <param name="column">Counts through the values, then the keys.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int column, ReadOnlySpan<char> cell, Place place)
    {
        if (column >= Values.Length)
        {
            Keys[column - Values.Length].Add(cell.Trim(), place);
        }
        else if (_paths is null)
        {
            Values[column].Add(cell, place);
        }
        else
        {
            _paths.Cells.Add(cell, place);
        }
    }

    /// <param name="value">A gap, or a value other than text.</param>
    public void AddTyped(int column, object? value, Place place)
    {
        if (column >= Values.Length)
        {
            Keys[column - Values.Length].AddTyped(value, place);
        }
        else if (_paths is null)
        {
            Values[column].AddTyped(value, place);
        }
        else
        {
            _paths.Cells.AddTyped(value, place);
        }
    }

    /// <summary>Starts a sequence at a row, by default the next. Under -GroupBy the keys decide instead.</summary>
    public void Begin(object? id, int? start = null) => _parts.Add((id, start ?? RowCount));

    /// <param name="characters">Whether the values are characters, which stay text even when they are digits.</param>
    public Sequence[] Build(bool characters = false)
    {
        var arranger = new RowArranger(_options, Marks, TakeOwnTimes(), _work);
        RowSet[] ranges = Arrange(arranger);
        int[]? counts = _options.Repeat is null ? null : RepeatCounts.Read(Keys[^1], ranges, Marks);
        // For each value of the sequences, one after another, its row; null when they are the rows as they came.
        int[]? rows = ranges.FirstOrDefault().Order;
        if (_paths is not null)
        {
            (ranges, rows) = _paths.Expand(ranges, Values[0]);
        }
        _work.Report("Building sequences");
        Func<RowSet, Sequence> cut = FinishValues(characters || _options.Split == "");
        uint[]? lines = Lines.InOrder(RowCount, rows);
        DateTime[]? times = InOrder(arranger.Times, rows);
        AttributeColumn[] attributes =
        [
            .. Attributes
                .Concat(LogAttributes)
                .Select(cells => cells.Build(RowCount, rows, Marks, _work))
                .OfType<AttributeColumn>(),
        ];
        string? valueName = _options.Columns is [var named] ? named : null;
        OriginTable? origins =
            lines is null && times is null && attributes.Length == 0 && valueName is null
                ? null
                : new OriginTable(Lines.Files, lines, times)
                {
                    Attributes = attributes,
                    ValueName = valueName,
                    OrderName = _options.SortBy.Count == 0 ? null : string.Join(", ", _options.SortBy),
                };
        var sequences = new Sequence[ranges.Length];
        for (int i = 0; i < sequences.Length; i++)
        {
            _work.Check();
            sequences[i] = cut(ranges[i]).WithOrigins(new OriginRange(origins, ranges[i].Start));
        }
        sequences = _options.Binning?.Apply(sequences, _work) ?? sequences;
        if (_options.Cutter is { } cutter)
        {
            return cutter.Cut(sequences, _options.GroupBy.Count > 0, times ?? InOrder(arranger.Clock, rows), _work);
        }
        sequences = counts is null ? sequences : RepeatCounts.Apply(sequences, counts);
        return _paths is null ? sequences : Array.FindAll(sequences, sequence => sequence.Length > 0);
    }

    private static void RequireAgreement(ColumnOptions options, int dimension)
    {
        if (dimension > 1 && options.Binning is not null)
        {
            throw Binning.OfVectors();
        }
        string? conflict = options switch
        {
            _ when options.Attributes.Distinct(StringComparer.OrdinalIgnoreCase).Count() < options.Attributes.Count =>
                "-Attribute names a column twice. Name each once.",
            { AsText: true, Binning: not null } => "Bins need numbers, and -AsText keeps text. Leave it out.",
            { Split: not null } when dimension > 1 => "-Split parts the cells of one column. Name only that one.",
            { Cutter: { } cutter } when options.Split is not null || options.Repeat is not null =>
                $"-{cutter.ParameterName} cuts rows of single events, "
                    + $"and -Split and -Repeat are for whole paths. Leave one out.",
            { Repeat: not null, Split: null, GroupBy.Count: 0 } =>
                "-Repeat counts whole sequences. Give -Split if a cell holds one, or -GroupBy if several rows do.",
            _ => null,
        };
        if (conflict is not null)
        {
            throw Fault.Argument("ConflictingParameters", $"{conflict}");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static DateTime[]? InOrder(DateTime[]? times, int[]? rows)
    {
        if (times is null || rows is null)
        {
            return times;
        }
        DateTime[] ordered = HugePages.Allocate<DateTime>(rows.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            ordered[i] = times[rows[i]];
        }
        return ordered;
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

    private Func<RowSet, Sequence> FinishValues(bool characters)
    {
        Func<RowSet, Sequence> cut;
        if (Values is [var only] && _options.Binning is null)
        {
            cut = only.Finish(characters || _options.AsText || AreNames || AreTemplates, AreNames, AreTemplates);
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
        return cut;
    }

    private DateTime[]? TakeOwnTimes()
    {
        DateTime[] times = OwnTimes.Count == RowCount ? OwnTimes.Take(new RowSet(null, 0, RowCount)) : [];
        if (Array.Exists(times, time => time != default))
        {
            return times;
        }
        return !_options.SortsByOwnTimes
            ? null
            : throw Fault.Data(
                "TimesRequired",
                $"No time to sort by was found in the log. Give its -DateFormat, or leave out -SortBy."
            );
    }

    private RowSet[] Arrange(RowArranger arranger)
    {
        int EndOf(int part) => part + 1 < _parts.Count ? _parts[part + 1].Start : RowCount;
        RowSet[] parts = [.. _parts.Select((part, i) => new RowSet(part.Id, part.Start, EndOf(i) - part.Start))];
        int groupCount = _options.GroupBy.Count;
        RowSet[] sets = arranger.Arrange(
            parts,
            RowCount,
            Keys[..groupCount],
            Keys[groupCount..(groupCount + _options.SortBy.Count)],
            _options.SortsByOwnTimes || MergesByOwnTimes || _options.Cutter?.NeedsTimes == true
        );
        if (_paths is null || groupCount > 0)
        {
            return sets;
        }
        return [.. Enumerable.Range(0, RowCount).Select(i => new RowSet(null, i, 1, sets[0].Order))];
    }
}
