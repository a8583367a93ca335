namespace SequenceModels.Reading;

/// <summary>
/// Python writes NaN and Infinity, which JSON does not have. They are turned into strings of the same length, so that
/// a buffer is mended in place: NaN into an empty one, which is a gap.
/// </summary>
internal static class NonFiniteJson
{
    /// <summary>Whether any was found.</summary>
    /// <param name="bytes">They must start outside a string.</param>
    public static bool Mend(Span<byte> bytes)
    {
        bool found = false;
        for (int at = 0; at < bytes.Length; at++)
        {
            Span<byte> rest = bytes[at..];
            if (rest[0] == '"')
            {
                at += StringLength(rest) - 1;
            }
            else if (
                Replace(rest, "NaN"u8, "\"\" "u8)
                || Replace(rest, "Infinity"u8, "\"Inf\"   "u8)
                || Replace(rest, "-Infinity"u8, "\"-Inf\"   "u8)
            )
            {
                found = true;
                at += StringLength(rest) - 1;
            }
        }
        return found;
    }

    /// <summary>Whether the bytes may end within such a word, whose rest has yet to be read.</summary>
    public static bool EndsInWord(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> word = bytes[Math.Max(0, bytes.LastIndexOfAny("NI"u8))..];
        return !word.IsEmpty && ("NaN"u8.StartsWith(word) || "Infinity"u8.StartsWith(word));
    }

    private static bool Replace(Span<byte> bytes, ReadOnlySpan<byte> word, ReadOnlySpan<byte> text)
    {
        bool found = bytes.StartsWith(word);
        if (found)
        {
            text.CopyTo(bytes);
        }
        return found;
    }

    private static int StringLength(ReadOnlySpan<byte> bytes)
    {
        int at = 1;
        while (at < bytes.Length && bytes[at] != '"')
        {
            at += bytes[at] == '\\' ? 2 : 1;
        }
        return at + 1;
    }
}
