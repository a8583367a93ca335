using SequenceModels.Evaluation;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Binding;

/// <summary>
/// Collects predictions: rows, -Raw tables, or copies of rows from a CSV file, a job or Select-Object.
/// </summary>
internal sealed class PredictionInput
{
    private Alphabet? _copiedAlphabet;
    private string[] _copiedColumns = [];

    public List<PredictionCase> Cases { get; } = [];

    public void Add(object? item)
    {
        switch (Values.Unwrap(item))
        {
            case PredictionRow row:
                Cases.Add(new PredictionCase(row.Source, row.Index, row.SequenceId, row.Position));
                break;
            case PredictionTable table:
                Cases.AddRange(
                    PredictionRow
                        .Places(table.Source, table.Layout)
                        .Select(place => new PredictionCase(
                            table.Source,
                            place.Index,
                            place.SequenceId,
                            place.Position
                        ))
                );
                break;
            case var other when Values.Elements(other) is { } items:
                Array.ForEach(items, Add);
                break;
            case not null:
                AddCopy(PSObject.AsPSObject(item));
                break;
        }
    }

    /// <summary>
    /// The symbols behind P_ columns, without the suffix that tells apart those which differ only in case.
    /// </summary>
    private static Alphabet SymbolsOf(string[] columns)
    {
        var labels = new List<string>();
        foreach (string name in columns.Select(column => column[2..]))
        {
            string stem = name[..Math.Max(0, name.LastIndexOf('_'))];
            bool suffixed =
                stem.Length > 0
                && name[(stem.Length + 1)..].All(char.IsAsciiDigit)
                && !labels.Contains(stem)
                && labels.Contains(stem, StringComparer.OrdinalIgnoreCase);
            labels.Add(suffixed ? stem : name);
        }
        return new Alphabet(labels);
    }

    private static bool IsOfSequencePrediction(PSObject row) => row.Properties["IsNew"] is not null;

    private void AddCopy(PSObject row)
    {
        int index = Cases.Count;
        if (_copiedAlphabet is null)
        {
            _copiedColumns =
            [
                .. TableInput.NamesOf(row).Where(name => name.StartsWith("P_", StringComparison.Ordinal)),
            ];
            if (_copiedColumns.Length == 0 || row.Properties["Predicted"] is null)
            {
                throw Fault.Data(
                    "NotAPrediction",
                    $"A {Values.TypeName(row)} is not a prediction of symbols: "
                        + $"it needs a Predicted column and a P_ column per symbol. "
                        + $"Pipe the output of a cmdlet such as Get-VlmcPrediction."
                );
            }
            _copiedAlphabet = SymbolsOf(_copiedColumns);
        }
        var probabilities = new double[1, _copiedColumns.Length];
        for (int i = 0; i < _copiedColumns.Length; i++)
        {
            // Export-Csv writes a decimal comma in some cultures.
            string text = Symbol
                .Text(Values.Unwrap(TableInput.Cell(row, _copiedColumns[i], index)) ?? "")
                .Replace(',', '.');
            if (!Symbol.TryReadNumber(text, out probabilities[0, i]) || probabilities[0, i] is < 0 or > 1)
            {
                throw Fault.Data(
                    "NotAProbability",
                    $"{_copiedColumns[i]} in row {index + 1} is '{SafeText.Shorten(text)}', which is not a probability."
                );
            }
        }
        object id = Values.Unwrap(row.Properties["SequenceId"]?.Value) ?? 1;
        int position =
            row.Properties["Position"]?.Value is { } given && LanguagePrimitives.TryConvertTo(given, out int number)
                ? number
                : index + 1;
        string actual = Symbol.Text(Values.Unwrap(row.Properties["Actual"]?.Value) ?? "");
        int code = _copiedAlphabet.IndexOf(actual);
        if (code < 0 && IsOfSequencePrediction(row))
        {
            // As for the row itself: a symbol that the model lacked counts under the column for those, if any.
            code = _copiedAlphabet.IndexOf("(new)");
        }
        else if (code < 0 && actual.Length > 0)
        {
            throw Corpus.UnknownSymbol(actual, id, position, _copiedAlphabet);
        }
        var source = new DensePredictions(_copiedAlphabet, [], [code < 0 ? Symbol.Gap : (ushort)code], probabilities);
        Cases.Add(new PredictionCase(source, 0, id, position));
    }
}
