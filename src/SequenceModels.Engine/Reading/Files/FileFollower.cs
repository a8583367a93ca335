using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SequenceModels.Reading;

/// <summary>
/// Reads the lines of a file that is still being written. When the file is cut short or replaced by another of its
/// name, it finishes the old content and starts on the new. It tells them apart by content, which works on every
/// system.
/// </summary>
internal sealed class FileFollower : IDisposable
{
    private const int BlockLength = 1 << 16;
    private const int RememberedLength = 1024;
    private readonly string _path;
    private readonly Encoding? _encoding;
    private readonly byte[] _bytes = new byte[BlockLength];
    private readonly char[] _characters = new char[2 * BlockLength];
    private readonly StringBuilder _line = new();
    private SafeFileHandle _file;
    private Decoder? _decoder;
    private long _offset;
    private long _lineNumber;

    // The last bytes that were read. A file that no longer has them there has been written anew.
    private byte[] _remembered = [];

    public FileFollower(string path, Encoding? encoding)
    {
        if (SpecialFile.IsAt(path) || path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase))
        {
            throw Fault.Argument(
                "CannotFollow",
                $"-Wait follows a plain text file, which '{path}' is not. Leave out -Wait, or pipe in its lines."
            );
        }
        _path = path;
        _encoding = encoding;
        _file = InputFile.Guard(_path, Open);
    }

    /// <summary>Adds the whole lines of the next block. False when there was nothing new.</summary>
    public bool Read(List<LogLine> lines) => InputFile.Guard(_path, () => ReadBlock(lines) || TrySwitch(lines));

    public void Dispose() => _file.Dispose();

    private SafeFileHandle Open() =>
        File.OpenHandle(_path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private bool ReadBlock(List<LogLine> lines)
    {
        if (!HoldsWhatWasRead(_file))
        {
            StartOver(lines);
        }
        int length = RandomAccess.Read(_file, _bytes, _offset);
        if (length == 0)
        {
            return false;
        }
        ReadOnlySpan<byte> block = _bytes.AsSpan(0, length);
        _offset += length;
        byte[] latest = [.. _remembered, .. block[Math.Max(0, length - RememberedLength)..]];
        _remembered = latest[Math.Max(0, latest.Length - RememberedLength)..];
        _decoder ??= (Encodings.FromMark(block) ?? _encoding ?? Encoding.UTF8).GetDecoder();
        Split(_characters.AsSpan(0, _decoder.GetChars(block, _characters, flush: false)), lines);
        return true;
    }

    private void Split(ReadOnlySpan<char> text, List<LogLine> lines)
    {
        while (!text.IsEmpty)
        {
            int end = text.IndexOf('\n');
            int length = end < 0 ? text.Length : end;
            _line.Append(text[..Math.Min(length, LogParser.LongestLine - _line.Length)]);
            if (end < 0)
            {
                return;
            }
            EndLine(lines);
            text = text[(end + 1)..];
        }
    }

    private void EndLine(List<LogLine> lines)
    {
        string text = TextCoder.Compose(_line.ToString().TrimStart('\uFEFF').TrimEnd('\r'));
        lines.Add(new LogLine(text, _path, ++_lineNumber));
        _line.Clear();
    }

    /// <summary>Moves on to another file of the same name, once that has content and the old one has no more.</summary>
    private bool TrySwitch(List<LogLine> lines)
    {
        SafeFileHandle named;
        try
        {
            named = Open();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // In the middle of a rotation there may be no such file, or none that can be read yet.
            return false;
        }
        long length = RandomAccess.GetLength(named);
        bool isOther = length > 0 && (length != _offset || !HoldsWhatWasRead(named));

        // Checked last, since the same file may just have grown.
        if (!isOther || RandomAccess.GetLength(_file) != _offset)
        {
            named.Dispose();
            return false;
        }
        _file.Dispose();
        _file = named;
        StartOver(lines);
        return true;
    }

    private bool HoldsWhatWasRead(SafeFileHandle file)
    {
        Span<byte> found = stackalloc byte[_remembered.Length];
        int length = RandomAccess.Read(file, found, _offset - _remembered.Length);
        return found[..length].SequenceEqual(_remembered);
    }

    private void StartOver(List<LogLine> lines)
    {
        if (_line.Length > 0)
        {
            EndLine(lines);
        }
        _offset = 0;
        _lineNumber = 0;
        _remembered = [];
        _decoder = null;
    }
}
