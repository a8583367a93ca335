using System.Collections;

namespace SequenceModels.Commands.Data;

[Cmdlet(VerbsData.ConvertTo, "Sequence")]
[OutputType(typeof(Sequence))]
public sealed class ConvertToSequenceCommand : EngineCmdlet
{
    private readonly List<object?> _items = [];
    private readonly CancellationTokenSource _cancel = new();
    private ColumnOptions _options = new();
    private RowCollector? _rows;
    private Work? _work;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Sequence")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public object? InputObject { get; set; }

    [Parameter]
    [Alias("Column")]
    [ValidateNotNullOrEmpty]
    public string[] Property { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] GroupBy { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[] SortBy { get; set; } = [];

    [Parameter]
    public int? Quantile { get; set; }

    [Parameter]
    [ValidateNotNull]
    public double[]? Break { get; set; }

    [Parameter]
    public object?[]? Missing { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(CultureCompleter))]
    public object? Culture { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? DateFormat { get; set; }

    [Parameter]
    public SwitchParameter AsText { get; set; }

    private protected override void Begin() =>
        _options = new ColumnOptions
        {
            Columns = Property,
            GroupBy = GroupBy,
            SortBy = SortBy,
            Missing = TextArguments.ReadMissing(Missing),
            Culture = TextArguments.ReadCulture(Culture),
            DateFormat = DateFormat,
            AsText = AsText,
            Binning = Binning.From(Quantile, Break),
        };

    private protected override void Process()
    {
        if (_rows is null && _items.Count == 0 && (_options.AllNames.Any() || IsRow(First(InputObject))))
        {
            _rows = NewCollector();
        }
        object? input = Values.Unwrap(InputObject);
        if (input is null && !MyInvocation.ExpectingInput)
        {
            throw NoData();
        }
        if (_rows is null)
        {
            _items.Add(InputObject);
        }
        else if (input is IDictionary table && table.Values.Cast<object?>().All(IsColumn) && table.Count > 0)
        {
            AddAll(_rows, RowsOf(table));
        }
        else if (Values.Elements(input) is { } many)
        {
            AddAll(_rows, many);
        }
        else
        {
            _rows.Add(InputObject);
        }
    }

    private protected override void End()
    {
        if (_items is [var single])
        {
            WarnIfPath(single);
        }
        Sequence[] given;
        if (_rows is not null)
        {
            given = [];
        }
        else if (_items is [] or [null])
        {
            throw NoData();
        }
        else
        {
            given = SequenceInput.Read(_items is [var only] ? only : _items.ToArray());
        }
        if (
            _rows is null
            && !AsText
            && Missing is null
            && Culture is null
            && (_options.Binning is null || given.All(sequence => sequence.IsNumeric))
        )
        {
            Write(_options.Binning is { } binning ? Run(work => binning.Apply(given, work)) : given);
            return;
        }
        RowCollector rows = _rows ?? NewCollector();
        Sequence[] sequences = Run(work =>
        {
            using CancellationTokenRegistration link = work.Token.Register(_cancel.Cancel);
            work.Report("Building sequences");
            foreach (Sequence sequence in given)
            {
                rows.AddValues(sequence);
            }
            Sequence[] built = rows.Build();
            return given.Length == 0
                ? built
                : [.. built.Zip(given, (read, source) => read.WithOrigins(source.Origins))];
        });
        foreach (string warning in _work!.Warnings)
        {
            WriteWarning(warning);
        }
        Write(sequences);
    }

    private static SequenceModelException NoData() => SequenceInput.NoData(nameof(InputObject));

    private static bool IsColumn(object? value) => Values.Unwrap(value) is IEnumerable and not (string or IDictionary);

    private static object?[] RowsOf(IDictionary table)
    {
        string[] names = TableInput.NamesOf(table);
        object?[][] columns = Array.ConvertAll(names, name =>
            Values.Elements(Values.Unwrap(TableInput.Cell(table, name, 0)))!
        );
        TableInput.RequireEqualLengths(names, Array.ConvertAll(columns, column => column.Length), nameof(InputObject));
        return
        [
            .. Enumerable
                .Range(0, columns[0].Length)
                .Select(i => names.Zip(columns, (name, column) => (name, column[i])).ToDictionary()),
        ];
    }

    private static object? First(object? input) =>
        Values.Unwrap(Values.Unwrap(input) is IList and not Array { Rank: > 1 } and [var first, ..] ? first : input);

    /// <summary>Rows of a simulation are left to the reading that -Sequence gives them.</summary>
    private static bool IsRow(object? item) =>
        item is IDictionary
        || (
            item is not (Sequence or IEnumerable)
            && !Values.TryScalar(item, out _)
            && SimulatedRows.TryRead([item], item) is null
        );

    private RowCollector NewCollector() => new(_options, _work = new Work(token: _cancel.Token));

    private void Write(Sequence[] sequences) =>
        Emit(sequences.Any(sequence => sequence.Length > 0) ? sequences : throw NoData());

    /// <summary>
    /// Properties may be scripts, so they are read on this thread; a long array goes in batches, with progress.
    /// </summary>
    private void AddAll(RowCollector target, object?[] rows)
    {
        const int Batch = 1 << 14;
        if (rows.Length <= Batch)
        {
            Array.ForEach(rows, target.Add);
        }
        else
        {
            Run(work =>
            {
                for (int start = 0; start < rows.Length; start += Batch)
                {
                    work.Report("Reading rows", (double)start / rows.Length);
                    work.OnCaller(() => Array.ForEach(rows[start..Math.Min(rows.Length, start + Batch)], target.Add));
                }
                return rows.Length;
            });
        }
    }
}
