using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>
/// Scores a measurement, or the time since the event before, by the share of other sessions' that lie as far out at
/// the same event.
/// </summary>
internal sealed class NumberChannel : ValueChannel
{
    // The share beyond a number before any is counted.
    private const double FirstShare = 1e-6;

    // With so many numbers beyond it, a context needs no help from a wider one.
    private const double EnoughBeyond = 5;

    // The next wider context counts as so many numbers.
    private const double WiderWeight = 3;

    // In nats. Haste is less often a fault than delay.
    private const double FastHandicap = 2;

    private const int BlockSize = 1024;

    private readonly ushort[] _cells;
    private readonly double[] _values;
    private readonly SpreadIndex _index;
    private readonly int _depth;

    public NumberChannel(ValueTable table, int column, Work work)
        : base(table, column)
    {
        _cells = AreTimes ? table.Gaps! : table.Columns[column].Cells;
        _values = AreTimes ? Rounding.GapSeconds : Array.ConvertAll(table.Columns[column].Labels, NumberOf);
        _depth = AreTimes ? 2 : 1;
        _index = new SpreadIndex(table, _cells, _values, _depth, AreTimes, work);
    }

    public override ChannelKind Kind => AreTimes ? ChannelKind.Gap : ChannelKind.Number;

    /// <summary>Whether all the times are equal, as in a log that has only dates, so that they tell nothing.</summary>
    public bool IsAllZero => _index.IsAllZero;

    public double Resolution => _index.Resolution;

    private bool AreTimes => Column < 0;

    public override ChannelScore[] ScoreMembers(Work work)
    {
        var scores = new ChannelScore[Table.Members.Length];
        work.ForBlocks(scores.Length, (start, end) => ScoreBlock(scores, start, end, work), BlockSize);
        return scores;
    }

    public override double Surprise(in ValueRow row)
    {
        double value = NumberOf(row);
        return double.IsNaN(value) ? 0 : Surprise(_index.Find(_depth, row.Before, row.Event), value, own: null);
    }

    public override ValueFinding Explain(ValueRow[] rows, int row, bool isMember)
    {
        int ContextOf(ValueRow at) => _index.Find(_depth, at.Before, at.Event);

        int context = _index.WithSpread(ContextOf(rows[row]));
        Spread spread = _index.SpreadOf(context)!;
        IEnumerable<double> own = rows.Where(other =>
                isMember && !double.IsNaN(NumberOf(other)) && _index.IsWithin(ContextOf(other), context)
            )
            .Select(other => NumberOf(other));
        UsualRange usual = spread.RangeWithout(own)!;

        bool isHigh = spread.IsHigh(NumberOf(rows[row]));
        FindingKind timeKind = isHigh ? FindingKind.Slow : FindingKind.Fast;
        int depth = _index.DepthOf(context);
        if (AreTimes)
        {
            return new OddGap(
                timeKind,
                row,
                rows[row].Before,
                rows[row].Event,
                depth,
                new Measurement(NumberOf(rows[row]), usual, IsSeconds: true)
            );
        }

        var measured = new Measurement(Symbol.ToNumber(rows[row].Value!), usual, IsSeconds: false);
        FindingKind kind = AttributeMeaning.IsDuration(Attribute!) ? timeKind : FindingKind.Value;
        return new OddNumber(kind, row, Attribute!, rows[row].Event, IsAtEvent: depth > 0, measured);
    }

    private static double NumberOf(object? value) =>
        Symbol.IsNumber(value) && Symbol.ToNumber(value!) is var number && double.IsFinite(number)
            ? Rounding.Number(number)
            : double.NaN;

    private double NumberOf(in ValueRow row)
    {
        if (!AreTimes)
        {
            return NumberOf(row.Value);
        }

        return row.Gap == BinnedColumn.Empty ? double.NaN : _values[row.Gap];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreBlock(ChannelScore[] scores, int start, int end, Work work)
    {
        var own = new OwnRows(this);
        for (int member = start; member < end; member++)
        {
            work.Check();
            int first = Table.Starts[member];
            own.Begin(first, Table.Starts[member + 1]);

            for (int row = first; row < Table.Starts[member + 1]; row++)
            {
                if (_index.RowContexts[row] >= 0)
                {
                    scores[member].Add(Surprise(_index.RowContexts[row], _values[_cells[row]], own), row - first);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Surprise(int context, double value, OwnRows? own)
    {
        context = _index.WithSpread(context);
        if (context < 0 || _index.SpreadOf(context)!.IsPlain(value))
        {
            return 0;
        }

        bool isHigh = _index.SpreadOf(context)!.IsHigh(value);
        double surprise = -Math.Log(ShareBeyond(context, value, isHigh, own));
        return AreTimes && !isHigh ? Math.Max(0, surprise - FastHandicap) : surprise;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ShareBeyond(int context, double value, bool isHigh, OwnRows? own)
    {
        if (context < 0)
        {
            return FirstShare;
        }

        (double beyond, int total) = _index
            .SpreadOf(context)!
            .Beyond(value, isHigh, own is null ? [] : own.In(context));
        return beyond >= EnoughBeyond
            ? beyond / total
            : (beyond + WiderWeight * ShareBeyond(_index.ParentOf(context), value, isHigh, own))
                / (total + WiderWeight);
    }

    /// <summary>The bins of one member's own numbers, counted for a context when it is first asked for.</summary>
    private sealed class OwnRows(NumberChannel channel)
    {
        // For each context, the session's end for which it was last counted, and where its bins lie.
        private readonly NumberTable<(int End, int Offset)> _places = new();
        private int[] _bins = new int[1024];
        private int _used;
        private int _first;
        private int _end;

        public void Begin(int first, int end)
        {
            _first = first;
            _end = end;
            _used = 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public ReadOnlySpan<int> In(int context)
        {
            SpreadIndex index = channel._index;
            Spread spread = index.SpreadOf(context)!;
            ref (int End, int Offset) place = ref _places.GetOrAdd(context);
            if (place.End == _end)
            {
                return _bins.AsSpan(place.Offset, spread.BinCount);
            }

            if (_used + spread.BinCount > _bins.Length)
            {
                Array.Resize(ref _bins, 2 * _bins.Length);
            }

            Span<int> bins = _bins.AsSpan(_used, spread.BinCount);
            bins.Clear();
            place = (_end, _used);
            _used += bins.Length;

            for (int row = _first; row < _end; row++)
            {
                if (index.IsWithin(index.RowContexts[row], context))
                {
                    spread.CountOwn(channel._values[channel._cells[row]], bins);
                }
            }

            return bins;
        }
    }
}
