using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SequenceModels.Numerics;

/// <summary>
/// Functions of <see cref="ILanes{T}"/>. The runtime's own are calls that cannot be inlined and that start unoptimised,
/// and they handle a range that is not needed here.
/// </summary>
internal static class LaneMath
{
    // Flushing what is nearly subnormal to 0 keeps the processor off its slow path.
    private const double LowestLog = -645;

    // Adding this leaves 1023 plus the nearest whole number in the low bits.
    private const double Rounder = 6755399441055744 + 1023;

    /// <summary>The most doubles that this processor works on at once.</summary>
    public static int Widest
    {
        get
        {
            if (Vector512.IsHardwareAccelerated)
            {
                return 8;
            }
            if (Vector256.IsHardwareAccelerated)
            {
                return 4;
            }
            return Vector128.IsHardwareAccelerated ? 2 : 1;
        }
    }

    /// <summary>
    /// The exponential of values that are at most 0; those below about 1e-280 become 0. It splits off a power of 2 and
    /// sums the Taylor series of the rest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T FlushedExp<T>(T log)
        where T : struct, ILanes<T>
    {
        // The high part of ln 2 multiplies exactly.
        const double Ln2High = 11629080.0 / (1 << 24);
        const double Ln2Low = -1.904654299957768e-9;
        T x = T.Max(log, T.All(LowestLog));
        T rounded = T.MultiplyAdd(x, T.All(1.4426950408889634), T.All(Rounder));
        T power = rounded - T.All(Rounder);
        T r = T.MultiplyAdd(power, T.All(-Ln2Low), T.MultiplyAdd(power, T.All(-Ln2High), x));
        T square = r * r;
        T even = T.MultiplyAdd(square, T.All(1.0 / 479001600), T.All(1.0 / 3628800));
        T odd = T.MultiplyAdd(square, T.All(1.0 / 39916800), T.All(1.0 / 362880));
        even = T.MultiplyAdd(even, square, T.All(1.0 / 40320));
        odd = T.MultiplyAdd(odd, square, T.All(1.0 / 5040));
        even = T.MultiplyAdd(even, square, T.All(1.0 / 720));
        odd = T.MultiplyAdd(odd, square, T.All(1.0 / 120));
        even = T.MultiplyAdd(even, square, T.All(1.0 / 24));
        odd = T.MultiplyAdd(odd, square, T.All(1.0 / 6));
        even = T.MultiplyAdd(even, square, T.All(0.5));
        T series = T.MultiplyAdd(T.MultiplyAdd(odd, r, even), square, r) + T.All(1);
        return T.IfGreater(log, T.All(LowestLog), series * T.ToExponent(rounded), default);
    }

    /// <summary>
    /// The logarithm of finite values from 1 up: that of a power of 2, plus 2 atanh(z) for the rest, with z within 0.18
    /// of 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T value)
        where T : struct, ILanes<T>
    {
        const double RootOfTwo = 1.4142135623730951;
        const double Ln2 = 0.6931471805599453;
        T power = T.ExponentOf(value * T.All(RootOfTwo));
        T rest = value * T.ToExponent(T.All(Rounder) - power);
        T z = (rest - T.All(1)) / (rest + T.All(1));
        T square = z * z;
        T fourth = square * square;
        T odd = T.MultiplyAdd(fourth, T.All(1.0 / 19), T.All(1.0 / 15));
        T even = T.MultiplyAdd(fourth, T.All(1.0 / 17), T.All(1.0 / 13));
        odd = T.MultiplyAdd(odd, fourth, T.All(1.0 / 11));
        even = T.MultiplyAdd(even, fourth, T.All(1.0 / 9));
        odd = T.MultiplyAdd(odd, fourth, T.All(1.0 / 7));
        even = T.MultiplyAdd(even, fourth, T.All(1.0 / 5));
        odd = T.MultiplyAdd(odd, fourth, T.All(1.0 / 3));
        even = T.MultiplyAdd(even, fourth, T.All(1));
        return T.MultiplyAdd(power, T.All(Ln2), (z + z) * T.MultiplyAdd(odd, square, even));
    }
}
