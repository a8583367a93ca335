using System.Collections;
using System.Text.RegularExpressions;
using SequenceModels.Reading;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Data;

/// <summary>
/// Says what a column's name means for piped objects: a script block, a property, a property's property, a group of a
/// regular expression, or a field of the log entry that a line holds.
/// </summary>
internal sealed class RowCells(ImportOptions options, IReadOnlyDictionary<string, ScriptBlock> scripts)
{
    private readonly LogParsers _parsers = new(options.ForLogs());
    private readonly List<LogLine> _lines = [];
    private readonly FieldSet _groups = new();
    private readonly LogEntry _windowsEvent = new();
    private bool? _areWindowsEvents;
    private readonly HashSet<string> _unfound = [];
    private string[] _firstNames = [];
    private Place _place;
    private EntryCallback? _sink;
    private string? _path;

    public object? Row { get; private set; }

    /// <summary>The entry, when the present row is a line that was parsed.</summary>
    public LogEntry? Entry { get; private set; }

    public Origin Origin { get; private set; }

    /// <summary>The present object's Message, of which an event can be made.</summary>
    public string Message => Values.Unwrap(Member(Row, LogField.Message)?.Value)?.ToString()?.Split('\n')[0] ?? "";

    /// <summary>The groups that Select-String captured, without the whole match.</summary>
    public static IEnumerable<Group> GroupsOf(object? row) =>
        LogArguments.IsMatch(row) && Member(row, "Matches")?.Value is Match[] and [var match, ..]
            ? match.Groups.Values.Skip(1)
            : [];

    /// <summary>Moves to a row, which may be a text of several lines. Calls back for each entry in it.</summary>
    public void Load(object row, Place place, bool parsesLines, Action add)
    {
        Row = row;
        _place = place;
        Entry = null;
        if (parsesLines && (_areWindowsEvents ??= WindowsEventObjects.Is(row)))
        {
            LogParser events = _parsers.For(null);
            WindowsEventObjects.Fill(row, _windowsEvent, events.Clock);
            events.Complete(_windowsEvent, place);
            Entry = _windowsEvent;
            Origin = new Origin(Entry.Time, null, null);
            add();
            return;
        }

        if (!parsesLines || !LogArguments.IsLine(row))
        {
            Origin = Values.Unwrap(row) is LogRow entry ? entry.Origin : default;
            _groups.Clear();
            options.Pattern?.TryAdd(
                Values.Unwrap(Member(row, LogField.Message)?.Value)?.ToString() ?? throw NoMessage(),
                _groups,
                place
            );
            add();
            return;
        }
        _lines.RemoveRange(0, Math.Max(0, _lines.Count - 1));
        int first = _lines.Count;
        LogArguments.AddLines(row, _lines);
        foreach (LogLine line in _lines.Skip(first))
        {
            if (line.Path != _path)
            {
                EndLines();
            }
            _path = line.Path;
            _sink ??= new EntryCallback((entry, start) => AddEntry(entry, start, add));
            _parsers.For(_path).Read(line.Text, line.Place, _sink);
        }

        // What Select-String captured belongs to this row, so its entry must not wait for another.
        if (GroupsOf(row).Any())
        {
            EndLines();
        }
    }

    /// <summary>How to read a column of rows like the present one; null for an event that must be learned.</summary>
    public Func<object?>? Resolve(string name)
    {
        if (scripts.TryGetValue(name, out ScriptBlock? script))
        {
            return () => Invoke(script, name);
        }
        if (GroupsOf(Row).Any(group => LogField.Is(group.Name, name)))
        {
            return () => GroupsOf(Row).FirstOrDefault(group => LogField.Is(group.Name, name))?.Value;
        }
        if (Entry is null && options.Pattern?.Names.Contains(name, StringComparer.OrdinalIgnoreCase) == true)
        {
            return () => _groups[name].ToString();
        }
        string[] all = TableInput.NamesOf(Row);
        _firstNames = Entry is null ? all : [.. LogField.Common.Concat(Entry.Fields.Names()).Distinct()];
        if (!all.Any(own => LogField.Is(own.Trim(), name.Trim())))
        {
            if (
                LogField.Is(name, LogField.Event)
                && (Entry is not null || all.Contains(LogField.Message, StringComparer.OrdinalIgnoreCase))
            )
            {
                return null;
            }
            if (Entry is not null)
            {
                return ResolveField(name);
            }
            if (name.Contains('.'))
            {
                _unfound.Add(name);
                return () => Nested(name);
            }
        }
        string property = all[Table.Find(all, name)];
        return () => TableInput.Cell(Row, property, (int)Math.Min(_place.Number, int.MaxValue) - 1);
    }

