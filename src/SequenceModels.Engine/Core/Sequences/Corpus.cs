using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>
/// Sequences coded in one alphabet and laid end to end, with a gap between neighbours. A boundary thus acts as
/// any gap does: no context crosses it. An <i>offset</i> is an index into <see cref="Codes"/>.
/// </summary>
internal sealed class Corpus
{
    private readonly int[] _starts;
    private readonly object[] _ids;

    /// <param name="starts">The offset of each sequence, then the length of the codes plus 1.</param>
    private Corpus(Alphabet alphabet, ushort[] codes, int[] starts, object[] ids)
    {
        Alphabet = alphabet;
        Codes = codes;
        _starts = starts;
        _ids = ids;
        SymbolCount = codes.Length - codes.AsSpan().Count(Symbol.Gap);
    }

    public Alphabet Alphabet { get; }

    /// <summary>May be shared with a <see cref="Sequence"/>; never write to it.</summary>
    public ushort[] Codes { get; }

    public int SequenceCount => _ids.Length;

    /// <summary>The number of positions that are not gaps.</summary>
    public int SymbolCount { get; }

    /// <summary>
    /// Codes data to be fitted: in the declared alphabet, or else in the sorted union of the sequences' own.
    /// </summary>
    public static Corpus ForFitting(IReadOnlyList<Sequence> sequences, Alphabet? declared, Work work)
    {
        Corpus corpus = Encode(sequences, declared ?? CommonAlphabet(sequences));
        int symbols = corpus.SymbolCount;
        int distinct = corpus.Alphabet.Count;
        if (symbols == 0)
        {
            throw Fault.Data("NoData", $"The data holds no symbols: it is empty, or all gaps.");
        }
        bool looksLikeLines = symbols >= 10 || (symbols > 1 && corpus.Alphabet.Texts.Any(text => text.Length > 30));
        if (declared is null && looksLikeLines && distinct >= 0.9 * symbols && distinct <= symbols)
        {
            work.Warn(
                $"{distinct} of the {symbols} symbols are distinct, so there is little to learn. "
                    + $"If they are lines of a file, read it with Import-Sequence; if they are measurements, "
                    + $"bin them with ConvertTo-Sequence -Quantile."
            );
        }
        return corpus;
    }

    public static Alphabet CommonAlphabet(IReadOnlyList<Sequence> sequences)
    {
        Alphabet[] alphabets = [.. sequences.Select(sequence => sequence.Coded.Alphabet).Distinct()];
        return alphabets.Length > 0 && alphabets.All(alphabet => alphabet.Texts.SequenceEqual(alphabets[0].Texts))
            ? alphabets[0]
            : Alphabet.Sorted(alphabets.SelectMany(alphabet => alphabet.ToArray()));
    }

    /// <summary>
    /// Codes data in a model's alphabet. A symbol outside it is an error, or with <paramref name="unknownAsGap"/> a
    /// gap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Corpus Encode(IReadOnlyList<Sequence> sequences, Alphabet alphabet, bool unknownAsGap = false)
    {
        Limits.RequireLength(sequences.Sum(sequence => sequence.Length + 1L) - 1);
        var starts = new int[sequences.Count + 1];
        var ids = new object[sequences.Count];
        for (int i = 0; i < ids.Length; i++)
        {
            starts[i + 1] = starts[i] + sequences[i].Length + 1;
            ids[i] = sequences[i].Id ?? i + 1;
        }
        if (
            sequences is [var only]
            && only.Coded.Alphabet.Texts.SequenceEqual(alphabet.Texts.Take(only.Coded.Alphabet.Count))
        )
        {
            return new Corpus(alphabet, only.Coded.Codes, starts, ids);
        }

        ushort[] codes = HugePages.Allocate<ushort>(Math.Max(0, starts[^1] - 1));
        var maps = new Dictionary<Alphabet, int[]>();
        for (int i = 0; i < ids.Length; i++)
        {
            var (own, source) = sequences[i].Coded;
            if (!maps.TryGetValue(own, out int[]? map))
            {
                maps[own] = map = Recoder.Map(own, alphabet);
            }
            int unknown = Recoder.Apply(map, source, codes.AsSpan(starts[i]));
            if (unknown >= 0 && !unknownAsGap)
            {
                throw UnknownSymbol(own.Texts[source[unknown]], ids[i], unknown + 1, alphabet);
            }
            if (i > 0)
            {
                codes[starts[i] - 1] = Symbol.Gap;
            }
        }
        return new Corpus(alphabet, codes, starts, ids);
    }

    public static SequenceModelException UnknownSymbol(
        string text,
        object sequenceId,
        long position,
        Alphabet alphabet
    ) =>
        Fault.Data(
            "UnknownSymbol",
            $"The symbol '{SafeText.Shorten(text)}' at position {position} of sequence {sequenceId} is not in "
                + $"the alphabet ({alphabet}). Declare it with -Alphabet when fitting, or make it a gap ($null)."
        );

    public object IdOf(int sequence) => _ids[sequence];

    public int StartOf(int sequence) => _starts[sequence];

    public int LengthOf(int sequence) => _starts[sequence + 1] - _starts[sequence] - 1;

    public ReadOnlySpan<ushort> CodesOf(int sequence) => Codes.AsSpan(_starts[sequence], LengthOf(sequence));

    /// <summary>The sequence that holds an offset; the offset just past a sequence's end still belongs to it.</summary>
    public int SequenceAt(int offset)
    {
        int found = Array.BinarySearch(_starts, offset);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The stretches without a gap, in order.</summary>
    public IEnumerable<(int Start, int Length)> Runs()
    {
        for (int start = 0, length; start < Codes.Length; start += length + 1)
        {
            length = Codes.AsSpan(start).IndexOf(Symbol.Gap);
            if (length < 0)
            {
                length = Codes.Length - start;
            }
            if (length > 0)
            {
                yield return (start, length);
            }
        }
    }

    /// <summary>How many positions are among the first few after a start or a gap.</summary>
    public int CountFirst(int few) => Runs().Sum(run => Math.Min(few, run.Length));

    public Sequence[] ToSequences() =>
        [
            .. Enumerable
                .Range(0, SequenceCount)
                .Select(i => new Sequence(
                    new CodedSymbols(Alphabet, SequenceCount == 1 ? Codes : CodesOf(i).ToArray()),
                    _ids[i]
                )),
        ];
}
