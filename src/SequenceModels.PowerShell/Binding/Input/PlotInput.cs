using SequenceModels.Plots;
using SequenceModels.Rows;

namespace SequenceModels.Binding;

/// <summary>Reads rows of any type, or one object with an array per column, as the data of a picture.</summary>
internal static class PlotInput
{
    private const int SampleSize = 300;

    /// <param name="stopping">Asked while a long column is read.</param>
    public static PlotData Read(IReadOnlyList<object?> rows, Func<bool> stopping) =>
        new(
            NamesOf(rows[0]),
            name => ReadColumn(rows, name, stopping),
            rows.Count <= SampleSize
                ? null
                : Read(
                    [
                        .. Thinning
                            .Buckets(rows.Count, SampleSize)
                            .Select((part, i) => rows[part.Start + i % (part.End - part.Start)]),
                    ],
                    stopping
                )
        );

    /// <summary>The columns that wildcards name, in the order asked for.</summary>
    public static string[] Match(IReadOnlyList<string> names, string[] patterns) =>
        [
            .. patterns
                .SelectMany(pattern =>
                    !names.Contains(pattern, StringComparer.OrdinalIgnoreCase)
                    && names.Where(name => IsLike(name, pattern)).ToArray() is [_, ..] found
                        ? found
                        : [names[Table.Find(names, pattern)]]
                )
                .Distinct(),
        ];

    public static SequenceModelException OneAtATime(int count, string what) =>
        Fault.Argument(
            "SeveralInputs",
            $"The input holds {count} {what}, and a picture shows one. "
                + $"Choose it, for example with Select-Object -First 1."
        );

    private static Array ReadColumn(IReadOnlyList<object?> rows, string name, Func<bool> stopping)
    {
        var cells = new object?[rows.Count];
        for (int i = 0; i < cells.Length; i++)
        {
            if (i % 4096 == 0 && stopping())
            {
                throw new PipelineStoppedException();
            }
            cells[i] = Values.Unwrap(
                Values.Unwrap(rows[i]) is ColumnRow row && row.Layout.Find(name) is { } column
                    ? column.Read(row)
                    : TableInput.Cell(rows[i], name, i)
            );
        }
        if (cells is [Array numbers and (double[] or int[])])
        {
            return numbers;
        }
        if (Values.Elements(cells[0]) is not { } elements)
        {
            return cells;
        }
        return cells.Length == 1
            ? Array.ConvertAll(elements, Values.Unwrap)
            : throw OneAtATime(rows.Count, "objects with an array per column");
    }

    // A layout leaves out the declared properties that do not apply.
    private static string[] NamesOf(object? row) =>
        Values.Unwrap(row) is ColumnRow known
            ? [.. known.Layout.Columns.Select(column => column.Name)]
            : TableInput.NamesOf(row);

    private static bool IsLike(string name, string pattern)
    {
        try
        {
            return WildcardPattern
                .Get(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant)
                .IsMatch(name);
        }
        catch (WildcardPatternException)
        {
            return false;
        }
    }
}
