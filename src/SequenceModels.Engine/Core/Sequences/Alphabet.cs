using System.Text;

namespace SequenceModels.Sequences;

/// <summary>Symbols in order. A symbol's code is its index.</summary>
internal sealed class Alphabet
{
    private const string ContextSeparator = " > ";
    private readonly object[] _labels;
    private readonly string[] _texts;
    private readonly Dictionary<string, int> _codes;
    private NumberReading? _numbers;

    /// <summary>Takes the labels in the order given.</summary>
    public Alphabet(IEnumerable<object?> labels)
    {
        _labels =
        [
            .. labels.Select(label =>
            {
                if (Symbol.IsGap(label))
                {
                    throw Fault.Argument(
                        "InvalidAlphabet",
                        $"An alphabet cannot hold $null or NaN, which mark a gap. Take it out of -Alphabet."
                    );
                }
                return Symbol.IsScalar(label) ? label! : Symbol.Text(label!);
            }),
        ];
        if (_labels.Length > Limits.Symbols)
        {
            throw Limits.TooManySymbols();
        }
        _texts = Array.ConvertAll(_labels, Symbol.Text);
        _codes = new Dictionary<string, int>(_texts.Length, StringComparer.Ordinal);
        for (int code = 0; code < _texts.Length; code++)
        {
            if (!_codes.TryAdd(_texts[code], code))
            {
                throw Fault.Argument(
                    "InvalidAlphabet",
                    $"The alphabet has '{SafeText.Shorten(_texts[code])}' twice. Give each symbol once."
                );
            }
        }
        IsCharacters = Array.TrueForAll(_texts, text =>
        {
            Rune.DecodeFromUtf16(text, out _, out int used);
            return text.Length > 0 && used == text.Length;
        });
    }

    public int Count => _labels.Length;

    /// <summary>Whether every symbol is one character, so that contexts need no separator.</summary>
    public bool IsCharacters { get; }

    /// <summary>Whether the user said, with -AsText, that labels which look like numbers are names.</summary>
    public bool IsDeclaredText { get; private init; }

    /// <summary>
    /// Whether the symbols are the events of a log, which another import may have worded differently.
    /// </summary>
    public bool IsTemplates { get; private init; }

    public IReadOnlyList<string> Texts => _texts;

    /// <summary>Worked out once, as thousands of sequences may share the alphabet.</summary>
    public NumberReading Numbers =>
        _numbers ??= new(
            Array.ConvertAll(_labels, label => Symbol.TryReadNumber(label, out double number) ? number : (double?)null)
        );

    /// <summary>The label of a code; null for a gap.</summary>
    public object? this[int code] => code == Symbol.Gap ? null : _labels[code];

    /// <summary>The sorted union of labels, each text once.</summary>
    public static Alphabet Sorted(IEnumerable<object> labels)
    {
        var distinct = new Dictionary<string, object>(StringComparer.Ordinal);
        foreach (object label in labels)
        {
            string text = Symbol.Text(label);
            distinct[text] = distinct.TryGetValue(text, out object? kept) ? Symbol.Prefer(kept, label) : label;
            if (distinct.Count > Limits.Symbols)
            {
                throw Limits.TooManySymbols();
            }
        }
        object[] sorted = [.. distinct.Values];
        Array.Sort(sorted, Symbol.Compare);
        return new Alphabet(sorted);
    }

    /// <summary>The code of the symbol with this invariant text, or -1.</summary>
    public int IndexOf(string text) => _codes.GetValueOrDefault(text, -1);

    public Alphabet DeclareText() => new(_labels) { IsDeclaredText = true, IsTemplates = IsTemplates };

    public Alphabet DeclareTemplates() => new(_labels) { IsDeclaredText = true, IsTemplates = true };

    /// <summary>These symbols, as the events of a log if any of the alphabets that they came from is so.</summary>
    public Alphabet AsPartOf(IEnumerable<Alphabet> sources) =>
        sources.Any(source => source.IsTemplates) ? DeclareTemplates() : this;

    /// <summary>A copy of the labels.</summary>
    public object[] ToArray() => [.. _labels];

    /// <summary>The text form of a context, oldest symbol first. A gap is shown as a question mark.</summary>
    public string Join(ReadOnlySpan<ushort> codes)
    {
        var text = new StringBuilder(codes.Length);
        for (int i = 0; i < codes.Length; i++)
        {
            text.Append(i == 0 || IsCharacters ? "" : ContextSeparator)
                .Append(codes[i] == Symbol.Gap ? "?" : _texts[codes[i]]);
        }
        return text.ToString();
    }

    /// <summary>The symbols' texts in the text form of a context: the inverse of <see cref="Join"/>.</summary>
    public string[] Split(string context)
    {
        if (context.Length == 0)
        {
            return [];
        }
        if (_codes.ContainsKey(context))
        {
            return [context];
        }
        return IsCharacters
            ? [.. TextCoder.Compose(context).EnumerateRunes().Select(rune => rune.ToString())]
            : context.Split(ContextSeparator);
    }

    public override string ToString() => SafeText.List(_texts);
}

/// <param name="Values">Each label as a number; null where it is none.</param>
internal sealed record NumberReading(double?[] Values)
{
    public bool AreAll { get; } = Array.TrueForAll(Values, value => value is not null);
}
