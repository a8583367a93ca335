using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The likeliest path. A long sequence is searched from both ends at once, and the halves are joined in the middle.
/// </summary>
internal sealed class MarkovViterbi(Pass pass, int[] path)
{
    private readonly HalfSweep[] _halves =
    [
        new(pass, path, KernelParameters.Forward),
        new(pass, path, KernelParameters.Backward),
    ];

    /// <summary>Writes states from 1 to the path, and returns the log-probability of path and data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(int start, int length)
    {
        bool split = length >= Pass.SplitLength;
        int meeting = start + (split ? length / 2 : length - 1);
        if (split)
        {
            pass.OnBoth(half => _halves[half].Search(half == 0 ? start : start + length - 1, meeting));
        }
        else
        {
            _halves[0].Search(start, meeting);
        }

        Span<double> row = stackalloc double[pass.Chain.Stride];
        pass.Emitter.LogDensities(meeting, 1, row);
        for (int j = 0; j < pass.Chain.States; j++)
        {
            row[j] += _halves[0].Scores.Span[j] + (split ? _halves[1].Scores.Span[j] : 0);
        }
        int best = Arrays.ArgMax(row);
        path[meeting] = best + 1;
        if (split)
        {
            pass.OnBoth(half => _halves[half].Trace(best));
        }
        else
        {
            _halves[0].Trace(best);
        }
        return row[best] + _halves[0].LogScale + (split ? _halves[1].LogScale : 0);
    }

    private sealed class HalfSweep(Pass pass, int[] path, int direction)
    {
        private readonly KernelParameters _chain = pass.Chain;
        private readonly int _stride = pass.Chain.Stride;
        private readonly int _blockLength = pass.Chain.Kernels.BlockLength;
        private AlignedArray _logs;
        private AlignedArray _choices;
        private double[] _shifts = [];
        private StretchKernels? _stretches;

        // The half has a row of choices for each of _steps offsets from _first.
        private int _first;
        private int _steps;

        // Each choice is kept as a byte, with a second one only when there are more than 256 states.
        private ArraySegment<byte> _low = ArraySegment<byte>.Empty;
        private byte[] _high = [];

        public AlignedArray Scores { get; } = new(pass.Chain.Stride);

        public double LogScale { get; private set; }

        /// <summary>A row of four bytes waits in the cell of the path that it will decide.</summary>
        private Span<byte> Low => _stride == sizeof(int) ? MemoryMarshal.AsBytes(path.AsSpan(_first, _steps)) : _low;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Search(int origin, int meeting)
        {
            _first = Math.Min(origin, meeting + 1);
            _steps = Math.Abs(meeting - origin);
            Reserve(_steps);
            Scores.Span.Clear();
            if (direction > 0)
            {
                _chain.LogInitial.CopyTo(Scores.Span);
            }
            LogScale = 0;
            for (int done = SearchInStretches(), count; done < _steps; done += count)
            {
                count = Math.Min(_blockLength, _steps - done);
                Span<double> shifts = _shifts.AsSpan(0, count);
                Span<double> choices = _choices.Span[..(count * _stride)];
                int row = direction > 0 ? done : _steps - done - count;
                pass.Emitter.ShiftedLogs(_first + row, _logs.Span, shifts);
                _chain.Kernels.BestSteps(
                    _chain.LogMatrix(direction),
                    _logs.Span,
                    Scores.Span,
                    choices,
                    count,
                    direction
                );
                Narrow(MemoryMarshal.Cast<double, ulong>(choices), 0, Low[(row * _stride)..]);
                if (_high.Length > 0)
                {
                    Narrow(MemoryMarshal.Cast<double, ulong>(choices), 8, _high.AsSpan(row * _stride));
                }
                double total = Logs.Lift(Scores.Span);
                foreach (double shift in shifts)
                {
                    total += shift;
                }
                LogScale += total;
                pass.Tick(count);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Trace(int state)
        {
            ReadOnlySpan<byte> low = Low;
            ReadOnlySpan<byte> high = _high;
            Span<int> states = path.AsSpan(_first, _steps);
            for (
                int stride = _stride, step = direction, row = step > 0 ? states.Length - 1 : 0;
                (uint)row < (uint)states.Length;
                row -= step
            )
            {
                int cell = row * stride + state;
                state = low[cell];
                if (!high.IsEmpty)
                {
                    state |= high[cell] << 8;
                }
                states[row] = state + 1;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static void Narrow(ReadOnlySpan<ulong> choices, int shift, Span<byte> bytes)
        {
            int i = 0;
            ReadOnlySpan<Vector<ulong>> vectors = MemoryMarshal.Cast<ulong, Vector<ulong>>(choices);
            for (
                int v = 0;
                Vector.IsHardwareAccelerated && shift == 0 && v + 8 <= vectors.Length;
                v += 8, i += Vector<byte>.Count
            )
            {
                ReadOnlySpan<Vector<ulong>> eight = vectors.Slice(v, 8);
                Vector<ushort> lower = Vector.Narrow(
                    Vector.Narrow(eight[0], eight[1]),
                    Vector.Narrow(eight[2], eight[3])
                );
                Vector<ushort> upper = Vector.Narrow(
                    Vector.Narrow(eight[4], eight[5]),
                    Vector.Narrow(eight[6], eight[7])
                );
                Vector.Narrow(lower, upper).CopyTo(bytes[i..]);
            }
            for (; i < choices.Length; i++)
            {
                bytes[i] = (byte)(choices[i] >> shift);
            }
        }

        /// <summary>Takes whole blocks of stretches for as long as that pays, and returns how many steps.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private int SearchInStretches()
        {
            if (_steps < Pass.SplitLength / 2 || !StretchKernels.Suit(pass, _chain.Lanes))
            {
                return 0;
            }
            _stretches ??= StretchKernels.For(pass, _chain.Lanes);
            int count = _stretches.Lanes * StretchKernels.StretchLength;
            int done = 0;
            for (; count <= _steps - done && _stretches.RepeatsFewSteps; done += count)
            {
                int start = _first + (direction > 0 ? done : _steps - done - count);
                LogScale += _stretches.BestSteps(start, direction, Scores.Span, path.AsSpan(start, count));
                // As in the plain sweep, spare lanes repeat the first state.
                Scores.Span[_chain.States..].Fill(Scores.Span[0]);
                pass.Tick(count);
            }
            return done;
        }

        private void Reserve(int steps)
        {
            int rows = Math.Min(_blockLength, steps + 1);
            if (_shifts.Length < rows)
            {
                _shifts = new double[rows];
                _logs = new(rows * _stride);
                _choices = new(rows * _stride);
            }
            int cells = StateTable.Cells(steps, _stride, 4);
            if (_stride == sizeof(int) || _low.Count >= cells)
            {
                return;
            }
            _low = HugePages.AllocateWhole<byte>(cells).Slice(0, cells);
            _high = _chain.States > 256 ? new byte[cells] : [];
        }
    }
}
