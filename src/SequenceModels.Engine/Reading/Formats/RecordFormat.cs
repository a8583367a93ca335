using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// A way to write records in a file. A new one is a class and a line in <see cref="All"/>; one whose entries are lines
/// is a <see cref="LineFormat"/> instead.
/// </summary>
internal abstract class RecordFormat
{
    /// <summary>In the order in which they are tried.</summary>
    public static IReadOnlyList<RecordFormat> All { get; } =
    [
        new XesFormat(),
        new EventXmlFormat(),
        new JsonExportFormat(),
        new TableExportFormat(),
        new JsonFormat(),
        new LogFormat(),
        new TableFormat(),
    ];

    public abstract SequenceFormat Kind { get; }

    /// <summary>A small file in the format, which a test reads whole and line by line.</summary>
    public abstract FormatSample Sample { get; }

    /// <summary>The plain format of a kind; null for one without records, such as FASTA.</summary>
    public static RecordFormat? Of(SequenceFormat kind) => All.LastOrDefault(format => format.Kind == kind);

    /// <summary>The format that the user gave, or else the first that recognizes the sample.</summary>
    public static RecordFormat? Recognize(FileSample sample, ImportOptions options) =>
        options.Format is { } given ? Of(given) : All.FirstOrDefault(format => format.Recognizes(sample, options));

    /// <summary>
    /// The format that reads the sample. Of a log it is only known so far that it is one, not of which kind.
    /// </summary>
    public RecordFormat For(FileSample sample, ImportOptions options) =>
        this is LogFormat ? ExportFormat.Find(sample, options) ?? this : this;

    public abstract bool Recognizes(FileSample sample, ImportOptions options);

    /// <summary>
    /// Whether the few lines that have arrived may be the start of this format, and cannot show it yet.
    /// </summary>
    public virtual bool NeedsMoreLines(FileSample sample) => false;

    /// <summary>Whether the few lines that have arrived settle the format, so that no more are waited for.</summary>
    public virtual bool IsCertain(FileSample sample, ImportOptions options) => Recognizes(sample, options);

    /// <summary>The columns that the start of a file shows, for completion.</summary>
    public abstract string[] ColumnNames(InputSource source, FileSample sample, ImportOptions options);

    public abstract RecordReader Open(InputSource source, FileSample sample, RecordStream stream);
}

/// <summary>Gives the records of one input to a stream's sink.</summary>
internal abstract class RecordReader
{
    /// <summary>What was found of the layout, for -Verbose.</summary>
    public virtual string Layout => "";

    /// <summary>Gives every record that is complete. It is called again when the input has grown.</summary>
    public abstract void ReadAvailable();

    /// <summary>Called once, after the input has ended and been read.</summary>
    public virtual void Finish() { }
}

/// <param name="Events">What the file holds in <paramref name="Column"/>.</param>
internal sealed record FormatSample(string FileName, string Text, string Column, string[] Events);
