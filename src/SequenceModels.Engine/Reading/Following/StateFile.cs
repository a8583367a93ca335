using SequenceModels.Binary;

namespace SequenceModels.Reading;

/// <summary>What a state belongs to. A call with anything else must not go on from it.</summary>
/// <param name="Cmdlet">The name of the cmdlet that keeps it.</param>
/// <param name="Paths">The full paths that are followed, with their wildcards.</param>
/// <param name="Baseline">A hash of what is taken for normal.</param>
/// <param name="Settings">A hash of the parameters that say what a line means.</param>
internal sealed record StateOwner(string Cmdlet, string[] Paths, ulong Baseline, ulong Settings)
{
    /// <summary>The hash of how the events, keys and times are chosen.</summary>
    public static ulong HashOfSettings(ColumnOptions columns, string? pattern)
    {
        var writer = new BlockWriter().Text(pattern ?? "");
        foreach (IReadOnlyList<string> names in new[] { columns.Columns, columns.GroupBy, columns.SortBy })
        {
            writer.List(names, name => writer.Text(name.ToUpperInvariant()));
        }

        return writer.Hash;
    }
}

/// <summary>The file of -StatePath, which one process at a time may use. See docs/formats/state-file.md.</summary>
internal sealed class StateFile : IDisposable
{
    private const string StartOver = "to start over from the beginning of the log.";

    private static readonly Binary.BlockFormat Format = new(
        "state file",
        "SEQSTATE",
        Version: 1,
        $"It was left as it is. Restore it, or delete it {StartOver}"
    );

    private readonly string _path;
    private readonly StateOwner _owner;
    private readonly FileStream _lock;

    public StateFile(string path, StateOwner owner)
    {
        _path = path;
        _owner = owner with { Paths = [.. owner.Paths.Distinct().Order(StringComparer.Ordinal)] };
        AtomicFile.RequireWritable(path, noClobber: false);
        _lock = Lock();
    }

    private string LockPath => _path + ".lock";

    private string DraftPath => _path + ".tmp";

    /// <summary>Whether a path is that of the state, or of a file that goes with it.</summary>
    public bool Owns(string path) => path == _path || path == LockPath || path == DraftPath;

    /// <summary>The blocks of the read position and of the watch; null if there is no state yet.</summary>
    public (BlockReader Position, BlockReader Watch)? Read()
    {
        if (!File.Exists(_path))
        {
            return null;
        }

        return BlockStream.Read(_path, Format, blocks =>
        {
            RequireOwner(blocks.TryReadStart() ? blocks.Read(ReadOwner) : throw blocks.Damaged());
            BlockReader position = blocks.TryRead() ?? throw blocks.Damaged();
            BlockReader watch = blocks.TryRead() ?? throw blocks.Damaged();
            return blocks.IsAtEnd ? (position, watch) : throw blocks.Damaged();
        });
    }

    public void Write(BlockWriter position, BlockWriter watch)
    {
        var owner = new BlockWriter().Text(_owner.Cmdlet);
        owner.List(_owner.Paths, path => owner.Text(path)).Value(_owner.Baseline).Value(_owner.Settings);

        AtomicFile.WritePrivate(_path, DraftPath, stream =>
        {
            var blocks = new BlockStream(stream, _path, Format);
            blocks.WriteStart();
            blocks.Write(owner);
            blocks.Write(position);
            blocks.Write(watch);
        });
    }

    public void Delete() => File.Delete(_path);

    /// <summary>The lock's file stays, since deleting it would let two later processes lock one each.</summary>
    public void Dispose() => _lock.Dispose();

    private static StateOwner ReadOwner(BlockReader reader) =>
        new(reader.Text(), reader.List(reader.Text), reader.Value<ulong>(), reader.Value<ulong>());

    /// <summary>
    /// The state itself is replaced at each write, and cannot carry a lock. The system frees it at a kill.
    /// </summary>
    private FileStream Lock()
    {
        try
        {
            return AtomicFile.OpenPrivate(LockPath, FileMode.OpenOrCreate);
        }
        catch (IOException error) when (IsHeldElsewhere(error))
        {
            throw new SequenceModelException(
                ErrorKind.ResourceExists,
                "StateInUse",
                $"Another watcher is using the state '{_path}'. Stop it or let it finish, or give this one another "
                    + $"-StatePath.",
                error
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new SequenceModelException(
                ErrorKind.WriteError,
                "CannotWrite",
                $"No state can be kept at '{_path}': {error.Message} Give a -StatePath in a folder of your own.",
                error
            );
        }
    }

    /// <summary>
    /// Windows calls it a sharing violation, and Linux and macOS each have their number for EWOULDBLOCK.
    /// </summary>
    private static bool IsHeldElsewhere(IOException error) =>
        (error.HResult & 0xFFFF)
        == (
            OperatingSystem.IsWindows() ? 32
            : OperatingSystem.IsLinux() ? 11
            : 35
        );

    private void RequireOwner(StateOwner stored)
    {
        if (!stored.Paths.SequenceEqual(_owner.Paths))
        {
            throw Foreign("StateOfAnotherLog", $"is that of another log, '{string.Join("', '", stored.Paths)}'");
        }

        if (stored.Cmdlet != _owner.Cmdlet)
        {
            throw Foreign("StateOfAnotherWatch", $"is kept by {stored.Cmdlet}");
        }

        if (stored.Baseline != _owner.Baseline)
        {
            throw Foreign("StateOfAnotherBaseline", "was made with another baseline");
        }

        if (stored.Settings != _owner.Settings)
        {
            throw Foreign("StateOfAnotherWatch", "was made with other columns or another -Pattern");
        }
    }

    private SequenceModelException Foreign(string id, string how) =>
        Fault.Argument(
            id,
            $"The state '{_path}' {how}, and was left as it is. Give another -StatePath, or delete it {StartOver}"
        );
}
