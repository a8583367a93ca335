using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Sequences;

/// <summary>Turns numbers into symbols and symbols into numbers.</summary>
internal static class NumberCoder
{
    /// <summary>One symbol per distinct number, keeping its type; null when there are too many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CodedSymbols? TryEncode<T>(T[] numbers)
        where T : struct, IEquatable<T>
    {
        var seen = new Dictionary<T, ushort>();
        var labels = new List<object>();
        ushort[] codes = HugePages.Allocate<ushort>(numbers.Length);
        for (int i = 0; i < numbers.Length; i++)
        {
            ref ushort code = ref CollectionsMarshal.GetValueRefOrAddDefault(seen, numbers[i], out bool known);
            if (!known)
            {
                object label = numbers[i];
                code = Symbol.IsGap(label) ? Symbol.Gap : (ushort)labels.Count;
                if (!Symbol.IsGap(label))
                {
                    labels.Add(label);
                }
                if (labels.Count > Limits.Symbols)
                {
                    return null;
                }
            }
            codes[i] = code;
        }
        return Recoder.Sort(labels, codes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Decode(CodedSymbols coded, object? id)
    {
        var (alphabet, codes) = coded;
        double?[] values = alphabet.Numbers.Values;
        double[] numbers = HugePages.Allocate<double>(codes.Length);
        for (int i = 0; i < codes.Length; i++)
        {
            int code = codes[i];
            if (code != Symbol.Gap && values[code] is null)
            {
                throw Fault.Data(
                    "NotANumber",
                    $"'{SafeText.Shorten(alphabet.Texts[code])}' at position {i + 1} of sequence {id ?? 1} is "
                        + $"not a number, and numbers are needed here. Use $null for a missing value."
                );
            }
            numbers[i] = code == Symbol.Gap ? double.NaN : values[code].GetValueOrDefault();
        }
        return numbers;
    }
}
