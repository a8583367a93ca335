using System.Runtime.CompilerServices;
using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>Something that is read once from its start: a text, or a sheet of a workbook.</summary>
/// <param name="path">Null for lines that come from no file.</param>
internal abstract class InputSource(string? path) : IDisposable
{
    /// <summary>The file's name without its folder.</summary>
    public string Name { get; } = Path.GetFileName(path) ?? "the input";

    public string? FullPath => path;

    /// <summary>The name of the sheet, if it is one.</summary>
    public virtual string? Sheet => null;

    /// <summary>The number of the first line that <see cref="SkipLines"/> has left.</summary>
    public long FirstLine { get; protected set; } = 1;

    public static InputSource Open(string path, ImportOptions options, Work work)
    {
        FileStream stream = InputFile.Open(path);
        string name = Path.GetFileName(path);
        try
        {
            if (options.Format is null or SequenceFormat.Excel or SequenceFormat.Wide && Workbook.Is(stream, name))
            {
                return OpenSheet(stream, path, options.Sheet, work);
            }
            if (options.Format == SequenceFormat.Excel)
            {
                throw Fault.Data(
                    "InvalidWorkbook",
                    $"'{name}' is not a workbook, or is cut short. If it is text, leave out -Format."
                );
            }
            return new TextFile(stream, path, options.Encoding, work) { ToleratesDamage = options.IsLog(path) };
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
        bool mayBeTable = options.Format is not (SequenceFormat.Text or SequenceFormat.Fasta or SequenceFormat.Log);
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
    private static SheetSource OpenSheet(Stream workbook, string path, string? sheet, Work work) =>
        new(workbook, path, sheet, work);
}
