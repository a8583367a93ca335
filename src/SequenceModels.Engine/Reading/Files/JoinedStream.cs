namespace SequenceModels.Reading;

/// <summary>Reads several streams as one, without owning them.</summary>
internal sealed class JoinedStream(params Stream[] parts) : ForwardStream
{
    private int _part;

    public override int Read(Span<byte> buffer)
    {
        for (; _part < parts.Length && !buffer.IsEmpty; _part++)
        {
            int read = parts[_part].Read(buffer);
            if (read > 0)
            {
                return read;
            }
        }
        return 0;
    }
}
