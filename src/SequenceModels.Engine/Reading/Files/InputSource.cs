using System.Runtime.CompilerServices;
using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>Something that is read once from its start: a text, or a sheet of a workbook.</summary>
/// <param name="path">Null for lines that come from no file.</param>
/// <param name="name">Where it is not that of the path, as for the one file of an archive.</param>
internal abstract class InputSource(string? path, string? name = null) : IDisposable
{
    /// <summary>The file's name without its folder.</summary>
    public string Name { get; } = name ?? Path.GetFileName(path) ?? "the input";

    public string? FullPath => path;

    /// <summary>The name of the sheet, if it is one.</summary>
    public virtual string? Sheet => null;

    /// <summary>What -Verbose calls an input that is no text; else null.</summary>
    public virtual string? Description => null;

    /// <summary>Whether the first row is known to be the names of the columns.</summary>
    public virtual bool HasSchema => false;

    /// <summary>The number of the first line that <see cref="SkipLines"/> has left.</summary>
    public long FirstLine { get; protected set; } = 1;

    /// <summary>Takes ownership of the stream.</summary>
    public static InputSource Open(Stream stream, string path, string name, ImportOptions options, Work work)
    {
        try
        {
            bool mayBeTable = options.Format is null or SequenceFormat.Wide or SequenceFormat.Log;
            if ((mayBeTable || options.Format == SequenceFormat.Excel) && Workbook.Is(stream, name))
            {
                return OpenSheet(stream, path, options, work);
            }
            if ((mayBeTable || options.Format == SequenceFormat.Parquet) && ParquetFile.Is(stream, name))
            {
                return OpenParquet(stream, path, options, work);
            }
            if (options.Format == SequenceFormat.Parquet)
            {
                throw Fault.Data(
                    "InvalidParquet",
                    $"'{name}' is not a Parquet file. If it is text, leave out -Format."
                );
            }
            if (options.Format == SequenceFormat.Excel)
            {
                throw Fault.Data(
                    "InvalidWorkbook",
                    $"'{name}' is not a workbook, or is cut short. If it is text, leave out -Format."
                );
            }
            return new TextFile(stream, path, options.Encoding, work, name) { ToleratesDamage = options.IsLog(name) };
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Passes over the lines of -Skip, and looks at those that follow.</summary>
    public FileSample Sample(ImportOptions options)
    {
        SkipLines(options.Skip ?? 0);
        bool mayBeTable = options.Format is not (SequenceFormat.Text or SequenceFormat.Fasta);
        return new FileSample(this, directives: mayBeTable);
    }

    /// <summary>A line's number in its file, from its count here. They differ where lines were picked out.</summary>
    public virtual long NumberOf(long counted) => counted;

    public abstract void SkipLines(long count);

    /// <summary>The cells from <see cref="FirstLine"/> on. See <see cref="CellReader"/> for the parameters.</summary>
    public abstract CellSource OpenCells(string delimiter, bool strict = true);

    public virtual void Dispose() { }

    /// <summary>Apart from its caller, so that the library loads only when there is a workbook.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SheetSource OpenSheet(Stream workbook, string path, ImportOptions options, Work work) =>
        new(workbook, path, options, work);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ParquetSource OpenParquet(Stream file, string path, ImportOptions options, Work work) =>
        new(file, path, options, work);
}
