using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>A table with a record to a row: text with delimiters, or a sheet.</summary>
internal sealed class TableFormat : RecordFormat
{
    public override SequenceFormat Kind => SequenceFormat.Csv;

    public override FormatSample Sample =>
        new("orders.csv", "sep=;\nOrder;Step;Note\n1;pay;\"two\nlines\"\n1;\"ship\";\n", "Step", ["pay", "ship"]);

    /// <summary>Columns that are asked of a file which is no log can only be those of a table.</summary>
    public override bool Recognizes(FileSample sample, ImportOptions options) =>
        sample.IsNamedAsTable
        || (options.Cells.AllNames.Any() && !options.TakesTextForLog)
        || ShowsNames(sample, options);

    public override bool IsCertain(FileSample sample, ImportOptions options)
    {
        if (options.Cells.AllNames.Any())
        {
            return ShowsNames(sample, options);
        }
        return sample.IsNamedAsTable && (sample.Lines.Length > 1 || RowsOf(sample, options) is [{ Filled: > 1 }]);
    }

    public override string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options) =>
        new TableLayout(sample, options).Names;

    public override RecordReader Open(InputSource source, FileSample sample, RecordStream stream)
    {
        var layout = new TableLayout(sample, stream.Options);
        stream.Sink.NoteNumbers(sample.DecimalMark(layout.Delimiter), layout.Delimiter == ";");
        if (layout.First is null)
        {
            return new BlankReader(source, layout.Delimiter);
        }

        MessageColumn.WarnIfRaw(sample, layout, stream.Options.Cells, stream.Work);
        return new TableReader(source, layout, stream);
    }

    private static SampleRow[] RowsOf(FileSample sample, ImportOptions options) =>
        sample.Rows(options.Delimiter ?? sample.Declared ?? Delimiters.OfTable(sample, options.Cells));

    /// <summary>Whether a row names the wanted columns. One name alone may be a title, until a row follows.</summary>
    private static bool ShowsNames(FileSample sample, ImportOptions options)
    {
        if (!options.Cells.AllNames.Any())
        {
            return false;
        }
        SampleRow[] rows = RowsOf(sample, options);
        int header = HeaderRow.FindNamed(rows, options.Cells, leastCells: 1);
        return header >= 0 && (rows[header].Filled > 1 || rows[header..] is [_, { Filled: 1 }, ..]);
    }

    /// <summary>For a sample without a row. Either the file has none, or reading on finds the fault that hid it.</summary>
    private sealed class BlankReader(InputSource source, string delimiter) : RecordReader
    {
        private readonly CellSource _cells = source.OpenCells(delimiter);

        public override void ReadAvailable()
        {
            while (_cells.NextCell() || _cells.NextRow())
            {
                if (!_cells.Cell.IsEmpty)
                {
                    throw Fault.Data(
                        "AmbiguousFormat",
                        $"The start of '{source.Name}' shows no table. "
                            + $"Give -Skip {_cells.Place.Number - 1} if it starts on line {_cells.Place.Number}, "
                            + $"or another -Format."
                    );
                }
            }
        }
    }
}
