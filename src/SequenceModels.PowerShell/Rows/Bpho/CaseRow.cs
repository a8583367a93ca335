using SequenceModels.Bpho;

namespace SequenceModels.Rows;

/// <summary>One case, with a column per feature and one for the response.</summary>
public sealed class CaseRow : ColumnRow
{
    private CaseRow(Cases source, RowLayout layout, int index)
    {
        Source = source;
        Layout = layout;
        Index = index;
    }

    internal Cases Source { get; }

    internal int Index { get; }

    internal override RowLayout Layout { get; }

    /// <summary>The features' values, in the order of their columns.</summary>
    public object?[] GetFeatures() => Array.ConvertAll(Source.Features, column => column.Alphabet[column.Codes[Index]]);

    internal static IEnumerable<CaseRow> All(Cases cases)
    {
        var (names, columns) = cases.AllColumns();
        RowLayout layout = RowLayout
            .Of<CaseRow>()
            .With(names, (CaseRow row, int j) => columns[j].Alphabet[columns[j].Codes[row.Index]]);
        return Enumerable.Range(0, cases.Count).Select(index => new CaseRow(cases, layout, index));
    }
}
