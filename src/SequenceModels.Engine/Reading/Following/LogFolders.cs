namespace SequenceModels.Reading;

/// <summary>
/// Opens the files of the followed logs as they were at one moment. On Windows none stays open between two rounds of
/// reading, so that its writer can rename it, delete it and use its name again.
/// </summary>
/// <param name="isOwn">Whether a path is that of one of the watcher's own files, which a wildcard may match.</param>
internal sealed class LogFolders(IReadOnlyList<LogLocation> locations, Predicate<string> isOwn, Action<string> warn)
    : IDisposable
{
    // A rotation takes a few steps. Files that change for longer than so many looks are being written, which is fine.
    private const int MostLooks = 5;

    /// <summary>So long a file that has left its folder stays open for a writer that lingers on it.</summary>
    private static readonly TimeSpan Linger = TimeSpan.FromMinutes(5);

    /// <summary>So long a file may be unreadable because it is still being packed, or given to its owner.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(30);

    private readonly Dictionary<string, OpenLogFile> _lastSeen = [];
    private List<OpenLogFile> _open = [];
    private List<OpenLogFile> _kept = [];
    private ListedFile[] _listing = [];

    /// <summary>Whether no file of the logs has failed since they were opened.</summary>
    public bool CouldReadAll { get; private set; }

    public string[] ListNamedPaths() => [.. List([]).Where(file => file.IsNamed).Select(file => file.Path)];

    /// <summary>Whether the listing differs from the last one. A file may change without that.</summary>
    public bool HasChanged(IReadOnlyList<FollowedPart> parts) => !List(parts).SequenceEqual(_listing);

    /// <summary>The listed files, and those that were kept open.</summary>
    public List<OpenLogFile> Open(IReadOnlyList<FollowedPart> parts)
    {
        ListedFile[] after = List(parts);
        for (int look = 0; look < MostLooks; look++)
        {
            _open.ForEach(file => file.Dispose());
            _listing = after;
            CouldReadAll = true;
            _open = [.. _listing.Select(TryOpen).OfType<OpenLogFile>()];

            after = List(parts);
            if (after.Select(Layout).SequenceEqual(_listing.Select(Layout)))
            {
                break;
            }
        }

        _lastSeen.Clear();
        _open.ForEach(file => _lastSeen[file.Path] = file);
        return [.. _open, .. _kept.Where(TryRefresh)];
    }

    /// <summary>Closes the files after a round, but for those whose writer may linger when they are moved away.</summary>
    public void Close(IEnumerable<FoundPart> found)
    {
        List<OpenLogFile> kept = OperatingSystem.IsWindows()
            ? []
            :
            [
                .. found
                    .Select(part => part.File)
                    .Where(file =>
                        !file.IsPacked
                        && (file.Listed.Role == FileRole.Live || DateTime.UtcNow - file.Listed.Written < Linger)
                    ),
            ];

        _open.Concat(_kept).Except(kept).ToList().ForEach(file => file.Dispose());
        _open = [];
        _kept = kept;
    }

    /// <summary>Runs a read of one file. A failure there must not end the watch of all.</summary>
    public T Try<T>(ListedFile file, Func<T> read, T otherwise)
    {
        try
        {
            return read();
        }
        catch (SequenceModelException error)
        {
            bool isSettled = DateTime.UtcNow - file.Written > Settling;
            bool isWanted = file.Role != FileRole.Neighbour;

            // An old part that stays unreadable holds nothing that open sessions should wait for.
            CouldReadAll &= !(file.IsNamed || (isWanted && !isSettled));
            if (isWanted && (isSettled || file.Role == FileRole.Live) && File.Exists(file.Path))
            {
                warn($"{error.Message} It is tried again.");
            }

            return otherwise;
        }
    }

    public void Dispose() => Close([]);

    /// <summary>What a rotation changes of a file, and a new line in the live one does not.</summary>
    private static (string, long) Layout(ListedFile file) =>
        (file.Path, file.Role is FileRole.Live or FileRole.Neighbour ? 0 : file.Size);

    private ListedFile[] List(IReadOnlyList<FollowedPart> parts) =>
        [
            .. locations
                .SelectMany(location => location.List(parts.Select(part => part.Log)))
                .Where(file => !isOwn(file.Path))
                .OrderBy(file => file.Path, StringComparer.Ordinal)
                .ThenBy(file => file.Role)
                .DistinctBy(file => file.Path),
        ];

    private OpenLogFile? TryOpen(ListedFile file) =>
        SpecialFile.IsAt(file.Path) || !File.Exists(file.Path)
            ? null
            : Try<OpenLogFile?>(file, () => OpenLogFile.Open(file, _lastSeen.GetValueOrDefault(file.Path)), null);

    private bool TryRefresh(OpenLogFile file) =>
        Try(
            file.Listed with
            {
                Role = FileRole.Neighbour,
            },
            () =>
            {
                file.Refresh();
                return true;
            },
            otherwise: false
        );
}
