using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// <paramref name="Count"/> stretches of <paramref name="Length"/> offsets each, end to end from
/// <paramref name="Start"/>.
/// </summary>
internal readonly record struct StretchBlock(int Start, int Length, int Count);

/// <summary>
/// The loops that are vectorised over stretches of one sequence. Two to four states leave most of a vector empty, and
/// each step waits for the one before; here every lane steps through a stretch of its own. An instance owns its
/// buffers, and serves one thread.
/// </summary>
internal abstract class StretchKernels
{
    /// <summary>Short enough for a block's densities to stay in the cache.</summary>
    public const int StretchLength = 128;

    /// <summary>How many stretches are worked on at once.</summary>
    public abstract int Lanes { get; }

    /// <summary>
    /// Whether <see cref="BestSteps"/> has so far been faster than a plain sweep, judged by the steps that it repeated.
    /// </summary>
    public abstract bool RepeatsFewSteps { get; }

    /// <summary>Whether the model is a plain one of few states, and the vectors are wide enough to gain.</summary>
    public static bool Suit(Pass pass, int lanes) =>
        lanes >= 4
        && pass.Chain is { States: >= 2 and <= 4, Durations: null, Parameters.Slopes: null }
        && pass.Data.Lag == 0;

    public static StretchKernels For(Pass pass, int lanes) => lanes == 8 ? For<Lanes8>(pass) : For<Lanes4>(pass);

    /// <summary>
    /// Writes for each stretch, row by row, the matrix that takes the filtered probabilities from the offset before it
    /// to its last. Returns the logarithm of the factors taken out of all of them.
    /// </summary>
    public abstract double Transfer(StretchBlock block, Span<double> matrices);

    /// <summary>
    /// Hands a sink the transitions into each offset of the block, and the posterior of the offset before each.
    /// </summary>
    /// <param name="ahead">For each stretch, the forward message at the offset before it.</param>
    /// <param name="back">For each stretch, the backward message at its last offset.</param>
    /// <param name="opens">Whether the offset before the block is a sequence's first.</param>
    public abstract void Smooth(
        StretchBlock block,
        ReadOnlySpan<double> ahead,
        ReadOnlySpan<double> back,
        IPosteriorSink sink,
        bool opens
    );

    /// <summary>
    /// Steps the scores of the best paths over a full block, and returns what was subtracted from them.
    /// </summary>
    /// <param name="start">The block's lowest offset, whatever the direction.</param>
    /// <param name="choices">A cell per offset, with a byte per state: the state that its best path came from.</param>
    public abstract double BestSteps(int start, int direction, Span<double> scores, Span<int> choices);

    private static StretchKernels For<T>(Pass pass)
        where T : struct, ILanes<T> =>
        pass.Chain.States switch
        {
            2 => new StretchKernels<T, TwoStates>(pass),
            3 => new StretchKernels<T, ThreeStates>(pass),
            _ => new StretchKernels<T, FourStates>(pass),
        };
}

