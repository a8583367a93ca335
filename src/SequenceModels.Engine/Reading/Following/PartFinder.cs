using System.IO.Hashing;
using SequenceModels.Binary;

namespace SequenceModels.Reading;

/// <summary>A part, and the file that holds it for one round of reading.</summary>
internal sealed record FoundPart(FollowedPart Part, OpenLogFile File);

/// <summary>Finds the parts of the followed logs again after any rotation, and takes up new ones.</summary>
internal sealed class PartFinder(LogFolders folders, Action<string> warn)
{
    // A part that is gone may come back with its disk. So many are remembered, the latest first.
    private const int MostMissingParts = 1000;

    // Oldest first within each log.
    private readonly List<FollowedPart> _parts = [];

    // The hashes of the heads of the parts that had been rotated away before the watch began; null until it begins.
    private HashSet<ulong>? _earlierParts;

    public IReadOnlyList<FollowedPart> Parts => _parts;

    public void Read(BlockReader reader)
    {
        _earlierParts = [.. reader.Array<ulong>()];
        _parts.AddRange(reader.List(() => FollowedPart.Read(reader)));
    }

    public void Write(BlockWriter writer) =>
        writer
            .Array<ulong>([.. (_earlierParts ?? []).Order()])
            .List(_parts.FindAll(part => part.IsTelling), part => part.Write(writer));

    /// <summary>The parts that can be read now, oldest first. Their files stay open until the next call.</summary>
    public List<FoundPart> Find()
    {
        List<OpenLogFile> files = folders.Open(_parts);
        _earlierParts ??= [.. files.Where(file => file.Listed.Role == FileRole.RotatedPart).Select(HashOfHead)];
        FollowedPart[] before = [.. _parts];
        _parts.RemoveAll(part => !part.IsTelling);

        var holders = new Dictionary<FollowedPart, OpenLogFile>();
        foreach (FollowedPart part in _parts.OrderByDescending(part => part.Mark.Length))
        {
            if (TakeHolder(part, files) is { } holder)
            {
                holders[part] = holder;
                part.Path = holder.Path;
            }
        }

        NoteMissing(holders);
        foreach (OpenLogFile file in NewParts(files))
        {
            holders[Adopt(file, before)] = file;
        }

        return [.. _parts.Where(holders.ContainsKey).Select(part => new FoundPart(part, holders[part]))];
    }

    private static ulong HashOfHead(OpenLogFile file) => XxHash3.HashToUInt64(file.Head);

    /// <summary>A tenth of random bytes are control characters, and few of a text's are.</summary>
    private static bool IsText(byte[] head) =>
        20 * head.Count(b => b is > 0 and < 0x20 and not ((byte)'\t' or (byte)'\n' or (byte)'\r' or 0x1B))
            <= head.Count(b => b > 0)
        || PartReader.ShownEncoding(head) is not null;

    /// <summary>Takes the part's files out of the list, copies and all, and gives the one to read.</summary>
    private OpenLogFile? TakeHolder(FollowedPart part, List<OpenLogFile> files)
    {
        // A log that starts anew with the very lines of a part that is gone has new lines all the same.
        List<OpenLogFile> alike = files.FindAll(file =>
            part.BeginsLike(file.Head) && (part.Path.Length > 0 || file.Listed.Role != FileRole.Live)
        );

        // While logrotate copies or packs, the original is the longer file, and the only one that is whole.
        OpenLogFile? holder = alike
            .OrderBy(file => file.IsPacked)
            .ThenByDescending(file => file.IsPacked ? file.Size : file.Length)
            .ThenBy(file => file.Listed.Role)
            .FirstOrDefault(file => Holds(file, part));

        bool IsCopy(OpenLogFile file) =>
            file == holder
            || (file.IsPacked && holder?.IsPacked == false)
            || (file.Listed.Role != FileRole.Live && file.Length < part.Mark.Length)
            || Holds(file, part);

        alike.FindAll(IsCopy).ForEach(file => files.Remove(file));

        // Lines that came between the copying and the truncating were read here, and are in no file any more.
        return holder ?? alike.Find(file => !files.Contains(file));
    }

    private bool Holds(OpenLogFile file, FollowedPart part) =>
        (file.IsPacked && file.Size == part.PackedSize)
        || folders.Try(
            file.Listed,
            () => file.MarkAt(part.Mark.Length) is { } mark ? mark == part.Mark : file.IsPacked,
            otherwise: file.IsPacked
        );

    private void NoteMissing(Dictionary<FollowedPart, OpenLogFile> holders)
    {
        if (!folders.CouldReadAll)
        {
            return;
        }

        foreach (FollowedPart part in _parts)
        {
            bool wasThere = !part.IsMissing;
            part.IsMissing = !holders.ContainsKey(part);
            if (wasThere && part.IsMissing && _parts.FindLast(other => other.Log == part.Log) == part)
            {
                warn(
                    $"'{part.Path}' was emptied, replaced or moved away, and no file beside it holds its lines. Any "
                        + "that had not been read yet are lost. If its parts go to another folder, add that to -Path."
                );
            }
        }

        int surplus = _parts.Count(part => part.IsMissing) - MostMissingParts;
        _parts.RemoveAll(part => part.IsMissing && surplus-- > 0);
    }

    /// <param name="files">Those that hold no known part.</param>
    private IEnumerable<OpenLogFile> NewParts(List<OpenLogFile> files)
    {
        var originals = new Dictionary<string, OpenLogFile>();
        foreach (OpenLogFile file in files.OrderBy(file => file.IsPacked).ThenByDescending(file => file.Length))
        {
            bool isWanted =
                file.Listed.IsNamed
                || (file.Listed.Role == FileRole.RotatedPart && !_earlierParts!.Contains(HashOfHead(file)));
            bool isCopy = originals.Values.Any(original => original.Head.AsSpan().StartsWith(file.Head));
            if (!isWanted || isCopy || file.Head.Length == 0)
            {
                continue;
            }

            if (IsText(file.Head))
            {
                originals[file.Path] = file;
            }
            else
            {
                warn($"'{file.Path}' is not a text file, and is not followed.");
            }
        }

        string[] paths = [.. originals.Keys.Order(StringComparer.Ordinal)];
        return (paths.Length > 1 ? RotatedFiles.InOrder(paths) : paths).Select(path => originals[path]);
    }

    private FollowedPart Adopt(OpenLogFile file, FollowedPart[] before)
    {
        string log = RotatedFiles.LogOf(file.Path);
        var part = new FollowedPart(log) { Path = file.Path };

        // A table may go on in its next part without a header. The opening of a document is never carried over.
        if (Array.FindLast(before, other => other.Log == log)?.Preamble is [[not ('[' or '{' or '<'), ..], ..] header)
        {
            part.Preamble = header;
        }

        _parts.FindAll(other => other.IsMissing && other.Path == file.Path).ForEach(other => other.Path = "");
        _parts.Add(part);
        return part;
    }
}
