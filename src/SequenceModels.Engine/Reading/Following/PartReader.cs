using System.Buffers;
using System.Text;

namespace SequenceModels.Reading;

/// <summary>Reads the whole lines of one part, a block at a time, as the text that an import makes of them.</summary>
/// <param name="declared">From -Encoding.</param>
internal sealed class PartReader(FollowedPart part, Encoding? declared, Action<string> warn)
{
    private const int Block = OpenLogFile.BlockLength;

    // The longest line that is read, in the widest encoding.
    private const int LongestLineBytes = 4 * LogParser.LongestLine;

    // The file's size when only zeros were found ahead. A file that was filled in advance is searched once.
    private long _barrenSize = -1;

    /// <summary>Where the next block begins.</summary>
    public PartPlace Place { get; private set; } = part.Restart;

    /// <summary>Whether the last read found that the file no longer holds the part.</summary>
    public bool WasOvertaken { get; private set; }

    private static ReadOnlySpan<byte> ZeroRun => [0, 0, 0, 0];

    /// <summary>The encoding that a mark or the zeros of UTF-16 show.</summary>
    public static Encoding? ShownEncoding(ReadOnlySpan<byte> head) =>
        Encodings.FromMark(head) ?? Encodings.FromZeros(head is [0, 0, ..] ? head[2..] : head);

    /// <summary>The next lines; none when no whole line is left.</summary>
    /// <param name="limit">Nothing beyond this place is read.</param>
    /// <param name="isComplete">Whether nothing will be added, so that the last line needs no end.</param>
    public string[] Read(OpenLogFile file, long limit, bool isComplete)
    {
        WasOvertaken = false;
        Encoding? encoding = Encodings.FromMark(file.Head) ?? declared ?? ShownEncoding(file.Head);
        var bytes = new ArrayBufferWriter<byte>();
        long end = ReadLineBytes(file, limit, isComplete, (encoding ?? Encoding.UTF8).GetBytes("\n"), bytes);
        if (end == Place.Offset)
        {
            return [];
        }

        // Checked last: a file that holds the part now has held it during every read before.
        FileMark? mark = file.MarkAt(end);
        byte[] head = file.IsPacked || part.Mark.Length >= FileMarks.EndLength ? file.Head : file.ReadHead();
        WasOvertaken = mark is null || !StillHoldsPart(file);
        if (WasOvertaken)
        {
            return [];
        }

        string[] lines = Split((encoding ?? Guess(bytes.WrittenSpan)).GetString(bytes.WrittenSpan));
        part.Extend(mark!, head);
        Place = new PartPlace(end, Place.Lines + lines.Length);
        return lines;
    }

    /// <summary>The length up to the last line's end, or 0.</summary>
    private static int WholeLines(ReadOnlySpan<byte> block, byte[] lineEnd)
    {
        int at = block.LastIndexOf(lineEnd);
        while (at > 0 && at % lineEnd.Length != 0)
        {
            at = block[..(at + lineEnd.Length - 1)].LastIndexOf(lineEnd);
        }

        return at < 0 ? 0 : at + lineEnd.Length;
    }

    private static string[] Split(string text)
    {
        if (text.AsSpan().ContainsAny("\r\0\uFEFF\u001A"))
        {
            var clean = new StringBuilder(text).Replace("\0", "").Replace("\uFEFF", "").Replace("\u001A", "");
            text = clean.Replace("\r\n", "\n").Replace('\r', '\n').ToString();
        }

        string[] lines = TextCoder.Compose(text).Split('\n');
        return lines[^1].Length == 0 ? lines[..^1] : lines;
    }

    private bool StillHoldsPart(OpenLogFile file) =>
        file.IsPacked
        || (file.StillHasHead() && (file.Length < part.Mark.Length || file.MarkAt(part.Mark.Length) == part.Mark));

    /// <summary>Collects the bytes of the next lines, and gives the place of their end.</summary>
    private long ReadLineBytes(
        OpenLogFile file,
        long limit,
        bool isComplete,
        byte[] lineEnd,
        ArrayBufferWriter<byte> bytes
    )
    {
        for (long at = Place.Offset; ; at += Block)
        {
            Span<byte> block = bytes.GetSpan(Block)[..(int)Math.Clamp(limit - at, 0, Block)];
            block = block[..file.Read(at, block)];
            int length = WholeLines(block, lineEnd);
            if (length > 0 || block.Length < Block)
            {
                length = length == 0 && isComplete ? block.Length : length;
                bytes.Advance(length);
                bool hasText = (length > 0 || isComplete) && bytes.WrittenSpan.ContainsAnyExcept((byte)0);
                _barrenSize = hasText || at == Place.Offset ? -1 : file.Size;
                return hasText && ZerosHaveStayed(file, bytes.WrittenSpan) ? at + length : Place.Offset;
            }

            if (block.EndsWith(ZeroRun) && file.Size == _barrenSize)
            {
                return Place.Offset;
            }

            // No line ends in this block, so it holds zeros or a part of a very long line.
            bool isKept =
                at == Place.Offset || (bytes.WrittenCount < LongestLineBytes && block.ContainsAnyExcept((byte)0));
            bytes.Advance(isKept ? Block : 0);
        }
    }

    /// <summary>Zeros before a line are a hole, unless a writer filled them while they were being read.</summary>
    private bool ZerosHaveStayed(OpenLogFile file, ReadOnlySpan<byte> read)
    {
        read = read[..Math.Min(read.Length, Block)];
        if (file.IsPacked || read.IndexOf(ZeroRun) < 0)
        {
            return true;
        }

        var again = new byte[read.Length];
        return file.Read(Place.Offset, again) == again.Length && read.SequenceEqual(again);
    }

    private Encoding Guess(ReadOnlySpan<byte> bytes)
    {
        if (Ascii.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        part.HasShownUtf8 = part.HasShownUtf8 || TextDecoder.IsMostlyUtf8(bytes);
        if (part.HasShownUtf8)
        {
            return Encoding.UTF8;
        }

        warn(
            $"'{Path.GetFileName(part.Log)}' is not UTF-8, so it is read as Windows-1252. "
                + "If that is wrong, or to confirm it, give -Encoding."
        );
        return Encodings.Windows1252;
    }
}
