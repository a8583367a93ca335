using System.Text;

namespace SequenceModels.Reading;

/// <summary>Takes a record, and the mark of the file that it was read from.</summary>
internal delegate void RecordHandler(DataRecord record, FileMark mark);

/// <summary>Makes the records of one followed log from its parts, each to its end before the next.</summary>
internal sealed class LogFeed : RecordSink
{
    /// <summary>So long a named file must rest before a last line without an end counts as whole.</summary>
    private static readonly TimeSpan Rest = TimeSpan.FromMinutes(1);

    private readonly RecordStream _stream;
    private readonly LineTimes _times;
    private readonly Encoding? _encoding;
    private readonly int _skip;
    private readonly LogFolders _folders;

    private readonly Action<string> _warn;
    private Dictionary<FollowedPart, PartFeed> _feeds = [];
    private FoundPart[] _found = [];
    private RecordHandler? _add;
    private int _index;
    private PartFeed? _feed;
    private bool _hasWarnedOfFault;

    public LogFeed(ImportOptions options, LogFolders folders, Action<string> warn)
    {
        // The lines of -Skip stand at the top of a part, and not where a parser happens to begin.
        _skip = options.Skip ?? 0;
        options = options with { Skip = null };
        _stream = new RecordStream(options, this, new Work { OnWarning = warn });
        _encoding = options.Encoding;
        _folders = folders;

        _warn = warn;
        _times = new LineTimes(options);
    }

    public IEnumerable<LogClock> Clocks => _stream.Clocks;

    /// <summary>Whether this round has reached the end of every part.</summary>
    public bool IsCaughtUp => _index == _found.Length;

    /// <summary>The time of the next line, or of the last that had one. It is asked once for a line.</summary>
    public DateTime NextTime => _times.Of(_feed!);

    /// <param name="found">The log's parts, oldest first.</param>
    public void BeginRound(FoundPart[] found, RecordHandler add)
    {
        _add = add;
        _found = found;
        _index = 0;
        _feed = null;
        _feeds = found
            .Select(own => own.Part)
            .ToDictionary(
                part => part,
                part =>
                    _feeds.GetValueOrDefault(part)
                    ?? new PartFeed(part, new PartReader(part, _encoding, _warn), _stream, _skip)
            );
    }

    /// <summary>Moves to the next line. False at the end, and when a rotation calls for another look at the files.</summary>
    public bool HasLine()
    {
        if (_feed?.HasLine == true)
        {
            return true;
        }

        for (; _index < _found.Length; _index++)
        {
            (FollowedPart part, OpenLogFile file) = _found[_index];
            _feed = _feeds[part];
            bool? hasLine = _folders.Try<bool?>(file.Listed, Fill, otherwise: null);
            if (hasLine == true || (hasLine == false && _feed.WasOvertaken))
            {
                return hasLine == true;
            }

            if (hasLine == false && IsComplete(file))
            {
                Forgiving(static feed => feed.End());
                part.PackedSize = file.IsPacked ? file.Size : 0;
            }
        }

        return false;
    }

    public void FeedLine() => Forgiving(static feed => feed.FeedLine());

    public override void Add(DataRecord record)
    {
        PartFeed feed = _feed!;
        if (feed.NoteRecord(record.Origin.Line ?? long.MaxValue))
        {
            record.Origin = record.Origin with { Path = feed.Part.Path };
            _add!(record, feed.Part.Mark);
        }
    }

    private bool? Fill()
    {
        (FollowedPart part, OpenLogFile file) = _found[_index];

        // The newest part is read only as far as it went before the older ones were read to their ends.
        bool isLimited = _index == _found.Length - 1 || file.Length < part.Mark.Length;
        return _feed!.Fill(file, isLimited ? file.Length : long.MaxValue, IsComplete(file));
    }

    /// <summary>Whether the writer has plainly moved on from a file.</summary>
    private bool IsComplete(OpenLogFile file) =>
        file.IsPacked
        || (_index < _found.Length - 1 && (!file.Listed.IsNamed || DateTime.UtcNow - file.Listed.Written > Rest));

    /// <summary>One damaged line must not stop a service, which would meet it again at every start.</summary>
    private void Forgiving(Action<PartFeed> step)
    {
        try
        {
            step(_feed!);
        }
        catch (SequenceModelException error)
            when (error.Kind == ErrorKind.InvalidData && _feed!.Part.LastRecordLine > 0)
        {
            _feed.Reset();
            if (!_hasWarnedOfFault)
            {
                _hasWarnedOfFault = true;
                _warn($"{error.Message} Such lines are passed over.");
            }
        }
    }
}
