namespace SequenceModels.Reading;

/// <summary>
/// Tells the time of a line before it is given, so that several logs can be merged. It has a parser of its own, since
/// a line that the log's parser has taken counts as read.
/// </summary>
internal sealed class LineTimes : RecordSink
{
    private readonly RecordStream _stream;
    private readonly RowClock _times;
    private PartFeed? _feed;
    private LiveLines? _lines;
    private DateTime _latest;

    public LineTimes(ImportOptions options)
    {
        _stream = new RecordStream(options, this, new Work { OnWarning = _ => { } });
        _times = new RowClock(options);
    }

    /// <summary>The time of a part's next line, or else of the last line that had one.</summary>
    public DateTime Of(PartFeed feed)
    {
        try
        {
            if (feed != _feed)
            {
                _lines = feed.Begin(_stream);
                _feed = feed;
            }

            _lines!.Add(feed.NextLine);
        }
        catch (SequenceModelException)
        {
            // The log's own parser reports the fault.
            _feed = null;
        }

        return _latest;
    }

    public override void Add(DataRecord record) => _latest = _times.TimeOf(record) ?? _latest;
}
