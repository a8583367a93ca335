using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

// The same recursions in logarithms: several times slower, and safe from underflow.
internal sealed partial class SojournSmoother
{
    private SojournFilter? _filter;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double ForwardInLogs(int start, int length)
    {
        SojournFilter filter = _filter ??= new SojournFilter(_chain);
        filter.Restart();
        pass.Emitter.LogDensities(start, length, _ratios);
        double total = 0;
        for (int t = 0, at = 0; t < length && total != Logs.Zero; t++, at += _stride)
        {
            filter.LogEntry.CopyTo(_begins, at);
            total += filter.Observe(_ratios.AsSpan(at, _states));
            filter.LogRatios.CopyTo(_ratios, at);
            filter.LogEnd.CopyTo(_ends, at);
            pass.Tick(0);
        }
        filter.Posterior.CopyTo(_inside, 0);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BackwardInLogs(int length)
    {
        ClearCounts();
        Span<double> afterBegin = stackalloc double[_states];
        Span<double> afterEnd = stackalloc double[_states];
        ReadOnlySpan<double> matrix = _chain.LogMatrix(KernelParameters.Forward);
        foreach (AlignedArray window in _windows)
        {
            window.Span.Clear();
        }
        for (int t = length - 1, at = t * _stride; t >= 0; t--, at -= _stride)
        {
            if (t < length - 1)
            {
                _chain.LogStep(afterBegin, afterEnd, KernelParameters.Backward);
            }
            for (int i = 0; i < _states && t < length - 1; i++)
            {
                for (int j = 0; j < _states; j++)
                {
                    _moves[i * _states + j] += Probability(_ends[at + i] + matrix[i * _stride + j] + afterBegin[j]);
                }
                _ends[at + i] = Probability(_ends[at + i] + afterEnd[i]);
            }
            for (int j = 0; j < _states; j++)
            {
                Span<double> window = _windows[j].Span;
                Span<double> logMass = _durations[j].LogMass.Span;
                _chain.Runs.Push(window, _ratios[at + j], _ratios[at + j] + afterEnd[j]);
                afterBegin[j] = _chain.Runs.LogSum(window, logMass);
                _begins[at + j] =
                    _begins[at + j] + afterBegin[j] < -700
                        ? 0
                        : _chain.Runs.SumExp(window, logMass, _begins[at + j], _durationCounts[j].Span);
            }
            pass.Tick(0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Probability(double log) => Math.Exp(Math.Min(0, log));
}
