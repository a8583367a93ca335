using SequenceModels.Bpho;

namespace SequenceModels.Rows;

/// <summary>
/// Cases under -Raw: an array per column, made when it is first read. -Train and -Test take it whole.
/// </summary>
public sealed class CaseTable : ColumnRow
{
    private readonly InteractionCoefficient[]? _coefficients;

    internal CaseTable(Cases cases, long? seed = null, InteractionCoefficient[]? coefficients = null)
    {
        Source = cases;
        Seed = seed;
        _coefficients = coefficients;
        var (names, columns) = cases.AllColumns();
        var arrays = new object?[]?[names.Length];
        Layout = RowLayout
            .Of<CaseTable>()
            .Without(seed is null ? nameof(Seed) : "", coefficients is null ? nameof(Coefficients) : "")
            .With(names, (CaseTable _, int j) =>
                arrays[j] ??= RawColumns.Labels(columns[j].Alphabet, columns[j].Codes)
            );
    }

    public int CaseCount => Source.Count;

    /// <summary>The names of the feature columns.</summary>
    public string[] Features => [.. Source.FeatureNames];

    /// <summary>The seed that gives simulated cases again.</summary>
    public long? Seed { get; }

    /// <summary>What New-InteractionData drew.</summary>
    public InteractionCoefficient[]? Coefficients => (InteractionCoefficient[]?)_coefficients?.Clone();

    internal Cases Source { get; }

    internal override RowLayout Layout { get; }

    /// <summary>The same cases, a row each.</summary>
    public CaseRow[] GetRows() => [.. CaseRow.All(Source)];
}
