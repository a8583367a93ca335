using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>
/// Forward-backward in two sweeps that meet. Each sweep first goes from its end of the sequence to the meeting point,
/// keeping only its message at the start of each block. It then takes the other sweep's message back over its own
/// blocks. So memory does not follow the length, the rows stay in the cache, and the sweeps can run at once.
/// </summary>
internal sealed class MarkovSmoother(Pass pass) : ISmoother
{
    private readonly DirectedSweep[] _sweeps =
    [
        new(pass, KernelParameters.Forward),
        new(pass, KernelParameters.Backward),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(int start, int length, Func<int, IPosteriorSink>? sinks)
    {
        bool split = length >= Pass.SplitLength;
        int last = start + length - 1;
        int meeting = split ? start + length / 2 : last;
        DirectedSweep ahead = _sweeps[0];
        DirectedSweep back = _sweeps[1];
        ahead.Begin(start, last, meeting);
        back.Begin(start, last, meeting);
        if (split)
        {
            pass.OnBoth(sweep => _sweeps[sweep].Approach());
        }
        else
        {
            ahead.Approach();
        }

        Span<double> row = stackalloc double[pass.Chain.Stride];
        pass.Emitter.LogDensities(meeting, 1, row);
        for (int j = 0; j < pass.Chain.States; j++)
        {
            row[j] += ahead.Message[j] + back.Message[j];
        }
        double total = ahead.LogScale + back.LogScale + Logs.Sum(row);
        if (sinks is null || total == Logs.Zero)
        {
            return total;
        }
        if (split)
        {
            pass.OnBoth(sweep => _sweeps[sweep].Return(_sweeps[1 - sweep].Message, sinks(sweep)));
        }
        else
        {
            ahead.Return(back.Message, sinks(0));
        }
        return total;
    }

    private sealed class DirectedSweep(Pass pass, int direction)
    {
        private readonly int _states = pass.Chain.States;
        private readonly int _steps = pass.Chain.Kernels.BlockLength - 1;
        private MarkovBlock? _block;
        private double[] _saved = [];
        private int _first;
        private int _last;
        private int _origin;
        private int _distance;

        /// <summary>
        /// Logarithms, the largest of them 0, without the density of the position that they stand at.
        /// </summary>
        public double[] Message { get; } = new double[pass.Chain.States];

        /// <summary>What has been taken out of the message.</summary>
        public double LogScale { get; private set; }

        private int BlockCount => Math.Max(1, (_distance + _steps - 1) / _steps);

        public void Begin(int first, int last, int meeting)
        {
            _first = first;
            _last = last;
            _origin = direction > 0 ? first : last;
            _distance = Math.Abs(meeting - _origin);
            if (direction > 0)
            {
                pass.Chain.LogInitial.CopyTo(Message, 0);
            }
            else
            {
                Array.Clear(Message);
            }
            LogScale = Logs.Lift(Message);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Approach()
        {
            if (_saved.Length < BlockCount * _states)
            {
                _saved = new double[BlockCount * _states];
            }
            for (int k = 0; k < BlockCount && LogScale != Logs.Zero; k++)
            {
                Message.CopyTo(_saved, k * _states);
                MarkovBlock block = Load(k);
                LogScale += block.Carry(Message, direction);
                pass.Tick(block.Count / 3);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Return(ReadOnlySpan<double> fromOther, IPosteriorSink sink)
        {
            Span<double> other = stackalloc double[_states];
            fromOther.CopyTo(other);
            for (int k = BlockCount - 1; k >= 0; k--)
            {
                MarkovBlock block = Load(k);
                ReadOnlySpan<double> posterior = block.Smooth(
                    _saved.AsSpan(k * _states, _states),
                    other,
                    direction,
                    sink.Counts
                );
                // Neighbouring blocks share a position, which the later one reports.
                sink.Take(
                    block.Start,
                    block.Start + block.Count - 1 == _last ? block.Count : block.Count - 1,
                    posterior,
                    block.Start == _first
                );
                pass.Tick(block.Count - block.Count / 3);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private MarkovBlock Load(int k)
        {
            int near = _origin + direction * k * _steps;
            int steps = Math.Min(_steps, _distance - k * _steps);
            if (_block is null || _block.Capacity <= steps)
            {
                _block = new MarkovBlock(pass, Math.Min(_steps, 2 * _distance) + 1);
            }
            _block.Load(direction > 0 ? near : near - steps, steps + 1);
            return _block;
        }
    }
}
