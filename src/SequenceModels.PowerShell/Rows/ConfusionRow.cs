namespace SequenceModels.Rows;

/// <summary>The cases of one actual symbol, with an N_ column for each symbol that could be predicted.</summary>
public sealed class ConfusionRow : ColumnRow
{
    private readonly Alphabet _alphabet;
    private readonly Dictionary<int, int> _predicted;

    internal ConfusionRow(Alphabet alphabet, int actual, Dictionary<int, int> predicted)
    {
        _alphabet = alphabet;
        _predicted = predicted;
        Actual = alphabet[actual]!;
        Count = predicted.Values.Sum();
        ErrorRate = Count == 0 ? null : 1 - (double)predicted.GetValueOrDefault(actual) / Count;
    }

    public object Actual { get; }

    public int Count { get; }

    public double? ErrorRate { get; }

    internal override RowLayout Layout =>
        RowLayout.For<ConfusionRow>(_alphabet, static (declared, alphabet) =>
            declared.With(RowLayout.Names("N_", alphabet.Texts), (ConfusionRow row, int symbol) =>
                row._predicted.GetValueOrDefault(symbol)
            )
        );
}
