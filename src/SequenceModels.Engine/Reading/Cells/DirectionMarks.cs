namespace SequenceModels.Reading;

/// <summary>
/// The invisible marks that Hebrew, Arabic and Persian cultures, and Windows, put in numbers and dates.
/// </summary>
internal static class DirectionMarks
{
    private const char LeftToRight = '\u200E';
    private const char RightToLeft = '\u200F';
    private const char ArabicLetter = '\u061C';

    public static bool AreIn(ReadOnlySpan<char> text) => text.ContainsAny(LeftToRight, RightToLeft, ArabicLetter);

    public static string Remove(ReadOnlySpan<char> text) =>
        string.Concat(text.ToString().Split(LeftToRight, RightToLeft, ArabicLetter));
}
