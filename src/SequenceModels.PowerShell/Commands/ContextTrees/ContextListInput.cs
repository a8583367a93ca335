using SequenceModels.ContextTrees;
using SequenceModels.Rows;

namespace SequenceModels.Commands.ContextTrees;

/// <summary>Reads New-CtxTree's -Context. Each context is its text, an array of its symbols, or a node.</summary>
internal static class ContextListInput
{
    private const string Separator = " > ";

    public static ContextTree Read(object?[] items, Alphabet? declared)
    {
        Given[] contexts = [.. items.Select(ReadOne)];
        Alphabet alphabet = declared ?? Infer(contexts);
        if (alphabet.Count == 0)
        {
            throw Fault.Argument("InvalidContext", $"-Context holds no symbol. Give the symbols with -Alphabet.");
        }

        IEnumerable<string[]> texts = contexts.Select(context =>
            context.Text is { } text ? alphabet.Split(text) : Array.ConvertAll(context.Symbols, Symbol.Text)
        );
        var list = new ContextList(alphabet, texts, Invalid);
        list.RequireEachPastServed();
        return new ContextTree(alphabet, list.Nodes, training: null);
    }

    private static SequenceModelException Invalid(string context, InvariantText problem) =>
        Fault.Argument(
            "InvalidContext",
            $"-Context forms no tree. The context '{SafeText.Shorten(context)}' {Invariant(problem)}"
        );

    private static Given ReadOne(object? item, int index)
    {
        object? value = Values.Unwrap(item);
        if (value is ContextNode node)
        {
            return new Given(null, node.GetSymbols());
        }

        object[] Scalars(object?[] parts) =>
            Array.ConvertAll(parts, part =>
                Values.TryScalar(part, out object? scalar) && !Symbol.IsGap(scalar)
                    ? scalar!
                    : throw Fault.Argument(
                        "InvalidContext",
                        $"Context {index + 1} holds a {Values.TypeName(part)}, which is no symbol. The root is ''."
                    )
            );

        return Values.Elements(value) is { } elements
            ? new Given(null, Scalars(elements))
            : new Given(Symbol.Text(Scalars([value])[0]), []);
    }

    /// <summary>Texts are made of characters, unless some context shows that the symbols are words.</summary>
    private static Alphabet Infer(Given[] contexts)
    {
        object[] symbols = [.. contexts.SelectMany(context => context.Symbols)];
        string[] texts = [.. contexts.Select(context => context.Text).OfType<string>().Where(text => text != "")];
        bool areWords =
            !Alphabet.Sorted(symbols).IsCharacters
            || texts.Any(text => text.Contains(Separator, StringComparison.Ordinal));

        IEnumerable<object> inTexts = areWords
            ? texts.SelectMany(text => text.Split(Separator))
            : TextCoder.Encode(string.Concat(texts)).Alphabet.ToArray();
        return Alphabet.Sorted(symbols.Concat(inTexts));
    }

    /// <param name="Text">Null when the symbols were given one by one.</param>
    private sealed record Given(string? Text, object[] Symbols);
}
