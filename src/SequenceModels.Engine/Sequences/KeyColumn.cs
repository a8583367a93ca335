using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>
/// Collects the cells of a column that rows are grouped or sorted by. It may have any number of distinct values.
/// </summary>
internal sealed class KeyColumn(string name)
{
    public string Name => name;

    public LabelSet Labels { get; } = new();

    /// <summary>For each row, the number of its label.</summary>
    public ChunkList<int> Codes { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> cell, Place place) =>
        Codes.Add(Labels.TryFind(cell, out int code) ? code : Labels.Add(cell.ToString(), place));

    /// <param name="value">A gap, or a value other than text.</param>
    public void AddTyped(object? value, Place place)
    {
        if (Symbol.IsGap(value))
        {
            Add("", place);
        }
        else
        {
            Codes.Add(Labels.TryFind(value!, out int code) ? code : Labels.Add(value!, place));
        }
    }
}
