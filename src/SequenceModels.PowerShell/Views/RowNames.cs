using System.Runtime.CompilerServices;
using SequenceModels.Evaluation;
using SequenceModels.Rows;

namespace SequenceModels.Views;

/// <summary>Finds the symbols that a row's own are shown beside, since a view sees one row at a time.</summary>
internal static class RowNames
{
    private static readonly NameShortener Unknown = new([]);
    private static readonly ConditionalWeakTable<RowLayout, NameShortener> ByLayout = [];

    public static NameShortener Of(object? row) =>
        Values.Unwrap(row) switch
        {
            PredictionRow prediction => SymbolNames.Of(prediction.Source.Alphabet),
            Anomaly { Symbols.Value: { } alphabet } => SymbolNames.Of(alphabet),
            ColumnRow columns => ByLayout.GetValue(columns.Layout, layout =>
                OfColumns(layout.Columns.Select(column => column.Name))
            ),
            // A row that came from another process still has its columns.
            PSObject copy => OfColumns(copy.Properties.Select(property => property.Name)),
            _ => Unknown,
        };

    private static NameShortener OfColumns(IEnumerable<string> names) =>
        new(names.Where(name => name is ['P' or 'N' or 'R', '_', ..]).Select(name => name[2..]));
}
