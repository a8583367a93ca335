using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// Feeds a stream with lines as they arrive, from a pipeline or a growing file. It holds the first lines back only
/// until they show their format, and from then on gives each record with its last line.
/// </summary>
internal sealed class LiveLines(RecordStream stream)
{
    /// <summary>A header further down than this is not waited for, since every alert waits too.</summary>
    private const int MostHeldLines = 20;
    private readonly List<LogLine> _held = [];
    private RecordFormat? _format;
    private RecordReader? _reader;
    private HeldText? _text;
    private LogLine _last;

    public void Add(LogLine line)
    {
        if (StartsAnotherInput(line))
        {
            End();
        }
        _last = line;
        if (_reader is not null)
        {
            _text!.Append(line);
            _reader.ReadAvailable();
        }
        else if (_held.Count > 0 || !string.IsNullOrWhiteSpace(line.Text))
        {
            _held.Add(line);
            Start(mustDecide: _held.Count == MostHeldLines);
        }
    }

    /// <summary>Ends the present input. Lines that follow are another.</summary>
    public void End()
    {
        if (_held.Count > 0)
        {
            Start(mustDecide: true);
        }
        _text?.Close();
        _reader?.ReadAvailable();
        _reader?.Finish();
        _reader = null;
    }

    private FileSample SampleOf(IEnumerable<LogLine> lines) => new HeldText([.. lines]).Sample(stream.Options);

    /// <summary>A table that was rotated may come back with other columns, or go on without a header.</summary>
    private bool StartsAnotherInput(LogLine line) =>
        line.Path != _last.Path
        || (line.Number == 1 && _reader is not null && _format!.IsCertain(SampleOf([line]), stream.Options));

    private void Start(bool mustDecide)
    {
        var text = new HeldText([.. _held]);
        FileSample sample = text.Sample(stream.Options);
        if (!mustDecide && RecordFormat.All.Any(known => known.NeedsMoreLines(sample)))
        {
            return;
        }

        RecordFormat? format = RecordFormat.All.FirstOrDefault(known => known.IsCertain(sample, stream.Options));
        if (format is null && !mustDecide)
        {
            return;
        }
        _format = format ?? stream.Recognize(text, sample) ?? RecordFormat.Of(SequenceFormat.Log)!;
        _format = _format.For(sample, stream.Options);
        _held.Clear();
        _text = text;
        _reader = _format.Open(text, sample, stream);
        _reader.ReadAvailable();
    }
}
