using System.Runtime.CompilerServices;

namespace SequenceModels.Numerics;

/// <summary>
/// Doubles that start on a cache line, so that no vector load straddles two. Should the collector move them, only
/// that speed is lost.
/// </summary>
internal readonly struct AlignedArray
{
    private readonly double[] _cells;
    private readonly int _offset;
    private readonly int _length;

    public unsafe AlignedArray(int length, double fill = 0)
    {
        _cells = new double[length + 7];
        _length = length;
        fixed (double* first = _cells)
        {
            _offset = (int)((0 - (nuint)first) % 64 / 8);
        }
        if (fill != 0)
        {
            Span.Fill(fill);
        }
    }

    public Span<double> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _cells.AsSpan(_offset, _length);
    }

    /// <summary>The values, followed by <paramref name="fill"/> up to the length.</summary>
    public static AlignedArray Padded(ReadOnlySpan<double> values, int length, double fill = 0)
    {
        var padded = new AlignedArray(length, fill);
        values.CopyTo(padded.Span);
        return padded;
    }
}
