using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

// These loops do not look for underflow: StretchSmoother takes only models in which it cannot matter.
internal sealed unsafe partial class StretchKernels<T, TStates>
{
    private const double RescaleBelow = 1e-20;

    private readonly AlignedArray _forward = Spread(pass.Chain.Matrix(KernelParameters.Forward));
    private readonly AlignedArray _backward = Spread(pass.Chain.Matrix(KernelParameters.Backward));

    /// <summary>A matrix for each lane: its transfer matrix, or its sums of products.</summary>
    private readonly AlignedArray _matrices = new(TStates.Value * StepSize);

    /// <summary>Rows for a sink. Their spare lanes stay 0.</summary>
    private readonly AlignedArray _posterior = new(StretchLength * Stride);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double Transfer(StretchBlock block, Span<double> matrices)
    {
        double logScale = LoadDensities(block);
        Span<double> byLane = _matrices.Span;
        byLane.Clear();
        for (int i = 0; i < TStates.Value; i++)
        {
            byLane.Slice(i * StepSize + i * T.Count, T.Count).Fill(1);
        }
        for (int done = 0; done < block.Length; )
        {
            done = MultiplyUntilSmall(done, block.Length);
            if (done < block.Length)
            {
                logScale += RescaleMatrices(block.Count);
            }
        }
        int cells = TStates.Value * TStates.Value;
        for (int lane = 0; lane < block.Count; lane++)
        {
            for (int cell = 0; cell < cells; cell++)
            {
                matrices[lane * cells + cell] = byLane[cell * T.Count + lane];
            }
        }
        return logScale;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Smooth(
        StretchBlock block,
        ReadOnlySpan<double> ahead,
        ReadOnlySpan<double> back,
        IPosteriorSink sink,
        bool opens
    )
    {
        LoadDensities(block);
        PutInLanes(ahead, block.Count, step: 0);
        SweepForward(block.Length);
        PutInLanes(back, block.Count, step: block.Length);
        _matrices.Span.Clear();
        SweepBackward(block.Length, sink.Counts is not null);
        for (int lane = 0; lane < block.Count; lane++)
        {
            if (sink.Counts is { } counts)
            {
                AddProducts(lane, counts.Products.Span);
            }
            CopyPosterior(lane, block.Length);
            sink.Take(block.Start + lane * block.Length - 1, block.Length, _posterior.Span, opens && lane == 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static StateLanes<T, TStates> Rescaled(StateLanes<T, TStates> message)
    {
        T sum = message.Sum();
        return T.AnyGreater(T.All(RescaleBelow), sum) ? message * (T.All(1) / sum) : message;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LoadDensities(StretchBlock block)
    {
        double logScale = LoadLogs(block, KernelParameters.Forward);
        Span<double> cells = _densities.Span[..RunKernels.RoundUp(block.Length * StepSize)];
        pass.Chain.Runs.Exp(cells, cells);
        return logScale;
    }

    /// <summary>Multiplies steps into the matrices, and returns the step that it stopped before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MultiplyUntilSmall(int step, int end)
    {
        // Rescaling takes a logarithm per lane, so it is put off for longer than in the sweeps.
        T small = T.All(1e-100);
        fixed (
            double* densities = _densities.Span,
                forward = _forward.Span,
                matrices = _matrices.Span
        )
        {
            while (step < end)
            {
                var density = StateLanes<T, TStates>.Load(densities + step * StepSize);
                for (double* row = matrices; row < matrices + TStates.Value * StepSize; row += StepSize)
                {
                    (StateLanes<T, TStates>.Load(row).Times(forward) * density).Store(row);
                }
                step++;
                if (T.AnyGreater(small, StateLanes<T, TStates>.Load(matrices).Sum()))
                {
                    break;
                }
            }
        }
        return step;
    }

    /// <summary>Divides each matrix by the sum of its first row, and returns the logarithm of all the sums.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double RescaleMatrices(int lanes)
    {
        Span<double> matrices = _matrices.Span;
        double logScale = 0;
        for (int lane = 0; lane < lanes; lane++)
        {
            double sum = 0;
            for (int cell = lane; cell < StepSize; cell += T.Count)
            {
                sum += matrices[cell];
            }
            logScale += Math.Log(sum);
            double factor = 1 / sum;
            for (int cell = lane; cell < matrices.Length; cell += T.Count)
            {
                matrices[cell] *= factor;
            }
        }
        return logScale;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutInLanes(ReadOnlySpan<double> messages, int count, int step)
    {
        Span<double> cells = _messages.Span.Slice(step * StepSize, StepSize);
        for (int lane = 0; lane < T.Count; lane++)
        {
            for (int j = 0; j < TStates.Value; j++)
            {
                cells[j * T.Count + lane] = lane < count ? messages[lane * TStates.Value + j] : 1;
            }
        }
    }

    /// <summary>From the message in step 0, writes the forward message before each later step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepForward(int length)
    {
        fixed (
            double* densities = _densities.Span,
                forward = _forward.Span,
                messages = _messages.Span
        )
        {
            var ahead = StateLanes<T, TStates>.Load(messages);
            for (nint at = 0; at < (length - 1) * StepSize; at += StepSize)
            {
                ahead = Rescaled(ahead.Times(forward) * StateLanes<T, TStates>.Load(densities + at));
                ahead.Store(messages + at + StepSize);
            }
        }
    }

    /// <summary>From the message after the last step, replaces each forward message with the posterior.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepBackward(int length, bool countsTransitions)
    {
        fixed (
            double* densities = _densities.Span,
                backward = _backward.Span,
                messages = _messages.Span,
                products = _matrices.Span
        )
        {
            var back = StateLanes<T, TStates>.Load(messages + length * StepSize);
            for (nint at = (length - 1) * StepSize; at >= 0; at -= StepSize)
            {
                StateLanes<T, TStates> future = Rescaled(back) * StateLanes<T, TStates>.Load(densities + at);
                back = future.Times(backward);
                StateLanes<T, TStates> joint = StateLanes<T, TStates>.Load(messages + at) * back;
                T inverse = T.All(1) / joint.Sum();
                for (int i = 0; countsTransitions && i < TStates.Value; i++)
                {
                    double* row = products + i * StepSize;
                    T past = T.Load(messages + at + i * T.Count) * inverse;
                    StateLanes<T, TStates>.Load(row).AddProduct(future, past).Store(row);
                }
                (joint * inverse).Store(messages + at);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddProducts(int lane, Span<double> products)
    {
        ReadOnlySpan<double> byLane = _matrices.Span;
        for (int i = 0; i < TStates.Value; i++)
        {
            for (int j = 0; j < TStates.Value; j++)
            {
                products[i * Stride + j] += byLane[i * StepSize + j * T.Count + lane];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyPosterior(int lane, int length)
    {
        fixed (
            double* messages = _messages.Span,
                posterior = _posterior.Span
        )
        {
            double* source = messages + lane;
            for (double* row = posterior; row < posterior + length * Stride; row += Stride, source += StepSize)
            {
                CopyStates(source, T.Count, row, 1);
            }
        }
    }
}
