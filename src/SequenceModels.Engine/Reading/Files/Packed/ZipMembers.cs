using System.IO.Compression;

namespace SequenceModels.Reading;

/// <summary>A zip file, whose members can be opened in any order.</summary>
internal sealed class ZipMembers(string path, long size) : Archive(path, size)
{
    /// <summary>The upper half of an entry's attributes is a Unix mode, whose top four bits tell a link.</summary>
    private const int LinkMode = 0xA;
    private FileStream? _file;
    private ZipArchive? _zip;

    public override string Kind => "zip";

    private ZipArchive Zip => _zip ??= new ZipArchive(_file ??= InputFile.Open(FullPath), ZipArchiveMode.Read);

    public static bool HasDirectory(Stream file)
    {
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            return true;
        }
        catch (Exception error) when (ArchiveFaults.IsDamage(error))
        {
            return false;
        }
    }

    public override List<Member> List(Work work) => Guard(() => ListEntries(work));

    public override Stream Open(Member member, Work work) => Guard(() => Open(Zip.Entries[member.Index]));

    public override void Dispose()
    {
        _zip?.Dispose();
        _file?.Dispose();
        _zip = null;
        _file = null;
    }

    private List<Member> ListEntries(Work work)
    {
        RequireFewEntries(Zip.Entries.Count);
        // .NET unpacks no more than the size that an entry declares, so the declared sizes are a true bound.
        Inflation.Add(Zip.Entries.Sum(entry => (double)entry.Length));

        var members = new List<Member>();
        foreach (var (index, entry) in Zip.Entries.Index())
        {
            work.Check();
            if (
                entry.Length > 0
                && entry.ExternalAttributes >>> 28 != LinkMode
                && CleanName(entry.FullName) is { } name
            )
            {
                MemberContent content = entry.IsEncrypted ? MemberContent.Encrypted : ContentOf(Open(entry), name);
                members.Add(new Member(index, name, entry.LastWriteTime.DateTime, content));
            }
        }
        return members;
    }

    private MemberStream Open(ZipArchiveEntry entry) => new(entry.Open(), entry.Length, entry.Crc32, this);
}
