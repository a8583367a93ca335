using System.Collections;
using SequenceModels.Bct;

namespace SequenceModels.Commands.Bct;

/// <summary>
/// Reads -Probability: for each context, probabilities in alphabet order or a table of them by symbol.
/// </summary>
internal static class ProbabilityInput
{
    private const string Separator = " > ";

    public static SpecifiedTree Read(IDictionary table, Alphabet? declared)
    {
        // Sorted, since a hashtable's order changes from run to run and the first fault should not.
        (object Key, object? Value)[] entries =
        [
            .. Entries(table).OrderBy(entry => Symbol.Text(entry.Key), StringComparer.Ordinal),
        ];
        if (entries.Length == 0)
        {
            throw Fault.Argument(
                "InvalidProbability",
                $"-Probability is empty. Give each context with its probabilities, as in @{{ a = 0.9, 0.1; "
                    + $"b = 0.2, 0.8 }}."
            );
        }
        Alphabet alphabet = declared ?? Infer(entries);
        return SpecifiedTree.Create(
            alphabet,
            entries.Select(entry => (Symbol.Text(entry.Key), Row(Symbol.Text(entry.Key), entry.Value, alphabet)))
        );
    }

    private static IEnumerable<(object Key, object? Value)> Entries(IDictionary table) =>
        table.Keys.Cast<object>().Select(key => (Values.Unwrap(key)!, Values.Unwrap(table[key])));

    /// <summary>
    /// The symbols that the tables name; else those of the contexts; else, for the root alone, the numbers from 0.
    /// </summary>
    private static Alphabet Infer((object Key, object? Value)[] entries)
    {
        object[] named =
        [
            .. entries
                .Select(entry => entry.Value)
                .OfType<IDictionary>()
                .SelectMany(Entries)
                .Select(cell => Label(cell.Key)),
        ];
        if (named.Length > 0)
        {
            return Alphabet.Sorted(named);
        }
        int size = Values.Elements(entries[0].Value)?.Length ?? 1;
        object[] keys = [.. entries.Select(entry => Label(entry.Key)).Where(key => key is not "")];
        if (keys.Length == 0)
        {
            return new Alphabet(Enumerable.Range(0, size).Cast<object>());
        }

        string[] texts = Array.ConvertAll(keys, Symbol.Text);
        if (texts.Any(text => text.Contains(Separator, StringComparison.Ordinal)))
        {
            return Alphabet.Sorted(keys.SelectMany(key => key is string text ? text.Split(Separator) : new[] { key }));
        }
        // As many contexts as symbols make a tree of depth 1, so each is one symbol, unless they are spelt in just that
        // many characters.
        Alphabet characters = TextCoder.Encode(string.Concat(texts)).Alphabet;
        Alphabet words = Alphabet.Sorted(keys);
        return keys.Length == size && (words.IsCharacters || characters.Count != size) ? words : characters;
    }

    private static object Label(object key) => Symbol.IsScalar(key) ? key : Symbol.Text(key);

    private static double[] Row(string context, object? value, Alphabet alphabet)
    {
        if (value is not IDictionary cells)
        {
            return [.. (Values.Elements(value) ?? [value]).Select(cell => Number(context, cell))];
        }
        var row = new double[alphabet.Count];
        foreach (var (symbol, cell) in Entries(cells))
        {
            int code = alphabet.IndexOf(Symbol.Text(symbol));
            if (code < 0)
            {
                throw SpecifiedTree.Invalid(
                    context,
                    $"gives a probability to '{SafeText.Shorten(Symbol.Text(symbol))}', "
                        + $"which is not in the alphabet ({alphabet})."
                );
            }
            row[code] = Number(context, cell);
        }
        return row;
    }

    private static double Number(string context, object? cell) =>
        Values.Unwrap(cell) is { } value && Symbol.TryReadNumber(value, out double number) && !double.IsNaN(number)
            ? number
            : throw SpecifiedTree.Invalid(
                context,
                $"has '{SafeText.Shorten(Symbol.Text(Values.Unwrap(cell) ?? "$null"))}' where a probability is needed."
            );
}
