using System.Collections;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

[Cmdlet(VerbsData.ConvertTo, "Sequence")]
[OutputType(typeof(Sequence))]
public sealed class ConvertToSequenceCommand : SequenceReaderCmdlet
{
    private readonly List<object?> _items = [];
    private readonly CancellationTokenSource _cancel = new();
    private readonly Dictionary<string, ScriptBlock> _scripts = [];
    private ImportOptions _options = new();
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
    public object[] Property { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] GroupBy { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] SortBy { get; set; } = [];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? Repeat { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object[] Attribute { get; set; } = [];

    private ColumnOptions Cells => _options.Cells;

    private protected override void Begin() =>
        _options = ReadOptions(
            new ColumnOptions
            {
                Columns = Array.ConvertAll(Property, NameOf),
                GroupBy = Array.ConvertAll(GroupBy, NameOf),
                SortBy = Array.ConvertAll(SortBy, NameOf),
                Repeat = Repeat is null ? null : NameOf(Repeat),
                Attributes = Array.ConvertAll(Attribute, NameOf),
            }
        );

    private protected override void Process()
    {
        if (_rows is null && _items.Count == 0 && NeedsRows(First(InputObject)))
        {
            _rows = NewCollector(_options);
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
        _rows?.EndRows();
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
            && (Cells.Binning is null || given.All(sequence => sequence.IsNumeric))
        )
        {
            Write(Cut(Cells.Binning is { } binning ? Run(work => binning.Apply(given, work)) : given));
            return;
        }
        RowCollector rows = _rows ?? NewCollector(_options with { Cells = Cells with { Cutter = null } });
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
        Write(_rows is null ? Cut(sequences) : sequences);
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

    /// <summary>Whether the input is rows or lines with columns, rather than the values themselves.</summary>
    private bool NeedsRows(object? first) =>
        Cells.AllNames.Any()
        || Pattern is not null
        || Template is not null
        || Split is not null
        || (first is string && Cells.Cutter?.NeedsTimes == true)
        || IsRow(first);

    /// <summary>A script block is called by its text, in messages too.</summary>
    private string NameOf(object column)
    {
        if (Values.Unwrap(column) is not ScriptBlock script)
        {
            return LanguagePrimitives.ConvertTo<string>(column);
        }
        string name = $"{{{script}}}";
        _scripts[name] = script;
        return name;
    }

    private Sequence[] Cut(Sequence[] sequences) =>
        Cells.Cutter is { } cutter
            ? Run(work => cutter.Cut(sequences, areGroups: false, times: null, work))
            : sequences;

    private RowCollector NewCollector(ImportOptions options)
    {
        _work = new Work(token: _cancel.Token);
        return new RowCollector(options, _scripts, _work);
    }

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
