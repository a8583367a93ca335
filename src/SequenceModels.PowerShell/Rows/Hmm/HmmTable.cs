using SequenceModels.Hmm;

namespace SequenceModels.Rows;

/// <summary>
/// States and observations under -Raw: an array per column. Those that only repeat the input are built when first read.
/// </summary>
public abstract class HmmTable : ColumnRow
{
    private readonly Lazy<Array> _sequenceIds;
    private readonly Lazy<int[]> _positions;
    private readonly Lazy<Array> _observations;

    private protected HmmTable(HmmResult result)
    {
        Result = result;
        Observations data = result.Data;
        _sequenceIds = new(() => RawColumns.SequenceIds(data.Ranges));
        _positions = new(() => RawColumns.Positions(data.Ranges));
        _observations = new(() =>
            data.Alphabet is { } alphabet
                ? RawColumns.Labels(alphabet, data.Codes)
                : MatrixInput.Shape(RawColumns.Copy(data.Values), data.Dimension)
        );
    }

    public Array SequenceId => _sequenceIds.Value;

    public int[] Position => _positions.Value;

    /// <summary>
    /// Symbols, numbers with NaN where missing, or for vectors a double[,] with a row per position. There a text is the
    /// index of its level, from 0.
    /// </summary>
    public Array Observation => _observations.Value;

    public int[] State => Result.States;

    internal HmmResult Result { get; }

    /// <summary>The observations as sequences, which -Sequence takes.</summary>
    public Sequence[] GetSequences() => Result.Data.ToSequences();

    private protected RowLayout Arrange(RowLayout declared)
    {
        var copies = new double[]?[Result.Data.Dimension];
        var texts = new object?[]?[Result.Data.Dimension];
        object?[]? labels = null;
        return Result.Arrange(
            declared,
            (HmmTable _, int _) => labels ??= [.. Enumerable.Range(0, State.Length).Select(Result.LabelAt)],
            (HmmTable table, int component) =>
                copies[component] ??= RawColumns.ColumnOf((double[,])table.Observation, component),
            (HmmTable _, int component) =>
                texts[component] ??= [
                    .. Enumerable.Range(0, State.Length).Select(offset => Result.Data.ValueAt(offset, component)),
                ]
        );
    }
}

/// <summary>Decoded states under -Raw.</summary>
public sealed class HmmPredictionTable : HmmTable
{
    internal HmmPredictionTable(StateTable source)
        : base(new HmmResult(source.Model, source.Data, source.States))
    {
        Source = source;
        var copies = new double[]?[source.Probabilities?.GetLength(1) ?? 0];
        Layout = Arrange(RowLayout.Of<HmmPredictionTable>())
            .With(RowLayout.Numbered("P_", copies.Length), (HmmPredictionTable table, int state) =>
                copies[state] ??= RawColumns.ColumnOf(table.Probabilities!, state)
            );
    }

    /// <summary>A row per position and a column per state; null for Viterbi.</summary>
    public double[,]? Probabilities => Source.Probabilities;

    /// <summary>Of path and data for Viterbi, of the data otherwise.</summary>
    public double LogLikelihood => Source.LogLikelihood;

    public DecodingMethod Method => Source.Method;

    /// <summary>The model that decoded them.</summary>
    public HmmModel GetModel() => Source.Model;

    internal StateTable Source { get; }

    internal override RowLayout Layout { get; }
}

/// <summary>A simulation under -Raw.</summary>
public sealed class HmmSimulationTable : HmmTable
{
    internal HmmSimulationTable(HmmSimulation source)
        : base(new HmmResult(source.Model, source.Data, source.States))
    {
        Seed = source.Seed;
        Layout = Arrange(RowLayout.Of<HmmSimulationTable>());
    }

    public long Seed { get; }

    internal override RowLayout Layout { get; }
}
