using System.Collections;
using System.Runtime.CompilerServices;
using System.Text;
using SequenceModels.Reading;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Data;

/// <summary>
/// Takes the wanted properties off objects as they arrive, so that the objects themselves need not be kept.
/// </summary>
internal sealed class RowCollector(ImportOptions options, RowCells cells, Work work)
{
    private const string GroupInfoType = "Microsoft.PowerShell.Commands.GroupInfo";
    private readonly SequenceAssembler _target = new(options.Cells, Math.Max(1, options.Cells.Columns.Count), work);
    private readonly EventColumn _events = new(options.Templates);
    private string[] _names = [];

    /// <summary>For each column; null for one whose events are learned at the end.</summary>
    private Func<object?>?[]? _readers;

    /// <summary>Under -Template, what gives the text to match where that is not the row's message.</summary>
    private Func<object?>? _matchedText;
    private bool? _parsesLines;
    private bool _hasOrigins;
    private bool _hasBegun;
    private string? _path;
    private DateTime _time;
    private int _count;
    private int _leadingNulls;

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
        cells.Load(row!, new Place(null, _count + _leadingNulls + 1), _parsesLines.Value, AddRow);
    }

    /// <summary>Adds values that are not rows, as one sequence.</summary>
    public void AddValues(Sequence sequence)
    {
        _target.Begin(sequence.Id);
        // A space is a symbol among characters, and padding around a word.
        bool characters = !sequence.IsNumeric && sequence.Coded.Alphabet.IsCharacters;
        _target.AreTemplates = !sequence.IsNumeric && sequence.Coded.Alphabet.IsTemplates;
        for (int i = 0; i < sequence.Length; i++)
        {
            if ((i & 0xFFFF) == 0)
            {
                work.Check();
            }
            object? value = sequence.ValueAt(i);
            var place = new Place(null, i + 1);
            if (characters && value is string character && !options.Cells.IsMissing(character))
            {
                _target.Values[0].AddCodes([_target.Values[0].CodeOf(character, place)]);
            }
            else
            {
                AddCell(0, value, place, "InputObject");
            }
        }
    }

    public Sequence[] Build()
    {
        cells.Finish(work);
        if (_readers is not null)
        {
            _events.Fill(_target, Enumerable.Range(0, _readers.Length).Where(j => _readers[j] is null), work);
        }
        return _target.Build();
    }

    private static object? Scalar(object? cell, Place place, string name) =>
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
        _target.Begin(key ?? group.Properties["Name"].Value, _count);
        _hasBegun = true;
        foreach (object? member in (IEnumerable?)group.Properties["Group"].Value ?? Array.Empty<object>())
        {
            Add(member);
        }
    }

    /// <summary>A plain string is a line of a log only where something is asked that a value does not have.</summary>
    private bool ParsesLines(object? row) =>
        LogArguments.IsMatch(row)
        || options.Pattern is not null
        || options.Templates is not null
        || options.Cells.Cutter?.NeedsTimes == true
        || options.Cells.AllNames.Any(name =>
            !name.StartsWith('{') && !TableInput.NamesOf(row).Contains(name, StringComparer.OrdinalIgnoreCase)
        );

    private void AddNull()
    {
        if (_target.Keys.Length > 0)
        {
            throw Fault.Data(
                "ColumnNotFound",
                $"Row {_count + 1} is $null, so it cannot be grouped or sorted. Leave it out."
            );
        }
        if (_readers is null)
        {
            _leadingNulls++;
        }
        else if (!_readers.Contains(null))
        {
            AddGaps();
        }
    }

    private void AddGaps()
    {
        for (int j = 0; j < _target.Values.Length; j++)
        {
            _target.AddTyped(j, null, default);
        }
        Count(default);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow()
    {
        _readers ??= Resolve(cells.Row);
        for (; _leadingNulls > 0; _leadingNulls--)
        {
            AddNull();
        }
        var place = new Place(null, _count + 1);
        bool wantsEvent = false;
        for (int j = 0; j < _readers.Length; j++)
        {
            if (_readers[j] is { } reader)
            {
                AddCell(j, Read(reader, _names[j], place), place, _names[j]);
            }
            wantsEvent |= _readers[j] is null;
        }
        if (wantsEvent && cells.Entry is { } entry && _matchedText is null)
        {
            _events.Add(entry);
        }
        else if (wantsEvent)
        {
            _events.Add(_matchedText is null ? cells.Message : Read(_matchedText, _names[0], place)?.ToString() ?? "");
        }
        Count(cells.Origin);
    }

    private void Count(Origin origin)
    {
        if (!_hasBegun)
        {
            _target.Begin(null, start: 0);
            _hasBegun = true;
        }
        _count++;
        if (!_hasOrigins)
        {
            return;
        }
        if (origin.Path is not null && origin.Path != _path)
        {
            _path = origin.Path;
            _target.Lines.BeginFile(_path);
        }
        _target.Lines.Record(_count, origin.Path is null ? 0 : origin.Line ?? 0);
        _time = origin.Time ?? _time;
        _target.OwnTimes.Add(_time);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCell(int column, object? cell, Place place, string name)
    {
        bool isKey = column >= _target.Values.Length;
        if (cell is not string && !(isKey && cell is IFormattable or IComparable))
        {
            cell = Scalar(cell, place, name);
        }
        if (cell is not string text)
        {
            _target.AddTyped(column, cell, place);
            return;
        }
        ReadOnlySpan<char> composed = Ascii.IsValid(text) ? text : TextCoder.Compose(text);
        _target.Add(column, composed.Length == 1 ? composed : composed.Trim(), place);
    }

    private Func<object?>?[] Resolve(object? row)
    {
        ColumnOptions wanted = options.Cells;
        object? value = Values.Unwrap(row);
        _hasOrigins = cells.Entry is not null || value is LogRow;
        if (wanted.Columns.Count == 0 && cells.Entry is null && Values.TryScalar(value, out _))
        {
            _names = ["InputObject", .. wanted.KeyNames];
            return [() => cells.Row, .. wanted.KeyNames.Select(cells.Resolve)];
        }
        _names = wanted.Columns.Count > 0 ? [.. wanted.AllNames] : [DefaultColumn(row), .. wanted.KeyNames];
        Func<object?>?[] readers = Array.ConvertAll(_names, cells.Resolve);
        bool isEvent = LogField.Is(_names[0], LogField.Event);
        _target.AreTemplates = value is LogRow && isEvent;
        if (options.Templates is not null && readers[0] is not null)
        {
            _matchedText = readers[0];
            readers[0] = null;
        }
        return readers;
    }

    private string DefaultColumn(object? row)
    {
        string[] Unused(IEnumerable<string> names) =>
            [
                .. names
                    .Select(name => name.Trim())
                    .Except(options.Cells.KeyNames.Select(name => name.Trim()), StringComparer.OrdinalIgnoreCase),
            ];
        if (Unused(RowCells.GroupsOf(row).Select(group => group.Name)) is [var captured])
        {
            return captured;
        }
        if (_hasOrigins)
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
