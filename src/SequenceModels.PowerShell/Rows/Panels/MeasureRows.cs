using SequenceModels.Panels;

namespace SequenceModels.Rows;

/// <summary>The measures of one sequence or of many together, with a P_ column for the share of each symbol.</summary>
public sealed class SequenceMeasureRow : ColumnRow
{
    private readonly SequenceMeasures _measures;
    private readonly Alphabet _alphabet;

    internal SequenceMeasureRow(object? id, SequenceMeasures measures, Alphabet alphabet)
    {
        SequenceId = id;
        _measures = measures;
        _alphabet = alphabet;
    }

    /// <summary>Empty for several sequences together.</summary>
    public object? SequenceId { get; }

    /// <summary>The number of sequences.</summary>
    public int Count => _measures.Count;

    /// <summary>The positions of all of them, gaps included.</summary>
    public long Length => _measures.Symbols.Length;

    public int MinLength => _measures.MinLength;

    public double MeanLength => (double)Length / Count;

    public int MaxLength => _measures.MaxLength;

    /// <summary>The number of distinct symbols.</summary>
    public int SymbolCount => _measures.Symbols.SymbolCount;

    /// <summary>The number of gaps.</summary>
    public long Missing => _measures.Symbols.Missing;

    /// <summary>Of the shares, whatever the order.</summary>
    public double? Entropy => _measures.Symbols.Entropy;

    /// <summary>The nats of surprise that a symbol brings, given those before it.</summary>
    public double? EntropyRate => _measures.Entropy?.Rate;

    public double? Lower => _measures.Entropy?.Lower;

    public double? Upper => _measures.Entropy?.Upper;

    /// <summary>How many earlier symbols the rate takes into account.</summary>
    public int? Depth => _measures.Entropy?.Depth;

    internal override RowLayout Layout =>
        RowLayout.For<SequenceMeasureRow>(_alphabet, static (declared, alphabet) =>
            declared.With(RowLayout.Names("P_", alphabet.Texts), (SequenceMeasureRow row, int code) =>
                row._measures.Symbols.ShareOf(code)
            )
        );
}

/// <summary>What the sequences hold at one position, with a P_ column for the share of each symbol.</summary>
public sealed class PositionMeasureRow : ColumnRow
{
    private readonly SymbolTally _tally;
    private readonly Alphabet _alphabet;

    internal PositionMeasureRow(int position, SymbolTally tally, Alphabet alphabet)
    {
        Position = position;
        _tally = tally;
        _alphabet = alphabet;
    }

    public int Position { get; }

    /// <summary>The number of sequences that reach the position.</summary>
    public long Count => _tally.Length;

    /// <summary>The number of distinct symbols.</summary>
    public int SymbolCount => _tally.SymbolCount;

    /// <summary>How many of the sequences have a gap there.</summary>
    public long Missing => _tally.Missing;

    /// <summary>Of the shares, in nats.</summary>
    public double? Entropy => _tally.Entropy;

    internal override RowLayout Layout =>
        RowLayout.For<PositionMeasureRow>(_alphabet, static (declared, alphabet) =>
            declared.With(RowLayout.Names("P_", alphabet.Texts), (PositionMeasureRow row, int code) =>
                row._tally.ShareOf(code)
            )
        );
}
