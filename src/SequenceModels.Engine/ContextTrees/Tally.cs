using System.Runtime.CompilerServices;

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
                foreach (ulong key in keys) cells[(key >> shift) & mask]++;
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
                    if (cells[(key >> shift) & mask]++ == 0) _symbols[distinct++] = (ushort)((key >> shift) & mask);
                }
                Array.Sort(_symbols, 0, distinct);
            }
            for (int i = 0; i < distinct; i++) (_counts[i], cells[_symbols[i]]) = (cells[_symbols[i]], 0);
        }
        _distinct = distinct;
    }

    /// <summary>Copies the keys just counted, grouped by the field and otherwise in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scatter(ReadOnlySpan<ulong> keys, Span<ulong> target, int shift, int bits)
    {
        ulong mask = (1UL << bits) - 1;
        fixed (int* cells = _cells)
        fixed (ulong* grouped = target)
        {
            for (int i = 0, start = 0; i < _distinct; start += _counts[i++]) cells[_symbols[i]] = start;
            foreach (ulong key in keys) grouped[cells[(key >> shift) & mask]++] = key;
            foreach (ushort symbol in Symbols) cells[symbol] = 0;
        }
    }
}
