using System.Globalization;
using System.Numerics;

namespace SequenceModels.Sequences;

/// <summary>What counts as a symbol, when two are the same, and how they sort.</summary>
internal static class Symbol
{
    /// <summary>The code of a missing value. It also stands between the sequences of a <see cref="Corpus"/>.</summary>
    public const ushort Gap = ushort.MaxValue;

    public static bool IsGap(object? value) => value is null or DBNull or double.NaN or float.NaN;

    public static bool IsNumber(object? value) =>
        value
            is int
                or double
                or long
                or float
                or decimal
                or byte
                or sbyte
                or short
                or ushort
                or uint
                or ulong
                or BigInteger;

    /// <summary>Whether the value keeps its type as a symbol.</summary>
    public static bool IsScalar(object? value) => value is string or char or bool or Enum || IsNumber(value);

    public static double ToNumber(object number) =>
        number is BigInteger big ? (double)big : Convert.ToDouble(number, CultureInfo.InvariantCulture);

    /// <summary>The invariant text by which symbols are matched: 1, 1L, 1.0 and '1' are one symbol.</summary>
    public static string Text(object label) =>
        label switch
        {
            string text => text,
            double or float when double.IsInteger(ToNumber(label)) && Math.Abs(ToNumber(label)) < 9e18 => (
                (long)ToNumber(label)
            ).ToString(CultureInfo.InvariantCulture),
            decimal number => (number / 1.0000000000000000000000000000m).ToString(CultureInfo.InvariantCulture),
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)label).ToString(
                "o",
                CultureInfo.InvariantCulture
            ),
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ => label.ToString() ?? "",
        };

    /// <summary>Reads a label as a number. Empty text, NA and NaN read as NaN, a missing value.</summary>
    public static bool TryReadNumber(object label, out double number)
    {
        if (IsNumber(label))
        {
            number = ToNumber(label);
            return true;
        }
        number = double.NaN;
        if (label is not (string or char))
        {
            return false;
        }
        ReadOnlySpan<char> text = Text(label).AsSpan().Trim();
        return text is "" or "NA"
            || double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
    }

    /// <summary>Booleans, then numbers and enums by value, then text ordinally.</summary>
    public static int Compare(object left, object right)
    {
        int order = Rank(left).CompareTo(Rank(right));
        if (order == 0 && left is not (string or char))
        {
            order =
                left.GetType() == right.GetType()
                    ? ((IComparable)left).CompareTo(right)
                    : ToNumber(left).CompareTo(ToNumber(right));
        }
        return order != 0 ? order : string.CompareOrdinal(Text(left), Text(right));
    }

    /// <summary>Of two labels with the same text, the one that stands for both.</summary>
    public static object Prefer(object kept, object other) => Rank(other) < Rank(kept) ? other : kept;

    private static int Rank(object label) =>
        label switch
        {
            bool => 0,
            Enum => 2,
            string or char => 3,
            _ => 1,
        };
}
