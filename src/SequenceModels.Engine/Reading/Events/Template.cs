using System.Text;

namespace SequenceModels.Reading;

/// <summary>
/// A message with wildcards in place of its values. Its tokens decide what it matches; its punctuation is only kept
/// for people to read.
/// </summary>
internal sealed class Template
{
    public const string Wildcard = "<*>";
    private const string Openers = "([{";
    private const string Closers = ")]}";

    /// <summary>What stands before each token, and last what follows them all.</summary>
    private readonly string[] _gaps;
    private string? _text;

    private Template(string[] tokens, string[] gaps)
    {
        Tokens = tokens;
        _gaps = gaps;
        WordCount = tokens.Count(token => token != Wildcard);
    }

    /// <summary>Words and wildcards.</summary>
    public string[] Tokens { get; }

    public int WordCount { get; }

    public string Text => _text ??= Write();

    /// <summary>
    /// Masks a message's values. Values that follow each other share a wildcard, as lists vary in length.
    /// </summary>
    public static Template OfMessage(ReadOnlySpan<char> message) => Read(message, keepWildcards: false);

    /// <summary>Reads a template's text, in which each wildcard that is written counts.</summary>
    public static Template Parse(string text) => Read(text, keepWildcards: true);

    public Template WithWildcardAt(int index)
    {
        string[] tokens = [.. Tokens];
        tokens[index] = Wildcard;
        return new Template(tokens, _gaps);
    }

    /// <summary>Whether a token stands in quotes, as values often do.</summary>
    public bool IsQuoted(int index) => _gaps[index] is [.., '"' or '\''] && _gaps[index + 1] is ['"' or '\'', ..];

    /// <summary>Whether nothing but a space parts a token from the one before.</summary>
    public bool FollowsDirectly(int index) => _gaps[index] == " ";

    private static Template Read(ReadOnlySpan<char> text, bool keepWildcards)
    {
        var tokens = new List<string>();
        var gaps = new List<string>();
        var reader = new MessageTokens(text);
        int end = 0;
        while (reader.MoveNext())
        {
            bool joinsRun =
                reader.IsValue && tokens is [.., Wildcard] && !(keepWildcards && reader.Current is Wildcard);
            if (!joinsRun)
            {
                gaps.Add(text[end..reader.Start].ToString());
                tokens.Add(reader.IsValue ? Wildcard : reader.Current.ToString());
            }
            end = reader.End;
        }
        gaps.Add(reader.Text[end..].ToString());
        return new Template([.. tokens], [.. gaps]);
    }

    /// <summary>
    /// Joining values can swallow one bracket of a pair. This blanks the other, and empty pairs after a value.
    /// </summary>
    private static void DropLoneBrackets(StringBuilder text)
    {
        var open = new Stack<int>();
        for (int i = 0; i < text.Length; i++)
        {
            int kind = Closers.IndexOf(text[i]);
            if (Openers.Contains(text[i]))
            {
                open.Push(i);
            }
            else if (kind >= 0 && (open.Count == 0 || text[open.Peek()] != Openers[kind]))
            {
                text[i] = ' ';
            }
            else if (kind >= 0)
            {
                int start = open.Pop();
                if (start == i - 1 && start >= 2 && text[start - 1] == ' ' && text[start - 2] == '>')
                {
                    text[start] = ' ';
                    text[i] = ' ';
                }
            }
        }
        foreach (int start in open)
        {
            text[start] = ' ';
        }
    }

    private string Write()
    {
        var text = new StringBuilder();
        for (int i = 0; i < Tokens.Length; i++)
        {
            text.Append(_gaps[i]).Append(Tokens[i]);
        }
        text.Append(_gaps[^1]);
        if (WordCount < Tokens.Length)
        {
            DropLoneBrackets(text);
        }
        string[] parts = text.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return parts.Length == 0 ? "(empty)" : string.Join(' ', parts);
    }
}
