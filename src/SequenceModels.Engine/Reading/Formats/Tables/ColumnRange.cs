namespace SequenceModels.Reading;

/// <summary>Neighbouring columns that are given by the first and the last, as in Jul.93..Jun.99 or 15..86.</summary>
internal static class ColumnRange
{
    private const string Mark = "..";

    /// <summary>
    /// The ways to read a text as a range. There may be several, since names may hold dots themselves.
    /// </summary>
    public static IEnumerable<(string First, string Last)> Readings(string text)
    {
        for (int at = 1; at + Mark.Length < text.Length; at++)
        {
            if (text.AsSpan(at).StartsWith(Mark))
            {
                yield return (text[..at], text[(at + Mark.Length)..]);
            }
        }
    }

    /// <summary>The indices that a name or a range stands for; null if the table lacks it.</summary>
    /// <param name="indexOf">Finds one column, or gives -1.</param>
    public static IEnumerable<int>? Expand(string text, Func<string, int> indexOf)
    {
        if (indexOf(text) is >= 0 and var only)
        {
            return [only];
        }

        foreach (var (firstName, lastName) in Readings(text))
        {
            int first = indexOf(firstName);
            int last = indexOf(lastName);
            if (first < 0 || last < 0)
            {
                continue;
            }

            return first <= last
                ? Enumerable.Range(first, last - first + 1)
                : throw Fault.Argument(
                    "ConflictingParameters",
                    $"The range '{text}' runs from right to left. Give it as '{lastName}..{firstName}'."
                );
        }
        return null;
    }
}
