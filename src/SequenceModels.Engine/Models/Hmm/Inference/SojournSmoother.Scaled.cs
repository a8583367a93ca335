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
        RunKernels runs = _chain.Runs;
        Span<double> inside = _inside;
        int stride = _stride;
        // One logarithm for a run of densities.
        double product = 1;
        int inBlock = 0;
        for (int t = 0, at = 0; t < length; t++, at += stride)
        {
            if (inBlock == 0)
            {
                Span<double> block = shifts[..Math.Min(shifts.Length, length - t)];
                pass.Emitter.ScaledDensities(start + t, _ratios.AsSpan(at), block, runs);
            }
            Span<double> ratios = _ratios.AsSpan(at, inside.Length);
            Span<double> ends = _ends.AsSpan(at, inside.Length);
            double density = 0;
            for (int j = 0; j < inside.Length; j++)
            {
                Span<double> window = _windows[j].Span;
                double earlierRatio = t == 0 ? 0 : _ratios[at - stride + j];
                inside[j] = ratios[j] * runs.Advance(window, _durations[j].Mass.Span, earlierRatio, _begins[at + j]);
                ends[j] = window[RunKernels.Margin];
                density += inside[j];
            }
            if (density < LeastDensity)
            {
                return false;
            }
            total += shifts[inBlock];
            inBlock = inBlock + 1 < shifts.Length ? inBlock + 1 : 0;
            product *= density;
            if (product < LeastDensity)
            {
                total += Math.Log(product);
                product = 1;
            }
            double scale = 1 / density;
            for (int j = 0; j < inside.Length; j++)
            {
                ratios[j] *= scale;
                ends[j] *= ratios[j];
                inside[j] *= scale;
            }
            for (int j = 0; j < inside.Length; j++)
            {
                _begins[at + stride + j] = Dot(ends, columns.Slice(j * stride, ends.Length));
            }
            if (t % 32 == 31)
            {
                pass.Tick(16);
            }
        }
        total += Math.Log(product);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LargestIn(ReadOnlySpan<double> window)
    {
        double largest = 0;
        foreach (double cell in window[RunKernels.Margin..^RunKernels.Margin])
        {
            largest = Math.Max(largest, cell);
        }
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /// <summary>
    /// Cell d of a state's window is the ratio of all that follows, given a sojourn that begins here and lasts d + 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryBackward(int length)
    {
        ClearCounts();
        Span<double> afterBegin = stackalloc double[_states];
        // No cell of a state's window is above its ceiling, which saves searching the window at each step.
        Span<double> ceilings = stackalloc double[_states];
        ceilings.Fill(1);
        ReadOnlySpan<double> matrix = _chain.Matrix(KernelParameters.Forward);
        // The last sojourn may go on for any time past the end.
        foreach (AlignedArray window in _windows)
        {
            window.Span.Fill(1);
        }
        RunKernels runs = _chain.Runs;
        int stride = _stride;
        for (int t = length - 1, at = t * stride; t >= 0; t--, at -= stride)
        {
            Span<double> ends = _ends.AsSpan(at, afterBegin.Length);
            for (int i = 0; i < ends.Length && t < length - 1; i++)
            {
                ReadOnlySpan<double> row = matrix.Slice(i * stride, afterBegin.Length);
                Span<double> moves = _moves.AsSpan(i * afterBegin.Length, afterBegin.Length);
                double afterEnd = 0;
                double end = ends[i];
                for (int j = 0; j < afterBegin.Length; j++)
                {
                    double onward = row[j] * afterBegin[j];
                    afterEnd += onward;
                    moves[j] += end * onward;
                }
                _windows[i].Span[RunKernels.Margin - 1] = afterEnd;
                ceilings[i] = double.MaxNative(ceilings[i], afterEnd);
                ends[i] = end * afterEnd;
            }
            Span<double> begins = _begins.AsSpan(at, afterBegin.Length);
            for (int j = 0; j < afterBegin.Length; j++)
            {
                afterBegin[j] = runs.Retreat(
                    _windows[j].Span,
                    _durations[j].Mass.Span,
                    _ratios[at + j],
                    begins[j],
                    _durationCounts[j].Span
                );
                ceilings[j] *= _ratios[at + j];
                if (ceilings[j] > LargestBackward)
                {
                    ceilings[j] = LargestIn(_windows[j].Span);
                }
                if (ceilings[j] > LargestBackward)
                {
                    return false;
                }
                begins[j] *= afterBegin[j];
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
