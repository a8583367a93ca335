using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>Readies a log's own text for being kept in a row.</summary>
internal static class LogText
{
    private const int LongestKept = 1000;

    public static string Keep(ReadOnlySpan<char> text) => SafeText.Shorten(Mask(LineCleaner.Clean(text)).ToString(), LongestKept);

    public static ReadOnlySpan<char> Mask(ReadOnlySpan<char> text) => text;
}
