using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

// Whatever the forward pass loses to underflow is below 1e-280. Its share of the likelihood is that times a ratio and a
// backward value, so the result is sound while those stay within the bounds below.
internal sealed partial class SojournSmoother
{
    private const double LeastDensity = 1e-100;
    private const double LargestBackward = 1e150;

    /// <summary>Cell d of a state's window is the probability of being in it with d more positions to go.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryForward(int start, int length, out double total)
    {
        total = 0;
        Span<double> shifts = stackalloc double[Math.Min(length, _chain.Kernels.BlockLength)];
        ReadOnlySpan<double> columns = _chain.Matrix(KernelParameters.Backward);
        foreach (AlignedArray window in _windows)
        {
            window.Span.Clear();
        }
        _chain.Parameters.Initial.CopyTo(_begins, 0);
        for (int t = 0, at = 0; t < length; t++, at += _stride)
        {
            int inBlock = t % shifts.Length;
            if (inBlock == 0)
            {
                pass.Emitter.ScaledDensities(
                    start + t,
                    _ratios.AsSpan(at),
                    shifts[..Math.Min(shifts.Length, length - t)],
                    _chain.Runs
                );
            }
            double density = 0;
            for (int j = 0; j < _states; j++)
            {
                double prior = _chain.Runs.Advance(
                    _windows[j].Span,
                    _durations[j].Mass.Span,
                    t == 0 ? 0 : _ratios[at - _stride + j],
                    _begins[at + j]
                );
                density += _inside[j] = prior * _ratios[at + j];
            }
            if (density < LeastDensity)
            {
                return false;
            }
            total += shifts[inBlock] + Math.Log(density);
            for (int j = 0; j < _states; j++)
            {
                _ends[at + j] = (_ratios[at + j] /= density) * _windows[j].Span[RunKernels.Margin];
            }
            for (int j = 0; j < _states; j++)
            {
                double entry = 0;
                for (int i = 0; i < _states; i++)
                {
                    entry += _ends[at + i] * columns[j * _stride + i];
                }
                _begins[at + _stride + j] = entry;
                _inside[j] /= density;
            }
            if (t % 32 == 31)
            {
                pass.Tick(16);
            }
        }
        return true;
    }

    /// <summary>
    /// Cell d of a state's window is the ratio of all that follows, given a sojourn that begins here and lasts d + 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryBackward(int length)
    {
        ClearCounts();
        Span<double> afterBegin = stackalloc double[_states];
        ReadOnlySpan<double> matrix = _chain.Matrix(KernelParameters.Forward);
        // The last sojourn may go on for any time past the end.
        foreach (AlignedArray window in _windows)
        {
            window.Span.Fill(1);
        }
        for (int t = length - 1, at = t * _stride; t >= 0; t--, at -= _stride)
        {
            for (int i = 0; i < _states && t < length - 1; i++)
            {
                double afterEnd = 0;
                double end = _ends[at + i];
                for (int j = 0; j < _states; j++)
                {
                    double onward = matrix[i * _stride + j] * afterBegin[j];
                    afterEnd += onward;
                    _moves[i * _states + j] += end * onward;
                }
                _windows[i].Span[RunKernels.Margin - 1] = afterEnd;
                _ends[at + i] = end * afterEnd;
            }
            for (int j = 0; j < _states; j++)
            {
                afterBegin[j] = _chain.Runs.Retreat(
                    _windows[j].Span,
                    _durations[j].Mass.Span,
                    _ratios[at + j],
                    _begins[at + j],
                    _durationCounts[j].Span,
                    out double largest
                );
                if (largest > LargestBackward)
                {
                    return false;
                }
                _begins[at + j] *= afterBegin[j];
            }
            if (t % 32 == 31)
            {
                pass.Tick(16);
            }
        }
        for (int j = 0; j < _states; j++)
        {
            Span<double> counts = _durationCounts[j].Span;
            Span<double> mass = _durations[j].Mass.Span;
            for (int d = 0; d < counts.Length; d++)
            {
                counts[d] *= mass[d];
            }
        }
        return true;
    }
}
