namespace SequenceModels.Reading;

/// <summary>Gives the records of one export to the stream, as entries of a log.</summary>
internal sealed class ExportedEntries
{
    private readonly InputSource _source;
    private readonly RecordStream _stream;
    private readonly LogEntry _entry = new();
    private bool _hasWarned;
    private bool _hasWarnedOfTime;

    public ExportedEntries(InputSource source, RecordStream stream)
    {
        _source = source;
        _stream = stream;
        (source as TextFile)?.ToleratesDamage = true;
    }

    /// <summary>Those of the next record, which the reader fills.</summary>
    public FieldSet Fields => _entry.Fields;

    public static ReadOnlySpan<char> FirstOf(FieldSet fields, params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (fields[name] is { IsEmpty: false } value)
            {
                return value;
            }
        }
        return default;
    }

    /// <param name="line">Where the record starts.</param>
    /// <param name="timeName">
    /// The field with the time, if its name is not among those that logs usually give it.
    /// </param>
    public void Add(long line, string? timeName = null)
    {
        LogClock clock = _stream.Logs.ClockOf(_source.FullPath);
        if (!WindowsEvent.TryInterpret(_entry, clock) && !CloudTrailEvent.TryInterpret(_entry, clock))
        {
            StructuredFormat.Interpret(_entry, clock, Fields[LogField.Message]);
            _entry.Time ??= timeName is null ? null : clock.Read(Fields[timeName]);
            if (Fields[LogField.Event] is { IsEmpty: false } stated)
            {
                _entry.StatedEvent = stated.ToString();
            }
        }

        if (_entry.Time is null && timeName is not null && !Fields[timeName].IsEmpty && !_hasWarnedOfTime)
        {
            _hasWarnedOfTime = true;
            _stream.Work.Warn(
                $"'{SafeText.Shorten(Fields[timeName].ToString())}' ({new Place(_source.Name, line)}) "
                    + $"could not be read as a time, so such entries have none. Give its -DateFormat or -Culture."
            );
        }

        _stream.Logs.Add(_entry, _source.FullPath, _source.NumberOf(line));
        _entry.Clear();
    }

    /// <summary>A log goes on after a faulty record, and only the first is reported.</summary>
    public void WarnOnce(InvariantText message)
    {
        if (!_hasWarned)
        {
            _stream.Work.Warn(message);
        }
        _hasWarned = true;
    }
}
