using System.IO.Hashing;
using SequenceModels.Binary;

namespace SequenceModels.Reading;

/// <summary>A place between two lines of a part.</summary>
/// <param name="Lines">The number of lines before it.</param>
internal readonly record struct PartPlace(long Offset, long Lines);

/// <summary>
/// One part of a log, and how far it has been read. A part is known by its content, since rotation changes its name,
/// copies it and packs it, and file systems give a deleted file's number to the next one.
/// </summary>
/// <param name="log">The path that it has in common with the other parts of its log.</param>
internal sealed class FollowedPart(string log)
{
    public string Log => log;

    /// <summary>Where it was last seen. Empty once it is gone and another part has taken that name.</summary>
    public string Path { get; set; } = "";

    /// <summary>Of all that has been read.</summary>
    public FileMark Mark { get; private set; } = FileMarks.Of(0, [], []);

    /// <summary>For each line within its head, the hash of all up to its end. They tell a shorter copy.</summary>
    public ulong[] LineHashes { get; private set; } = [];

    /// <summary>The first line of the last record that was given; 0 before any.</summary>
    public long LastRecordLine { get; set; }

    /// <summary>At or before <see cref="LastRecordLine"/>. Another process starts to read here.</summary>
    public PartPlace Restart { get; set; }

    /// <summary>Whether some lines within <see cref="Mark"/> have not been given to the parser yet.</summary>
    public bool HasUnfedLines { get; set; }

    /// <summary>The size of the packed file that was read to its end; 0 if none was.</summary>
    public long PackedSize { get; set; }

    public bool HasShownUtf8 { get; set; }

    /// <summary>The lines that say what its records mean, such as a table's header.</summary>
    public string[] Preamble { get; set; } = [];

    /// <summary>Whether no file held it at the last look.</summary>
    public bool IsMissing { get; set; }

    /// <summary>A mere header is alike in every part, and so tells nothing about which part a file holds.</summary>
    public bool IsTelling => LastRecordLine > 0 || Mark.Length >= FileMarks.EndLength;

    public static FollowedPart Read(BlockReader reader)
    {
        var part = new FollowedPart(reader.Text())
        {
            Path = reader.Text(),
            Mark = new FileMark(reader.Value<long>(), reader.Value<ulong>(), reader.Value<ulong>()),
            LineHashes = reader.Array<ulong>(),
            LastRecordLine = reader.Value<long>(),
            Restart = new PartPlace(reader.Value<long>(), reader.Value<long>()),
            HasUnfedLines = reader.Flag(),
            PackedSize = reader.Value<long>(),
            HasShownUtf8 = reader.Flag(),
            Preamble = reader.List(reader.Text),
            IsMissing = reader.Flag(),
        };
        reader.Require(part.Restart is { Offset: >= 0, Lines: >= 0 } && part.Restart.Offset <= part.Mark.Length);
        return part;
    }

    public void Write(BlockWriter writer)
    {
        writer.Text(Log).Text(Path).Value(Mark.Length).Value(Mark.Head).Value(Mark.Tail).Array<ulong>(LineHashes);
        writer.Value(LastRecordLine).Value(Restart.Offset).Value(Restart.Lines);
        writer.Value(HasUnfedLines).Value(PackedSize).Value(HasShownUtf8);
        writer.List(Preamble, line => writer.Text(line)).Value(IsMissing);
    }

    /// <param name="head">The file's first bytes.</param>
    public void Extend(FileMark mark, byte[] head)
    {
        if (mark.Length <= Mark.Length)
        {
            return;
        }

        if (Mark.Length < FileMarks.EndLength || LineHashes.Length == 0)
        {
            LineHashes =
            [
                .. Enumerable
                    .Range(1, (int)Math.Min(head.Length, mark.Length))
                    .Where(length => head[length - 1] == '\n')
                    .Select(length => XxHash3.HashToUInt64(head.AsSpan(0, length))),
            ];
        }

        Mark = mark;
    }

    /// <summary>Whether a file's first bytes agree with the part's, as far as both go.</summary>
    public bool BeginsLike(ReadOnlySpan<byte> head)
    {
        int marked = (int)Math.Min(Mark.Length, FileMarks.EndLength);
        if (head.Length >= marked)
        {
            return XxHash3.HashToUInt64(head[..marked]) == Mark.Head;
        }

        return LineHashes.Contains(XxHash3.HashToUInt64(head[..(head.LastIndexOf((byte)'\n') + 1)]));
    }
}
