using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace SequenceModels.Reading;

/// <summary>
/// A sheet of a workbook as CSV, a line to a row. So titles, headers, totals and cells are understood as in any table.
/// </summary>
internal sealed class SheetStream : ForwardStream
{
    public const string Delimiter = ",";

    /// <summary>A sheet is looked at this far down for a table.</summary>
    private const int MostSampledRows = 1000;
    private readonly IExcelDataReader _reader;
    private readonly string _file;
    private readonly StringBuilder _row = new();
    private ReadOnlyMemory<byte> _ready = Encoding.UTF8.GetPreamble();

    /// <param name="sheet">A name, or a position from 1; null for the only sheet with a table.</param>
    public SheetStream(Stream workbook, string file, string? sheet)
    {
        _file = file;
        // The library asks for Windows-1252, which .NET has only once it is registered.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        _reader = Guard(() => ExcelReaderFactory.CreateReader(workbook));
        SheetName = Guard(() => MoveTo(sheet));
    }

    public string SheetName { get; }

    public override int Read(Span<byte> buffer)
    {
        if (_ready.IsEmpty)
        {
            _ready = Guard(NextRow);
        }
        int length = Math.Min(buffer.Length, _ready.Length);
        _ready.Span[..length].CopyTo(buffer);
        _ready = _ready[length..];
        return length;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _reader.Dispose();
        }
        base.Dispose(disposing);
    }

    private static string TextOf(object? cell) =>
        cell switch
        {
            null => "",
            // Excel counts a time without a date from the eve of 1900.
            DateTime { Year: < 1900 } time => TextOf(time.TimeOfDay),
            DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
            IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
            _ => cell.ToString()!.ReplaceLineEndings(" ").Replace("\"", "\"\"", StringComparison.Ordinal),
        };

    /// <summary>The library answers a damaged file with whatever exception it runs into.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (SequenceModelException or OutOfMemoryException))
        {
            throw Fault.Data(
                "InvalidWorkbook",
                $"'{_file}' could not be read as a workbook: {SafeText.Shorten(error.Message, 200).TrimEnd('.')}. "
                    + $"Save it again without a password, or save the sheet as CSV."
            );
        }
    }

    private string MoveTo(string? wanted)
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
        _reader.Reset();
        for (int i = 0; i < index; i++)
        {
            _reader.NextResult();
        }
        return names[index];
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
                $"'{_file}' has tables on the sheets {SafeText.List(tables)}. Choose one with -Sheet."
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
                $"'{_file}' has no sheet '{wanted}'. Its sheets are {SafeText.List(names)}."
            );
    }

    /// <summary>Empty after the last row.</summary>
    private byte[] NextRow()
    {
        if (!_reader.Read())
        {
            return [];
        }
        _row.Clear();
        for (int i = 0; i < _reader.FieldCount; i++)
        {
            string text = TextOf(_reader.GetValue(i));
            string quote = text.Length > 0 ? "\"" : "";
            _row.Append(i > 0 ? Delimiter : "").Append(quote).Append(text).Append(quote);
        }
        return Encoding.UTF8.GetBytes(_row.Append('\n').ToString());
    }
}
