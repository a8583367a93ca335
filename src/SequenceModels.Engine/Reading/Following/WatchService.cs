using System.Diagnostics;
using SequenceModels.Binary;

namespace SequenceModels.Reading;

/// <summary>
/// Runs a watch over files, once or until it is stopped, and keeps its state. An alert is handed on before any state
/// is stored that lacks it. So a kill may repeat the latest alerts, and can lose none.
/// </summary>
/// <param name="work">Its warnings may throw, as they do when the pipeline has been stopped.</param>
internal sealed class WatchService(IReadOnlyList<LogLocation> locations, Work work)
{
    // A look at the folders or a write of the state is followed by so many times as long without one.
    private const int RestPerEffort = 20;

    // Enough for every warning of a working day. Beyond it they may be given again.
    private const int MostRememberedWarnings = 1000;

    private const int LinesPerLookAtClock = 1024;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>Files are opened this often even if the listing is the same, which on Windows lags behind.</summary>
    private static readonly TimeSpan RoundInterval = TimeSpan.FromSeconds(1);

    /// <summary>Without an alert, a late write costs only that some lines are read again after a kill.</summary>
    private static readonly TimeSpan QuietSaveInterval = TimeSpan.FromSeconds(5);

    private readonly Queue<string> _warnings = [];
    private readonly HashSet<string> _warned = [];

    private FileFollower _follower = null!;
    private IWatch _watch = null!;
    private DateOrderWarnings _dateWarnings = null!;
    private long _lineCount;
    private long _lastSave;
    private TimeSpan _saveEffort;
    private bool _hasUnsavedRecords;
    private bool _hasUnsavedAlerts;
    private bool _hasAlerted;

    // Whether the last line has been dealt with in full, so that the watch and the read position agree.
    private bool _isBetweenLines;

    /// <summary>Null if nothing is kept.</summary>
    public StateFile? State { get; init; }

    /// <summary>Whether to go on until it is stopped.</summary>
    public bool Waits { get; init; }

    public required Action<object> Report { get; init; }

    private IEnumerable<LogClock> Clocks => _follower.Clocks.Concat(_watch.Clocks);

    public void Run(Func<WatchStart, IWatch> createWatch)
    {
        using var follower = new FileFollower(locations, path => State?.Owns(path) == true, Warn);
        _follower = follower;
        _dateWarnings = new DateOrderWarnings(Warn);
        bool isFirstCall = !TryResume(createWatch);
        if (isFirstCall)
        {
            BeginAnew(createWatch);
        }

        try
        {
            Follow();
            if (isFirstCall)
            {
                _watch.RequireFit();
            }
        }
        catch (SequenceModelException) when (isFirstCall && !_hasAlerted)
        {
            // The parameters are likely wrong, and the state would refuse the call that corrects them.
            State?.Delete();
            throw;
        }
        catch when (_isBetweenLines)
        {
            SaveChanges();
            throw;
        }

        SaveChanges();
    }

    private bool TryResume(Func<WatchStart, IWatch> createWatch)
    {
        if (State?.Read() is not var (position, watch))
        {
            return false;
        }

        DateOrder? order = position.Flag() ? position.Member<DateOrder>() : null;
        ImportOptions Settle(ImportOptions asked) =>
            asked.Cells is { Culture: null, DateFormat: null } ? asked with { DateOrder = order } : asked;

        _follower.Read(position);
        position.RequireEnd();
        _watch = createWatch(new WatchStart(watch, _follower.ListNamedPaths(), Settle, Warn));
        watch.RequireEnd();
        return true;
    }

    private void BeginAnew(Func<WatchStart, IWatch> createWatch)
    {
        _follower.Look();
        string[] files = _follower.ListNamedPaths();
        if (!Waits && files.Length == 0)
        {
            throw new SequenceModelException(ErrorKind.ObjectNotFound, "FileNotFound", $"{NoFile()}");
        }

        _watch = createWatch(new WatchStart(null, files, asked => FirstDates.Settle(files, asked, work), Warn));

        // From now on a part that is rotated away is known to be new, however soon a kill comes.
        Save();
    }

