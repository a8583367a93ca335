namespace SequenceModels.Sequences;

/// <summary>What one event has in one further column.</summary>
/// <param name="Value">A number, a text or a flag.</param>
internal readonly record struct AttributeValue(string Name, object Value);

/// <summary>A further column that is kept beside the values of one import, at 4 bytes a value.</summary>
/// <param name="Labels">The values that occur. Two may be equal, such as those read from 1 and 1.0.</param>
/// <param name="Codes">For each place in the <see cref="OriginTable"/>, a label or <see cref="Empty"/>.</param>
internal sealed record AttributeColumn(string Name, object[] Labels, int[] Codes)
{
    public const int Empty = -1;

    /// <summary>A column of the values, of which a null is an empty cell.</summary>
    public static AttributeColumn Of(string name, IEnumerable<object?> values)
    {
        var labels = new OrderedDictionary<object, int>();
        int CodeOf(object value)
        {
            labels.TryAdd(value, labels.Count);
            return labels[value];
        }

        int[] codes = [.. values.Select(value => value is null ? Empty : CodeOf(value))];
        return new AttributeColumn(name, [.. labels.Keys], codes);
    }

    /// <summary>The columns that some events have between them, in the order that they are first met.</summary>
    public static AttributeColumn[] OfEvents(IReadOnlyList<AttributeValue[]?> events)
    {
        static object? Find(AttributeValue[]? values, string name) =>
            values is null ? null : Array.Find(values, value => value.Name == name).Value;

        IEnumerable<string> names = events.SelectMany(values => values ?? []).Select(value => value.Name).Distinct();
        return [.. names.Select(name => Of(name, events.Select(values => Find(values, name))))];
    }

    /// <summary>Null for an empty cell.</summary>
    public object? At(int index) => Codes[index] == Empty ? null : Labels[Codes[index]];

    /// <summary>A part of the column, which holds only the labels that occur in it.</summary>
    public AttributeColumn Copy(int start, int length) => Of(Name, Enumerable.Range(start, length).Select(At));
}
