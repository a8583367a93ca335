using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The likeliest path of a semi-Markov model. The forward search keeps the best score with which each state can begin
/// at each position; which duration gave a score is worked out only along the path.
/// </summary>
internal sealed class SojournViterbi(Pass pass, int[] path)
{
    private readonly KernelParameters _chain = pass.Chain;
    private readonly Durations[] _durations = pass.Chain.Durations!;
    private readonly AlignedArray[] _windows = Durations.Windows(pass.Chain.Durations!);
    private readonly int _states = pass.Chain.States;
    private readonly int _stride = pass.Chain.Stride;
    private double[] _logs = [];
    private double[] _entries = [];
    private ushort[] _sources = [];

    /// <summary>Writes states from 1 to the path, and returns the log-probability of path and data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(int start, int length)
    {
        int cells = StateTable.Cells(length + 1, _stride, 18);
        int state = 0;
        if (_logs.Length < cells)
        {
            _logs = new double[cells];
            _entries = new double[cells];
            _sources = new ushort[cells];
        }
        pass.Emitter.LogDensities(start, length, _logs);
        _chain.LogInitial.CopyTo(_entries, 0);
        foreach (AlignedArray window in _windows)
        {
            window.Span.Fill(Logs.Zero);
        }
        Span<double> lasting = stackalloc double[_states];
        Span<double> ending = stackalloc double[_states];
        ReadOnlySpan<double> columns = _chain.LogMatrix(KernelParameters.Backward);
        double total = 0;
        for (int t = 0, at = 0; t < length; t++, at += _stride)
        {
            Span<double> logs = _logs.AsSpan(at, _states);
            total += Logs.Lift(logs);
            for (int j = 0; j < _states; j++)
            {
                _chain.Runs.Push(_windows[j].Span, t == 0 ? 0 : _logs[at - _stride + j], _entries[at + j]);
                lasting[j] = logs[j] + _chain.Runs.Best(_windows[j].Span, _durations[j].LogSurvival.Span);
            }
            state = Arrays.ArgMax(lasting);
            double top = lasting[state];
            if (top == Logs.Zero)
            {
                return top;
            }
            total += top;
            for (int j = 0; j < _states; j++)
            {
                ending[j] = (logs[j] -= top) + _chain.Runs.Best(_windows[j].Span, _durations[j].LogMass.Span);
            }
            for (int j = 0, next = at + _stride; j < _states; j++, next++)
            {
                for (int i = 0; i < _states; i++)
                {
                    lasting[i] = ending[i] + columns[j * _stride + i];
                }
                _entries[next] = lasting[_sources[next] = (ushort)Arrays.ArgMax(lasting)];
            }
            pass.Tick(t % 64 == 0 ? 64 : 0);
        }
        for (int end = length; end > 0; state = _sources[end * _stride + state])
        {
            int duration = BestDuration(
                state,
                end,
                end == length ? _durations[state].LogSurvival.Span : _durations[state].LogMass.Span
            );
            end -= duration;
            path.AsSpan(start + end, duration).Fill(state + 1);
            pass.Tick(0);
        }
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int BestDuration(int state, int end, ReadOnlySpan<double> logMass)
    {
        double sum = 0;
        double top = Logs.Zero;
        int best = 1;
        for (int d = 1, cell = (end - 1) * _stride + state; d <= Math.Min(end, logMass.Length); d++, cell -= _stride)
        {
            double score = (sum += _logs[cell]) + _entries[cell] + logMass[d - 1];
            if (score > top)
            {
                top = score;
                best = d;
            }
        }
        return best;
    }
}
