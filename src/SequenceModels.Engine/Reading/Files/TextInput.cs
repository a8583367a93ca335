using System.Text;

namespace SequenceModels.Reading;

/// <summary>Clean characters, with every line ending in a bare line feed: those of a file, or lines in memory.</summary>
internal abstract class TextInput(string? path, string? name = null) : InputSource(path, name)
{
    /// <summary>Whether more lines may follow, so that having nothing to read is not the end.</summary>
    public bool IsOpen { get; protected set; }

    /// <summary>What has been decoded and not yet read.</summary>
    protected ReadOnlyMemory<char> Ready { get; set; }

    /// <summary>Whether <see cref="Ready"/> holds all that there is for now.</summary>
    protected abstract bool IsExhausted { get; }

    /// <summary>
    /// The next stretch of text, valid until the next call; empty at the end. It never splits a surrogate pair.
    /// </summary>
    public ReadOnlySpan<char> ReadChunk()
    {
        Fill();
        ReadOnlySpan<char> chunk = Ready.Span;
        Ready = default;
        return chunk;
    }

    /// <summary>The start of what is left, which stays unread, and whether that is all of it.</summary>
    public (string Text, bool IsWhole) Preview()
    {
        var text = new StringBuilder();
        while (text.Length < TextDecoder.BlockSize && Fill())
        {
            text.Append(ReadChunk());
        }
        string start = text.ToString();
        Ready = start.AsMemory();
        return (start, IsExhausted);
    }

    public override void SkipLines(long count)
    {
        while (count > 0 && Fill())
        {
            int end = Ready.Span.IndexOf('\n');
            Ready = end < 0 ? default : Ready[(end + 1)..];
            if (end >= 0)
            {
                count--;
                FirstLine++;
            }
        }
    }

    public int Read(Span<char> buffer)
    {
        int length = Fill() ? Math.Min(buffer.Length, Ready.Length) : 0;
        Ready.Span[..length].CopyTo(buffer);
        Ready = Ready[length..];
        return length;
    }

    public override CellSource OpenCells(string delimiter, bool strict = true) =>
        new CellReader(this, delimiter, strict);

    /// <summary>Whether there is something in <see cref="Ready"/>, reading more if need be.</summary>
    protected abstract bool Fill();
}
