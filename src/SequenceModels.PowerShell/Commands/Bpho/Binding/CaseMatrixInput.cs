using SequenceModels.Bpho;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bpho;

/// <summary>Reads cases from a matrix of features, a row per case, and a list of responses.</summary>
internal static class CaseMatrixInput
{
    public static Cases ForTraining(object? features, object? responses)
    {
        CodedSymbols column = ReadResponses(responses, "TrainY");
        return Assemble(ReadRows(features, "TrainX", flatIsOneRow: column.Codes.Length == 1), column, "Train");
    }

    /// <summary>The test cases of either kind: rows from -Test, or -TestX with -TestY.</summary>
    /// <param name="features">
    /// The columns that the model needs. A matrix for a sequence model may have more, from further back.
    /// </param>
    public static Cases ForTest(
        object? rows,
        object? matrix,
        object? responses,
        string[] features,
        string response,
        bool classification
    )
    {
        if (matrix is null ? responses is not null : rows is not null)
        {
            throw Fault.Argument(
                "MixedInput",
                $"Give the test cases either as rows with -Test, or as a matrix with -TestX and optionally -TestY."
            );
        }
        if (matrix is null)
        {
            return new CaseInput(rows, "Test").ForTest(features, response);
        }
        Cases cases = Assemble(
            ReadRows(matrix, "TestX", flatIsOneRow: features.Length > 1),
            responses is null ? null : ReadResponses(responses, "TestY"),
            "Test"
        );
        return cases.Features.Length == features.Length || (cases.Features.Length > features.Length && !classification)
            ? cases
            : throw Fault.Data(
                "WrongLength",
                $"-TestX has {cases.Features.Length} columns, and the model has {features.Length} features. "
                    + $"Give a row per case, with the features in the order of training."
            );
    }

    private static CodedSymbols ReadResponses(object? argument, string parameter) =>
        (
            SequenceInput.ReadSingle(Values.Unwrap(argument) is string ? new[] { argument } : argument, parameter)
            ?? throw Fault.Argument("NoData", $"-{parameter} is empty.")
        ).Coded;

    /// <param name="flatIsOneRow">
    /// How to read a plain list, which is what PowerShell leaves of a matrix of one row or one column.
    /// </param>
    private static object?[][] ReadRows(object? argument, string parameter, bool flatIsOneRow)
    {
        object? value = Values.Unwrap(argument);
        object?[] items = Values.Elements(value) ?? [value];
        if (value is null || items.Length == 0)
        {
            throw Fault.Argument("NoData", $"-{parameter} is empty.");
        }
        if (value is Array { Rank: 2 } matrix)
        {
            return [.. items.Chunk(matrix.GetLength(1))];
        }
        if (Array.TrueForAll(items, item => Values.Unwrap(item) is CaseRow))
        {
            items = [.. items.Select(item => FeaturesOf(PSObject.AsPSObject(item)))];
        }
        if (flatIsOneRow && Values.Elements(Values.Unwrap(items[0])) is null)
        {
            return [items];
        }
        object?[][] rows = Array.ConvertAll(items, item => Values.Elements(Values.Unwrap(item)) ?? [item]);
        int odd = Array.FindIndex(rows, row => row.Length != rows[0].Length);
        if (odd >= 0)
        {
            throw Fault.Data(
                "RaggedMatrix",
                $"Row {odd + 1} of -{parameter} has {rows[odd].Length} values, "
                    + $"and the first has {rows[0].Length}. Use $null for a missing one."
            );
        }
        return rows;
    }

    /// <summary>
    /// The rows of a generator stand for the matrix X of R's. A column that Add-Member has replaced counts.
    /// </summary>
    private static object?[] FeaturesOf(PSObject row) =>
        Array.ConvertAll<string, object?>(((CaseRow)row.BaseObject).Source.FeatureNames, name =>
            row.Properties[name].Value
        );

    private static Cases Assemble(object?[][] rows, CodedSymbols? responses, string role)
    {
        if (responses is not null && responses.Codes.Length != rows.Length)
        {
            throw Fault.Data(
                "WrongLength",
                $"-{role}X has {rows.Length} rows, and -{role}Y has {responses.Codes.Length} values. "
                    + $"Give one response for each row."
            );
        }
        CodedSymbols ColumnAt(int j) =>
            SequenceInput.ReadScalars(Array.ConvertAll(rows, row => row[j]), $"{role}X").Coded;
        return Cases.Numbered(rows.Length, [.. Enumerable.Range(0, rows[0].Length).Select(ColumnAt)], responses);
    }
}
