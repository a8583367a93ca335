using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>
/// Forward-backward on a long sequence that is cut into stretches. Each stretch is first reduced to the matrix that
/// carries a message across it. Those matrices give the messages at the ends of all stretches, which can then be
/// smoothed independently. Nothing is approximated.
/// </summary>
internal sealed class StretchSmoother(Pass pass, int lanes) : ISmoother
{
    /// <summary>
    /// When every transition is at least this likely, no state falls further behind than that in a step, so what
    /// underflows can never come to matter. Other models need the logarithms of <see cref="MarkovSmoother"/>.
    /// </summary>
    private const double RarestTransition = 1e-30;

    private readonly int _states = pass.Chain.States;
    private readonly MarkovSmoother _shortSequences = new(pass);
    private readonly StretchKernels?[] _kernels = new StretchKernels?[2];

    // For each stretch: its matrix, the forward message before it, and the backward message at its end.
    private double[] _matrices = [];
    private double[] _ahead = [];
    private double[] _back = [];

    public static bool Suits(Pass pass, int lanes) =>
        StretchKernels.Suit(pass, lanes) && pass.Chain.Parameters.Transition.All(row => row.Min() >= RarestTransition);

    public double Run(int start, int length, Func<int, IPosteriorSink>? sinks)
    {
        if (length < Pass.SplitLength)
        {
            return _shortSequences.Run(start, length, sinks);
        }
        List<StretchBlock> blocks = Cut(start + 1, length - 1);
        int stretches = (blocks.Count - 1) * lanes + blocks[^1].Count;
        Reserve(stretches);
        var logScales = new double[2];
        pass.OnBoth(half => logScales[half] = Transfer(blocks, half));
        double total = Open(start) + logScales[0] + logScales[1] + JoinForward(stretches);
        if (!double.IsFinite(total))
        {
            return Logs.Zero;
        }
        if (sinks is not null)
        {
            JoinBackward(stretches);
            pass.OnBoth(half => Smooth(blocks, half, sinks(half)));
            // At the last offset the filtered probabilities are the posterior.
            var lastRow = new double[pass.Chain.Stride];
            Array.Copy(_ahead, stretches * _states, lastRow, 0, _states);
            sinks(1).Take(start + length - 1, 1, lastRow, opens: false);
        }
        return total;
    }

    /// <summary>Divides a message by its sum, and returns that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Normalize(Span<double> message)
    {
        double sum = 0;
        foreach (double value in message)
        {
            sum += value;
        }
        foreach (ref double value in message)
        {
            value /= sum;
        }
        return sum;
    }

    /// <summary>Every block but the last has a stretch in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<StretchBlock> Cut(int start, int length)
    {
        var blocks = new List<StretchBlock>();
        while (length > 0)
        {
            int stretchLength = Math.Clamp(length / lanes, 1, StretchKernels.StretchLength);
            int count = Math.Min(lanes, length);
            blocks.Add(new StretchBlock(start, stretchLength, count));
            start += count * stretchLength;
            length -= count * stretchLength;
        }
        return blocks;
    }

    private void Reserve(int stretches)
    {
        if (_back.Length < stretches * _states)
        {
            _matrices = new double[stretches * _states * _states];
            _ahead = new double[(stretches + 1) * _states];
            _back = new double[stretches * _states];
        }
    }

    /// <summary>Filters the first offset, and returns its log-density.</summary>
    private double Open(int start)
    {
        Span<double> row = stackalloc double[pass.Chain.Stride];
        pass.Emitter.LogDensities(start, 1, row);
        for (int j = 0; j < _states; j++)
        {
            _ahead[j] = row[j] + pass.Chain.LogInitial[j];
        }
        return Logs.ToProbabilities(_ahead.AsSpan(0, _states));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Transfer(List<StretchBlock> blocks, int half)
    {
        StretchKernels kernels = _kernels[half] ??= StretchKernels.For(pass, lanes);
        double logScale = 0;
        for (int b = half * blocks.Count / 2; b < (half + 1) * blocks.Count / 2; b++)
        {
            logScale += kernels.Transfer(blocks[b], _matrices.AsSpan(b * lanes * _states * _states));
            pass.Tick(blocks[b].Count * blocks[b].Length / 2);
        }
        return logScale;
    }

    /// <summary>Returns the logarithm of the factors taken out of the messages.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double JoinForward(int stretches)
    {
        int states = _states;
        double logScale = 0;
        for (int s = 0; s < stretches; s++)
        {
            ReadOnlySpan<double> matrix = _matrices.AsSpan(s * states * states);
            ReadOnlySpan<double> before = _ahead.AsSpan(s * states, states);
            Span<double> after = _ahead.AsSpan((s + 1) * states, states);
            for (int j = 0; j < after.Length; j++)
            {
                double sum = 0;
                for (int i = 0; i < before.Length; i++)
                {
                    sum += before[i] * matrix[i * states + j];
                }
                after[j] = sum;
            }
            logScale += Math.Log(Normalize(after));
        }
        return logScale;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinBackward(int stretches)
    {
        int states = _states;
        _back.AsSpan((stretches - 1) * states, states).Fill(1);
        for (int s = stretches - 1; s > 0; s--)
        {
            ReadOnlySpan<double> matrix = _matrices.AsSpan(s * states * states);
            ReadOnlySpan<double> after = _back.AsSpan(s * states, states);
            Span<double> before = _back.AsSpan((s - 1) * states, states);
            for (int i = 0; i < before.Length; i++)
            {
                double sum = 0;
                for (int j = 0; j < after.Length; j++)
                {
                    sum += matrix[i * states + j] * after[j];
                }
                before[i] = sum;
            }
            Normalize(before);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Smooth(List<StretchBlock> blocks, int half, IPosteriorSink sink)
    {
        for (int b = half * blocks.Count / 2; b < (half + 1) * blocks.Count / 2; b++)
        {
            int first = b * lanes * _states;
            _kernels[half]!.Smooth(blocks[b], _ahead.AsSpan(first), _back.AsSpan(first), sink, opens: b == 0);
            pass.Tick(blocks[b].Count * blocks[b].Length / 2);
        }
    }
}