    /// <summary>Refuses a name that no row turned out to have, and warns of what reading lines assumed.</summary>
    public void Finish(Work work)
    {
        EndLines();
        if (_unfound.FirstOrDefault() is { } name)
        {
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "ColumnNotFound",
                $"No row has '{name}'. The columns are {SafeText.List(_firstNames, 30)}."
            );
        }
        if (_parsers.CorrectedOrder is not null)
        {
            throw Fault.Data(
                "AmbiguousDate",
                $"Later dates showed that the first were read in a wrong order. "
                    + $"Give -DateFormat or -Culture, or pipe the lines through ConvertFrom-Log."
            );
        }
        _parsers.Warn(work);
    }

    /// <summary>A property, a dictionary's entry or a list's item; null when there is none.</summary>
    private static Found? Member(object? owner, string name)
    {
        switch (Values.Unwrap(owner))
        {
            case null:
                return null;
            case IDictionary dictionary:
                object? key = dictionary.Contains(name)
                    ? name
                    : dictionary.Keys.Cast<object>().FirstOrDefault(own => LogField.Is(Symbol.Text(own), name));
                return key is null ? null : new Found(dictionary[key]);
            case IList list when HeaderRow.IsPosition(name, out int index):
                return index < list.Count ? new Found(list[index]) : null;
            default:
                return PSObject.AsPSObject(owner).Properties[name] is { } property ? new Found(property.Value) : null;
        }
    }

    private void AddEntry(LogEntry entry, Place start, Action add)
    {
        Entry = entry;
        Origin = new Origin(entry.Time, _path, start.Number);
        add();
    }

    /// <summary>Gives the entries that still wait for a line.</summary>
    private void EndLines()
    {
        if (_sink is not null)
        {
            _parsers.For(_path).End(_sink);
        }
    }

    private Func<object?> ResolveField(string name)
    {
        if (!LogField.Common.Concat(options.Pattern?.Names ?? []).Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            _unfound.Add(name);
        }
        return name.ToUpperInvariant() switch
        {
            "TIME" => () => Origin.Time,
            "PATH" => () => Origin.Path,
            "LINE" => () => Origin.Line,
            _ => () => Field(name),
        };
    }

    private string? Field(string name)
    {
        if (Entry is null || Entry.Fields.IndexOf(name) < 0)
        {
            return null;
        }
        _unfound.Remove(name);
        return Entry.Fields[name].ToString();
    }

    private object? Nested(string name)
    {
        object? value = Row;
        foreach (string part in name.Split('.'))
        {
            if (Member(value, part) is not { } found)
            {
                return null;
            }
            value = found.Value;
        }
        _unfound.Remove(name);
        return value;
    }

    private object? Invoke(ScriptBlock script, string name)
    {
        try
        {
            PSObject[] results = [.. script.InvokeWithContext(null, [new PSVariable("_", Row)])];
            return results.Length > 1 ? results : results.FirstOrDefault();
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw Fault.Data("CannotRead", $"{SafeText.Shorten(name)} failed on {_place}: {error.Message}");
        }
    }

    private SequenceModelException NoMessage() =>
        Fault.Argument("ColumnNotFound", $"-Pattern reads lines, or objects with a Message, and {_place} is neither.");

    private readonly record struct Found(object? Value);
}
