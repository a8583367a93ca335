namespace SequenceModels.Rows;

/// <summary>
/// A row with columns that depend on the data, such as one per symbol. <see cref="ColumnAdapter"/> shows them as
/// properties; each derived type must be registered with it in a Views/*.types.ps1xml file.
/// </summary>
public abstract class ColumnRow
{
    private protected ColumnRow() { }

    /// <summary>Shared by all the rows of one result.</summary>
    internal abstract RowLayout Layout { get; }
}
