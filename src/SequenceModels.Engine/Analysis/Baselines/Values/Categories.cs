namespace SequenceModels.Baselines.Values;

/// <summary>
/// Sorts the values of an attribute into numbered categories. An empty cell is one, and measurements all share another.
/// </summary>
internal sealed class Categories
{
    public const int Empty = 0;
    public const int Measurement = 1;

    /// <summary>A value that the table does not have.</summary>
    public const int New = 2;

    public const int FirstNamed = 3;

    // Whole numbers that recur so often, on average, may be codes.
    private const int LeastRowsPerCode = 20;

    private readonly Dictionary<object, int> _byLabel = [];
    private readonly bool _isCode;

    public Categories(BinnedColumn column)
    {
        _isCode = AttributeMeaning.IsCode(column.Name);
        int numberCount = column.Labels.Count(label => label is double);
        int filled = column.Cells.Length - column.Cells.AsSpan().Count(BinnedColumn.Empty);
        NamesNumbers =
            column.IsExact
            && numberCount > 0
            && filled >= LeastRowsPerCode * numberCount
            && !AttributeMeaning.IsDuration(column.Name);

        Labels = Array.FindAll(column.Labels, label => label is string || NamesNumbers);
        foreach (object label in Labels)
        {
            _byLabel.Add(label, FirstNamed + _byLabel.Count);
        }

        OfLabels = Array.ConvertAll(column.Labels, label => _byLabel.GetValueOrDefault(label, Measurement));
    }

    /// <summary>Those of the categories from <see cref="FirstNamed"/> on.</summary>
    public object[] Labels { get; }

    /// <summary>For each of the column's labels, its category.</summary>
    public int[] OfLabels { get; }

    /// <summary>Whether each number is a category of its own.</summary>
    public bool NamesNumbers { get; }

    public int Of(object? value)
    {
        if (value is null)
        {
            return Empty;
        }

        object plain = BinnedColumn.Plain(value, _isCode);
        return plain is double && !NamesNumbers ? Measurement : _byLabel.GetValueOrDefault(plain, New);
    }
}