    private void Follow()
    {
        for (bool isFirstRound = true; ; isFirstRound = false)
        {
            long start = Stopwatch.GetTimestamp();
            long linesBefore = _lineCount;
            _isBetweenLines = false;
            bool isCaughtUp = _follower.ReadRound(_watch.Options, Add, AfterLine);
            if (isCaughtUp)
            {
                _watch.CatchUp(start);
            }

            if (isFirstRound && _follower.ListNamedPaths().Length == 0)
            {
                Warn(Waits ? $"{NoFile()} It is waited for." : NoFile());
            }

            _dateWarnings.WarnIfCorrected(Clocks);
            _isBetweenLines = true;
            Deliver();
            if (!Waits)
            {
                return;
            }

            SaveIfDue();
            Pause(start, _lineCount == linesBefore ? Stopwatch.GetElapsedTime(start) : TimeSpan.Zero);
        }
    }

    /// <summary>Waits until another round is worth its while.</summary>
    /// <param name="effort">What it took to find that there was nothing to read.</param>
    private void Pause(long roundStart, TimeSpan effort)
    {
        bool hasChanged = false;
        while (!hasChanged)
        {
            TimeSpan pause = RestPerEffort * effort;
            work.Token.WaitHandle.WaitOne(
                pause < PollInterval ? PollInterval
                : pause < RoundInterval ? pause
                : RoundInterval
            );
            work.Check();

            long start = Stopwatch.GetTimestamp();
            hasChanged = Stopwatch.GetElapsedTime(roundStart) >= RoundInterval || _follower.HasChanged;
            effort = Stopwatch.GetElapsedTime(start);
        }
    }

    private void Add(DataRecord record, FileMark mark)
    {
        _hasUnsavedRecords = true;
        _watch.Add(record, mark);
    }

    private void AfterLine()
    {
        _isBetweenLines = true;
        Deliver();
        work.Check();
        if (++_lineCount % LinesPerLookAtClock == 0)
        {
            SaveIfDue();
        }

        _isBetweenLines = false;
    }

    private void Deliver()
    {
        if (_watch.NextAlert is not null)
        {
            _dateWarnings.WarnIfCorrected(Clocks);
            _dateWarnings.WarnIfGuessed(Clocks);
        }

        while (_warnings.TryDequeue(out string? warning))
        {
            work.Warn($"{warning}");
        }

        while (_watch.NextAlert is { } alert)
        {
            _hasUnsavedAlerts = true;
            _hasAlerted = true;
            Report(alert);
            _watch.DropAlert();
        }
    }

    /// <summary>Holds a warning until the line has been dealt with, since writing it may stop the pipeline.</summary>
    private void Warn(string warning)
    {
        if (_warned.Count == MostRememberedWarnings)
        {
            _warned.Clear();
        }

        if (_warned.Add(warning))
        {
            _warnings.Enqueue(warning);
        }
    }

    private string NoFile() =>
        $"There is no file '{string.Join("', '", locations.Select(location => location.Text))}'.";

    private void SaveIfDue()
    {
        TimeSpan passed = Stopwatch.GetElapsedTime(_lastSave);
        if (passed < RestPerEffort * _saveEffort || (!_hasUnsavedAlerts && passed < QuietSaveInterval))
        {
            return;
        }

        try
        {
            SaveChanges();
        }
        catch (SequenceModelException error)
        {
            // A full disk is when alerts are needed most.
            _lastSave = Stopwatch.GetTimestamp();
            _saveEffort = QuietSaveInterval / RestPerEffort;
            Warn($"{error.Message} The watch goes on, but until this is mended a restart will repeat its alerts.");
        }
    }

    private void SaveChanges()
    {
        if (_hasUnsavedRecords || _hasUnsavedAlerts)
        {
            Save();
        }
    }

    private void Save()
    {
        if (State is null)
        {
            return;
        }

        long start = Stopwatch.GetTimestamp();
        DateOrder? order = Clocks.Select(clock => clock.ProvenOrder).FirstOrDefault(own => own is not null);
        BlockWriter position = new BlockWriter().OptionalValue(_watch.Options.DateOrder ?? order);
        _follower.Write(position);
        var watch = new BlockWriter();
        _watch.Write(watch);
        State.Write(position, watch);

        _hasUnsavedRecords = false;
        _hasUnsavedAlerts = false;
        _lastSave = Stopwatch.GetTimestamp();
        _saveEffort = Stopwatch.GetElapsedTime(start);
    }
}
