using SequenceModels.Import;

namespace SequenceModels.Reading;

/// <summary>
/// Tells a file's format from the parameters, its extension and its first lines. It refuses to toss a coin.
/// </summary>
internal sealed class FormatDetector(FileSample sample, ImportOptions options)
{
    /// <summary>A run without spaces that is this long is characters, and not a word or a number.</summary>
    private const int LongRun = 20;
    private readonly string[] _lines = sample.Lines;

    public SequenceFormat Detect()
    {
        string extension = sample.Extension;
        if (_lines is [['@', ..], _, ['+', ..], ..])
        {
            throw Fault.Data(
                "UnsupportedFormat",
                $"'{sample.Name}' is FASTQ, whose quality lines would be read as data. Convert it to FASTA."
            );
        }
        if (extension is ".FASTA" or ".FA" or ".FNA" or ".FAA" or ".FFN" or ".FAS" or ".FSA")
        {
            return SequenceFormat.Fasta;
        }
        bool isTable = sample.IsNamedAsTable;
        // A table is told from the formats without records below.
        if (RecordFormat.Recognize(sample, options) is { Kind: not SequenceFormat.Csv } records)
        {
            return records.Kind;
        }
        if (options.Cells.AllNames.Any() || options.Cells.Split is not null)
        {
            return options.Cells.AllNames.Any() || isTable ? SequenceFormat.Csv : SequenceFormat.Line;
        }
        if (options.Delimiter == "")
        {
            return SequenceFormat.Token;
        }
        if (isTable)
        {
            return IsWide() ? SequenceFormat.Wide : SequenceFormat.Csv;
        }
        if (
            _lines.SkipWhile(line => line[0] is ';' or '#').ToArray() is [['>', ..], var letters, ..]
            && letters.Split(' ').SkipLast(1).All(block => block.Length == 10)
            && !letters.Contains(',')
        )
        {
            return SequenceFormat.Fasta;
        }
        if (extension == ".XML")
        {
            throw Fault.Data(
                "UnsupportedFormat",
                $"'{sample.Name}' holds objects, and is not XES. "
                    + $"Read them with PowerShell (Select-Xml, Import-Clixml) and pipe them to "
                    + $"ConvertTo-Sequence, or give -Format Text for its characters."
            );
        }
        if (options.Delimiter is { } given)
        {
            return HeaderRow.IsShown(sample, options.Cells, given) ? SequenceFormat.Csv : SequenceFormat.Token;
        }
        return _lines.Length == 0 ? SequenceFormat.Text : FromContent();
    }

    /// <summary>The format of a sheet, which can only be a table.</summary>
    public SequenceFormat DetectTable()
    {
        if (options.Format == SequenceFormat.Log || new TableExportFormat().Recognizes(sample, options))
        {
            return SequenceFormat.Log;
        }

        bool mayBeWide = !sample.HasSchema && !options.Cells.AllNames.Any() && options.Cells.Split is null;
        return mayBeWide && IsWide() ? SequenceFormat.Wide : SequenceFormat.Csv;
    }

    /// <summary>Whether the first line stands alone among lines that come again and again.</summary>
    public static bool MayStartWithHeader(FileSample sample) =>
        sample.Lines is [var first, .. var rest]
        && rest.Length >= 10
        && 4 * rest.Distinct().Count() <= rest.Length
        && !rest.Contains(first)
        && !NumberText.IsNumber(first);

    private static bool IsRun(string line) => !line.Any(c => char.IsWhiteSpace(c) || c is ',' or ';' or '|');

    private static bool IsDigitRun(string line) =>
        line.Length >= LongRun && !line.AsSpan().ContainsAnyExceptInRange('0', '9');

    private bool IsValue(string line) =>
        options.Cells.IsMissing(line) || (NumberText.IsNumber(line.Trim('"')) && !IsDigitRun(line));

    private SequenceFormat FromContent()
    {
        if (_lines is [var only] && IsRun(only))
        {
            return only.Contains('.') && IsValue(only) ? SequenceFormat.Line : SequenceFormat.Text;
        }
        if (
            _lines.All(IsRun)
            && _lines.Any(line => line.Length >= LongRun && !IsValue(line))
            && FromLongRuns() is { } runs
        )
        {
            return runs;
        }
        string[] values = [.. _lines.SkipWhile(line => !IsValue(line))];
        if (
            values.Length > 0
            && _lines.Length - values.Length <= Math.Min(values.Length, 20)
            && values.Count(IsValue) >= 0.9 * values.Length
            && (
                !values.Any(line => line.Contains(',') && line[0] != '"')
                || Delimiters.HasDecimalCommas(sample, options.Cells)
            )
            && !values.All(line => line.Contains(' '))
        )
        {
            return values.Length == _lines.Length ? SequenceFormat.Line : SequenceFormat.Csv;
        }
        if (_lines.All(IsRun))
        {
            return SequenceFormat.Line;
        }

        string delimiter = Delimiters.OfRagged(sample);
        if (HeaderRow.IsShown(sample, options.Cells, Delimiters.OfTable(sample, options.Cells)))
        {
            return SequenceFormat.Csv;
        }
        return FromWords(delimiter);
    }

