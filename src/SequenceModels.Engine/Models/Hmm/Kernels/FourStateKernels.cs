using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Up to four states fit in one register. The recursions then need not pass through memory, and the densities are
/// folded into the matrix while the step before is still under way, which together halves the time of a step.
/// </summary>
internal sealed unsafe class FourStateKernels(int states) : StateKernels<Lanes4>(states, 4)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Sweep(
        ReadOnlySpan<double> matrix,
        ReadOnlySpan<double> densities,
        Span<double> rows,
        Span<double> scales,
        int direction
    )
    {
        Vector256<double> first = Vector256.Create(matrix);
        Vector256<double> second = Vector256.Create(matrix[4..]);
        Vector256<double> third = Vector256.Create(matrix[8..]);
        Vector256<double> fourth = Vector256.Create(matrix[12..]);
        Vector256<double> least = Vector256<double>.One;
        Vector256<double> low = Vector256.Create(RescaleBelow);
        Vector256<double> smallest = Vector256.Create(Smallest);
        scales.Fill(1);
        fixed (
            double* density = densities,
                row = rows,
                scale = scales
        )
        {
            nint at = direction > 0 ? 0 : 4 * (scales.Length - 1);
            nint step = 4 * direction;
            Vector256<double> now = Vector256.Load(row + at);
            for (int left = scales.Length - 1; left > 0; left--)
            {
                double* emitted = density + at;
                now =
                    Vector256.MultiplyAddEstimate(
                        Spread1(now),
                        second * emitted[1],
                        Spread0(now) * (first * emitted[0])
                    )
                    + Vector256.MultiplyAddEstimate(
                        Spread3(now),
                        fourth * emitted[3],
                        Spread2(now) * (third * emitted[2])
                    );
                at += step;
                least = Vector256.MinNative(least, now);
                if (!Vector256.GreaterThanAny(now, low))
                {
                    if (Vector256.LessThanAny(least, smallest))
                    {
                        return false;
                    }
                    now *= scale[at / 4] = 1 / Lanes4.Largest(new(now));
                }
                now.Store(row + at);
            }
        }
        return !Vector256.LessThanAny(least, smallest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void BestSteps(
        ReadOnlySpan<double> logMatrix,
        ReadOnlySpan<double> logDensities,
        Span<double> scores,
        Span<double> choices,
        int count,
        int direction
    )
    {
        Vector256<double> first = Vector256.Create(logMatrix);
        Vector256<double> second = Vector256.Create(logMatrix[4..]);
        Vector256<double> third = Vector256.Create(logMatrix[8..]);
        Vector256<double> fourth = Vector256.Create(logMatrix[12..]);
        Vector256<double> now = Vector256.Create<double>(scores);
        fixed (
            double* firstDensity = logDensities,
                firstChoice = choices
        )
        {
            double* emitted = firstDensity + (direction > 0 ? 0 : 4 * (count - 1));
            double* choice = firstChoice + (emitted - firstDensity);
            for (nint step = 4 * direction; count > 0; count--, emitted += step, choice += step)
            {
                Lanes4 best = BestOfFour(
                    new(Spread0(now) + (first + Vector256.Create(emitted[0]))),
                    new(Spread1(now) + (second + Vector256.Create(emitted[1]))),
                    new(Spread2(now) + (third + Vector256.Create(emitted[2]))),
                    new(Spread3(now) + (fourth + Vector256.Create(emitted[3]))),
                    out Lanes4 index
                );
                Lanes4.Store(index, choice);
                now = Unsafe.BitCast<Lanes4, Vector256<double>>(best);
            }
        }
        now.CopyTo(scores);
    }

    // Only constant indices compile to a single instruction.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Spread0(Vector256<double> row) => Vector256.Shuffle(row, Vector256.Create(0L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Spread1(Vector256<double> row) => Vector256.Shuffle(row, Vector256.Create(1L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Spread2(Vector256<double> row) => Vector256.Shuffle(row, Vector256.Create(2L));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Spread3(Vector256<double> row) => Vector256.Shuffle(row, Vector256.Create(3L));
}
