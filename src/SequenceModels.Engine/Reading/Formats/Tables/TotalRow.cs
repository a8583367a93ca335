namespace SequenceModels.Reading;

/// <summary>
/// Spreadsheets often end in a row of totals, which is no observation. The first row that is labelled so is held
/// back: it is data after all if another row follows it.
/// </summary>
internal sealed class TotalRow
{
    private bool _seen;

    public DataRecord? Held { get; set; }

    /// <summary>Whether this is the first cell of the first such row.</summary>
    public bool IsLabel(ReadOnlySpan<char> cell)
    {
        if (_seen || cell.Length is < 3 or > 12 || (cell[0] | 0x20) is not ('t' or 's' or 'g'))
        {
            return false;
        }
        Span<char> upper = stackalloc char[cell.Length];
        cell.ToUpperInvariant(upper);
        return _seen = upper.TrimEnd(':') is "TOTAL" or "TOTALS" or "GRAND TOTAL" or "SUM" or "SUMME" or "GESAMT";
    }
}
