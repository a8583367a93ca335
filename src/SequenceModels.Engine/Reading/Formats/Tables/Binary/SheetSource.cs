using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>A sheet of a workbook. Its titles, header, totals and cells are understood as in any table.</summary>
internal sealed partial class SheetSource : InputSource
{
    /// <summary>A sheet is looked at this far down for a table.</summary>
    private const int MostSampledRows = 1000;
    private readonly IExcelDataReader _reader;
    private readonly Work _work;
    private readonly int _index;
    private readonly bool _isWide;

    public SheetSource(Stream workbook, string path, ImportOptions options, Work work)
        : base(path)
    {
        _work = work;
        _isWide = options.Format == SequenceFormat.Wide;
        // The library asks for Windows-1252, which .NET has only once it is registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = Guard(() => ExcelReaderFactory.CreateReader(workbook));
        (_index, Sheet) = Guard(() => Choose(options.Sheet));
    }

    public override string Sheet { get; }

    public override string Description => $"Excel, from the sheet '{SafeText.Escape(Sheet)}'";

    public override void SkipLines(long count) => FirstLine += count;

    /// <summary>Each call starts over, and ends the use of the cells that the one before gave.</summary>
    public override CellSource OpenCells(string delimiter, bool strict = true) => Guard(StartRows);

    public override void Dispose()
    {
        _reader.Dispose();
        base.Dispose();
    }

    private static string TextOf(object? cell) =>
        cell switch
        {
            null => "",
            // Excel counts a time without a date from the eve of 1900.
            DateTime { Year: < 1900 } time => TextOf(time.TimeOfDay),
            DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
            IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
            _ => TextCoder.Compose(cell.ToString()!.ReplaceLineEndings(" ")),
        };

    /// <summary>The library answers a damaged file with whatever exception it runs into.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error)
            when (error is not (SequenceModelException or OutOfMemoryException or OperationCanceledException))
        {
            throw Fault.Data(
                "InvalidWorkbook",
                $"'{Name}' could not be read as a workbook: {SafeText.Shorten(error.Message, 200).TrimEnd('.')}. "
                    + $"Save it again without a password, or save the sheet as CSV."
            );
        }
    }

    /// <param name="wanted">A name, or a position from 1; null for the only sheet with a table.</param>
    private (int Index, string Name) Choose(string? wanted)
    {
        var sheets = new List<(string Name, int Size)>();
        do
        {
            sheets.Add(
                (_reader.Name, wanted is null && _reader.VisibleState is null or "visible" ? MeasureTable() : 0)
            );
        } while (_reader.NextResult());
        string[] names = [.. sheets.Select(sheet => sheet.Name)];
        int index = wanted is null ? OnlyTable(sheets) : Find(names, wanted);
        return (index, names[index]);
    }

    /// <summary>0 for an empty sheet, 1 for a line of notes, 2 for a column, and 3 for rows and columns.</summary>
    private int MeasureTable()
    {
        int filledRows = 0;
        int wideRows = 0;
        for (int row = 0; row < MostSampledRows && wideRows < 2 && _reader.Read(); row++)
        {
            int filled = Enumerable.Range(0, _reader.FieldCount).Count(i => _reader.GetValue(i) is not null);
            filledRows += filled > 0 ? 1 : 0;
            wideRows += filled > 1 ? 1 : 0;
        }
        return wideRows >= 2 ? 3 : Math.Min(filledRows, 2);
    }

    private int OnlyTable(List<(string Name, int Size)> sheets)
    {
        int largest = sheets.Max(sheet => sheet.Size);
        string[] tables = [.. sheets.Where(sheet => sheet.Size == largest).Select(sheet => sheet.Name)];
        return tables.Length == 1 || largest == 0
            ? sheets.FindIndex(sheet => sheet.Size == largest)
            : throw Fault.Argument(
                "SheetRequired",
                $"'{Name}' has tables on the sheets {SafeText.List(tables)}. Choose one with -Sheet."
            );
    }

    private int Find(string[] names, string wanted)
    {
        int index = Array.FindIndex(names, name =>
            name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase)
        );
        if (index < 0 && HeaderRow.IsPosition(wanted, out int position) && position <= names.Length)
        {
            index = position - 1;
        }
        return index >= 0
            ? index
            : throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "SheetNotFound",
                $"'{Name}' has no sheet '{wanted}'. Its sheets are {SafeText.List(names)}."
            );
    }

    private WholeRows StartRows()
    {
        _reader.Reset();
        for (int i = 0; i < _index; i++)
        {
            _reader.NextResult();
        }

        IEnumerable<MergedRange> ranges = (_reader.MergeCells ?? []).Select(range => new MergedRange(
            range.FromRow,
            range.ToRow,
            range.FromColumn,
            range.ToColumn
        ));
        var merged = new MergedCells(ranges, fillsAcross: _isWide);
        for (long line = 1; line < FirstLine && NextRow(merged) is not null; line++) { }
        return new WholeRows(this, () => Guard(() => NextRow(merged)));
    }

    /// <summary>Null after the last row.</summary>
    private string[]? NextRow(MergedCells merged)
    {
        _work.Report($"Reading {SafeText.Escape(Name)}");
        if (!_reader.Read())
        {
            return null;
        }

        string[] cells = [.. Enumerable.Range(0, _reader.FieldCount).Select(ValueAt).Select(TextOf)];
        merged.Fill(cells);
        return cells;
    }

    /// <summary>A workbook that counts its days from 1904 puts a time without a date on the first of them.</summary>
    private object? ValueAt(int column) =>
        _reader.GetValue(column) switch
        {
            DateTime { Year: 1904, DayOfYear: 1 } time when !ShowsDate(_reader.GetNumberFormatString(column)) =>
                time.TimeOfDay,
            var value => value,
        };

    private static bool ShowsDate(string? format) =>
        format is null || Literals().Replace(format, "").AsSpan().ContainsAny("dDyY");

    /// <summary>The parts of a number format that show no value: texts, escapes, colours and locales.</summary>
    [GeneratedRegex("""\\.|"[^"]*"|\[[^\]]*\]""")]
    private static partial Regex Literals();
}
