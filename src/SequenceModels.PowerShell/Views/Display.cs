using System.ComponentModel;
using SequenceModels.ContextTrees;
using SequenceModels.Rows;

namespace SequenceModels.Views;

/// <summary>
/// What the format views call. It is public only because views are scripts, and is not for users' own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Display
{
    /// <summary>A value or a list of values from the user's data, with control characters spelt out.</summary>
    public static string Text(object? value) =>
        Values.Unwrap(value) switch
        {
            null => "",
            Sequence sequence => SafeText.Escape(sequence.Slice(1, Math.Min(sequence.Length, 100)).ToString()),
            System.Collections.ICollection list => SafeText.Shorten(
                string.Join(", ", NameShortener.FitAll([.. list.Cast<object?>().Take(80).Select(Text)], 40)),
                160
            ),
            var single => SafeText.Escape(Symbol.Text(single)),
        };

    /// <summary>A sequence's alphabet, without coding a series of measurements just to show it.</summary>
    public static string AlphabetOf(Sequence sequence)
    {
        if (!sequence.IsNumeric)
        {
            return Text(sequence.Alphabet);
        }
        if (sequence.Dimension == 1)
        {
            return "(numbers)";
        }
        return Invariant($"(vectors of {sequence.Dimension})");
    }

    /// <summary>A context, keeping its most recent end when it is wider than the column.</summary>
    public static string Context(PSObject row, int width) =>
        row.Properties[nameof(Context)]?.Value?.ToString() switch
        {
            null => "",
            "" => "(root)",
            string context => SymbolNames.RecentEnd(RowNames.Of(row), context, width),
        };

    /// <summary>The same for a context that stands alone.</summary>
    public static string Context(string? context, int width)
    {
        var row = new PSObject();
        row.Properties.Add(new PSNoteProperty(nameof(Context), context));
        return Context(row, width);
    }

    /// <summary>The same as below, for a column of the usual width.</summary>
    public static string Columns(PSObject row, string prefix) => Columns(row, prefix, 54);

    /// <summary>A row's columns that start with a prefix, such as P_, in a few words.</summary>
    public static string Columns(PSObject row, string prefix, int width)
    {
        PSPropertyInfo[] columns =
        [
            .. row.Properties.Where(column => column.Name.StartsWith(prefix, StringComparison.Ordinal)),
        ];
        string[] labels = [.. columns.Select(column => column.Name[prefix.Length..])];
        return columns.FirstOrDefault()?.Value switch
        {
            double => TreeDrawing.Summary(labels, RowNames.Of(row), i => (double)columns[i].Value, width),
            int => TreeDrawing.Summary(labels, RowNames.Of(row), i => (int)columns[i].Value, width, "0"),
            _ => "",
        };
    }

    /// <summary>
    /// A forecast's probabilities, or its means and variances; for a table, what it expects of each column.
    /// </summary>
    public static string Distribution(PSObject row)
    {
        string[] expected =
        [
            .. row
                .Properties.Where(column => column.Name.Split('_') is ["Mean" or "Predicted", _, ..])
                .Select(column => $"{Text(column.Name.Split('_', 2)[1])}={Brief(column.Value)}"),
        ];
        if (expected.Length > 0)
        {
            return string.Join(' ', expected);
        }
        return Columns(row, "P_") is { Length: > 0 } probabilities
            ? probabilities
            : string.Join(
                ' ',
                row.Properties.Where(column =>
                        column.Name != nameof(ForecastRow.Predicted)
                        && column.Name != nameof(ForecastRow.SequenceId)
                        && column.Value is double
                    )
                    .Select(column => $"{column.Name}={Brief(column.Value)}")
            );
    }

    /// <summary>A value, with a number cut to the digits that a table has room for.</summary>
    public static string Brief(object? value) =>
        Values.Unwrap(value) is double number ? Invariant($"{number:G5}") : Text(value);

    /// <summary>
    /// An id or number for a column of some width. PowerShell would cut it on the right, where names differ.
    /// </summary>
    public static string Name(object? value, int width) => NameShortener.FitAlone(Brief(value), width);

    /// <summary>A symbol of a row, cut so that it is told from the other symbols of its alphabet.</summary>
    public static string SymbolIn(object row, object? value, int width) => RowNames.Of(row).Fit(Brief(value), width);

    /// <summary>The size of a matrix.</summary>
    public static string Size(double[,]? matrix) =>
        matrix is null ? "" : Invariant($"{matrix.GetLength(0)} x {matrix.GetLength(1)}");
}