// The buffers hold a StateLanes per step: [step, state, lane].
internal sealed unsafe partial class StretchKernels<T, TStates>(Pass pass) : StretchKernels
    where T : struct, ILanes<T>
    where TStates : struct, IStateCount
{
    /// <summary>That of the rows which emitters write and sinks take, for up to four states.</summary>
    private const int Stride = 4;

    private readonly AlignedArray _emitted = new(StretchLength * Stride);
    private readonly AlignedArray _values = new(StretchLength * T.Count);
    private readonly AlignedArray _densities = new(StretchLength * StepSize);
    private readonly AlignedArray _messages = new((StretchLength + 1) * StepSize);

    public override int Lanes => T.Count;

    private static int StepSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TStates.Value * T.Count;
    }

    /// <summary>A matrix of <see cref="KernelParameters"/> with each cell repeated in every lane.</summary>
    private static AlignedArray Spread(ReadOnlySpan<double> matrix)
    {
        var spread = new AlignedArray(TStates.Value * StepSize);
        for (int i = 0; i < TStates.Value; i++)
        {
            for (int j = 0; j < TStates.Value; j++)
            {
                spread.Span.Slice(i * StepSize + j * T.Count, T.Count).Fill(matrix[i * Stride + j]);
            }
        }
        return spread;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyStates(double* source, int sourceStride, double* target, int targetStride)
    {
        target[0] = source[0];
        target[targetStride] = source[sourceStride];
        if (TStates.Value > 2)
        {
            target[2 * targetStride] = source[2 * sourceStride];
        }
        if (TStates.Value > 3)
        {
            target[3 * targetStride] = source[3 * sourceStride];
        }
    }

    /// <summary>
    /// Loads the log-densities less the largest at each offset, and returns the sum of those. Backward, the first step
    /// of the first lane is the block's last offset.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LoadLogs(StretchBlock block, int direction)
    {
        if (pass.Emitter.Parabolas is { } parabolas)
        {
            LoadParabolas(parabolas, block, direction);
        }
        else
        {
            LoadRows(block, direction);
        }
        T total = default;
        fixed (double* densities = _densities.Span)
        {
            for (double* step = densities; step < densities + block.Length * StepSize; step += StepSize)
            {
                total += Lift(step);
            }
        }
        return T.Sum(total);
    }

    /// <summary>Moves the emitter's rows into the lanes. A lane without a stretch gets missing values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadRows(StretchBlock block, int direction)
    {
        int length = block.Length;
        if (block.Count < T.Count)
        {
            _densities.Span[..(length * StepSize)].Clear();
        }
        fixed (
            double* emitted = _emitted.Span,
                densities = _densities.Span
        )
        {
            for (int lane = 0; lane < block.Count; lane++)
            {
                int stretch = direction > 0 ? lane : block.Count - 1 - lane;
                pass.Emitter.LogDensities(block.Start + stretch * length, length, _emitted.Span);
                double* source = direction > 0 ? emitted : emitted + (length - 1) * Stride;
                double* target = densities + lane;
                nint sourceStep = direction * Stride;
                for (int t = 0; t < length; t++, source += sourceStep, target += StepSize)
                {
                    CopyStates(source, 1, target, T.Count);
                }
            }
        }
    }

    /// <summary>Gives the same as <see cref="LoadRows"/>, moving one number per offset in place of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadParabolas(Parabolas parabolas, StretchBlock block, int direction)
    {
        nint cells = block.Length * T.Count;
        ReadOnlySpan<double> observed = parabolas.Values.AsSpan(block.Start, block.Count * block.Length);
        if (block.Count < T.Count)
        {
            _values.Span.Fill(double.NaN);
        }
        fixed (
            double* first = observed,
                values = _values.Span,
                densities = _densities.Span
        )
        {
            double* source = direction > 0 ? first : first + observed.Length - 1;
            for (int lane = 0; lane < block.Count; lane++)
            {
                for (nint cell = lane; cell < cells; cell += T.Count, source += direction)
                {
                    values[cell] = *source;
                }
            }
            for (int j = 0; j < TStates.Value; j++)
            {
                T mean = T.All(parabolas.Mean.Span[j]);
                T slope = T.All(parabolas.Slope.Span[j]);
                T peak = T.All(parabolas.Peak.Span[j]);
                double* target = densities + j * T.Count;
                for (nint cell = 0; cell < cells; cell += T.Count, target += StepSize)
                {
                    // The next block's values arrive while this one is worked on.
                    Prefetch.Line(first + direction * cells + cell);
                    T value = T.Load(values + cell);
                    T z = (value - mean) * slope;
                    // Values are finite, so only NaN fails the comparison.
                    T.Store(T.IfGreater(value, T.All(double.NegativeInfinity), peak - z * z, default), target);
                }
            }
        }
    }

    /// <summary>Subtracts the largest state's logarithm from all, and returns it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Lift(double* step)
    {
        var logs = StateLanes<T, TStates>.Load(step);
        // A finite number leaves impossible states as they are, where infinity would make NaN.
        T largest = T.Max(logs.Largest(out _), T.All(double.MinValue));
        (logs - largest).Store(step);
        return largest;
    }
}
