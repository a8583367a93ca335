using System.Runtime.CompilerServices;

namespace SequenceModels.Runtime;

/// <summary>
/// Hands out pieces of memory to a structure that grows. Once it is large they are cut from <see cref="HugePages"/>.
/// Safe to share between threads.
/// </summary>
/// <param name="expected">About how many cells will be taken in all; 0 when that is not known.</param>
internal sealed class Slabs<T>(long expected = 0)
    where T : unmanaged
{
    private const int LargestBytes = 16 * HugePages.PageSize;
    private readonly Lock _gate = new();
    private ArraySegment<T> _free = ArraySegment<T>.Empty;
    private long _taken;

    /// <summary>Cells that are not cleared.</summary>
    public ArraySegment<T> Take(int length)
    {
        lock (_gate)
        {
            if (_free.Count < length)
            {
                // As much again as has been taken, so that the slabs are few.
                long wanted = Math.Min(Math.Max(_taken, expected - _taken), LargestBytes / Unsafe.SizeOf<T>());
                bool isSmall = wanted * Unsafe.SizeOf<T>() < HugePages.LeastWorthwhile;
                _free = isSmall
                    ? GC.AllocateUninitializedArray<T>(length)
                    : HugePages.AllocateWhole<T>((int)Math.Max(length, wanted));
            }
            ArraySegment<T> piece = _free.Slice(0, length);
            _free = _free.Slice(length);
            _taken += length;
            return piece;
        }
    }
}

internal static class SlabPieces
{
    /// <summary>A cell by reference, which the indexer of a segment does not give.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this in ArraySegment<T> piece, int index) => ref piece.Array![piece.Offset + index];
}
