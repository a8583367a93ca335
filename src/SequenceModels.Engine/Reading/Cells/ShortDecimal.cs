using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Reads the usual kind of measurement, such as -12.345, to the same bits as double.TryParse and several times faster.
/// Its digits and its power of ten are both exact in a double, so their quotient is rounded correctly.
/// </summary>
internal static class ShortDecimal
{
    private const int MostDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>False for any other text, which may still be a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<char> text, out double number)
    {
        number = 0;
        bool isNegative = text is ['-', ..];
        ReadOnlySpan<char> unsigned = isNegative ? text[1..] : text;
        long digits = 0;
        int point = -1;
        for (int i = 0; i < unsigned.Length; i++)
        {
            if (char.IsAsciiDigit(unsigned[i]))
            {
                digits = 10 * digits + (unsigned[i] - '0');
            }
            else if (unsigned[i] == '.' && point < 0)
            {
                point = i;
            }
            else
            {
                return false;
            }
        }
        int digitCount = point < 0 ? unsigned.Length : unsigned.Length - 1;
        if (digitCount is 0 or > MostDigits)
        {
            return false;
        }
        double size = digits / PowersOfTen[point < 0 ? 0 : digitCount - point];
        number = isNegative ? -size : size;
        return true;
    }
}
