using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Logs;

/// <summary>The entries that fall into one bin of a <see cref="Timeline"/>.</summary>
/// <param name="First">The second of the earliest.</param>
/// <param name="Length">The seconds from the earliest to the latest.</param>
/// <param name="Position">Of the earliest; see <see cref="LogCounts.OriginOf"/>.</param>
internal readonly record struct TimeCell(long First, int Length, int Count, long Position)
{
    public long Last => First + Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeCell Join(TimeCell other)
    {
        bool isEarlier = First < other.First || (First == other.First && Position <= other.Position);
        long first = Math.Min(First, other.First);
        int length = (int)(Math.Max(Last, other.Last) - first);
        int count = (int)Math.Min(int.MaxValue, (long)Count + other.Count);
        return new TimeCell(first, length, count, isEarlier ? Position : other.Position);
    }
}

/// <summary>
/// When something occurred, in bounded memory. It keeps the bins that hold entries, at the finest width at which they
/// are few enough. So the result depends neither on the order of the entries nor on how they were split and merged.
/// </summary>
internal sealed class Timeline
{
    /// <summary>Enough for a busy day by the minute, and a busy week by five minutes.</summary>
    public const int MostCells = 2048;

    public const long Hour = 3600;
    public const long Day = 24 * Hour;

    private readonly List<TimeCell> _cells = [];
    private int _level;
    private int _recent;

    /// <summary>In seconds. Each divides the next, and the last covers all dates in few enough bins.</summary>
    public static ReadOnlySpan<long> Widths =>
        [1, 5, 20, 60, 300, 1200, Hour, 4 * Hour, Day, 7 * Day, 28 * Day, 364 * Day, 2912 * Day];

    public long Width => Widths[_level];

    /// <summary>In order of time.</summary>
    public ReadOnlySpan<TimeCell> Cells => CollectionsMarshal.AsSpan(_cells);

    public long Count { get; private set; }

    public long First => _cells[0].First;

    public long Last => _cells[^1].Last;

    /// <summary>The finest width that cuts a length into at most so many bins.</summary>
    public static long WidthFor(long length, int mostBins)
    {
        foreach (long width in Widths)
        {
            if (length / width < mostBins)
            {
                return width;
            }
        }

        return Widths[^1];
    }

    public static Timeline Merge(IEnumerable<Timeline> parts)
    {
        var merged = new Timeline();
        foreach (Timeline part in parts)
        {
            merged.Add(part.Width, part.Cells);
        }

        merged._cells.TrimExcess();
        return merged;
    }

    /// <summary>Adds cells that were binned at one of the <see cref="Widths"/>.</summary>
    public void Add(long width, ReadOnlySpan<TimeCell> cells)
    {
        while (Width < width)
        {
            Coarsen();
        }

        foreach (TimeCell cell in cells)
        {
            Add(cell);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(TimeCell cell)
    {
        Count += cell.Count;
        long width = Width;
        long start = cell.First - cell.First % width;
        Span<TimeCell> cells = CollectionsMarshal.AsSpan(_cells);

        bool isRecent = _recent < cells.Length && (ulong)(cells[_recent].First - start) < (ulong)width;
        if (!isRecent)
        {
            _recent = IndexFrom(start);
        }

        if (_recent < cells.Length && cells[_recent].First < start + width)
        {
            cells[_recent] = cells[_recent].Join(cell);
            return;
        }

        if (_cells.Count == MostCells)
        {
            // Widening before the cell is added keeps the list from doubling for one cell.
            Count -= cell.Count;
            Coarsen();
            Add(cell);
            return;
        }

        _cells.Insert(_recent, cell);
    }

    /// <summary>The cells that begin in a stretch.</summary>
    public ReadOnlySpan<TimeCell> Within(Stretch stretch) => Cells[IndexFrom(stretch.Start)..IndexFrom(stretch.End)];

    public long CountWithin(Stretch stretch)
    {
        long count = 0;
        foreach (TimeCell cell in Within(stretch))
        {
            count += cell.Count;
        }

        return count;
    }

    /// <summary>A stretch, narrowed to the first and the last entry in it.</summary>
    public Stretch Narrow(Stretch stretch)
    {
        ReadOnlySpan<TimeCell> cells = Within(stretch);
        return cells.IsEmpty ? stretch : new Stretch(cells[0].First, cells[^1].Last + 1);
    }

    /// <summary>How many stretches of a length it takes to cover all the entries.</summary>
    public int CountOccasions(long length)
    {
        int occasions = 0;
        long coveredUntil = long.MinValue;
        foreach (TimeCell cell in Cells)
        {
            if (cell.First >= coveredUntil)
            {
                occasions++;
                coveredUntil = cell.First + length;
            }
        }

        return occasions;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int IndexFrom(long second)
    {
        ReadOnlySpan<TimeCell> cells = Cells;
        if (cells.IsEmpty || cells[^1].First < second)
        {
            return cells.Length;
        }

        int low = 0;
        int high = cells.Length - 1;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (cells[middle].First < second)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Coarsen()
    {
        long width = Widths[++_level];
        int kept = 0;
        for (int i = 0; i < _cells.Count; i++)
        {
            if (kept > 0 && _cells[kept - 1].First / width == _cells[i].First / width)
            {
                _cells[kept - 1] = _cells[kept - 1].Join(_cells[i]);
            }
            else
            {
                _cells[kept++] = _cells[i];
            }
        }

        _cells.RemoveRange(kept, _cells.Count - kept);
    }
}
