namespace SequenceModels.Reading;

/// <summary>Takes the values of a line off one by one, for the formats whose values are parted by spaces.</summary>
internal ref struct LineScanner(ReadOnlySpan<char> line)
{
    public ReadOnlySpan<char> Rest { get; private set; } = line.TrimStart();

    /// <summary>A dash stands for a value that is not known.</summary>
    public static ReadOnlySpan<char> Known(ReadOnlySpan<char> value) => value is "-" ? default : value;

    public void Skip(int count) => Rest = Rest[count..].TrimStart();

    /// <summary>Moves on without passing over spaces, which would join an empty value to the next.</summary>
    public void Advance(int count) => Rest = Rest[count..];

    public ReadOnlySpan<char> Word()
    {
        int end = Rest.IndexOfAny(' ', '\t');
        ReadOnlySpan<char> word = end < 0 ? Rest : Rest[..end];
        Skip(word.Length);
        return word;
    }

    /// <summary>A word, or a text in quotes in which a quote is doubled or follows a backslash.</summary>
    /// <param name="backslashEscapes">False where a backslash is a character like any other.</param>
    public ReadOnlySpan<char> Value(bool backslashEscapes = true)
    {
        if (Rest is not ['"', ..])
        {
            return Word();
        }
        int end = 1;
        bool hasEscapes = false;
        while (end < Rest.Length && (Rest[end] != '"' || Rest[end..] is ['"', '"', ..]))
        {
            bool isEscape = Rest[end] == '"' || (backslashEscapes && Rest[end] == '\\');
            hasEscapes |= isEscape;
            end += isEscape ? 2 : 1;
        }
        end = Math.Min(end, Rest.Length);
        ReadOnlySpan<char> value = Rest[1..end];
        Skip(Math.Min(end + 1, Rest.Length));
        return hasEscapes ? Unescape(value, backslashEscapes) : value;
    }

    /// <summary>A value that runs up to the next comma, unless it stands in quotes.</summary>
    public ReadOnlySpan<char> Cell()
    {
        if (Rest is not ['"', ..])
        {
            return Until(',');
        }
        ReadOnlySpan<char> value = Value(backslashEscapes: false);
        Until(',');
        return value;
    }

    /// <summary>What stands before a separator, which is passed over; all that is left if there is none.</summary>
    public ReadOnlySpan<char> Until(char separator)
    {
        int end = Rest.IndexOf(separator);
        ReadOnlySpan<char> value = end < 0 ? Rest : Rest[..end];
        Advance(end < 0 ? Rest.Length : end + 1);
        return value;
    }

    private static string Unescape(ReadOnlySpan<char> value, bool backslashEscapes)
    {
        var text = new System.Text.StringBuilder(value.Length);
        for (int i = 0; i < value.Length; i++)
        {
            if (value[i..] is ['"', '"', ..] || (backslashEscapes && value[i..] is ['\\', '"' or '\\' or ']', ..]))
            {
                i++;
            }
            text.Append(value[i]);
        }
        return text.ToString();
    }
}
