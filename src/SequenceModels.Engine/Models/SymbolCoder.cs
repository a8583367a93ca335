namespace SequenceModels.Models;

/// <summary>
/// Turns a user's symbols into a model's codes, and decides what becomes of one that the model lacks. For one thread.
/// </summary>
/// <param name="allowUnknown">Whether such a symbol is coded as <see cref="Unknown"/> rather than refused.</param>
internal sealed class SymbolCoder(Alphabet alphabet, bool allowUnknown = false)
{
    public const int Unknown = -1;

    // For each alphabet of the data, the model's code of each of its symbols.
    private readonly Dictionary<Alphabet, int[]> _maps = [];
    private Alphabet? _lastSource;
    private int[] _lastMap = [];

    public Alphabet Alphabet => alphabet;

    /// <summary>The code of a label: the model's own, <see cref="Symbol.Gap"/> or <see cref="Unknown"/>.</summary>
    /// <param name="position">With the id, it says in an error where the label stands.</param>
    public int Encode(object? label, object sequenceId, long position)
    {
        if (Symbol.IsGap(label))
        {
            return Symbol.Gap;
        }
        string text = Symbol.Text(label!);
        int code = alphabet.IndexOf(text);
        return code >= 0 ? code : OfUnknown(text, sequenceId, position);
    }

    /// <summary>The same for the value at an index of a sequence, without looking up its text.</summary>
    public int Encode(CodedSymbols symbols, int index, object sequenceId)
    {
        int own = symbols.Codes[index];
        if (own == Symbol.Gap)
        {
            return Symbol.Gap;
        }
        int code = MapOf(symbols.Alphabet)[own];
        return code >= 0 ? code : OfUnknown(symbols.Alphabet.Texts[own], sequenceId, index + 1L);
    }

    private int OfUnknown(string text, object sequenceId, long position) =>
        allowUnknown ? Unknown : throw Corpus.UnknownSymbol(text, sequenceId, position, alphabet);

    private int[] MapOf(Alphabet source)
    {
        if (source == _lastSource)
        {
            return _lastMap;
        }
        if (!_maps.TryGetValue(source, out int[]? map))
        {
            map = Recoder.Map(source, alphabet);
            _maps[source] = map;
        }
        _lastSource = source;
        _lastMap = map;
        return map;
    }
}
