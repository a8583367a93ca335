using System.Runtime.CompilerServices;

namespace SequenceModels.Models;

/// <summary>
/// How whole sessions are coded. A session model's alphabet has one more symbol, the last. Predicted, it is the end of
/// the session; in a context it is the start, since nothing follows an end.
/// </summary>
internal static class SessionCoding
{
    private static readonly ConditionalWeakTable<Alphabet, Alphabet> Longer = [];
    private static readonly ConditionalWeakTable<Alphabet, Alphabet> Shorter = [];

    public static int EndOf(Alphabet withEnd) => withEnd.Count - 1;

    public static Alphabet WithEnd(Alphabet plain) =>
        Longer.GetValue(plain, key => new Alphabet([.. key.ToArray(), Marker("end", key)]));

    public static Alphabet WithoutEnd(Alphabet withEnd) =>
        Shorter.GetValue(withEnd, key => new Alphabet(key.ToArray()[..^1]));

    /// <summary>A name in brackets, with more of them where a user's symbol is spelled the same.</summary>
    public static string Marker(string name, Alphabet alphabet)
    {
        string text = $"({name})";
        while (alphabet.IndexOf(text) >= 0)
        {
            text = $"({text})";
        }
        return text;
    }

    /// <summary>The same codes as they read in a context, where the last is the start.</summary>
    public static Alphabet ForContexts(Alphabet withEnd)
    {
        Alphabet plain = WithoutEnd(withEnd);
        return new Alphabet([.. plain.ToArray(), Marker("start", plain)]);
    }

    /// <summary>Puts so many starts before each sequence, and the end after it.</summary>
    /// <param name="corpus">Its codes are those of <paramref name="withEnd"/>.</param>
    public static Corpus Mark(Corpus corpus, Alphabet withEnd, int starts)
    {
        long length = corpus.Codes.Length + (starts + 1L) * corpus.SequenceCount;
        Limits.RequireLength(length);
        Limits.RequireMemory(4.0 * length, "Lower -Depth, or fit fewer sessions.");
        var marked = new Sequence[corpus.SequenceCount];
        for (int i = 0; i < marked.Length; i++)
        {
            var codes = new ushort[starts + corpus.LengthOf(i) + 1];
            Array.Fill(codes, (ushort)EndOf(withEnd));
            corpus.CodesOf(i).CopyTo(codes.AsSpan(starts));
            marked[i] = new Sequence(new CodedSymbols(withEnd, codes), corpus.IdOf(i));
        }
        return Corpus.Encode(marked, withEnd);
    }

    /// <summary>A sequence with the end as one more value, under the last code of a longer alphabet.</summary>
    public static Sequence Close(Sequence sequence)
    {
        Alphabet withEnd = WithEnd(sequence.Coded.Alphabet);
        var coded = new CodedSymbols(withEnd, [.. sequence.Coded.Codes, (ushort)EndOf(withEnd)]);
        return new Sequence(coded, sequence.Id).WithOrigins(sequence.Length > 0 ? sequence.Origins : default);
    }

    public static SequenceModelException NeverEnds() =>
        Fault.Operation(
            "SessionNeverEnds",
            $"Under this model a session can go on for ever. Fit it to sessions that are whole and have no gaps, "
                + $"or with New-Ngram -Session, which always leaves the end a chance."
        );
}
