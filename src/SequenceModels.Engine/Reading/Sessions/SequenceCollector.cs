using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// The sink of a batch: it keeps every record, and makes sequences when the stream has ended. The events of all the
/// messages are learned together.
/// </summary>
internal sealed class SequenceCollector(KnownTemplates? known, Work work, int threads) : RecordSink
{
    private readonly EventColumn _events = new(known, threads);
    private SequenceAssembler? _target;
    private int[] _eventColumns = [];
    private int _rowCount;
    private string? _path;

    /// <summary>Rows of events are not in the assembler until their events have been learned.</summary>
    public int RowCount => Math.Max(_rowCount, _target?.RowCount ?? 0);

    /// <summary>Formats without records add their values here directly.</summary>
    public SequenceAssembler Target => _target!;

    /// <summary>Must come before any record. The first call decides, as the first file's format does.</summary>
    public SequenceCollector Expect(ColumnOptions columns)
    {
        _target ??= new SequenceAssembler(columns, Math.Max(1, columns.Columns.Count), work);
        return this;
    }

    public override void BeginPart(object? id) => Target.Begin(id, RowCount);

    public override void NoteNumbers(char provenMark, bool hasSemicolons)
    {
        Target.Marks.Elsewhere = provenMark;
        Target.Marks.Semicolons = hasSemicolons;
    }

    /// <summary>The lines that are recorded from now on are those of this file.</summary>
    public void BeginFile(string path)
    {
        _path = path;
        Target.Lines.BeginFile(path);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(DataRecord record)
    {
        SequenceAssembler target = Target;
        _rowCount = RowCount + 1;
        if (record.EventColumns.Length > 0)
        {
            _eventColumns = record.EventColumns;
            _events.Add(record.Entry!);
        }
        int nextEvent = 0;
        int firstAttribute = record.Count - target.Attributes.Length;
        for (int column = 0; column < firstAttribute; column++)
        {
            if (nextEvent < _eventColumns.Length && _eventColumns[nextEvent] == column)
            {
                nextEvent++;
            }
            else if (record.ValueAt(column) is { } value)
            {
                target.AddTyped(column, value, record.Place);
            }
            else
            {
                target.Add(column, record.TextAt(column), record.Place);
            }
        }
        AddAttributes(record, firstAttribute);
        AddOrigin(record.Origin, record.HasOwnTimes);
    }

    /// <inheritdoc cref="SequenceAssembler.Build"/>
    public Sequence[] Build(bool characters = false)
    {
        if (_eventColumns.Length > 0)
        {
            _events.Fill(Target, _eventColumns, work);
        }
        return Target.Build(characters);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddAttributes(DataRecord record, int first)
    {
        int row = _rowCount - 1;
        for (int column = first; column < record.Count; column++)
        {
            AttributeCells cells = Target.Attributes[column - first];
            if (record.ValueAt(column) is { } value)
            {
                cells.SetTyped(row, value, record.Place);
            }
            else
            {
                cells.Set(row, record.TextAt(column), record.Place);
            }
        }

        if (record.HasOwnTimes && record.Fields is { } fields)
        {
            foreach (AttributeCells cells in Target.LogAttributes)
            {
                cells.Set(row, fields[cells.Name], record.Place);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddOrigin(Origin origin, bool hasOwnTimes)
    {
        if (origin.Path is not null && origin.Path != _path)
        {
            BeginFile(origin.Path);
        }
        if (origin.Path is not null || hasOwnTimes)
        {
            Target.Lines.Record(_rowCount, origin.Path is null ? 0 : origin.Line ?? 0);
        }
        if (hasOwnTimes)
        {
            Target.OwnTimes.Add(origin.Time ?? default);
        }
    }
}
