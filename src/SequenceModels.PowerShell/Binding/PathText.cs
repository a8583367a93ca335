using System.Text.RegularExpressions;

namespace SequenceModels.Binding;

/// <summary>Tells the name of a file from other text.</summary>
internal static partial class PathText
{
    private const int LongestPath = 1024;

    /// <summary>Whether there is a file of that name, or the text is written as only paths are.</summary>
    public static bool LooksLikeFile(SessionState session, string text)
    {
        if (text.Length is 0 or > LongestPath || text.Any(char.IsControl))
        {
            return false;
        }
        return FileName().IsMatch(text)
            || File.Exists(Path.Combine(session.Path.CurrentFileSystemLocation.ProviderPath, text));
    }

    [GeneratedRegex(
        @"^(?:\.{1,2}|~|[a-z]:)[\\/]\w|^\S+\.(?:csv|tsv|txt|log|jsonl?|xlsx?|xes|fasta|fa|gz)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FileName();
}
