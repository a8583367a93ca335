using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

// Each stretch is first swept from a guess, and then again from the scores with which the one before it ended. The
// best score is held at 0, so once the two sweeps have the same scores at a step, they are the same to the last bit
// from there on, and the second can stop. That takes a few steps when the data tells the states apart.
internal sealed unsafe partial class StretchKernels<T, TStates>
{
    /// <summary>Adding a whole number to 2^52 puts it in the low bits.</summary>
    private const double IndexBase = 4503599627370496;

    // A row of the transposed matrix holds the ways into one state.
    private readonly AlignedArray _logsIntoForward = Spread(pass.Chain.LogMatrix(KernelParameters.Backward));
    private readonly AlignedArray _logsIntoBackward = Spread(pass.Chain.LogMatrix(KernelParameters.Forward));

    // [step, lane]: the choices of all states, and what was subtracted from the scores.
    private readonly AlignedArray _choices = new(StretchLength * T.Count);
    private readonly AlignedArray _lifts = new(StretchLength * T.Count);

    private long _firstSteps;
    private long _repeatedSteps;

    public override bool RepeatsFewSteps => _repeatedSteps <= 2 * _firstSteps + T.Count * StretchLength;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double BestSteps(int start, int direction, Span<double> scores, Span<int> choices)
    {
        double logScale = LoadLogs(new StretchBlock(start, StretchLength, T.Count), direction);
        Span<double> messages = _messages.Span;
        for (int j = 0; j < TStates.Value; j++)
        {
            messages.Slice(j * T.Count, T.Count).Fill(scores[j]);
        }
        _firstSteps += SweepScores(direction, stopsWhenSame: false);
        // Each round makes at least one more lane right.
        for (int round = 1; round < T.Count && PassScoresOn(); round++)
        {
            _repeatedSteps += SweepScores(direction, stopsWhenSame: true);
        }
        for (int j = 0; j < TStates.Value; j++)
        {
            scores[j] = messages[StretchLength * StepSize + j * T.Count + T.Count - 1];
        }
        CopyChoices(direction, choices[..(T.Count * StretchLength)]);
        return logScale + SumOfLifts();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSame(double* scores, double* others)
    {
        for (int k = 0; k < StepSize; k += T.Count)
        {
            T score = T.Load(scores + k);
            T other = T.Load(others + k);
            if (T.AnyGreater(T.Max(score, other), T.Min(score, other)))
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>From the scores in step 0, writes those after each step. Returns how many steps it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SweepScores(int direction, bool stopsWhenSame)
    {
        fixed (
            double* densities = _densities.Span,
                logsInto = direction > 0 ? _logsIntoForward.Span : _logsIntoBackward.Span,
                messages = _messages.Span,
                choices = _choices.Span,
                lifts = _lifts.Span,
                former = _matrices.Span
        )
        {
            var scores = StateLanes<T, TStates>.Load(messages);
            for (int t = 0; t < StretchLength; t++)
            {
                double* next = messages + (t + 1) * StepSize;
                if (stopsWhenSame)
                {
                    StateLanes<T, TStates>.Load(next).Store(former);
                }
                StateLanes<T, TStates> joint = scores + StateLanes<T, TStates>.Load(densities + t * StepSize);
                T bytes = default;
                T lift = T.All(double.MinValue);
                for (int j = TStates.Value - 1; j >= 0; j--)
                {
                    T best = (joint + StateLanes<T, TStates>.Load(logsInto + j * StepSize)).Largest(out T from);
                    T.Store(best, next + j * T.Count);
                    lift = T.Max(lift, best);
                    bytes = T.MultiplyAdd(bytes, T.All(256), from);
                }
                scores = StateLanes<T, TStates>.Load(next) - lift;
                scores.Store(next);
                T.Store(bytes + T.All(IndexBase), choices + t * T.Count);
                T.Store(lift, lifts + t * T.Count);
                if (stopsWhenSame && AreSame(next, former))
                {
                    return t + 1;
                }
            }
        }
        return StretchLength;
    }

    /// <summary>Starts each lane with the last scores of the one before. Returns whether that changed any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool PassScoresOn()
    {
        Span<double> first = _messages.Span;
        ReadOnlySpan<double> last = first[(StretchLength * StepSize)..];
        bool changed = false;
        for (int j = 0; j < TStates.Value; j++)
        {
            for (int cell = j * T.Count + 1; cell < (j + 1) * T.Count; cell++)
            {
                changed |= first[cell] != last[cell - 1];
                first[cell] = last[cell - 1];
            }
        }
        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyChoices(int direction, Span<int> choices)
    {
        fixed (double* byLane = _choices.Span)
        {
            fixed (int* cells = choices)
            {
                int* target = direction > 0 ? cells : cells + choices.Length - 1;
                for (int lane = 0; lane < T.Count; lane++)
                {
                    long* source = (long*)byLane + lane;
                    for (int t = 0; t < StretchLength; t++, source += T.Count, target += direction)
                    {
                        *target = (int)*source;
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOfLifts()
    {
        T total = default;
        fixed (double* lifts = _lifts.Span)
        {
            for (int t = 0; t < StretchLength; t++)
            {
                total += T.Load(lifts + t * T.Count);
            }
        }
        return T.Sum(total);
    }
}
