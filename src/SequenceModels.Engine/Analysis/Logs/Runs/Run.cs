using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>A line of a run that is not blank.</summary>
/// <param name="Text">Without what was meant for a terminal. Its secrets are not masked yet.</param>
/// <param name="Words">
/// Its words in lower case with a space after each, and # for each run of words with digits.
/// </param>
internal readonly record struct RunLine(long Number, string Text, string Words);

/// <summary>
/// The physical lines of one run's log. They are not made into entries, since most of what tells why a build failed has
/// no header, and would vanish into the entry above it.
/// </summary>
internal sealed partial record Run(string Path, RunLine[] Lines)
{
    private const int LongestLine = 1000;

    public static Run Read(string path, Encoding? encoding, int skip, Work work)
    {
        var lines = new List<RunLine>();
        var shared = new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        var buffer = new char[2 * LongestLine];
        foreach (LogLine line in LogConverter.ReadLines([path], encoding, work).Skip(skip))
        {
            ReadOnlySpan<char> clean = LineCleaner.Clean(line.Text).TrimEnd();
            ReadOnlySpan<char> body = BodyOf(clean);
            if (body.IsWhiteSpace())
            {
                continue;
            }

            ReadOnlySpan<char> words = buffer.AsSpan(0, WriteWords(body, buffer));
            if (!shared.TryGetValue(words, out string? kind))
            {
                kind = words.ToString();
                shared.Set.Add(kind);
            }

            lines.Add(new RunLine(line.Number, clean.Length == line.Text.Length ? line.Text : clean.ToString(), kind));
        }

        return new Run(path, [.. lines]);
    }

    /// <summary>
    /// The part of a line that is judged: its start, without the time that a build server puts in front.
    /// </summary>
    public static ReadOnlySpan<char> BodyOf(ReadOnlySpan<char> line)
    {
        line = line[..Math.Min(line.Length, LongestLine)];
        foreach (ValueMatch stamp in Stamp().EnumerateMatches(line))
        {
            return line[stamp.Length..];
        }

        return line;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WriteWords(ReadOnlySpan<char> text, Span<char> words)
    {
        int length = 0;
        for (int at = 0; at < text.Length; at++)
        {
            int start = length;
            bool hasDigit = false;
            for (; at < text.Length && char.IsLetterOrDigit(text[at]); at++)
            {
                hasDigit |= char.IsDigit(text[at]);
                words[length++] = char.ToLowerInvariant(text[at]);
            }

            if (hasDigit)
            {
                length = words[..start] is [.., '#', ' '] ? start - 2 : start;
                words[length++] = '#';
            }

            if (hasDigit || length > start)
            {
                words[length++] = ' ';
            }
        }

        return length;
    }

    [GeneratedRegex(@"^\W?\d{4}-\d\d-\d\d[T ][\d:.,]+Z?\]?")]
    private static partial Regex Stamp();
}
