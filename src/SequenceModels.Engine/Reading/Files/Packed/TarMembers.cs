using System.Formats.Tar;

namespace SequenceModels.Reading;

/// <summary>
/// A tar file, which can only be read forwards. Going back to an earlier member starts over, and for a packed file
/// that means unpacking it again. So the small members of such a file are kept in memory.
/// </summary>
internal sealed class TarMembers(string path, long size, bool isPacked) : Archive(path, size)
{
    /// <summary>Room for the many small parts of rotated logs, which are those that are read out of order.</summary>
    private const int MostHeldBytes = 1 << 25;
    private const int LargestHeldMember = 1 << 22;
    private readonly Dictionary<int, byte[]> _held = [];
    private Stream? _content;
    private TarReader? _reader;
    private TarEntry? _entry;
    private int _index;

    public override string Kind => "tar";

    public override List<Member> List(Work work) => Guard(() => ListEntries(work));

    public override Stream Open(Member member, Work work)
    {
        if (_held.TryGetValue(member.Index, out byte[]? bytes))
        {
            return StreamOf(bytes);
        }

        if (_reader is null || _index >= member.Index)
        {
            Restart();
        }
        while (_index < member.Index)
        {
            if (!Guard(() => Next(work)))
            {
                throw ArchiveFaults.Damaged(Kind, Name);
            }
        }
        return OpenEntry();
    }

    public override void Dispose()
    {
        Close();
        _held.Clear();
    }

    private List<Member> ListEntries(Work work)
    {
        var members = new List<Member>();
        long heldBytes = 0;
        Restart();
        while (Next(work))
        {
            TarEntry entry = _entry!;
            bool isFile =
                entry.EntryType
                is TarEntryType.RegularFile
                    or TarEntryType.V7RegularFile
                    or TarEntryType.ContiguousFile;
            if (!isFile || entry.Length == 0 || CleanName(entry.Name) is not { } name)
            {
                continue;
            }

            Stream content = OpenEntry();
            if (isPacked && entry.Length <= Math.Min(LargestHeldMember, MostHeldBytes - heldBytes))
            {
                _held[_index] = InputFile.ReadStart(content, (int)entry.Length);
                heldBytes += entry.Length;
                content = StreamOf(_held[_index]);
            }
            members.Add(new Member(_index, name, entry.ModificationTime.LocalDateTime, ContentOf(content, name)));
        }

        RequireEnd();
        Close();
        return members;
    }

    /// <summary>
    /// Only zeros follow the last entry. Anything else is a header that was wiped, or a second archive, whose files
    /// would be lost in silence. Reading to the end also lets the packing check its sum.
    /// </summary>
    private void RequireEnd()
    {
        var buffer = new byte[1 << 16];
        for (int read = _content!.Read(buffer); read > 0; read = _content.Read(buffer))
        {
            if (buffer.AsSpan(0, read).ContainsAnyExcept((byte)0))
            {
                throw ArchiveFaults.Damaged(Kind, Name);
            }
        }
    }

    private bool Next(Work work)
    {
        work.Report($"Reading {SafeText.Escape(Name)}");
        RequireFewEntries(++_index);
        _entry = _reader!.GetNextEntry();
        return _entry is not null;
    }

    private MemberStream OpenEntry() => new(_entry!.DataStream ?? Stream.Null, _entry.Length, sum: null, this);

    private MemberStream StreamOf(byte[] bytes) => new(new MemoryStream(bytes), bytes.Length, sum: null, this);

    private void Restart()
    {
        Close();
        FileStream file = InputFile.Open(FullPath);
        _content = isPacked ? new ByteSource(file, Name) : file;
        _reader = new TarReader(_content, leaveOpen: true);
        _index = -1;
    }

    private void Close()
    {
        _reader?.Dispose();
        _content?.Dispose();
        _reader = null;
        _content = null;
    }
}
