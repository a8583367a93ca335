namespace SequenceModels.Reading;

/// <summary>A log that was exported as a table, with an entry to a row below a header.</summary>
internal sealed class TableExportFormat : ExportFormat
{
    public override FormatSample Sample =>
        new(
            "viewer.csv",
            """
            Ebene,Datum und Uhrzeit,Quelle,Ereignis-ID,Aufgabenkategorie
            Fehler,21.01.2026 10:00:00,Shop,7,Keine,"Die Zahlung scheiterte:
            kein Guthaben"
            Warnung,21.01.2026 10:00:01,Post,8,Keine,Der Versand stockt.
            """,
            LogField.Process,
            ["Shop", "Post"]
        );

    /// <summary>A sheet has no lines, so under -Format Log it is this or nothing.</summary>
    public override bool Holds(FileSample sample, ImportOptions options) =>
        sample.IsSheet || LogTable.Find(sample, options) is not null;

    public override bool Recognizes(FileSample sample, ImportOptions options) =>
        LogTable.Find(sample, options) is { } table && WantsEntries(table.Layout.Names, options, table.IsPlainlyLog);

    /// <summary>Only a whole row shows that five names are Event Viewer's.</summary>
    public override bool NeedsMoreLines(FileSample sample) =>
        sample.Lines is [var header, ..]
        && header.Split(',', '\t') is { Length: EventViewerTable.NamedColumns } names
        && !names.Any(name => name.Any(char.IsDigit))
        && (sample.Lines.Length == 1 || sample.Text.AsSpan().Count('"') % 2 == 1);

    public override string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options) =>
        WithCommon(LogTable.Find(sample, options)?.Layout.Names ?? []);

    public override RecordReader Open(InputSource source, FileSample sample, RecordStream stream)
    {
        LogTable table = LogTable.Find(sample, stream.Options)
            ?? throw Fault.Data(
                "ColumnNotFound",
                $"'{source.Name}' is a table without a column such as Message, so it is no log. "
                    + $"Read it with Import-Sequence and -Column."
            );
        return new Reader(source, table, stream);
    }

    private sealed class Reader : RecordReader
    {
        private readonly LogTable _table;
        private readonly string[] _header;
        private readonly CellSource _cells;
        private readonly ExportedEntries _entries;

        // What the cells of the present row have shown so far.
        private int _count;
        private bool _isBlank;
        private bool _isHeader;

        public Reader(InputSource source, LogTable table, RecordStream stream)
        {
            _table = table;
            _header = table.Layout.First!.Cells;
            _entries = new ExportedEntries(source, stream);

            source.SkipLines(table.Layout.First.Line - source.FirstLine);
            _cells = source.OpenCells(table.Layout.Delimiter);
            _cells.Forgive = fault => _entries.WarnOnce($"{fault.Message} Such rows are read as far as they can be.");
            for (int i = 0; i < table.Layout.HeaderRows; i++)
            {
                _cells.NextRow();
            }
        }

        public override string Layout => Delimiters.Describe(_table.Layout.Delimiter, _table.Layout.First!.Line);

        public override void ReadAvailable()
        {
            while (_cells.IsWaiting || BeginRow())
            {
                for (; _cells.NextCell(); _count++)
                {
                    AddCell(_cells.Cell);
                }
                if (_cells.IsWaiting)
                {
                    return;
                }

                // A row that repeats the header is where two files were joined.
                if (!_isBlank && !_isHeader)
                {
                    AddRow();
                }
            }
        }

        private bool BeginRow()
        {
            _entries.Fields.Clear();
            _count = 0;
            _isBlank = true;
            _isHeader = true;
            return _cells.NextRow();
        }

        private void AddCell(ReadOnlySpan<char> cell)
        {
            _isBlank &= cell.IsEmpty;
            _isHeader = _isHeader && cell.SequenceEqual(_count < _header.Length ? _header[_count] : "");
            if (_count < _table.Names.Length)
            {
                _entries.Fields.Add(_table.Names[_count], cell);
                if (_table.Layout.Names[_count] != _table.Names[_count])
                {
                    _entries.Fields.Add(_table.Layout.Names[_count], cell);
                }
            }
            else if (!cell.IsEmpty)
            {
                _entries.WarnOnce(
                    $"Some rows have more than the table's {_table.Names.Length} cells, the first at {_cells.Place}, "
                        + $"and the rest was left out. Put quotes around values that hold the delimiter."
                );
            }
        }

        private void AddRow()
        {
            FieldSet fields = _entries.Fields;
            if (_table.MessageName is { } name && name != LogField.Message)
            {
                fields.Add(LogField.Message, fields[name]);
            }
            _entries.Add(_cells.Place.Number, _table.TimeName);
        }
    }
}
