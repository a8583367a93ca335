using SequenceModels.Panels;

namespace SequenceModels.Rows;

/// <summary>What one gap most likely held, with a P_ column for each symbol.</summary>
public sealed class GapRow : ColumnRow
{
    private readonly GapEstimate _gap;

    internal GapRow(GapEstimate gap, Corpus corpus)
    {
        _gap = gap;
        Alphabet = corpus.Alphabet;
        SequenceId = corpus.IdOf(gap.Sequence);
    }

    public object SequenceId { get; }

    public int Position => _gap.Index + 1;

    public object Symbol => Alphabet[_gap.Likeliest]!;

    public double Probability => _gap.Probabilities[_gap.Likeliest];

    internal Alphabet Alphabet { get; }

    internal override RowLayout Layout =>
        RowLayout.For<GapRow>(Alphabet, static (declared, alphabet) =>
            declared.With(RowLayout.Names("P_", alphabet.Texts), (GapRow row, int code) => row._gap.Probabilities[code])
        );
}
