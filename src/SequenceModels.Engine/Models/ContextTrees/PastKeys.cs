using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.ContextTrees;

/// <summary>The positions whose past ends in one context: a range of keys, and the context's length.</summary>
internal readonly record struct KeyRange(int Start, int Length, int Depth);

/// <summary>
/// One 64-bit key per position, which a tree is grown by partitioning. From the lowest bits a key holds the symbol
/// at the position, as many symbols before it as fit (most recent first), and the offset. Reading the past from the
/// key keeps every pass sequential in memory. Disjoint ranges may be worked on by different threads.
/// </summary>
internal sealed class PastKeys
{
    private readonly ushort[] _codes;
    private readonly int _bits;
    private readonly int _levels;
    private readonly int _offsetShift;

    // Ranges at even depths live in the first buffer and at odd depths in the second.
    private readonly ArraySegment<ulong>[] _buffers;

    /// <param name="skip">How many positions to leave out after each start or gap.</param>
    /// <param name="skipsStarts">
    /// Whether each sequence begins with the start of a session, which is context only.
    /// </param>
    public PastKeys(Corpus corpus, Work work, int skip = 0, bool skipsStarts = false)
    {
        _codes = corpus.Codes;
        NoPast = corpus.Alphabet.Count;
        _bits = BitOperations.Log2((uint)NoPast) + 1;
        _offsetShift = 63 - BitOperations.Log2((uint)_codes.Length);
        _levels = _offsetShift / _bits - 1;

        // Pieces of runs, each with the index of its first key.
        const int PieceSize = 1 << 16;
        var pieces = new List<(int Offset, int Length, int Index)>();
        int count = 0;
        foreach (var (start, length) in corpus.Runs())
        {
            bool isStart = skipsStarts && corpus.StartOf(corpus.SequenceAt(start)) == start;
            for (int done = isStart ? 1 : skip; done < length; done += PieceSize)
            {
                pieces.Add((start + done, Math.Min(PieceSize, length - done), count));
                count += pieces[^1].Length;
            }
        }
        Limits.RequireMemory(16.0 * count + 2.0 * _codes.Length, "Fit a part of the data, taken with Slice().");
        _buffers = [HugePages.AllocateWhole<ulong>(count), HugePages.AllocateWhole<ulong>(count)];
        work.For(pieces.Count, i => Fill(pieces[i].Offset, _buffers[0].AsSpan(pieces[i].Index, pieces[i].Length)));
        All = new KeyRange(0, count, 0);
    }

    /// <summary>The root's positions.</summary>
    public KeyRange All { get; }

    /// <summary>What stands for the earlier symbol where the past has run out: the size of the alphabet.</summary>
    public int NoPast { get; }

    /// <summary>The offset in the corpus of a range's i-th position. Valid until the range is split.</summary>
    public int OffsetOf(KeyRange range, int i) => (int)(_buffers[range.Depth & 1][range.Start + i] >> _offsetShift);

    /// <summary>Counts the symbols at the range's positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CountNext(KeyRange range, Tally next) => next.Count(KeysOf(range), 0, _bits);

    /// <summary>
    /// Groups the range's positions by the symbol one step further back, and counts those symbols (<see cref="NoPast"/>
    /// among them). The children's ranges follow one another from the range's start in the tally's order, one level
    /// deeper.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Split(KeyRange range, Tally earlier)
    {
        Span<ulong> keys = KeysOf(range);
        int level = range.Depth % _levels;
        if (level == 0 && range.Depth > 0)
        {
            Refill(keys, range.Depth);
        }
        int shift = (level + 1) * _bits;
        earlier.Count(keys, shift, _bits);
        earlier.Scatter(keys, KeysOf(range with { Depth = range.Depth + 1 }), shift, _bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> KeysOf(KeyRange range) => _buffers[range.Depth & 1].AsSpan(range.Start, range.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int offset, Span<ulong> keys)
    {
        ReadOnlySpan<ushort> codes = _codes.AsSpan(offset, keys.Length);
        int bits = _bits;
        int offsetShift = _offsetShift;
        ulong window = PastBefore(offset);
        ulong mask = (1UL << ((_levels + 1) * bits)) - 1;
        for (int i = 0; i < keys.Length; i++)
        {
            window = (window << bits) | codes[i];
            keys[i] = (window & mask) | ((ulong)(offset + i) << offsetShift);
        }
    }

    /// <summary>Replaces the symbols that have been used up by the ones before them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Refill(Span<ulong> keys, int depth)
    {
        ulong kept = (ulong.MaxValue << _offsetShift) | ((1UL << _bits) - 1);
        foreach (ref ulong key in keys)
        {
            key = (key & kept) | (PastBefore((int)(key >> _offsetShift) - depth) << _bits);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong PastBefore(int offset)
    {
        ulong past = 0;
        for (int level = 0; level < _levels; level++)
        {
            int at = offset - 1 - level;
            past |= (ulong)(at < 0 ? NoPast : Math.Min(NoPast, _codes[at])) << (level * _bits);
        }
        return past;
    }
}
