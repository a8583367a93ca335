using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>Readies a log's own text for being kept in a row.</summary>
internal static class LogText
{
    private const int LongestKept = 1000;

    /// <summary>A secret that begins in the part that is kept must be seen whole to be recognized.</summary>
    private const int LongestSearched = 4 * LongestKept;

    public static string Keep(ReadOnlySpan<char> text) => SafeText.Shorten(Mask(LineCleaner.Clean(text)), LongestKept);

    public static string Mask(ReadOnlySpan<char> text) =>
        Secrets.Mask(text[..Math.Min(text.Length, LongestSearched)].ToString());
}
