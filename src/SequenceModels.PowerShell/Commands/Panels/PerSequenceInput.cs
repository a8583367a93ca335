using SequenceModels.Panels;

namespace SequenceModels.Commands.Panels;

/// <summary>
/// Reads a parameter such as -By or -Weight: an attribute's name, or an array with a value for each sequence.
/// </summary>
internal static class PerSequenceInput
{
    /// <summary>
    /// A value for each sequence, null where it is missing. A row of Group-Sequence stands for its cluster.
    /// </summary>
    public static object?[] Read(object? argument, string parameter, Sequence[] sequences)
    {
        object? value = Values.Unwrap(argument);
        if (value is string name)
        {
            return [.. sequences.Select((sequence, i) => AttributeOf(sequence, sequence.Id ?? i + 1, name, parameter))];
        }

        object?[] items = value is null ? [] : Values.Elements(value) ?? [value];
        if (items.Length != sequences.Length)
        {
            throw Fault.Argument(
                "LengthMismatch",
                $"The number of values in -{parameter} is {items.Length}, and that of the sequences is "
                    + $"{sequences.Length}. "
                    + $"Give one value for each sequence, or the name of one attribute."
            );
        }

        return [.. items.Select((item, i) => ReadValue(Values.Unwrap(item), i, parameter, sequences[i]))];
    }

    private static object? ReadValue(object? item, int index, string parameter, Sequence sequence)
    {
        if (item is ClusterMember member)
        {
            return
                sequence.Id is null
                || member.Sequence.Id is null
                || Symbol.Text(sequence.Id) == Symbol.Text(member.SequenceId)
                ? member.Cluster
                : throw Fault.Argument(
                    "OrderMismatch",
                    $"Row {index + 1} of -{parameter} is about sequence {member.SequenceId}, and the sequence in that "
                        + $"place is {sequence.Id}. Give both in the same order."
                );
        }

        if (!Values.TryScalar(item, out object? scalar))
        {
            throw Fault.Argument(
                "NotAValue",
                $"Value {index + 1} of -{parameter} is a {Values.TypeName(item)}. Give one property of "
                    + $"it, as in $rows.Name."
            );
        }

        return Symbol.IsGap(scalar) || scalar is "" ? null : scalar;
    }

    private static object? AttributeOf(Sequence sequence, object id, string name, string parameter)
    {
        object[] values = [.. sequence.GetAttribute(name).OfType<object>().Distinct().DistinctBy(Symbol.Text)];
        return values.Length <= 1
            ? values.FirstOrDefault()
            : throw Fault.Data(
                "AttributeVaries",
                $"The attribute '{name}' changes within sequence {id} "
                    + $"({SafeText.List([.. values.Select(Symbol.Text)])}), "
                    + $"and -{parameter} needs one value for each sequence. Give those as an array."
            );
    }
}
