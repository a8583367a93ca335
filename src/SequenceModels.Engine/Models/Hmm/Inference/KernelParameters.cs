using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>A model's parameters laid out for the kernels of one vector width.</summary>
internal sealed class KernelParameters
{
    public const int Forward = 1;
    public const int Backward = -1;
    private readonly AlignedArray _forward;
    private readonly AlignedArray _backward;
    private readonly AlignedArray _logForward;
    private readonly AlignedArray _logBackward;

    /// <param name="lanes">The widest vector to use, in doubles; 0 for the processor's.</param>
    public KernelParameters(HmmParameters parameters, int lanes = 0)
    {
        if (lanes == 0)
        {
            lanes = LaneMath.Widest;
        }
        Lanes = lanes;
        Parameters = parameters;
        States = parameters.States;
        Kernels = StateKernels.For(parameters.States, lanes);
        Runs = RunKernels.For(lanes);
        Stride = Kernels.Stride;
        LogInitial = Logs.Of(parameters.Initial);
        int cells = Stride * Stride;
        _forward = new(cells);
        _backward = new(cells);
        _logForward = new(cells, Logs.Zero);
        _logBackward = new(cells, Logs.Zero);
        for (int i = 0; i < States; i++)
        {
            for (int lane = 0; lane < Stride; lane++)
            {
                // A spare lane repeats the first state, so it changes neither the least nor the largest of a row.
                int j = lane < States ? lane : 0;
                int cell = i * Stride + lane;
                _logForward.Span[cell] = Math.Log(_forward.Span[cell] = parameters.Transition[i][j]);
                _logBackward.Span[cell] = Math.Log(_backward.Span[cell] = parameters.Transition[j][i]);
            }
        }
        // A state that lasts for ever enters itself again after each step, so it has one path and needs no cap.
        Durations DurationsOf(HmmSojourn sojourn, int state) =>
            parameters.LastsForEver(state) ? new([1], [0]) : new(sojourn.RowOf(state), sojourn.LogRowOf(state));
        Durations = parameters.Sojourn is { } sojourn
            ? [.. Enumerable.Range(0, States).Select(j => DurationsOf(sojourn, j))]
            : null;
    }

    public HmmParameters Parameters { get; }

    public int States { get; }

    public int Stride { get; }

    /// <summary>The widest vector to use, in doubles.</summary>
    public int Lanes { get; }

    public StateKernels Kernels { get; }

    public RunKernels Runs { get; }

    public double[] LogInitial { get; }

    /// <summary>One per state; null unless the model is semi-Markov.</summary>
    public Durations[]? Durations { get; }

    /// <summary>The transition matrix, transposed for the backward direction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Matrix(int direction) => direction > 0 ? _forward.Span : _backward.Span;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> LogMatrix(int direction) => direction > 0 ? _logForward.Span : _logBackward.Span;

    /// <summary>Multiplies a row by the matrix, both in logarithms, without losing a state to underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LogStep(ReadOnlySpan<double> from, Span<double> to, int direction)
    {
        Span<double> values = stackalloc double[States];
        Span<double> terms = stackalloc double[States];
        double top = Math.Max(double.MinValue, Logs.Max(from[..States]));
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Math.Exp(from[i] - top);
        }
        ReadOnlySpan<double> columns = Matrix(-direction);
        ReadOnlySpan<double> logColumns = LogMatrix(-direction);
        for (int j = 0; j < values.Length; j++)
        {
            double sum = 0;
            for (int i = 0; i < values.Length; i++)
            {
                sum += values[i] * columns[j * Stride + i];
            }
            for (int i = 0; sum < StateKernels.Smallest && i < terms.Length; i++)
            {
                terms[i] = from[i] + logColumns[j * Stride + i];
            }
            to[j] = sum < StateKernels.Smallest ? Logs.Sum(terms) : top + Math.Log(sum);
        }
    }
}

/// <summary>One state's sojourn, a cell per duration from 1, padded for <see cref="RunKernels"/>.</summary>
internal sealed class Durations
{
    public Durations(double[] probabilities, double[] logs)
    {
        Count = logs.AsSpan().LastIndexOfAnyExcept(Logs.Zero) + 1;
        Length = RunKernels.RoundUp(Count);
        Mass = AlignedArray.Padded(Array.ConvertAll(probabilities[..Count], p => p > 1e-290 ? p : 0), Length);
        LogMass = AlignedArray.Padded(logs.AsSpan(0, Count), Length, Logs.Zero);
        LogSurvival = new AlignedArray(Length, Logs.Zero);
        double tail = Logs.Zero;
        for (int d = Count - 1; d >= 0; d--)
        {
            LogSurvival.Span[d] = tail = Logs.Sum([tail, logs[d]]);
        }
    }

    /// <summary>The longest duration that is possible.</summary>
    public int Count { get; }

    public int Length { get; }

    public AlignedArray Mass { get; }

    public AlignedArray LogMass { get; }

    /// <summary>The log-probability of lasting at least each duration.</summary>
    public AlignedArray LogSurvival { get; }

    /// <summary>The probability that a stay ends at a position, after so many earlier ones in it.</summary>
    public double Hazard(int spent) => Math.Exp(LogMass.Span[spent] - LogSurvival.Span[spent]);

    public static AlignedArray[] Windows(Durations[] all) =>
        Array.ConvertAll(all, one => new AlignedArray(one.Length + 2 * RunKernels.Margin, Logs.Zero));
}
