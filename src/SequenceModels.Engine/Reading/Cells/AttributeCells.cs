using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Collects the cells of a column that is kept beside the values. Each cell is a number or a text by itself, so that a
/// watcher, which sees one at a time, reads it as a batch does.
/// </summary>
/// <param name="isAsked">Whether the user named the column. One that is kept unasked never draws a complaint.</param>
internal sealed class AttributeCells(string name, ColumnOptions options, bool isAsked)
{
    private readonly LabelSet _labels = new();
    private readonly ChunkList<int> _codes = new();

    public string Name => name;

    /// <summary>The fields that a log keeps without being asked.</summary>
    public static string[] OfLogs { get; } = [LogField.Level, LogField.Status, "Duration"];

    /// <summary>What one cell stands for, with no others to go by; null for an empty one.</summary>
    public static object? ValueOf(object? cell, ColumnOptions options)
    {
        if (Symbol.IsGap(cell) || options.IsMissing(Symbol.Text(cell!)))
        {
            return null;
        }

        char mark = options.Culture is { } culture ? NumberText.MarkOf(culture) : NumberText.MarkOf(cell as string);
        return Read(cell!, mark);
    }

    /// <summary>A cell that is not empty, as it may be kept.</summary>
    public static object WithoutSecret(string name, object cell) =>
        cell is string || Secrets.IsSecretName(name) ? Secrets.MaskField(name, Symbol.Text(cell)) : cell;

    /// <summary>Gives a cell to a row. The rows before it that got none are empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int row, ReadOnlySpan<char> cell, Place place)
    {
        cell = cell.Trim();
        if (cell.IsEmpty)
        {
            return;
        }

        if (_labels.TryFind(cell, out int code))
        {
            SetCode(row, code);
        }
        else if (!options.IsMissing(cell))
        {
            SetCode(row, _labels.Add(cell.ToString(), place));
        }
    }

    /// <param name="value">A gap, or a value other than text.</param>
    public void SetTyped(int row, object? value, Place place)
    {
        if (!Symbol.IsGap(value) && !(options.Missing is not null && options.IsMissing(Symbol.Text(value!))))
        {
            SetCode(row, _labels.TryFind(value!, out int code) ? code : _labels.Add(value!, place));
        }
    }

    /// <summary>Null for a column that nobody asked for and no row has.</summary>
    /// <param name="rows">For each value of the sequences, its row; null when they are the rows as they came.</param>
    public AttributeColumn? Build(int rowCount, int[]? rows, DecimalMark marks, Work work)
    {
        if (_labels.Count == 0 && !isAsked)
        {
            return null;
        }

        PadTo(rowCount);
        char mark = isAsked ? marks.Choose(_labels.Texts()) : '.';
        object[] values = [.. _labels.Labels.Select(label => Read(WithoutSecret(name, label), mark))];
        if (isAsked)
        {
            WarnOfOddCells(values, work);
        }

        return new AttributeColumn(name, values, _codes.Take(new RowSet(null, 0, rows?.Length ?? rowCount, rows)));
    }

    /// <summary>Every value of an attribute is made here.</summary>
    /// <param name="mark">The decimal mark, or 0 for the point.</param>
    private static object Read(object cell, char mark)
    {
        if (cell is TimeSpan span)
        {
            return span.TotalSeconds;
        }

        if (cell is not string text)
        {
            return Symbol.IsScalar(cell) ? cell : Symbol.Text(cell);
        }

        if (NumberText.IsCode(text))
        {
            return text;
        }

        if (NumberText.TryParseWhole(text, out long whole))
        {
            return NumberText.Box(whole);
        }

        return NumberText.TryParse(text, mark == ',' ? ',' : '.', out double number) ? number : text;
    }

    private void WarnOfOddCells(object[] values, Work work)
    {
        // With so many different numbers to a word, the column is meant to hold numbers.
        const int NumbersPerStrayWord = 10;

        static bool IsWord(object value) => value is string text && !NumberText.IsCode(text);

        int wordCount = values.Count(IsWord);
        if (values.Length == 0)
        {
            work.Warn($"The attribute '{name}' is empty in every row.");
        }
        else if (wordCount > 0 && values.Count(Symbol.IsNumber) >= NumbersPerStrayWord * wordCount)
        {
            int first = Array.FindIndex(values, IsWord);
            work.Warn(
                $"The attribute '{name}' holds numbers, but '{SafeText.Shorten((string)values[first])}' "
                    + $"({_labels.PlaceOf(first)}) is none, and was kept as text. "
                    + $"If it marks a missing value, name it with -Missing."
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetCode(int row, int code)
    {
        PadTo(row);
        _codes.Add(code);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PadTo(int rowCount)
    {
        while (_codes.Count < rowCount)
        {
            _codes.Add(AttributeColumn.Empty);
        }
    }
}
