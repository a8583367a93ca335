using System.ComponentModel;

namespace SequenceModels.Views;

/// <summary>What the views for Format-List call. It is public only because views are scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ListDisplay
{
    /// <summary>A value with its control characters spelt out. Text keeps its lines, as a stack trace needs.</summary>
    public static string Text(object? value) =>
        Values.Unwrap(value) is string text
            ? string.Join('\n', text.Split('\n').Select(SafeText.Escape))
            : Display.Text(value);

    /// <summary>The columns that a row has beyond those of its type, one to a line.</summary>
    public static string Columns(PSObject row, Type type) =>
        string.Join(
            '\n',
            row.Properties.Where(column => type.GetProperty(column.Name) is null)
                .Select(column => $"{SafeText.Escape(column.Name)} = {Display.Text(column.Value)}")
        );
}
