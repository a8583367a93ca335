namespace SequenceModels.Bpho;

/// <summary>How English text becomes numbers.</summary>
public enum TextCoding
{
    /// <summary>a to z in either case are 1 to 26, and anything else is 27.</summary>
    Letter,

    /// <summary>Vowels are 2, consonants 3, and a run of anything else is a single 1.</summary>
    VowelConsonant,
}

/// <summary>Codes text that arrives in pieces.</summary>
internal sealed class LetterCoder(TextCoding coding)
{
    private readonly List<ushort> _codes = [];

    public void Add(ReadOnlySpan<char> text)
    {
        Limits.RequireLength((long)_codes.Count + text.Length);
        foreach (char c in text)
        {
            // The two halves of a surrogate pair are one character.
            if (char.IsLowSurrogate(c))
            {
                continue;
            }
            int letter = char.IsAsciiLetter(c) ? (c | 0x20) - 'a' : 26;
            if (coding == TextCoding.Letter)
            {
                _codes.Add((ushort)letter);
            }
            else if (letter < 26)
            {
                _codes.Add((ushort)("aeiou".Contains((char)(c | 0x20), StringComparison.Ordinal) ? 1 : 2));
            }
            else if (_codes is not [.., 0])
            {
                _codes.Add(0);
            }
        }
    }

    public Sequence Build() => new(new CodedSymbols(Cases.Integers(coding == TextCoding.Letter ? 27 : 3), [.. _codes]));
}
