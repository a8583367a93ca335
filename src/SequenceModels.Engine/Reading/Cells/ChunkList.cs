using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>A list that grows by chunks, so that input of unknown length is never copied while it is read.</summary>
internal sealed class ChunkList<T>
    where T : unmanaged
{
    private const int Shift = 16;
    private const int Size = 1 << Shift;
    private const int Mask = Size - 1;
    private readonly Slabs<T> _slabs = new();
    private readonly List<ArraySegment<T>> _chunks = [];
    private T[] _lastArray = [];
    private int _next;

    public int Count { get; private set; }

    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _chunks[index >> Shift].At(index & Mask);
        set => _chunks[index >> Shift].At(index & Mask) = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T value)
    {
        if ((Count & Mask) == 0)
        {
            Grow();
        }
        _lastArray[_next++] = value;
        Count++;
    }

    public void AddRange(ReadOnlySpan<T> values)
    {
        while (!values.IsEmpty)
        {
            if ((Count & Mask) == 0)
            {
                Grow();
            }
            int taken = Math.Min(values.Length, Size - (Count & Mask));
            values[..taken].CopyTo(_lastArray.AsSpan(_next));
            values = values[taken..];
            _next += taken;
            Count += taken;
        }
    }

    /// <summary>The items of some rows, in an array of their own.</summary>
    public T[] Take(RowSet rows)
    {
        T[] items = HugePages.Allocate<T>(rows.Length);
        CopyTo(items, rows.Start, rows.Order);
        return items;
    }

    /// <summary>
    /// Fills the span, with <paramref name="start"/> and <paramref name="order"/> as in a <see cref="RowSet"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Span<T> items, int start, int[]? order)
    {
        if (order is not null)
        {
            for (int i = 0; i < items.Length; i++)
            {
                items[i] = this[order[start + i]];
            }
            return;
        }
        for (int done = 0, taken; done < items.Length; done += taken)
        {
            int from = start + done;
            taken = Math.Min(items.Length - done, Size - (from & Mask));
            _chunks[from >> Shift].AsSpan(from & Mask, taken).CopyTo(items[done..]);
        }
    }

    private void Grow()
    {
        Limits.RequireLength(Count + 1L);
        // The finished sequences are a second copy.
        if (2.0 * Count * Unsafe.SizeOf<T>() > Limits.Memory)
        {
            throw Fault.Limit(
                "NotEnoughMemory",
                $"The data has more than the {Count:N0} values that fit in the {Limits.Memory >> 20:N0} MB "
                    + $"that the process may use. Split it, and read a part at a time."
            );
        }
        ArraySegment<T> chunk = _slabs.Take(Size);
        _chunks.Add(chunk);
        _lastArray = chunk.Array!;
        _next = chunk.Offset;
    }
}

/// <summary>
/// The rows of one sequence: a stretch of <paramref name="Order"/>, or of the rows as they came when that is null.
/// </summary>
internal readonly record struct RowSet(object? Id, int Start, int Length, int[]? Order = null);
