namespace SequenceModels.Sequences;

/// <summary>Named columns of equal length, as covariates and rows of features arrive. Names ignore case.</summary>
internal sealed class Table(IReadOnlyList<string> names, IReadOnlyList<Sequence> columns)
{
    public IReadOnlyList<string> Names => names;

    public IReadOnlyList<Sequence> Columns => columns;

    public int RowCount => columns.Count == 0 ? 0 : columns[0].Length;

    /// <summary>The column with a name; an error that lists the columns when there is none.</summary>
    public Sequence this[string name] => columns[Find(names, name)];

    /// <summary>The index of a column name, ignoring case and padding unless two names differ only so.</summary>
    public static int Find(IReadOnlyList<string> names, string name)
    {
        int loose = -1;
        for (int i = 0; i < names.Count; i++)
        {
            if (names[i] == name)
            {
                return i;
            }
            if (loose < 0 && names[i].AsSpan().Trim().Equals(name.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase))
            {
                loose = i;
            }
        }
        return loose >= 0
            ? loose
            : throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "ColumnNotFound",
                $"There is no column '{name}'. The columns are {SafeText.List(names, 30)}."
            );
    }
}
