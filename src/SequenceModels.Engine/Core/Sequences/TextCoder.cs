using System.Runtime.CompilerServices;
using System.Text;

namespace SequenceModels.Sequences;

/// <summary>Reads a string as one symbol per Unicode character.</summary>
internal static class TextCoder
{
    /// <summary>Joins letters with their accents (form C), so that both spellings are one symbol.</summary>
    public static string Compose(string text) =>
        Ascii.IsValid(text)
            ? text
            : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Replace('\uFFFE', '\uFFFD').Normalize();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static CodedSymbols Encode(string text)
    {
        text = Compose(text);
        var labels = new List<object>();
        // Code + 1 by character: a table for the first 256, which is nearly all text.
        Span<int> common = stackalloc int[256];
        var rare = new Dictionary<int, int>();
        ushort[] codes = HugePages.Allocate<ushort>(text.Length);
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            int character = char.IsHighSurrogate(text[i]) ? char.ConvertToUtf32(text[i], text[++i]) : text[i];
            int slot = character < common.Length ? common[character] : rare.GetValueOrDefault(character);
            if (slot == 0)
            {
                if (labels.Count == Limits.Symbols)
                {
                    throw Limits.TooManySymbols();
                }
                labels.Add(char.ConvertFromUtf32(character));
                slot = labels.Count;
                if (character < common.Length)
                {
                    common[character] = slot;
                }
                else
                {
                    rare[character] = slot;
                }
            }
            codes[length++] = (ushort)(slot - 1);
        }
        Array.Resize(ref codes, length);
        return Recoder.Sort(labels, codes);
    }
}
