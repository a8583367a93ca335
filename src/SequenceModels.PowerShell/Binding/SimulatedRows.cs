namespace SequenceModels.Binding;

/// <summary>A row of an Invoke-*Simulation cmdlet, which -Sequence reads as the value that was simulated.</summary>
internal interface ISimulatedRow
{
    object? SequenceId { get; }

    int Position { get; }

    /// <summary>A symbol, a number or a double[].</summary>
    object? Value { get; }
}

/// <summary>Reads simulation rows back as sequences, also after they have been through a CSV file or a job.</summary>
internal static class SimulatedRows
{
    /// <summary>
    /// Null unless the first item is such a row. A sequence ends where the id changes or the positions start again.
    /// </summary>
    public static Sequence[]? TryRead(object?[] items, object? first)
    {
        if (AsRow(first) is null)
        {
            return null;
        }
        var sequences = new List<Sequence>();
        var values = new List<object?>();
        ISimulatedRow? previous = null;
        for (int i = 0; i < items.Length; i++)
        {
            ISimulatedRow row = AsRow(Values.Unwrap(items[i]))
                ?? throw Fault.Data(
                    "MixedInput",
                    $"Element {i + 1} is a {Values.TypeName(items[i])} among simulation rows. Give one kind of input."
                );
            if (
                previous is not null
                && (row.Position <= previous.Position || !Equals(row.SequenceId, previous.SequenceId))
            )
            {
                Close();
            }
            values.Add(row.Value);
            previous = row;
        }
        Close();
        return [.. sequences];

        void Close()
        {
            sequences.Add(
                values[0] is double[]
                    ? SequenceInput.ReadVectors([.. values], previous!.SequenceId)
                    : SequenceInput.ReadScalars([.. values], previous!.SequenceId)
            );
            values.Clear();
        }
    }

    private static ISimulatedRow? AsRow(object? item)
    {
        if (item is not PSObject { Properties: var columns })
        {
            return item as ISimulatedRow;
        }
        if (columns["Seed"] is null || !LanguagePrimitives.TryConvertTo(columns["Position"]?.Value, out int position))
        {
            return null;
        }
        PSPropertyInfo? value = columns["Symbol"] ?? columns["Observation"];
        var vector = new List<double>();
        while (value is null && columns[Invariant($"Observation{vector.Count + 1}")] is { } part)
        {
            vector.Add(
                Values.Unwrap(part.Value) is { } cell && Symbol.TryReadNumber(cell, out double number)
                    ? number
                    : double.NaN
            );
        }
        return value is null && vector.Count == 0
            ? null
            : new CopiedRow(
                Values.Unwrap(columns["SequenceId"]?.Value),
                position,
                value is null ? vector.ToArray() : value.Value
            );
    }

    private sealed record CopiedRow(object? SequenceId, int Position, object? Value) : ISimulatedRow;
}
