using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>Carries codes from one alphabet to another.</summary>
internal static class Recoder
{
    /// <summary>Sorts labels that were numbered as they were met, and renumbers their codes in place.</summary>
    public static CodedSymbols Sort(IReadOnlyList<object> labels, ushort[] codes)
    {
        var alphabet = Alphabet.Sorted(labels);
        Apply([.. labels.Select(label => alphabet.IndexOf(Symbol.Text(label)))], codes, codes);
        return new CodedSymbols(alphabet, codes);
    }

    /// <summary>For each code of one alphabet, its code in the other, or -1.</summary>
    public static int[] Map(Alphabet from, Alphabet to) => [.. from.Texts.Select(to.IndexOf)];

    /// <summary>
    /// Writes the mapped codes, with a gap for each that maps to -1. Returns the index of the first such, or -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Apply(int[] map, ReadOnlySpan<ushort> source, Span<ushort> target)
    {
        int firstUnknown = -1;
        for (int i = 0; i < source.Length; i++)
        {
            int code = source[i];
            int mapped = (uint)code < (uint)map.Length ? map[code] : Symbol.Gap;
            if (mapped < 0 && firstUnknown < 0)
            {
                firstUnknown = i;
            }
            target[i] = (ushort)mapped;
        }
        return firstUnknown;
    }
}
