using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The recursions over a few hundred positions. Messages come and go as logarithms. Inside, scaled arithmetic is tried
/// first, and a block in which that would underflow is redone in logarithms.
/// </summary>
internal sealed class MarkovBlock(Pass pass, int capacity)
{
    private readonly KernelParameters _chain = pass.Chain;
    private readonly int _states = pass.Chain.States;
    private readonly int _stride = pass.Chain.Stride;
    private readonly AlignedArray _densities = Rows(pass, capacity);
    private readonly AlignedArray _ahead = Rows(pass, capacity);
    private readonly AlignedArray _back = Rows(pass, capacity);
    private readonly AlignedArray _posterior = Rows(pass, capacity);
    private readonly double[] _shifts = new double[capacity];
    private readonly double[] _aheadScales = new double[capacity];
    private readonly double[] _backScales = new double[capacity];

    /// <summary>Whether the densities are logarithms.</summary>
    private bool _inLogs;

    /// <summary>The direction whose scaled rows are those of the latest <see cref="Carry"/>; 0 for neither.</summary>
    private int _swept;

    public int Capacity => capacity;

    public int Start { get; private set; }

    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int start, int count)
    {
        if (start == Start && count == Count)
        {
            return;
        }
        Start = start;
        Count = count;
        _inLogs = false;
        _swept = 0;
        pass.Emitter.ScaledDensities(start, _densities.Span, _shifts.AsSpan(0, count), _chain.Runs);
    }

    /// <summary>
    /// Takes a message from one end of the block to the other. Returns the logarithm of the factor taken out of it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Carry(Span<double> message, int direction)
    {
        double total = 0;
        if (!_inLogs && TrySweep(message, direction))
        {
            _swept = direction;
            foreach (double scale in ScalesOf(direction))
            {
                if (scale != 1)
                {
                    total -= Math.Log(scale);
                }
            }
        }
        else
        {
            SweepInLogs(message, direction);
            foreach (double scale in ScalesOf(direction))
            {
                total += scale;
            }
        }
        double shifts = 0;
        foreach (double shift in _shifts.AsSpan(direction > 0 ? 0 : 1, Count - 1))
        {
            shifts += shift;
        }
        return total + shifts + Leave(message, direction);
    }

    /// <summary>Returns the posterior rows, and adds the block's transitions to the counts.</summary>
    /// <param name="own">The message that enters in the direction.</param>
    /// <param name="other">The message that enters at the other end. It is carried across.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> Smooth(
        ReadOnlySpan<double> own,
        Span<double> other,
        int direction,
        Expectations? counts
    )
    {
        Span<double> entering = stackalloc double[_states];
        other.CopyTo(entering);
        if (!_inLogs && (_swept == direction || TrySweep(own, direction)) && TrySweep(other, -direction))
        {
            Leave(other, -direction);
            if (
                _chain.Kernels.Combine(
                    _ahead.Span,
                    _densities.Span,
                    _back.Span,
                    ScalesOf(KernelParameters.Backward),
                    _posterior.Span
                )
            )
            {
                if (counts is not null)
                {
                    _chain.Kernels.AddProducts(_ahead.Span, _back.Span, Count - 1, counts.Products.Span);
                }
                return _posterior.Span;
            }
        }
        SweepInLogs(own, direction);
        SweepInLogs(entering, -direction);
        Leave(other, -direction);
        CombineInLogs(counts);
        return _posterior.Span;
    }

    private static AlignedArray Rows(Pass pass, int capacity) => new((capacity + 1) * pass.Chain.Stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> RowsOf(int direction) => direction > 0 ? _ahead.Span : _back.Span;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> ScalesOf(int direction) => (direction > 0 ? _aheadScales : _backScales).AsSpan(0, Count);

    /// <summary>The row at which a sweep in the direction begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Entrance(int direction) => direction > 0 ? 0 : Count - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TrySweep(ReadOnlySpan<double> message, int direction)
    {
        Span<double> rows = RowsOf(direction);
        Span<double> first = rows.Slice(Entrance(direction) * _stride, _stride);
        for (int j = 0; j < first.Length; j++)
        {
            first[j] = j < _states ? Math.Exp(message[j]) : 0;
        }
        // A sweep of no steps checks nothing, and would turn a very small part of the message into 0.
        return Count > 1
            && _chain.Kernels.Sweep(_chain.Matrix(direction), _densities.Span, rows, ScalesOf(direction), direction);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Leave(Span<double> message, int direction)
    {
        ReadOnlySpan<double> last = RowsOf(direction).Slice(Entrance(-direction) * _stride, _states);
        for (int j = 0; j < last.Length; j++)
        {
            message[j] = _inLogs ? last[j] : Math.Log(last[j]);
        }
        return Logs.Lift(message);
    }

    /// <summary>Here a row's scale is the logarithm that was subtracted from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepInLogs(ReadOnlySpan<double> message, int direction)
    {
        if (!_inLogs)
        {
            pass.Emitter.ShiftedLogs(Start, _densities.Span, _shifts.AsSpan(0, Count));
        }
        _inLogs = true;
        Span<double> rows = RowsOf(direction);
        Span<double> scales = ScalesOf(direction);
        Span<double> logs = _densities.Span;
        Span<double> joint = stackalloc double[_states];
        int t = Entrance(direction);
        message.CopyTo(rows[(t * _stride)..]);
        scales[t] = 0;
        for (int left = Count - 1; left > 0; left--)
        {
            for (int j = 0; j < joint.Length; j++)
            {
                joint[j] = rows[t * _stride + j] + logs[t * _stride + j];
            }
            t += direction;
            scales[t] = Logs.Lift(joint);
            _chain.LogStep(joint, rows[(t * _stride)..], direction);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CombineInLogs(Expectations? counts)
    {
        ReadOnlySpan<double> ahead = _ahead.Span;
        ReadOnlySpan<double> back = _back.Span;
        ReadOnlySpan<double> logs = _densities.Span;
        ReadOnlySpan<double> matrix = _chain.LogMatrix(KernelParameters.Forward);
        for (int t = 0, at = 0; t < Count; t++, at += _stride)
        {
            _posterior.Span.Slice(at, _stride).Clear();
            Span<double> row = _posterior.Span.Slice(at, _states);
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = ahead[at + j] + logs[at + j] + back[at + j];
            }
            Logs.ToProbabilities(row);
            for (int i = 0; counts is not null && t < Count - 1 && i < row.Length; i++)
            {
                if (row[i] == 0)
                {
                    continue;
                }
                for (int j = 0, next = at + _stride; j < row.Length; j++, next++)
                {
                    counts.Transitions[i][j] +=
                        row[i]
                        * Math.Exp(back[next] + logs[next] - _backScales[t] + matrix[i * _stride + j] - back[at + i]);
                }
            }
        }
    }
}