    /// <summary>
    /// Lines of one width are wrapped text. Long lines of a few characters may be that, or a sequence each.
    /// </summary>
    private SequenceFormat? FromLongRuns()
    {
        if (_lines.Distinct().Count() < 0.9 * _lines.Length && _lines.SelectMany(line => line).Distinct().Count() > 10)
        {
            return null;
        }
        if (
            _lines[..^1].All(line => line.Length == _lines[0].Length)
            && _lines[^1].Length <= _lines[0].Length
            && (_lines[0].Length >= 50 || _lines[0].Length % 10 == 0)
        )
        {
            return SequenceFormat.Text;
        }
        return _lines.Average(line => line.Length) < LongRun && !_lines.Any(line => line.Length > 200)
            ? null
            : throw Fault.Data(
                "AmbiguousFormat",
                $"'{sample.Name}' has long lines without spaces. "
                    + $"Give -Format Text to join them into one sequence of characters, "
                    + $"-Format Token -Delimiter '' for a sequence of characters per line, "
                    + $"or -Format Line for a symbol per line."
            );
    }

    /// <summary>Lines with several words are prose, phrases that are one symbol each, or sequences of tokens.</summary>
    private SequenceFormat FromWords(string delimiter)
    {
        string[] words =
        [
            .. _lines.SelectMany(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
        ];
        string[][] rows = [.. sample.Rows(delimiter).Select(row => row.Cells[..row.Filled])];
        string[] tokens = [.. rows.SelectMany(row => row)];
        string[] distinctLines = [.. _lines.Distinct()];
        int distinct = tokens.Distinct().Count();
        bool linesRecur = distinctLines.Length <= 0.75 * _lines.Length;
        bool tokensRecur = distinct <= 0.75 * tokens.Length;
        int ends = words.Count(word => word is [.., >= 'a' and <= 'z' or > '\u007F', '.' or '!' or '?' or ',']);
        bool sentences = 100 * ends >= words.Length && 2 * ends <= words.Length;

        if (tokens.Length > 0 && tokens.All(IsValue))
        {
            return rows.Length > 2 && rows.All(row => row.Length == rows[0].Length) && rows[0].Length < rows.Length
                ? SequenceFormat.Csv
                : SequenceFormat.Token;
        }
        // Phrases: a word belongs to one of them, or always has the same place.
        if (
            linesRecur
            && rows.All(row => row.Length <= 8)
            && rows.SelectMany(row => row.Select((token, i) => (token, i))).Distinct().Count() <= 1.1 * distinct
        )
        {
            return SequenceFormat.Line;
        }
        if (
            !linesRecur
            && (sentences || words.Distinct().Count() > 200)
            && words.Length >= 5 * _lines.Length
            && words.Count(word => word.Any(char.IsDigit)) < 0.1 * words.Length
        )
        {
            return LogFormat.HasBareMessages(sample) ? SequenceFormat.Log : SequenceFormat.Text;
        }
        if (
            !sentences
            && tokensRecur
            && (
                rows.Any(row => row.Distinct().Count() < row.Length)
                || (!linesRecur && rows.Any(row => row.Length != rows[0].Length))
            )
            && tokens.Count(token => token.Contains(':')) < rows.Length
        )
        {
            // A message has both words and values, and a row of symbols has tokens of one kind.
            bool areMixed =
                2 * rows.Count(row => row.Any(IsValue) && !row.All(token => token.Any(char.IsDigit))) > rows.Length;
            return areMixed && LogFormat.HasBareMessages(sample) ? SequenceFormat.Log : SequenceFormat.Token;
        }
        if (LogFormat.HasBareMessages(sample))
        {
            return SequenceFormat.Log;
        }
        throw Fault.Data(
            "AmbiguousFormat",
            $"'{sample.Name}' can be read in several ways. "
                + $"Give -Format Text for its characters, Token for a sequence of words per line, "
                + $"Line for a symbol per line, or Log for an event per line; for a table, give -Column."
        );
    }

    /// <summary>
    /// A table is wide when it is one row of values, or its rows differ in length and its columns share their symbols.
    /// </summary>
    private bool IsWide()
    {
        SampleRow[] rows = sample.Rows(
            options.Delimiter ?? sample.Declared ?? Delimiters.OfTable(sample, options.Cells)
        );
        if (rows is [var only])
        {
            return only.Filled > 2 && (only.Cells.Distinct().Count() < only.Filled || only.Cells.All(IsValue));
        }
        if (
            rows.Length == 0
            || rows.All(row => row.Filled == rows[0].Filled)
            || rows.Any(row => row.Cells.Any(HeaderRow.IsValue))
        )
        {
            return false;
        }
        return rows.Select(row => row.Cells[0])
            .Intersect(rows.SelectMany(row => row.Cells.Skip(1)))
            .Any(cell => cell.Length > 0 && rows[0].Cells.Contains(cell));
    }
}
