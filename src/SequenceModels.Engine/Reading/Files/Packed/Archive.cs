namespace SequenceModels.Reading;

/// <summary>A file in an archive.</summary>
/// <param name="Index">Its place among all the archive's entries.</param>
/// <param name="Name">With its folders, parted by slashes.</param>
/// <param name="Content">What its first bytes show.</param>
internal sealed record Member(int Index, string Name, DateTime Written, MemberContent Content);

internal enum MemberContent
{
    Text,
    Binary,
    Archive,
    Encrypted,
}

/// <summary>A zip or tar file, whose members are read where they lie.</summary>
internal abstract class Archive : IDisposable
{
    /// <summary>Each entry is listed in memory, so their number needs a bound.</summary>
    public const int MostEntries = 100_000;
    private readonly long _size;

    protected Archive(string path, long size)
    {
        FullPath = path;
        _size = size;
        Inflation = new Inflation(Name, size);
    }

    public string FullPath { get; }

    public string Name => Path.GetFileName(FullPath);

    public abstract string Kind { get; }

    /// <summary>The limit on members that are packed themselves, such as rotated logs.</summary>
    public Inflation Inflation { get; private set; }

    /// <summary>Null for a file that is no archive, for a workbook, and for a pipe.</summary>
    public static Archive? TryOpen(string path)
    {
        if (!InputFile.CanBeReadAgain(path) || SpecialFile.IsAt(path))
        {
            return null;
        }

        string name = Path.GetFileName(path);
        using FileStream file = InputFile.Open(path);
        if (!file.CanSeek || Workbook.Is(file, name))
        {
            return null;
        }

        long size = file.Length;
        using var content = new ByteSource(file, name);
        byte[] start = InputFile.ReadStart(content, Packings.TarHeaderLength);
        bool isPacked = content.Packing != Packing.None;
        if (Packings.IsTar(start))
        {
            return new TarMembers(path, size, isPacked);
        }

        // A damaged zip under another name may have been a workbook, and is refused as either.
        bool isZip =
            Packings.IsZip(start)
            && !isPacked
            && (name.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) || ZipMembers.HasDirectory(file));
        return isZip ? new ZipMembers(path, size) : null;
    }

    /// <summary>The archive and the name inside it, for a path such as logs.zip/app.log; else null.</summary>
    public static (string Path, string Inner)? Split(string path)
    {
        if (Path.Exists(path))
        {
            return null;
        }

        string? outer = Path.GetDirectoryName(path);
        while (outer is not null && !Path.Exists(outer))
        {
            outer = Path.GetDirectoryName(outer);
        }
        return File.Exists(outer) ? (outer, path[(outer.Length + 1)..].Replace('\\', '/')) : null;
    }

    /// <summary>The files in the archive's order, without empty ones, links, and the notes that macOS adds.</summary>
    public abstract List<Member> List(Work work);

    /// <summary>The stream is valid until the next is opened.</summary>
    public abstract Stream Open(Member member, Work work);

    /// <summary>Starts the count of <see cref="Inflation"/> again, for another pass over the members.</summary>
    public void BeginPass() => Inflation = new Inflation(Name, _size);

    /// <summary>Lets go of what speeds the reading up. A later reading opens the file again.</summary>
    public abstract void Dispose();

    /// <summary>Null for a name that stands for no file of the user's.</summary>
    protected static string? CleanName(string stated)
    {
        string[] steps = [.. stated.Split('/', '\\').Where(step => step is not ("" or "." or ".."))];
        bool isNote = steps is [] or ["__MACOSX", ..] or [.., ".DS_Store" or ['.', '_', ..]];
        return isNote ? null : string.Join('/', steps);
    }

    protected static MemberContent ContentOf(Stream member, string name)
    {
        using var content = new ByteSource(member, name);
        byte[] start = InputFile.ReadStart(content, Packings.TarHeaderLength);
        if (Packings.IsZip(start) || Packings.IsTar(start) || Packings.Of(start) != Packing.None)
        {
            return MemberContent.Archive;
        }

        // A log that was emptied while it was written to begins with zeros.
        bool mayHaveZeros =
            RotatedFiles.HasLogName(name) || (Encodings.FromMark(start) ?? Encodings.FromZeros(start)) is not null;
        bool isBinary = Encodings.ForeignKind(start) is not null || (start.Contains((byte)0) && !mayHaveZeros);
        return isBinary ? MemberContent.Binary : MemberContent.Text;
    }

    protected void RequireFewEntries(int count)
    {
        if (count > MostEntries)
        {
            throw Fault.Limit(
                "ArchiveTooLarge",
                $"'{Name}' holds more than {MostEntries:N0} entries. Unpack those that you need."
            );
        }
    }

    protected T Guard<T>(Func<T> read) => ArchiveFaults.Guard(Kind, Name, read);
}
