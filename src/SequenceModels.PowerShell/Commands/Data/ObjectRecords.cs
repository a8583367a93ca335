using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using SequenceModels.Reading;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Data;

/// <summary>Makes a record of each piped object as it arrives, so that the objects themselves need not be kept.</summary>
internal sealed class ObjectRecords(
    ImportOptions options,
    IReadOnlyDictionary<string, ScriptBlock> scripts,
    RecordSink sink
)
{
    private const string GroupInfoType = "Microsoft.PowerShell.Commands.GroupInfo";

    private readonly RowCells _cells = new(options, scripts);

    /// <summary>Holds the message of an object that is no line of a log.</summary>
    private readonly LogEntry _message = new() { HasHeader = true };

    /// <summary>Holds what a row of ConvertFrom-Log keeps unasked.</summary>
    private readonly FieldSet _logFields = new();

    private DataRecord? _record;
    private string[] _names = [];

    /// <summary>For each column; null for one that stands for the event of the message.</summary>
    private Func<object?>?[] _readers = [];

    /// <summary>Under -Template, what gives the text to match where that is not the row's message.</summary>
    private Func<object?>? _matchedText;
    private bool? _parsesLines;
    private bool _hasBegun;
    private DateTime? _time;
    private long _count;
    private int _leadingNulls;

    /// <summary>Whether the values are events that ConvertFrom-Log has made.</summary>
    public bool AreTemplates { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(object? row)
    {
        object? value = Values.Unwrap(row);
        if (value is null)
        {
            AddNull();
            return;
        }
        if (value.GetType().FullName == GroupInfoType && !NamesGroupProperties(row))
        {
            AddGroup(PSObject.AsPSObject(row));
            return;
        }
        _parsesLines ??= ParsesLines(row);
        _cells.Load(row!, new Place(null, _count + _leadingNulls + 1), _parsesLines.Value, AddRow);
    }

    public void Finish(Work work) => _cells.Finish(work);

    public static object? Scalar(object? cell, Place place, string name) =>
        Values.TryScalar(cell, out object? scalar)
            ? scalar
            : throw Fault.Data(
                "NotASymbol",
                $"'{name}' of {place} is a {Values.TypeName(cell)}, where a single value is needed. "
                    + $"Name a part of it, as in user.id, or compute one with a script block."
            );

    private static object? Read(Func<object?> reader, string name, Place place)
    {
        try
        {
            return Values.Unwrap(reader());
        }
        catch (GetValueException error)
        {
            throw Fault.Data("CannotRead", $"'{name}' of {place} could not be read: {error.Message}");
        }
    }

    /// <summary>
    /// Whether the columns are those of the groups themselves, such as Count, rather than of their members.
    /// </summary>
    private bool NamesGroupProperties(object? group)
    {
        object? member = PSObject.AsPSObject(group).Properties["Group"].Value is IList and [var first, ..]
            ? first
            : null;
        bool AllIn(object? row) =>
            !options.Cells.AllNames.Except(TableInput.NamesOf(row), StringComparer.OrdinalIgnoreCase).Any();
        return options.Cells.Columns.Count > 0 && AllIn(group) && !AllIn(member);
    }

    /// <summary>What Group-Object made is a sequence, named by its key.</summary>
    private void AddGroup(PSObject group)
    {
        object? key =
            group.Properties["Values"].Value is IList and [var only]
            && Values.TryScalar(Values.Unwrap(only), out object? scalar)
                ? scalar
                : null;
        sink.BeginPart(key ?? group.Properties["Name"].Value);
        _hasBegun = true;
        foreach (object? member in (IEnumerable?)group.Properties["Group"].Value ?? Array.Empty<object>())
        {
            Add(member);
        }
    }

    /// <summary>A plain string is a line of a log only where something is asked that a value does not have.</summary>
    private bool ParsesLines(object? row) =>
        LogArguments.IsMatch(row)
        || (options.Cells.Columns.Count == 0 && WindowsEventObjects.Is(row))
        || options.Pattern is not null
        || options.Templates is not null
        || options.Cells.Cutter?.NeedsTimes == true
        || options.Cells.AllNames.Any(name =>
            !name.StartsWith('{') && !TableInput.NamesOf(row).Contains(name, StringComparer.OrdinalIgnoreCase)
        );

    private void AddNull()
    {
        if (options.Cells.KeyNames.Any())
        {
            throw Fault.Data(
                "ColumnNotFound",
                $"Row {_count + 1} is $null, so it cannot be grouped or sorted. Leave it out."
            );
        }
        if (_record is null)
        {
            _leadingNulls++;
        }
        else if (_record.EventColumns.Length == 0)
        {
            _record.Clear();
            Give(_record, default);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow()
    {
        _record ??= Resolve(_cells.Row);
        for (; _leadingNulls > 0; _leadingNulls--)
        {
            AddNull();
        }

        var place = new Place(null, _count + 1);
        _record.Clear();
        for (int column = 0; column < _readers.Length; column++)
        {
            if (_readers[column] is { } reader)
            {
                SetCell(_record, column, Read(reader, _names[column], place), place);
            }
        }

        _record.Entry = _record.EventColumns.Length > 0 ? EntryOf(place) : null;
        _record.Fields = _cells.Entry?.Fields ?? LogFieldsOf(_cells.Row);
        Give(_record, _cells.Origin);
    }

    private FieldSet LogFieldsOf(object? row)
    {
        _logFields.Clear();
        if (Values.Unwrap(row) is LogRow entry)
        {
            foreach (string name in AttributeCells.OfLogs)
            {
                _logFields.Add(name, entry.FieldOf(name));
            }
        }

        return _logFields;
    }

    private LogEntry EntryOf(Place place)
    {
        if (_cells.Entry is { } entry && _matchedText is null)
        {
            return entry;
        }

        _message.Fields.Clear();
        _message.Fields.Add(
            LogField.Message,
            _matchedText is null ? _cells.Message : Read(_matchedText, _names[0], place)?.ToString()
        );
        return _message;
    }

    private void Give(DataRecord record, Origin origin)
    {
        if (!_hasBegun)
        {
            sink.BeginPart(null);
            _hasBegun = true;
        }

        _time = origin.Time ?? _time;
        record.Place = new Place(null, ++_count);
        record.Origin = origin with { Time = _time };
        sink.Add(record);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetCell(DataRecord record, int column, object? cell, Place place)
    {
        bool isKey = column >= record.Columns.Columns.Count;
        if (cell is not string && !(isKey && cell is IFormattable or IComparable))
        {
            cell = Scalar(cell, place, _names[column]);
        }

        if (cell is string text)
        {
            ReadOnlySpan<char> composed = Ascii.IsValid(text) ? text : TextCoder.Compose(text);
            record.SetText(column, composed.Length == 1 ? composed : composed.Trim());
        }
        else
        {
            record.SetValue(column, cell);
        }
    }

    private DataRecord Resolve(object? row)
    {
        object? value = Values.Unwrap(row);
        bool isEntry = _cells.Entry is not null || value is LogRow;
        bool isValue = options.Cells.Columns.Count == 0 && !isEntry && Values.TryScalar(value, out _);
        ColumnOptions wanted = isValue ? options.Cells : options.Cells.GuessFrom(TableInput.NamesOf(row));
        wanted = wanted.OrDefault(() => isValue ? "InputObject" : DefaultColumn(row, wanted, isEntry));
        _names = [.. wanted.AllNames];
        _readers =
        [
            .. _names.Select((name, column) => isValue && column == 0 ? () => _cells.Row : _cells.Resolve(name)),
        ];

        AreTemplates = value is LogRow && LogField.Is(_names[0], LogField.Event);
        if (options.Templates is not null && !isValue && _readers[0] is not null)
        {
            _matchedText = _readers[0];
            _readers[0] = null;
        }

        int[] eventColumns = [.. Enumerable.Range(0, _readers.Length).Where(column => _readers[column] is null)];
        return new DataRecord(wanted) { HasOwnTimes = isEntry, EventColumns = eventColumns };
    }

    private static string DefaultColumn(object? row, ColumnOptions wanted, bool isEntry)
    {
        string[] Unused(IEnumerable<string> names) =>
            [
                .. names
                    .Select(name => name.Trim())
                    .Except(wanted.KeyNames.Select(name => name.Trim()), StringComparer.OrdinalIgnoreCase),
            ];
        if (Unused(RowCells.GroupsOf(row).Select(group => group.Name)) is [var captured])
        {
            return captured;
        }
        if (isEntry)
        {
            return LogField.Event;
        }
        string[] all = TableInput.NamesOf(row);
        return Unused(all) is [var only]
            ? only
            : throw Fault.Argument(
                "ColumnRequired",
                $"Choose a property of the rows with -Property. They have {SafeText.List(all, 30)}."
            );
    }
}
