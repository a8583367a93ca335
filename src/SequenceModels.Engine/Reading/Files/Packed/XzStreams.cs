using SharpCompress.Compressors.Xz;

namespace SequenceModels.Reading;

/// <summary>The content of an xz file. It may be several streams in a row, of which the library reads one.</summary>
internal sealed class XzStreams(PackedBytes packed) : ForwardStream
{
    private XZStream? _stream;

    public override int Read(Span<byte> buffer)
    {
        while (!buffer.IsEmpty && (_stream is not null || OpenNext()))
        {
            int read = _stream!.Read(buffer);
            if (read > 0)
            {
                return read;
            }
            _stream = null;
        }
        return 0;
    }

    private bool OpenNext()
    {
        // Zeros may pad the space between streams.
        while (packed.Peek() == 0)
        {
            packed.ReadByte();
        }
        if (packed.Peek() < 0)
        {
            return false;
        }

        packed.ForbidsEnd = true;
        _stream = new XZStream(packed);
        return true;
    }
}
