using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SequenceModels.Numerics;

namespace SequenceModels.Vlmc;

/// <summary>
/// Draws several blocks of a simulation in turns. Within a block each symbol waits for the one before; the processor
/// fills that wait with the other blocks. The model's automaton must have a table.
/// </summary>
internal sealed class InterleavedDraws
{
    public const int BlockCount = 8;

    /// <summary>How many numbers are drawn ahead for each block.</summary>
    private const int BatchSize = 128;

    private const int VectorSize = 4;

    // A state has a row of _stride cells, a whole number of vectors. No draw passes its last symbol or its padding.
    private readonly int _stride;
    private readonly long[] _lastDraws;
    private readonly int[] _nextRows;

    public InterleavedDraws(VlmcModel model)
    {
        int width = model.Symbols.Count;
        int[] next = model.Automaton.Table!;
        _stride = (width + VectorSize - 1) / VectorSize * VectorSize;
        _lastDraws = new long[model.Automaton.StateCount * _stride];
        _nextRows = new int[_lastDraws.Length];
        Array.Fill(_lastDraws, long.MaxValue);
        for (int state = 0; state < model.Automaton.StateCount; state++)
        {
            for (int symbol = 0; symbol < width; symbol++)
            {
                _nextRows[state * _stride + symbol] = next[state * width + symbol] * _stride;
                if (symbol < width - 1)
                {
                    _lastDraws[state * _stride + symbol] = VlmcSimulator.LastDraw(model, state, symbol);
                }
            }
        }
    }

    /// <summary>Fills equal blocks that lie end to end, each from its own state and numbers.</summary>
    /// <param name="codes">A block's length must be a multiple of <see cref="BatchSize"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(int[] states, Rng[] randoms, Span<ushort> codes)
    {
        int blockSize = codes.Length / states.Length;
        int[] rows = Array.ConvertAll(states, state => state * _stride);
        var bits = new ulong[states.Length * BatchSize];
        // Blocks lie a power of two apart, so writing to them in turns would crowd one set of the cache.
        var batch = new ushort[bits.Length];
        for (int done = 0; done < blockSize; done += BatchSize)
        {
            for (int block = 0; block < rows.Length; block++)
            {
                randoms[block].Fill(bits.AsSpan(block * BatchSize, BatchSize));
            }
            DrawBatch(rows, bits, batch);
            for (int block = 0; block < rows.Length; block++)
            {
                batch.AsSpan(block * BatchSize, BatchSize).CopyTo(codes[(block * blockSize + done)..]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe int CountPassed(Vector256<long> draw, long* lastDraws) =>
        BitOperations.PopCount(Vector256.GreaterThan(draw, Vector256.Load(lastDraws)).ExtractMostSignificantBits());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe void DrawBatch(int[] rows, ulong[] bits, ushort[] batch)
    {
        nint stride = _stride;
        fixed (long* lastDraws = _lastDraws)
        fixed (int* nextRows = _nextRows)
        fixed (ulong* firstBits = bits)
        fixed (ushort* firstCode = batch)
        {
            for (nint step = 0; step < BatchSize; step++)
            {
                nint cell = step;
                foreach (ref int row in rows.AsSpan())
                {
                    Vector256<long> draw = (Vector256.Create(firstBits[cell]) >> 11).AsInt64();
                    int first = row;
                    int symbol = CountPassed(draw, lastDraws + first);
                    for (nint k = VectorSize; k < stride; k += VectorSize)
                    {
                        symbol += CountPassed(draw, lastDraws + first + k);
                    }
                    firstCode[cell] = (ushort)symbol;
                    row = nextRows[first + symbol];
                    cell += BatchSize;
                }
            }
        }
    }
}
