using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SequenceModels.ContextTrees;

/// <summary>
/// One thread's workspace for counting a field of <see cref="PastKeys"/> and sorting keys by it. Its cost follows
/// the number of keys, however large the alphabet.
/// </summary>
internal sealed unsafe class Tally(int alphabetSize)
{
    // All zero between calls.
    private readonly int[] _cells = new int[alphabetSize + 1];
    private readonly ushort[] _symbols = new ushort[alphabetSize + 1];
    private readonly int[] _counts = new int[alphabetSize + 1];
    private readonly int[] _ends = new int[alphabetSize + 1];
    private int _distinct;

    /// <summary>The values met by the last count, ascending.</summary>
    public ReadOnlySpan<ushort> Symbols => _symbols.AsSpan(0, _distinct);

    public ReadOnlySpan<int> Counts => _counts.AsSpan(0, _distinct);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Count(ReadOnlySpan<ulong> keys, int shift, int bits)
    {
        ulong mask = (1UL << bits) - 1;
        int distinct = 0;
        fixed (int* cells = _cells)
        {
            if (_cells.Length <= 8 + 4L * keys.Length)
            {
                if (_cells.Length <= sizeof(ulong))
                {
                    CountInRegister(keys, shift, mask, cells);
                }
                else
                {
                    foreach (ulong key in keys)
                    {
                        cells[(key >> shift) & mask]++;
                    }
                }
                for (int symbol = 0; symbol < _cells.Length; symbol++)
                {
                    _symbols[distinct] = (ushort)symbol;
                    distinct += cells[symbol] > 0 ? 1 : 0;
                }
            }
            else
            {
                foreach (ulong key in keys)
                {
                    if (cells[(key >> shift) & mask]++ == 0)
                    {
                        _symbols[distinct++] = (ushort)((key >> shift) & mask);
                    }
                }
                Array.Sort(_symbols, 0, distinct);
            }
            for (int i = 0; i < distinct; i++)
            {
                _counts[i] = cells[_symbols[i]];
                cells[_symbols[i]] = 0;
            }
        }
        _distinct = distinct;
    }

    /// <summary>Copies the keys just counted, grouped by the field and otherwise in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scatter(ReadOnlySpan<ulong> keys, Span<ulong> target, int shift, int bits)
    {
        ulong mask = (1UL << bits) - 1;
        fixed (
            int* starts = _cells,
                ends = _ends
        )
        fixed (
            ulong* first = keys,
                grouped = target
        )
        {
            for (int i = 0, start = 0; i < _distinct; i++)
            {
                starts[_symbols[i]] = start;
                ends[_symbols[i]] = start += _counts[i];
            }
            // Each store waits for the cursor of the one before it. Working inwards from both ends gives two such
            // chains at once.
            ulong* front = first;
            ulong* back = first + keys.Length - 1;
            for (; front < back; front++, back--)
            {
                ulong early = *front;
                ulong late = *back;
                grouped[starts[(early >> shift) & mask]++] = early;
                grouped[--ends[(late >> shift) & mask]] = late;
            }
            if (front == back)
            {
                grouped[starts[(*front >> shift) & mask]] = *front;
            }
            foreach (ushort symbol in Symbols)
            {
                starts[symbol] = 0;
            }
        }
    }

    /// <summary>
    /// A few counters in memory are hit so often that each increment waits for the last. A byte each of one register is
    /// not.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CountInRegister(ReadOnlySpan<ulong> keys, int shift, ulong mask, int* cells)
    {
        // The most whole vectors of keys that a byte can count.
        const int PartSize = 252;
        for (int start = 0; start < keys.Length; start += PartSize)
        {
            ReadOnlySpan<ulong> part = keys.Slice(start, Math.Min(PartSize, keys.Length - start));
            ulong bytes = 0;
            if (Avx2.IsSupported)
            {
                Vector256<ulong> byLane = default;
                foreach (Vector256<ulong> four in MemoryMarshal.Cast<ulong, Vector256<ulong>>(part))
                {
                    Vector256<ulong> symbols = (four >> shift) & Vector256.Create(mask);
                    byLane += Avx2.ShiftLeftLogicalVariable(Vector256<ulong>.One, symbols << 3);
                }
                bytes = Vector256.Sum(byLane);
                part = part[(part.Length / 4 * 4)..];
            }
            foreach (ulong key in part)
            {
                bytes += 1UL << (int)(((key >> shift) & mask) << 3);
            }
            for (int symbol = 0; symbol < _cells.Length; symbol++, bytes >>= 8)
            {
                cells[symbol] += (byte)bytes;
            }
        }
    }
}
