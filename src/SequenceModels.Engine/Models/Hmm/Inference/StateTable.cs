using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>What the state at a position is judged from.</summary>
public enum DecodingMethod
{
    /// <summary>The likeliest path as a whole.</summary>
    Viterbi,

    /// <summary>Each position's probabilities, given the whole sequence.</summary>
    Smoothed,

    /// <summary>Each position's probabilities, given the sequence up to it.</summary>
    Filtered,
}

/// <summary>The decoded state of every position.</summary>
internal sealed class StateTable : IPosteriorSink
{
    private const string Remedy = "Work on a part of the data at a time, or use fewer states.";
    private readonly StateKernels _kernels;

    /// <param name="lanes">The widest vector to use; 0 for the processor's.</param>
    public StateTable(HmmModel model, Observations data, DecodingMethod method, Work work, int lanes = 0)
    {
        var pass = new Pass(new KernelParameters(model.ParametersFor(data, work), lanes), data, work, "Decoding");
        Model = model;
        Data = data;
        Method = method;
        _kernels = pass.Chain.Kernels;
        States = HugePages.Allocate<int>(data.Length);
        if (method != DecodingMethod.Viterbi)
        {
            Probabilities = Limits.Matrix(data.Length, model.StateCount, Remedy);
        }
        LogLikelihood = method switch
        {
            DecodingMethod.Smoothed => pass.Smooth(() => this).LogLikelihood,
            DecodingMethod.Filtered => pass.Filter(this),
            _ => pass.Viterbi(States),
        };
        if (data.Lag > 0)
        {
            FillGivenPositions(pass.Chain.Parameters.Initial);
        }
    }

    public HmmModel Model { get; }

    public Observations Data { get; }

    public DecodingMethod Method { get; }

    /// <summary>One per offset, counted from 1.</summary>
    public int[] States { get; }

    /// <summary>A row per offset and a column per state; null for Viterbi.</summary>
    public double[,]? Probabilities { get; }

    /// <summary>Of path and data for Viterbi, of the data otherwise.</summary>
    public double LogLikelihood { get; }

    Expectations? IPosteriorSink.Counts => null;

    /// <summary>The size of an array with a row per position, if there is room for it.</summary>
    public static int Cells(int rows, int stride, int bytesPerCell)
    {
        long cells = (long)rows * stride;
        Limits.RequireMemory((double)cells * bytesPerCell, Remedy);
        return cells <= Limits.Length
            ? (int)cells
            : throw Fault.Limit(
                "TableTooLarge",
                $"The length of a sequence times the number of states is more than one array can hold. {Remedy}"
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    void IPosteriorSink.Take(int start, int count, ReadOnlySpan<double> rows, bool opens)
    {
        int states = _kernels.States;
        int stride = _kernels.Stride;
        _kernels.Likeliest(rows, States.AsSpan(start, count));
        Span<double> cells = Probabilities!.Cells().Slice(start * states, count * states);
        int to = 0;
        int from = 0;
        // A copy of constant size is one instruction; the spare lanes that it spills are overwritten by the rows that
        // follow.
        for (; stride == 4 && to + 4 <= cells.Length; to += states, from += 4)
        {
            rows.Slice(from, 4).CopyTo(cells.Slice(to, 4));
        }
        for (; to < cells.Length; to += states, from += stride)
        {
            rows.Slice(from, states).CopyTo(cells[to..]);
        }
    }

    /// <summary>
    /// The first values of an autoregression come before the chain of states. They are shown in the state that it
    /// begins in, as far as the method knows that.
    /// </summary>
    private void FillGivenPositions(double[] initial)
    {
        for (int s = 0; s < Data.Ranges.Length; s++)
        {
            int first = Data.StartOf(s) + Math.Min(Data.Lag, Data.LengthOf(s));
            bool isKnown = Method != DecodingMethod.Filtered && Data.LengthOf(s) > Data.Lag;
            for (int offset = Data.StartOf(s); offset < first; offset++)
            {
                States[offset] = isKnown ? States[first] : Arrays.ArgMax(initial) + 1;
                for (int j = 0; Probabilities is not null && j < initial.Length; j++)
                {
                    Probabilities[offset, j] = isKnown ? Probabilities[first, j] : initial[j];
                }
            }
        }
    }
}
