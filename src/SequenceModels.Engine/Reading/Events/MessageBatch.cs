using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Reading;

/// <summary>The messages of some entries in a row, copied so that another thread can find their shapes.</summary>
internal sealed class MessageBatch
{
    private const int MostEntries = 8192;
    private const int MostCharacters = 1 << 18;

    // One character beyond what is read shows that a message goes on.
    private const int LongestKept = MessageTokens.LongestMessage + 1;
    private readonly List<(int Length, string? StatedEvent)> _entries = [];
    private char[] _text = new char[LongestKept];
    private int _length;

    public bool IsFull => _entries.Count == MostEntries || _length >= MostCharacters;

    /// <param name="statedEvent">The entry's event, if it needs no template.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> message, string? statedEvent)
    {
        ReadOnlySpan<char> kept = statedEvent is null ? message[..Math.Min(message.Length, LongestKept)] : default;
        if (_length + kept.Length > _text.Length)
        {
            Array.Resize(ref _text, Math.Min(4 * _text.Length, MostCharacters + LongestKept));
        }
        kept.CopyTo(_text.AsSpan(_length));
        _length += kept.Length;
        _entries.Add((kept.Length, statedEvent));
    }

    /// <summary>Adds the number of each message's shape to a list, and empties the batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Drain(MessageShapes shapes, ChunkList<int> numbers)
    {
        int start = 0;
        foreach ((int length, string? stated) in CollectionsMarshal.AsSpan(_entries))
        {
            numbers.Add(stated is null ? shapes.Add(_text.AsSpan(start, length)) : shapes.AddStated(stated));
            start += length;
        }
        _entries.Clear();
        _length = 0;
    }
}
