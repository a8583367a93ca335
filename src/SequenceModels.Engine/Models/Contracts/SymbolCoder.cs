using System.Runtime.CompilerServices;

namespace SequenceModels.Models;

/// <summary>
/// Turns a user's symbols into a model's codes, and decides what becomes of one that the model lacks. For one thread.
/// </summary>
/// <param name="allowUnknown">Whether such a symbol is coded as <see cref="Unknown"/> rather than refused.</param>
/// <param name="isSession">Whether the alphabet's last code is the end, which no symbol of the data stands for.</param>
internal sealed class SymbolCoder(Alphabet alphabet, bool allowUnknown = false, bool isSession = false)
{
    public const int Unknown = -1;
    private const int MostMapsKept = 1024;
    private readonly Alphabet _plain = isSession ? SessionCoding.WithoutEnd(alphabet) : alphabet;

    // For each alphabet of the data, the model's code of each of its symbols.
    private readonly Dictionary<Alphabet, int[]> _maps = [];
    private readonly Dictionary<string, int> _addedCodes = new(StringComparer.Ordinal);
    private readonly List<object> _addedLabels = [];
    private Alphabet? _lastSource;
    private int[] _lastMap = [];

    public Alphabet Alphabet => alphabet;

    /// <summary>The code of a session's end; null for a model that knows no sessions.</summary>
    public int? End { get; } = isSession ? SessionCoding.EndOf(alphabet) : null;

    /// <summary>
    /// Whether a symbol that the model lacks gets the next free code, for a predictor that learns it.
    /// </summary>
    public bool AddsUnknown { get; init; }

    /// <summary>Whether the sequences come from <see cref="SessionCoding.Close"/>, and so hold their ends.</summary>
    public bool ReadsEnds { get; init; }

    /// <summary>How many codes are in use.</summary>
    public int Count => alphabet.Count + _addedLabels.Count;

    /// <summary>
    /// The same data with a gap for each symbol that an alphabet lacks, and a warning that names them.
    /// </summary>
    public static Sequence[] PassOverUnknown(IReadOnlyList<Sequence> sequences, Alphabet alphabet, Work work)
    {
        Corpus corpus = Corpus.Encode(sequences, alphabet, unknownAsGap: true);
        var unknown = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var (index, sequence) in sequences.Index())
        {
            ReadOnlySpan<ushort> codes = corpus.CodesOf(index);
            var (own, source) = sequence.Coded;
            for (int i = 0; i < codes.Length; i++)
            {
                if (codes[i] == Symbol.Gap && source[i] != Symbol.Gap)
                {
                    unknown.Add(own.Texts[source[i]]);
                }
            }
        }
        if (unknown.Count > 0)
        {
            work.Warn($"Symbols that the model lacks were passed over as gaps: {SafeText.List(unknown)}.");
        }
        return corpus.ToSequences();
    }

    /// <summary>The label of a code, added ones included; null for a gap.</summary>
    public object? LabelOf(int code) =>
        code >= alphabet.Count && code != Symbol.Gap ? _addedLabels[code - alphabet.Count] : alphabet[code];

    /// <summary>The code of a label: the model's own, <see cref="Symbol.Gap"/> or <see cref="Unknown"/>.</summary>
    /// <param name="position">With the id, it says in an error where the label stands.</param>
    public int Encode(object? label, object sequenceId, long position)
    {
        if (Symbol.IsGap(label))
        {
            return Symbol.Gap;
        }
        int code = _plain.IndexOf(Symbol.Text(label!));
        return code >= 0 ? code : OfUnknown(label!, sequenceId, position);
    }

    /// <summary>The same for the value at an index of a sequence, without looking up its text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Encode(CodedSymbols symbols, int index, object sequenceId)
    {
        int own = symbols.Codes[index];
        if (own == Symbol.Gap)
        {
            return Symbol.Gap;
        }
        int code = (symbols.Alphabet == _lastSource ? _lastMap : MapOf(symbols.Alphabet))[own];
        return code >= 0 ? code : OfUnknown(symbols.Alphabet[own]!, sequenceId, index + 1L);
    }

    private int OfUnknown(object label, object sequenceId, long position)
    {
        string text = Symbol.Text(label);
        if (!allowUnknown)
        {
            throw Corpus.UnknownSymbol(text, sequenceId, position, _plain);
        }
        if (_addedCodes.TryGetValue(text, out int code))
        {
            return code;
        }
        if (!AddsUnknown || Count == Limits.Symbols)
        {
            return Unknown;
        }
        _addedCodes[text] = Count;
        _addedLabels.Add(label);
        return Count - 1;
    }

    private int[] MapOf(Alphabet source)
    {
        if (!_maps.TryGetValue(source, out int[]? map))
        {
            // A stream may bring an alphabet with every sequence.
            if (_maps.Count == MostMapsKept)
            {
                _maps.Clear();
            }
            map = Recoder.Map(source, _plain);
            if (ReadsEnds)
            {
                map[^1] = End!.Value;
            }
            _maps[source] = map;
        }
        _lastSource = source;
        _lastMap = map;
        return map;
    }
}
