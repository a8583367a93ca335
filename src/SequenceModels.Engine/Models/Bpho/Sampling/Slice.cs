using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>The points whose density is above a level that was drawn under the current point's.</summary>
internal interface ISlice
{
    bool Contains(double x);
}

/// <summary>Neal's slice sampler, with stepping out and shrinkage.</summary>
internal static class Slice
{
    /// <param name="evaluations">Grows by the number of points tried.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Draw<TSlice>(
        ref TSlice slice,
        double current,
        double step,
        int maxSteps,
        Rng random,
        ref long evaluations
    )
        where TSlice : ISlice, allows ref struct
    {
        double left = current - step * random.NextDouble();
        double right = left + step;
        int toLeft = (int)(maxSteps * random.NextDouble());
        int toRight = maxSteps - 1 - toLeft;
        int tried = 0;
        for (; toLeft > 0 && ++tried > 0 && slice.Contains(left); toLeft--)
        {
            left -= step;
        }
        for (; toRight > 0 && ++tried > 0 && slice.Contains(right); toRight--)
        {
            right += step;
        }
        evaluations += tried;
        return Shrink(ref slice, current, left, right, random, ref evaluations);
    }

    /// <summary>Draws from an interval around the current point, which every miss narrows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Shrink<TSlice>(
        ref TSlice slice,
        double current,
        double left,
        double right,
        Rng random,
        ref long evaluations
    )
        where TSlice : ISlice, allows ref struct
    {
        while (true)
        {
            double x = left + (right - left) * random.NextDouble();
            evaluations++;
            // The current point is in the slice by construction, whatever rounding says.
            if (slice.Contains(x) || x == current)
            {
                return x;
            }
            // Which end moves is a coin toss, so a mask is quicker than a branch.
            Vector128<double> point = Vector128.CreateScalarUnsafe(x);
            Vector128<double> below = Vector128.LessThan(point, Vector128.Create(current));
            left = Vector128.ConditionalSelect(below, point, Vector128.CreateScalarUnsafe(left)).ToScalar();
            right = Vector128.ConditionalSelect(below, Vector128.CreateScalarUnsafe(right), point).ToScalar();
        }
    }
}
