using System.Diagnostics.CodeAnalysis;
using SequenceModels.Reading;

namespace SequenceModels.Baselines.Watching;

/// <summary>The sink of a watcher. It gives the event of each record of files, lines or objects as it arrives.</summary>
internal sealed class WatchInput : RecordSink
{
    /// <summary>Finished files of up to so many events are put in order first. That takes some 40 MB.</summary>
    private const int MostHeldEvents = 200_000;

    private readonly ImportOptions _asked;
    private readonly EventMatcher _matcher;
    private readonly Action<WatchedEvent> _add;
    private readonly Work _work;
    private readonly DateOrderWarnings _dateWarnings;
    private readonly Dictionary<string, FileMark?> _marks = [];
    private RecordEvents _events;
    private RecordStream _stream;
    private LiveLines _lines;

    /// <param name="work">With <see cref="Work.OnWarning"/>, since a watch may have no end at which to warn.</param>
    public WatchInput(ImportOptions options, EventMatcher matcher, Action<WatchedEvent> add, Work work)
    {
        _asked = ForWatching(options);
        _matcher = matcher;
        _add = add;
        _work = work;
        _dateWarnings = new DateOrderWarnings(work.OnWarning!);
        Begin(_asked);
    }

    public ImportOptions Options => _asked;

    private IEnumerable<LogClock> Clocks => _stream.Clocks.Append(_events.Times.Clock);

    /// <summary>The options of an import, for a reader that must guess what it can and go on after a fault.</summary>
    public static ImportOptions ForWatching(ImportOptions options) =>
        options with
        {
            Cells = options.Cells with { GuessesColumns = true },
            ForgivesRows = true,
            TakesTextForLog = true,
        };

    public override void Add(DataRecord record)
    {
        if (_events.Read(record) is { } item)
        {
            _dateWarnings.WarnIfCorrected(Clocks);
            Give(item);
        }
    }

    public void Add(LogLine line) => _lines.Add(line);

    /// <summary>Reads files that have ended.</summary>
    public void ReadFiles(IReadOnlyList<string> paths)
    {
        Finish();
        HeldEvents? held = ReadAhead(paths);
        if (held?.IsWhole == true)
        {
            _events.RequireEvents();
            WarnOfGuesses();
            _stream.Finish();
            _stream.Work.Warnings.ToList().ForEach(_work.OnWarning!);
            foreach (WatchedEvent item in held.InOrder(_asked.Cells))
            {
                _work.Check();
                Give(item);
            }

            Begin(_asked);
            return;
        }

        Begin(_stream.Options);
        _stream.ReadFiles(paths);
        Finish();
    }

    /// <summary>For just before a verdict, since until then a later date may still settle the order.</summary>
    public void WarnOfGuesses() => _dateWarnings.WarnIfGuessed(Clocks);

    /// <summary>Ends the present input.</summary>
    public void Finish()
    {
        _lines.End();
        _events.RequireEvents();
        WarnOfGuesses();
        _stream.Finish();
        Begin(_asked);
    }

    private void Give(WatchedEvent item)
    {
        if (item.Origin.Path is not { } path)
        {
            _add(item);
            return;
        }

        if (!_marks.TryGetValue(path, out FileMark? mark))
        {
            mark = FileMarks.Take(path);
            _marks[path] = mark;
        }

        _add(item with { Mark = mark });
    }

    /// <summary>Reads the files aside, and once more if their end corrects their start. Null if they are pipes.</summary>
    private HeldEvents? ReadAhead(IReadOnlyList<string> paths)
    {
        HeldEvents Read(ImportOptions options)
        {
            _events = new RecordEvents(options, _matcher);
            var held = new HeldEvents(_events, MostHeldEvents);
            _stream = new RecordStream(options, held, _work.Inner());
            _stream.ReadFiles(paths);
            return held;
        }

        if (!paths.All(InputFile.CanBeReadAgain))
        {
            return null;
        }

        HeldEvents first = Read(_asked);
        ImportOptions? corrected = _events.Times.Clock.CorrectedOrder is { } order
            ? _asked with
            {
                DateOrder = order,
            }
            : _stream.Correction(paths);
        return corrected is null ? first : Read(corrected);
    }

    [MemberNotNull(nameof(_events), nameof(_stream), nameof(_lines))]
    private void Begin(ImportOptions options)
    {
        _events = new RecordEvents(options, _matcher);
        _stream = new RecordStream(options, this, _work);
        _lines = new LiveLines(_stream);
    }
}
