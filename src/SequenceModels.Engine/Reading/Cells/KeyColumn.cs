using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Collects the cells of a column that rows are grouped or sorted by. It may have any number of distinct values.
/// </summary>
/// <param name="mayKeepTimes">
/// Whether the cells may go to <see cref="Times"/>, for a column that is only sorted by.
/// </param>
internal sealed class KeyColumn(string name, bool mayKeepTimes = false)
{
    private readonly bool _hasSecretName = Secrets.IsSecretName(name);

    public string Name => name;

    public LabelSet Labels { get; } = new();

    /// <summary>For each row, the number of its label.</summary>
    public ChunkList<int> Codes { get; } = new();

    /// <summary>While all cells are times of one form they are here, and there are no labels or codes.</summary>
    public IsoTimes? Times { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> cell, Place place)
    {
        if (mayKeepTimes && Codes.Count == 0)
        {
            Times ??= IsoTimes.Like(cell.ToString());
            if (Times is not null && Times.TryAdd(cell, place))
            {
                return;
            }
            TurnTimesIntoLabels();
        }
        AddLabel(cell, place);
    }

    /// <param name="value">A gap, or a value other than text.</param>
    public void AddTyped(object? value, Place place)
    {
        TurnTimesIntoLabels();
        if (Symbol.IsGap(value))
        {
            AddLabel("", place);
        }
        else
        {
            Codes.Add(Labels.TryFind(value!, out int code) ? code : Labels.Add(value!, place));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddLabel(ReadOnlySpan<char> cell, Place place) =>
        Codes.Add(Labels.TryFind(cell, out int code) ? code : CodeOfNew(cell.ToString(), place));

    private int CodeOfNew(string text, Place place)
    {
        string masked = mayKeepTimes ? text : Secrets.MaskKey(text, _hasSecretName);
        return masked != text && Labels.TryFind(masked.AsSpan(), out int code) ? code : Labels.Add(masked, place);
    }

    private void TurnTimesIntoLabels()
    {
        if (Times is null)
        {
            return;
        }
        foreach (var (text, place) in Times.Cells())
        {
            AddLabel(text, place);
        }
        Times = null;
    }
}
