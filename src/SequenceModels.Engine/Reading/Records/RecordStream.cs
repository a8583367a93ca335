using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// Turns inputs into records for one sink. Every cmdlet that reads rows or entries goes through it, so that a file
/// means the same to all of them. <see cref="LiveLines"/> feeds it text that has not ended yet.
/// </summary>
internal sealed class RecordStream(ImportOptions options, RecordSink sink, Work work)
{
    private LogRecords? _logs;

    public ImportOptions Options => options;

    public RecordSink Sink => sink;

    public Work Work => work;

    /// <summary>Reads the lines of all the logs, whose years and fields carry over between their parts.</summary>
    public LogRecords Logs => _logs ??= new LogRecords(options, sink) { Parsers = { Files = Files } };

    public LogFiles Files { get; } = new();

    public IEnumerable<LogClock> Clocks => _logs?.Parsers.Clocks ?? [];

    /// <summary>Opens the files one after another, as an <see cref="InputSet"/> arranges them.</summary>
    public IEnumerable<InputSource> OpenEach(IEnumerable<string> paths) =>
        InputSet.OpenEach(paths, options, Files, work);

    /// <summary>Reads whole files. What no other format recognizes is taken for a log.</summary>
    public void ReadFiles(IReadOnlyList<string> paths)
    {
        foreach (InputSource source in OpenEach(paths))
        {
            FileSample sample = source.Sample(options);
            if (!sample.IsBlank)
            {
                Read(Recognize(source, sample) ?? RecordFormat.Of(SequenceFormat.Log)!, source, sample);
            }
        }
    }

    /// <summary>Reads an input that has ended, and describes its layout.</summary>
    public string Read(RecordFormat format, InputSource source, FileSample sample)
    {
        RecordReader reader = format.For(sample, options).Open(source, sample, this);
        reader.ReadAvailable();
        reader.Finish();
        return reader.Layout;
    }

    public RecordFormat? Recognize(InputSource source, FileSample sample) =>
        IsPartOfLog(source) ? RecordFormat.Of(SequenceFormat.Log) : RecordFormat.Recognize(sample, options);

    /// <summary>A quiet day may leave a part of a log too short to be known for one.</summary>
    public bool IsPartOfLog(InputSource source) =>
        source is TextInput { FullPath: { } path }
        && (Files.IsProvenLog(path) || (_logs is not null && (_logs.Continues(path) || RotatedFiles.HasLogName(path))));

    /// <summary>
    /// The options to read the files again with, or null if this reading was right. Only the end of the files may show
    /// in which order their dates are written, or in which year.
    /// </summary>
    public ImportOptions? Correction(IReadOnlyList<string> paths)
    {
        bool isCorrected = options.DateOrder is not null || options.Written is not null;
        if (_logs is null || isCorrected || !paths.All(InputFile.CanBeReadAgain))
        {
            return null;
        }

        ImportOptions corrected = options with
        {
            Format = SequenceFormat.Log,
            DateOrder = _logs.Parsers.CorrectedOrder,
            Written = _logs.Parsers.CorrectedWritten(),
        };
        return corrected.DateOrder is not null || corrected.Written is not null ? corrected : null;
    }

    /// <summary>At the end of all input: refuses a column that no entry had, and warns of what was assumed.</summary>
    public void Finish() => _logs?.Finish(work);
}
