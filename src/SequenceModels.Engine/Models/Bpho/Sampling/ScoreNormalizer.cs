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

    /// <summary>
    /// A block of rows goes through one class at a time, so that memory is read in order however many classes there are.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double OfRange<T>(Rows rows, int start, int end)
        where T : struct, ILanes<T>
    {
        const int BlockLength = 256;
        double* tops = stackalloc double[BlockLength];
        double* totals = stackalloc double[BlockLength];
        bool hasRival = rows.Scores.Length == 1;
        T step = T.All(rows.Multiple);
        double sum = 0;
        for (int first = start; first < end; first += BlockLength)
        {
            var block = new Block(first, Math.Min(BlockLength, end - first), tops, totals);
            for (int i = 0; i < block.Count; i += T.Count)
            {
                T score = T.MultiplyAdd(
                    Load<T>(rows.Directions[0], first + i),
                    step,
                    Load<T>(rows.Scores[0], first + i)
                );
                T.Store(hasRival ? default : score, tops + i);
                T.Store(T.All(1), totals + i);
            }
            for (int k = hasRival ? 0 : 1; k < rows.Scores.Length; k++)
            {
                AddClass<T>(block, rows.Scores[k], rows.Directions[k], rows.Multiple);
            }
            sum += SumOf<T>(block, rows.Sizes);
        }
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddClass<T>(Block block, double[] scores, double[] directions, double multiple)
        where T : struct, ILanes<T>
    {
        T step = T.All(multiple);
        for (int i = 0; i < block.Count; i += T.Count)
        {
            T score = T.MultiplyAdd(Load<T>(directions, block.First + i), step, Load<T>(scores, block.First + i));
            T top = T.Load(block.Tops + i);
            T total = T.Load(block.Totals + i);
            T ratio = LaneMath.FlushedExp(T.Min(score - top, top - score));
            T.Store(T.IfGreater(score, top, T.MultiplyAdd(total, ratio, T.All(1)), total + ratio), block.Totals + i);
            T.Store(T.Max(top, score), block.Tops + i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double SumOf<T>(Block block, double[] sizes)
        where T : struct, ILanes<T>
    {
        T sum = default;
        for (int i = 0; i < block.Count; i += T.Count)
        {
            T logTotal = T.Load(block.Tops + i) + LaneMath.Log(T.Load(block.Totals + i));
            sum = T.MultiplyAdd(Load<T>(sizes, block.First + i), logTotal, sum);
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

    private readonly struct Block(int first, int count, double* tops, double* totals)
    {
        public readonly int First = first;
        public readonly int Count = count;

        /// <summary>Each row's highest score so far.</summary>
        public readonly double* Tops = tops;

        /// <summary>Each row's summed exponentials, relative to that score.</summary>
        public readonly double* Totals = totals;
    }
}
