using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bct;

/// <summary>
/// One 64-bit key per window, in buckets by the latest few symbols of its past. From the highest bits a key holds as
/// much of the past as fits (most recent first), the offset, and the symbol there; so sorting keys orders the pasts as
/// the trie does. Unlike a tree that is pruned as it grows, the trie needs every level, and a sort takes many at once.
/// </summary>
internal sealed class WindowKeys : IDisposable
{
    private const int BucketBits = 8;
    private const int PieceSize = 1 << 16;
    private const int MostShares = 8;
    private const int LargestPooled = 1 << 18;
    private readonly ushort[] _text;
    private readonly ulong[]? _rented;
    private readonly ArraySegment<ulong> _keys;
    private readonly int[] _bucketStarts;
    private readonly int _depth;
    private readonly int _bits;
    private readonly int _bucketLevels;
    private readonly ulong _pastMask;

    public WindowKeys(Alphabet alphabet, int depth, Windows windows, Work work)
    {
        _text = windows.Text;
        _depth = depth;
        _bits = BitOperations.Log2((uint)Math.Max(1, alphabet.Count - 1)) + 1;
        Levels = Math.Min(depth, (63 - BitOperations.Log2((uint)_text.Length) - _bits) / _bits);
        _pastMask = ~(ulong.MaxValue >> (Levels * _bits));
        _bucketLevels = Math.Min(depth, Math.Max(1, BucketBits / _bits));

        List<(int Start, int Length)> pieces = [];
        int count = 0;
        foreach (var (start, length) in windows.Ends(alphabet, depth))
        {
            for (int done = 0; done < length; done += PieceSize)
            {
                pieces.Add((start + done, Math.Min(PieceSize, length - done)));
            }
            count += length;
        }
        Limits.RequireMemory(18.0 * count + 2.0 * _text.Length, "Fit a part of the data, taken with Slice().");
        // Fresh memory costs more than the sort does.
        _rented = count <= LargestPooled ? ArrayPool<ulong>.Shared.Rent(count) : null;
        _keys = _rented ?? HugePages.AllocateWhole<ulong>(count);
        _bucketStarts = new int[(1 << SortedBits) + 1];

        // Each share of the pieces counts its keys per bucket, and then writes them behind those of the earlier shares.
        var cursors = new int[Math.Clamp(count / PieceSize, 1, MostShares)][];
        void Pass(bool write) => work.For(cursors.Length, share =>
            {
                for (
                    long i = (long)pieces.Count * share / cursors.Length;
                    i < pieces.Count * (share + 1L) / cursors.Length;
                    i++
                )
                {
                    work.Check();
                    Distribute(pieces[(int)i], cursors[share], write);
                }
            });
        for (int share = 0; share < cursors.Length; share++)
        {
            cursors[share] = new int[BucketCount];
        }
        Pass(write: false);
        for (int bucket = 0, start = 0; bucket < BucketCount; _bucketStarts[++bucket] = start)
        {
            foreach (int[] share in cursors)
            {
                int size = share[bucket];
                share[bucket] = start;
                start += size;
            }
        }
        Pass(write: true);
    }

    /// <summary>How many symbols of the past a key holds.</summary>
    public int Levels { get; }

    public int BucketCount => _bucketStarts.Length - 1;

    /// <summary>How many of the highest bits the keys of a bucket share.</summary>
    public int SortedBits => _bucketLevels * _bits;

    public int PastBits => Levels * _bits;

    public Span<ulong> Bucket(int bucket) => _keys.AsSpan()[_bucketStarts[bucket].._bucketStarts[bucket + 1]];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OffsetOf(ulong key) => (int)((key & ~_pastMask) >> _bits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SymbolOf(ulong key) => (int)key & ((1 << _bits) - 1);

    /// <summary>The symbol so many steps before the latest of a key's past.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PastOf(ulong key, int level) =>
        Levels == _depth ? SymbolOf(key >> (64 - (level + 1) * _bits)) : _text[OffsetOf(key) - 1 - level];

    /// <summary>For each number of equal leading bits, how many symbols of the past two keys share.</summary>
    public byte[] SharedLevels() => [.. Enumerable.Range(0, 65).Select(bits => (byte)Math.Min(Levels, bits / _bits))];

    /// <summary>Replaces the past in keys by the part that begins so many levels back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refill(Span<ulong> keys, int level)
    {
        foreach (ref ulong key in keys)
        {
            key = (key & ~_pastMask) | PastBefore(OffsetOf(key) - level, Math.Min(Levels, _depth - level));
        }
    }

    public void Dispose()
    {
        if (_rented is not null)
        {
            ArrayPool<ulong>.Shared.Return(_rented);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong PastBefore(int offset, int levels)
    {
        ulong past = 0;
        foreach (ushort symbol in _text.AsSpan(offset - levels, levels))
        {
            past = (past >> _bits) | ((ulong)symbol << (64 - _bits));
        }
        return past;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void Distribute((int Start, int Length) piece, int[] cursors, bool write)
    {
        Span<ulong> keys = _keys;
        int bits = _bits;
        ulong mask = _pastMask;
        int shift = 63 - SortedBits;
        ulong past = PastBefore(piece.Start, Levels);
        ulong offset = (ulong)piece.Start;
        foreach (ushort symbol in _text.AsSpan(piece.Start, piece.Length))
        {
            // Two shifts, as one of 64 would do nothing.
            int index = cursors[(int)(past >> 1 >> shift)]++;
            if (write)
            {
                keys[index] = (past & mask) | (offset++ << bits) | symbol;
                // The processor cannot foresee the next cache line of so many buckets.
                Prefetch.Line((ulong*)Unsafe.AsPointer(ref keys[index]) + 8);
            }
            past = (past >> bits) | ((ulong)symbol << (64 - bits));
        }
    }
}
