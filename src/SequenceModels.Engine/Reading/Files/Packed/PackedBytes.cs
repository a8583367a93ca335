namespace SequenceModels.Reading;

/// <summary>
/// The bytes that an unpacker reads. The libraries read them one at a time, ask for their position, and take a short
/// read for the end, so this buffers, counts and fills every read.
/// </summary>
internal sealed class PackedBytes(Stream file) : ForwardStream
{
    private readonly byte[] _buffer = new byte[1 << 14];
    private int _at;
    private int _end;
    private long _before;

    /// <summary>Whether reading past the end is a fault, for a library that would decode the end as data.</summary>
    public bool ForbidsEnd { get; set; }

    public override long Position => _before + _at;

    /// <summary>The next byte, which stays unread; -1 at the end.</summary>
    public int Peek() => _at < _end || Refill() ? _buffer[_at] : -1;

    public override int ReadByte() => HasMore() ? _buffer[_at++] : -1;

    public override int Read(Span<byte> buffer)
    {
        int length = 0;
        while (length < buffer.Length && HasMore())
        {
            int count = Math.Min(buffer.Length - length, _end - _at);
            _buffer.AsSpan(_at, count).CopyTo(buffer[length..]);
            _at += count;
            length += count;
        }
        return length;
    }

    private bool HasMore() => _at < _end || Refill() || (ForbidsEnd ? throw new EndOfStreamException() : false);

    private bool Refill()
    {
        _before += _end;
        _at = 0;
        _end = file.Read(_buffer);
        return _end > 0;
    }
}
