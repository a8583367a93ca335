using Parquet;
using Parquet.Schema;
using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// A Parquet table. The wanted columns of one row group are in memory at a time. Its names are row 0, so that the rows
/// of data count from 1.
/// </summary>
internal sealed class ParquetSource : InputSource
{
    /// <summary>Stands in a column that was not read. An empty cell would make a row of gaps look blank.</summary>
    private const string Unread = "?";

    /// <summary>What a value takes in the library's buffers, beside its text.</summary>
    private const int BytesPerValue = 32;

    /// <summary>A text is unpacked, and then decoded to two bytes a character.</summary>
    private const int BytesPerStoredByte = 3;
    private const string Remedy = "Name fewer columns, or write the file with smaller row groups.";
    private readonly Stream _file;
    private readonly ParquetReader _reader;
    private readonly DataField[] _fields;
    private readonly string[] _names;
    private readonly bool[] _isWanted;
    private readonly Work _work;
    private (int Index, long RowCount, Func<int, string>?[] Columns) _group = (-1, 0, []);

    public ParquetSource(Stream file, string path, ImportOptions options, Work work)
        : base(path)
    {
        _file = file;
        _work = work;
        FirstLine = 0;
        var reading = new ParquetOptions { TreatByteArrayAsString = true };
        _reader = Guard(() => ParquetReader.CreateAsync(file, reading, true, work.Token).GetAwaiter().GetResult());

        // A list has no one value for a cell.
        _fields = Guard(() => Array.FindAll(_reader.Schema.GetDataFields(), field => field.MaxRepetitionLevel == 0));
        _names = [.. _fields.Select(field => string.Join('.', field.Path.ToList()))];

        // A wide table, a log and a watcher also use columns that nobody named.
        ColumnOptions wanted = options.Cells;
        bool areAllNamed =
            options is { Format: null or SequenceFormat.Parquet, ExpectsLog: false }
            && wanted.Columns.Count > 0
            && !wanted.GuessesColumns
            && wanted.AllNames.All(name => _names.Any(own => HeaderRow.Matches(own, name)));
        _isWanted =
        [
            .. _names.Select(own => !areAllNamed || wanted.AllNames.Any(name => HeaderRow.Matches(own, name))),
        ];
    }

    public override string Description => "Parquet";

    public override bool HasSchema => true;

    public override void SkipLines(long count) => FirstLine += count;

    public override CellSource OpenCells(string delimiter, bool strict = true)
    {
        IEnumerator<string[]> rows = Rows().Skip((int)FirstLine).Prepend(_names).GetEnumerator();
        return new WholeRows(this, () => Guard(() => rows.MoveNext() ? rows.Current : null));
    }

    public override void Dispose()
    {
        _file.Dispose();
        base.Dispose();
    }

    private IEnumerable<string[]> Rows()
    {
        var cells = new string[_names.Length];
        for (int index = 0; index < _reader.RowGroupCount && cells.Length > 0; index++)
        {
            Load(index);
            for (int row = 0; row < _group.RowCount; row++)
            {
                _work.Check();
                for (int column = 0; column < cells.Length; column++)
                {
                    cells[column] = _group.Columns[column]?.Invoke(row) ?? Unread;
                }
                yield return cells;
            }
        }
    }

    private void Load(int index)
    {
        if (_group.Index == index)
        {
            return;
        }

        _work.Report($"Reading {SafeText.Escape(Name)}", (double)index / _reader.RowGroupCount);
        _group = (-1, 0, []);
        using ParquetRowGroupReader group = _reader.OpenRowGroupReader(index);
        DataField[] wanted = [.. _fields.Where((_, column) => _isWanted[column])];
        double stored = wanted.Sum(field => (double)group.GetMetadata(field)!.MetaData!.TotalUncompressedSize);
        Limits.RequireMemory(
            (double)BytesPerValue * group.RowCount * wanted.Length + BytesPerStoredByte * stored,
            Remedy
        );

        _group = (
            index,
            group.RowCount,
            [
                .. _fields.Select(
                    (field, column) => _isWanted[column] ? ParquetColumn.Read(group, field, _work.Token) : null
                ),
            ]
        );
    }

    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (OutOfMemoryException)
        {
            throw Fault.Limit(
                "NotEnoughMemory",
                $"'{Name}' is damaged, or needs more memory than the process may use. {Remedy}"
            );
        }
        catch (Exception error) when (ArchiveFaults.IsDamage(error))
        {
            throw Fault.Data(
                "InvalidParquet",
                $"'{Name}' could not be read as Parquet: {SafeText.Shorten(error.Message, 200).TrimEnd('.')}. "
                    + $"Copy it again, or export the table as CSV."
            );
        }
    }
}
