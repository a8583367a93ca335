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
    public SwitchParameter AsText { get; set; }

    private protected override void Begin() => _options = new ColumnOptions
    {
        Columns = Property,
        GroupBy = GroupBy,
        SortBy = SortBy,
        Missing = TextArguments.ReadMissing(Missing),
        Culture = TextArguments.ReadCulture(Culture),
        AsText = AsText,
        Binning = Binning.From(Quantile, Break),
    };

    private protected override void Process()
    {
        if (_rows is null && _items.Count == 0 && (_options.AllNames.Any() || IsRow(First(InputObject)))) _rows = NewCollector();
        if (_rows is null) _items.Add(InputObject);
        else if (Values.Unwrap(InputObject) is IEnumerable many and not (string or IDictionary)) AddAll(many);
        else _rows.Add(InputObject);
    }

    private protected override void End()
    {
        if (_rows is null)
        {
            if (_items.Count == 0) throw Fault.Argument("NoData", $"There is no data. Give it with -InputObject or pipe it, and check that the command that supplies it is not empty.");
            Sequence[] given = SequenceInput.Read(_items is [var only] ? only : _items.ToArray());
            if (Missing is null && Culture is null && (_options.Binning is null || given.All(sequence => sequence.IsNumeric)))
            {
                Emit(_options.Binning is { } binning ? Run(work => binning.Apply(given, work)) : given);
                return;
            }
            _rows = NewCollector();
            foreach (Sequence sequence in given) _rows.AddValues(sequence);
        }
        Sequence[] sequences = Run(work =>
        {
            using CancellationTokenRegistration link = work.Token.Register(_cancel.Cancel);
            return _rows.Build();
        });
        foreach (string warning in _work!.Warnings) WriteWarning(warning);
        if (sequences.Length == 0) throw SequenceInput.NoData();
        Emit(sequences);
    }

    private static object? First(object? input) => Values.Unwrap(Values.Unwrap(input) is IList and [var first, ..] ? first : input);

    /// <summary>Rows of a simulation are left to the reading that -Sequence gives them.</summary>
    private static bool IsRow(object? item) => item is IDictionary
        || (item is not (Sequence or IEnumerable) && !Values.TryScalar(item, out _) && SimulatedRows.TryRead([item], item) is null);

    private RowCollector NewCollector() => new(_options, _work = new Work(token: _cancel.Token));

    private void AddAll(IEnumerable rows)
    {
        foreach (object? row in rows)
        {
            if (Stopping) throw new PipelineStoppedException();
            _rows!.Add(row);
        }
    }
}
