namespace SequenceModels.Binding;

/// <summary>A row of an Invoke-*Simulation cmdlet, which -Sequence reads as the value that was simulated.</summary>
internal interface ISimulatedRow
{
    object? SequenceId { get; }

    int Position { get; }

    /// <summary>A symbol, a number or a double[].</summary>
    object? Value { get; }

    /// <summary>What the numbers of a vector stand for, when they are the columns of a table.</summary>
    IReadOnlyList<SequenceColumn>? Columns => null;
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
            object? id = previous!.SequenceId;
            Sequence sequence = values[0] switch
            {
                double[] => SequenceInput.ReadVectors([.. values], id),
                NamedCells => ReadTable(values, id),
                _ => SequenceInput.ReadScalars([.. values], id),
            };
            sequences.Add(
                previous.Columns is { } columns ? new Sequence(sequence.Numbers, columns.Count, id, columns) : sequence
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
        object? id = Values.Unwrap(columns["SequenceId"]?.Value);
        if (value is not null || vector.Count > 0)
        {
            return new CopiedRow(id, position, value is null ? vector.ToArray() : value.Value);
        }
        // The rows of a model of a table have its columns between the state and the seed.
        string[] names =
        [
            .. columns
                .Select(column => column.Name)
                .SkipWhile(name => name != "State")
                .Skip(1)
                .TakeWhile(name => name != "Seed")
                .Where(name => name != "Label"),
        ];
        return names.Length < 2 ? null : new CopiedRow(id, position, new NamedCells(names, item));
    }

    private static Sequence ReadTable(List<object?> cells, object? id)
    {
        string[] names = ((NamedCells)cells[0]!).Names;
        object?[] rows = [.. cells.Select(one => (one as NamedCells)?.Row)];
        var numbers = new double[rows.Length * names.Length];
        var columns = new SequenceColumn[names.Length];
        foreach (var (index, name) in names.Index())
        {
            Sequence column = SequenceInput.ReadScalars(TableInput.Cells(rows, name), id);
            columns[index] = new SequenceColumn(name, column.ReadsAsNumbers ? null : column.Coded.Alphabet);
            for (int t = 0; t < rows.Length; t++)
            {
                numbers[t * names.Length + index] = column.ReadsAsNumbers ? column.Numbers[t] : CodeAt(column, t);
            }
        }
        return new Sequence(numbers, names.Length, id, columns);
    }

    private static double CodeAt(Sequence column, int index) =>
        column.Coded.Codes[index] == Symbol.Gap ? double.NaN : column.Coded.Codes[index];

    private sealed record NamedCells(string[] Names, object Row);

    private sealed record CopiedRow(object? SequenceId, int Position, object? Value) : ISimulatedRow;
}
