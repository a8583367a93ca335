using System.Text.RegularExpressions;
using SequenceModels.Logs;
using SequenceModels.Reading;

namespace SequenceModels.Reports;

/// <summary>Reads lines back from a log that is as it was when judged, or has only grown.</summary>
internal static partial class SourceLines
{
    private const int LongestLine = 1 << 14;

    /// <summary>Those of the lines that can be had, by their numbers. Pass each through <see cref="Quote"/>.</summary>
    public static Dictionary<long, string> Read(SourceFile file, HashSet<long> numbers, Work work)
    {
        var lines = new Dictionary<long, string>();
        bool Keep(long number, ReadOnlySpan<char> line)
        {
            if (numbers.Contains(number))
            {
                lines[number] = line.ToString();
            }

            return lines.Count < numbers.Count;
        }

        Walk(file, Keep, work);
        return lines;
    }

    /// <param name="visit">Given each line with its number; false ends the walk.</param>
    public static void Walk(SourceFile source, Func<long, ReadOnlySpan<char>, bool> visit, Work work)
    {
        // A path that arrives as mere text has no mark. It may be another machine's, and must not be read here.
        if (source.Mark is null || !FileMarks.Holds(source.Path, source.Mark))
        {
            return;
        }

        try
        {
            using var file = TextFile.Open(source.Path, encoding: null, work.Inner());
            file.ToleratesDamage = true;
            var reader = new LineReader(file, LongestLine);
            bool goesOn = reader.Next() && !NamesSecretColumn(reader.Line.ToString());
            while (goesOn)
            {
                goesOn = visit(reader.Number, reader.Line) && reader.Next();
            }
        }
        catch (SequenceModelException)
        {
            // A workbook, or a file that can no longer be read. The report still gives its name and line.
        }
    }

    /// <summary>Whether text has the words of an event. A mark misses a change in a file's middle.</summary>
    public static bool Holds(string text, string eventText) =>
        Word().Matches(eventText).All(word => text.Contains(word.Value, StringComparison.OrdinalIgnoreCase));

    /// <summary>A line as it may be shown. Only their form tells the lines of a private key.</summary>
    public static string Quote(string line) =>
        LogText.Keep(KeyLine().Replace(line, Secrets.Masked).Replace("\t", "    ", StringComparison.Ordinal));

    /// <summary>In a row of a table nothing marks a secret but its column, so such a table is not quoted.</summary>
    private static bool NamesSecretColumn(string firstLine)
    {
        string[] cells = Array.ConvertAll(firstLine.Split(',', ';', '\t', '|'), cell => cell.Trim(' ', '"'));
        return cells.Length > 1
            && Array.Exists(cells, cell => ColumnName().IsMatch(cell) && Secrets.IsSecretName(cell));
    }

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[\p{L}_][\w .-]{0,40}$")]
    private static partial Regex ColumnName();

    /// <summary>A full line of Base64 in a key, or a padded last one. A digest has one case only.</summary>
    [GeneratedRegex(
        @"(?<!\S)(?=\S*[a-z])(?=\S*[A-Z])(?=\S*[0-9+=])([A-Za-z0-9+/]{64,76}|[A-Za-z0-9+/]{10,75}={1,2})\s*$"
    )]
    private static partial Regex KeyLine();
}
