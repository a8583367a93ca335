using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>
/// The sum of size × ln(the summed exponentials of a row's scores), with every score moved by a multiple of its
/// direction. A single class has a rival that scores 0. Scores and directions are [class][row].
/// </summary>
internal static unsafe class ScoreNormalizer
{
    public static double Of(double[][] scores, double[][] directions, double multiple, double[] sizes) =>
        LaneMath.Widest switch
        {
            8 => Of<Lanes8>(scores, directions, multiple, sizes),
            4 => Of<Lanes4>(scores, directions, multiple, sizes),
            2 => Of<Lanes2>(scores, directions, multiple, sizes),
            _ => Of<Lanes1>(scores, directions, multiple, sizes),
        };

    public static double Of<T>(double[][] scores, double[][] directions, double multiple, double[] sizes)
        where T : struct, ILanes<T>
    {
        int inVectors = sizes.Length - sizes.Length % T.Count;
        var rows = new Rows(scores, directions, multiple, sizes);
        return OfRange<T>(rows, 0, inVectors) + OfRange<Lanes1>(rows, inVectors, sizes.Length);
    }

    /// <summary>Exponentials and logarithms take a pass each, as one loop would be too large to inline them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double OfRange<T>(Rows rows, int start, int end)
        where T : struct, ILanes<T>
    {
        const int BlockLength = 256;
        double* totals = stackalloc double[BlockLength];
        double sum = 0;
        for (int first = start; first < end; first += BlockLength)
        {
            int count = Math.Min(BlockLength, end - first);
            sum += SumOfTops<T>(rows, first, count, totals);
            sum += SumOfLogs<T>(rows.Sizes, first, count, totals);
        }
        return sum;
    }

    /// <summary>The sum of size × a row's highest score.</summary>
    /// <param name="totals">Takes each row's summed exponentials, relative to that score.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfTops<T>(Rows rows, int first, int count, double* totals)
        where T : struct, ILanes<T>
    {
        (double[][] scores, double[][] directions, double multiple, double[] sizes) = rows;
        bool hasRival = scores.Length == 1;
        T step = T.All(multiple);
        T one = T.All(1);
        T sum = default;
        for (int row = first; row < first + count; row += T.Count)
        {
            T top = hasRival ? default : T.MultiplyAdd(Load<T>(directions[0], row), step, Load<T>(scores[0], row));
            T total = one;
            for (int k = hasRival ? 0 : 1; k < scores.Length; k++)
            {
                T score = T.MultiplyAdd(Load<T>(directions[k], row), step, Load<T>(scores[k], row));
                T ratio = LaneMath.FlushedExp(T.Min(score - top, top - score));
                total = T.IfGreater(score, top, T.MultiplyAdd(total, ratio, one), total + ratio);
                top = T.Max(top, score);
            }
            T.Store(total, totals + (row - first));
            sum = T.MultiplyAdd(Load<T>(sizes, row), top, sum);
        }
        return T.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double SumOfLogs<T>(double[] sizes, int first, int count, double* totals)
        where T : struct, ILanes<T>
    {
        T sum = default;
        for (int i = 0; i < count; i += T.Count)
        {
            sum = T.MultiplyAdd(Load<T>(sizes, first + i), LaneMath.Log(T.Load(totals + i)), sum);
        }
        return T.Sum(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load<T>(double[] values, int start)
        where T : struct, ILanes<T>
    {
        fixed (double* first = &values[start])
        {
            return T.Load(first);
        }
    }

    private readonly record struct Rows(double[][] Scores, double[][] Directions, double Multiple, double[] Sizes);
}
