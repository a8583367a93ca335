using System.Globalization;

namespace SequenceModels.Sequences;

/// <summary>One component of a sequence of vectors that was read from a table.</summary>
/// <param name="Levels">The values of a column of text, whose codes stand in the vectors; null for numbers.</param>
internal sealed record SequenceColumn(string Name, Alphabet? Levels)
{
    /// <summary>What a number in the vectors stands for: itself, a level, or null for a gap.</summary>
    public object? ValueOf(double stored)
    {
        if (double.IsNaN(stored))
        {
            return null;
        }
        return Levels is null ? stored : Levels[(int)stored];
    }

    /// <summary>The same as text, with a question mark for a gap.</summary>
    public static string TextOf(SequenceColumn? column, double stored, string? numberFormat)
    {
        if (double.IsNaN(stored))
        {
            return "?";
        }
        return column?.Levels?.Texts[(int)stored] ?? stored.ToString(numberFormat, CultureInfo.InvariantCulture);
    }
}
