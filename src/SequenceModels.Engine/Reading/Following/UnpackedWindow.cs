namespace SequenceModels.Reading;

/// <summary>Reads a packed file at any place. It keeps the last stretch, so that a short step back costs nothing.</summary>
internal sealed class UnpackedWindow(FileStream file, string path) : IDisposable
{
    private const int Block = OpenLogFile.BlockLength;

    // A read takes up to one block, and the step back after it is as long.
    private const int KeptLength = 3 * Block;

    private readonly byte[] _window = new byte[KeptLength + Block];
    private ByteSource? _source;
    private long _start;
    private int _length;
    private bool _hasEnded;

    /// <param name="buffer">Of one block at most.</param>
    public int Read(long at, Span<byte> buffer)
    {
        if (_source is null || at < _start)
        {
            // The source before is not disposed, as that would close the file.
            file.Position = 0;
            _source = new ByteSource(file, Path.GetFileName(path));
            (_start, _length, _hasEnded) = (0, 0, false);
        }

        while (!_hasEnded && _start + _length < at + buffer.Length)
        {
            Advance(_source);
        }

        int count = (int)Math.Clamp(_start + _length - at, 0, buffer.Length);
        _window.AsSpan((int)Math.Min(at - _start, _length), count).CopyTo(buffer);
        return count;
    }

    public void Dispose() => _source?.Dispose();

    private void Advance(ByteSource source)
    {
        int dropped = Math.Max(0, _length - KeptLength);
        _window.AsSpan(dropped.._length).CopyTo(_window);
        _start += dropped;
        _length -= dropped;

        int count = source.Read(_window.AsSpan(_length, Block));
        _length += count;
        _hasEnded = count == 0;
    }
}
