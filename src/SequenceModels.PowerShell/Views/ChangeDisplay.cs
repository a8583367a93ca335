using SequenceModels.ChangePoints;

namespace SequenceModels.Views;

/// <summary>What the view of changes calls. It is public only because views are scripts.</summary>
public static class ChangeDisplay
{
    /// <summary>What held on one side of a change, with enough digits to tell it from the other side.</summary>
    public static string Side(object? value, object? other, string kind)
    {
        if (Values.Unwrap(value) is not double number || Values.Unwrap(other) is not double otherNumber)
        {
            // A line for each part, as the table would wrap in the middle of a word.
            return SafeText
                .Escape($"{value}")
                .Replace("; ", ";\n", StringComparison.Ordinal)
                .Replace("%, ", "%,\n", StringComparison.Ordinal);
        }
        string text = ColumnMerger.Rounded(number, Math.Abs(number - otherNumber));
        return kind switch
        {
            nameof(ChangeKind.Trend) => number == 0 ? "flat" : $"{text} per step",
            nameof(ChangeKind.Spread) => $"\u00B1{text}",
            _ => text,
        };
    }
}
