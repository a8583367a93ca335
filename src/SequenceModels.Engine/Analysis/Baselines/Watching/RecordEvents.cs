using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>
/// Takes the event, the key and the time from each record at once. Where a batch learns from all its rows how events
/// are spelt, this goes by the baseline.
/// </summary>
internal sealed class RecordEvents(ImportOptions options, EventMatcher matcher)
{
    // A field that so many entries lack from the start is misspelt.
    private const int MostEntriesWithoutField = 10_000;

    private readonly LiveEvents _events = new(new KnownTemplates(matcher.Texts, areEvents: true));
    private readonly bool _areNumbers =
        !matcher.Alphabet.IsDeclaredText && matcher.Alphabet.ToArray().All(label => label is not string);
    private readonly bool[] _areSecretKeys = [.. options.Cells.GroupBy.Select(Secrets.IsSecretName)];
    private string[] _fieldNames = [];
    private long _entriesWithoutField;

    public RowClock Times { get; } = new(options);

    /// <summary>Whether some entry has had the fields asked for.</summary>
    public bool HasFitted { get; set; }

    /// <summary>Null for an entry of a log that lacks the event's field, or that -Pattern did not pick.</summary>
    public WatchedEvent? Read(DataRecord record)
    {
        string text = CellOf(record, 0);
        object key = record.Columns.GroupBy.Count == 0 ? "" : KeyOf(record, 0);
        for (int index = 1; index < record.Columns.GroupBy.Count; index++)
        {
            key = SessionKey.Append(key, KeyOf(record, index));
        }

        bool lacksKey = record.Columns.GroupBy.Count > 0 && SessionKey.IsIncomplete(key);
        HasFitted |= record.Entry is null || (text.Length > 0 && !lacksKey);
        if (!HasFitted)
        {
            NoteEntryWithoutField(record.Entry!);
        }

        // The watcher warns of entries without a key, which is needless where -Pattern has picked out others.
        if (lacksKey && options.Pattern is not null)
        {
            return null;
        }

        return new WatchedEvent(
            record.Columns.IsMissing(text) ? null : Spell(text),
            key,
            record.Origin with
            {
                Time = Times.TimeOf(record) ?? record.Origin.Time,
            },
            AttributesOf(record)
        )
        {
            Host = record.Fields is { } fields ? fields.Share(fields[LogField.Host]) : "",
        };
    }

    /// <summary>Refuses a log that had entries, none of which had the fields asked for.</summary>
    public void RequireEvents()
    {
        if (!HasFitted && _entriesWithoutField > 0)
        {
            string wanted = SafeText.List([.. options.Cells.GroupBy, .. options.Cells.Columns]);
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "ColumnNotFound",
                $"None of {_entriesWithoutField:N0} entries has {wanted}. "
                    + $"The last has {SafeText.List([LogField.Event, .. _fieldNames], 30)}. "
                    + $"Choose among those, or make a field with -Pattern, as in 'user (?<User>\\S+)'."
            );
        }
    }

    private AttributeValue[]? AttributesOf(DataRecord record)
    {
        ColumnOptions columns = record.Columns;
        List<AttributeValue>? values = null;

        foreach (string name in options.Cells.OptionalAttributes)
        {
            int index = columns.Attributes.TakeWhile(own => !LogField.Is(own, name)).Count();
            int column = columns.FirstAttribute + index;

            // An import keeps the entry's own level, which for a Windows event is a word where the object has a number.
            bool isOwnField = AttributeCells.OfLogs.Contains(name) && record.Fields?[name].IsEmpty == false;
            object? cell =
                index < columns.Attributes.Count && !isOwnField
                    ? record.ValueAt(column) ?? RowClock.TextOf(record, column).ToString()
                    : record.Fields?[name].Trim().ToString();
            if (AttributeCells.ValueOf(cell, columns) is { } value)
            {
                values ??= [];
                values.Add(new AttributeValue(name, AttributeCells.WithoutSecret(name, value)));
            }
        }

        return values?.ToArray();
    }

    private string KeyOf(DataRecord record, int index) =>
        Secrets.MaskKey(CellOf(record, record.Columns.Columns.Count + index), _areSecretKeys[index]);

    private string CellOf(DataRecord record, int column) =>
        record.EventColumns.Contains(column) ? EventOf(record.Entry!) : RowClock.TextOf(record, column).ToString();

    private string EventOf(LogEntry entry)
    {
        if (entry.StatedEvent is not null || matcher.HasTemplates)
        {
            return _events.Of(entry);
        }

        // A baseline of plain names, such as event numbers, must not have them masked.
        string message = entry.Message.ToString();
        return matcher.CodeOf(message) != EventMatcher.New || !entry.HasHeader ? message : _events.Of(entry);
    }

    /// <summary>Among numbers, 4624.0 and 4624,0 are 4624, as they are to an import. No secret is kept.</summary>
    private string Spell(string text)
    {
        if (matcher.CodeOf(text) != EventMatcher.New)
        {
            return text;
        }

        return _areNumbers && Symbol.TryReadNumber(text.Replace(',', '.'), out double number)
            ? Symbol.Text(number)
            : Secrets.Mask(text);
    }

    private void NoteEntryWithoutField(LogEntry entry)
    {
        _fieldNames = entry.Fields.Names();
        if (++_entriesWithoutField == MostEntriesWithoutField)
        {
            RequireEvents();
        }
    }
}
