using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>An emitter under which only the known state is possible at a position that has one.</summary>
/// <param name="known">A state from 0 for each offset, or a gap.</param>
internal sealed class KnownStateEmitter(Emitter inner, ushort[] known, StateKernels kernels) : Emitter(kernels)
{
    public override int SumCount => inner.SumCount;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void LogDensities(int start, int count, Span<double> rows)
    {
        inner.LogDensities(start, count, rows);
        for (int t = 0; t < count; t++)
        {
            int state = known[start + t];
            if (state != Symbol.Gap)
            {
                Span<double> row = rows.Slice(t * Kernels.Stride, Kernels.Stride);
                row[..state].Fill(Logs.Zero);
                row[(state + 1)..].Fill(Logs.Zero);
            }
        }
    }

    public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums) =>
        inner.Accumulate(start, count, weights, sums);

    public override EmissionUpdate Update(double[] sums, Smoothing smoothing) => inner.Update(sums, smoothing);

    public override IEnumerable<double> Gradient(double[] sums) => inner.Gradient(sums);
}
