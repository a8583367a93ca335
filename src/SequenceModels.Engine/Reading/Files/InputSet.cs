namespace SequenceModels.Reading;

/// <summary>
/// The files of one reading, in the order to read them: archives give their members, and the parts of a rotated log
/// come together, oldest first. A member's path is that of its archive and then its own, as in logs.zip/app.log.
/// </summary>
internal sealed class InputSet(ImportOptions options, LogFiles logs, Work work) : IDisposable
{
    private readonly Dictionary<string, (Archive Archive, List<Member> Members)> _archives = [];
    private readonly Dictionary<string, (Archive Archive, Member Member)> _members = [];
    private Archive? _inUse;

    public static IEnumerable<InputSource> OpenEach(
        IEnumerable<string> paths,
        ImportOptions options,
        LogFiles logs,
        Work work
    )
    {
        using var files = new InputSet(options, logs, work);
        foreach (string path in files.Arrange(paths))
        {
            using InputSource source = files.Open(path, work);
            yield return source;
        }
    }

    /// <summary>
    /// The order of files whose lines were read by another command. Those that are gone go by their names.
    /// </summary>
    public static string[] InOrder(IEnumerable<string> paths, ImportOptions options, LogFiles logs, Work work)
    {
        using var files = new InputSet(options, logs, work);
        return new LogParts(files, options, logs, work).Arrange([.. paths]);
    }

    /// <summary>The bytes of a file as they lie, packed or not.</summary>
    public Stream OpenBytes(string path)
    {
        if (!_members.TryGetValue(path, out var inside))
        {
            return InputFile.Open(path);
        }
        Use(inside.Archive);
        return inside.Archive.Open(inside.Member, work);
    }

    public InputSource Open(string path, Work reading)
    {
        string name = _members.TryGetValue(path, out var inside) ? inside.Member.Name : path;
        return InputSource.Open(OpenBytes(path), path, Path.GetFileName(name), options, reading);
    }

    /// <summary>Whether a file can be looked at now, and still be read later.</summary>
    public bool CanLookAt(string path) =>
        _members.ContainsKey(path) || (File.Exists(path) && InputFile.CanBeReadAgain(path) && !SpecialFile.IsAt(path));

    public void Dispose()
    {
        foreach (var (archive, _) in _archives.Values)
        {
            archive.Dispose();
        }
    }

    private string[] Arrange(IEnumerable<string> paths)
    {
        string[] files = [.. paths.SelectMany(Expand).Distinct()];
        BeginPass();
        string[] arranged = new LogParts(this, options, logs, work).Arrange(files);
        BeginPass();
        return arranged;
    }

    private List<string> Expand(string path)
    {
        (string outer, string? inner) = Archive.Split(path) ?? (path, null!);
        if (!_archives.TryGetValue(outer, out var known))
        {
            if (options.Format == Import.SequenceFormat.Excel || Archive.TryOpen(outer) is not { } opened)
            {
                return inner is null
                    ? [path]
                    : throw new SequenceModelException(
                        ErrorKind.ObjectNotFound,
                        "FileNotFound",
                        $"There is no file '{path}'."
                    );
            }
            Use(opened);
            known = (opened, []);
            _archives[outer] = known;
            known.Members.AddRange(opened.List(work));
        }

        var paths = new List<string>();
        foreach (Member member in MemberChoice.Choose(known.Archive, known.Members, inner, work))
        {
            // An archive of one file stands for it, as a gzip file does, so that app.log.1.zip is a part of app.log.
            string own = known.Members.Count == 1 ? outer : PathOf(known.Archive, member);
            _members[own] = (known.Archive, member);
            logs.NoteWritten(own, member.Written);
            paths.Add(own);
        }
        return paths;
    }

    /// <summary>An archive may hold two files of one name. The later has its place added to its folder.</summary>
    private string PathOf(Archive archive, Member member)
    {
        string name = member.Name.Replace('/', Path.DirectorySeparatorChar);
        string path = Path.Join(archive.FullPath, name);
        bool isTaken = _members.TryGetValue(path, out var other) && other.Member != member;
        return isTaken ? Path.Join(archive.FullPath, Invariant($"entry {member.Index + 1}"), name) : path;
    }

    /// <summary>Only one archive is open at a time, since a wildcard may name thousands.</summary>
    private void Use(Archive archive)
    {
        if (_inUse != archive)
        {
            _inUse?.Dispose();
        }
        _inUse = archive;
    }

    private void BeginPass()
    {
        foreach (var (archive, _) in _archives.Values)
        {
            archive.BeginPass();
        }
    }
}
