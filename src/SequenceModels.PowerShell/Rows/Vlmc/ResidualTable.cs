using SequenceModels.Models;
using SequenceModels.Vlmc;

namespace SequenceModels.Rows;

/// <summary>Residuals under -Raw: an array per column, with NaN where a row would be empty.</summary>
public sealed class ResidualTable : ColumnRow
{
    internal ResidualTable(VlmcPredictions source, ResidualType type, Work work)
    {
        Source = source;
        Type = type;
        bool classwise = type == ResidualType.Classwise;
        int width = classwise ? source.Alphabet.Count : 1;
        Residuals = Limits.Matrix(source.Count, width, Limits.RawRemedy);
        var predicted = new ushort[source.Count];
        work.ForBlocks(
            source.Count,
            (start, end) =>
            {
                for (int row = start; row < end; row++)
                {
                    predicted[row] = (ushort)source.Predicted(row);
                    for (int i = 0; i < width; i++)
                    {
                        Residuals[row, i] = classwise
                            ? Vlmc.Residuals.Classwise(source, row, i)
                            : Vlmc.Residuals.Single(source, row, type);
                    }
                }
            },
            Math.Max(1, (1 << 18) / width)
        );
        SequenceId = RawColumns.SequenceIds(source.Ranges);
        Position = RawColumns.Positions(source.Ranges);
        Actual = RawColumns.Labels(source.Alphabet, source.Actual);
        Predicted = RawColumns.Labels(source.Alphabet, predicted);
        Context = Array.ConvertAll(source.Nodes, source.ContextOf);
        var copies = new double[]?[width];
        Layout = RowLayout
            .Of<ResidualTable>()
            .With(
                classwise ? RowLayout.Names("R_", source.Alphabet.Texts) : [nameof(ResidualRow.Residual)],
                (ResidualTable table, int i) => copies[i] ??= RawColumns.ColumnOf(table.Residuals, i)
            );
    }

    public Array SequenceId { get; }

    public int[] Position { get; }

    public object?[] Actual { get; }

    public object?[] Predicted { get; }

    public string?[] Context { get; }

    /// <summary>A row per position; a column per symbol for the classwise type, else one.</summary>
    public double[,] Residuals { get; }

    internal ResidualType Type { get; }

    internal Predictions Source { get; }

    internal override RowLayout Layout { get; }
}
