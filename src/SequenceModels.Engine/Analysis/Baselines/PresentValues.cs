using SequenceModels.Baselines.Values;
using SequenceModels.Reading;

namespace SequenceModels.Baselines;

/// <summary>Which times and attributes some data has. A verdict uses only what both it and the baseline have.</summary>
internal sealed class PresentValues
{
    private readonly HashSet<string> _attributes = new(StringComparer.OrdinalIgnoreCase);
    private OriginTable? _lastNoted;
    private bool _hasTimes;

    /// <param name="attribute">Null for the times.</param>
    public bool Has(string? attribute) => attribute is null ? _hasTimes : _attributes.Contains(attribute);

    public void Note(Sequence sequence)
    {
        if (sequence.Origins.Table is { } origins && !ReferenceEquals(origins, _lastNoted))
        {
            _lastNoted = origins;
            _hasTimes |= origins.Times is not null;
            _attributes.UnionWith(
                origins.Attributes.Where(column => column.Labels.Length > 0).Select(column => column.Name)
            );
        }
    }

    /// <summary>Whether one event has anything that none before it had.</summary>
    public bool Note(DateTime? time, AttributeValue[]? attributes)
    {
        bool isNew = time is not null && !_hasTimes;
        _hasTimes |= isNew;
        foreach (AttributeValue attribute in attributes ?? [])
        {
            isNew |= _attributes.Add(attribute.Name);
        }

        return isNew;
    }

    /// <summary>Null if the data has all the attributes of the baseline.</summary>
    public string? WarningFor(ValueTable baseline)
    {
        // A log may have a field in so few of its entries that a quiet day has none.
        static bool IsOccasional(BinnedColumn column) =>
            AttributeCells.OfLogs.Contains(column.Name)
            && 2 * column.Cells.AsSpan().Count(BinnedColumn.Empty) > column.Cells.Length;

        string[] lacking =
        [
            .. baseline
                .Columns.Where(column => !Has(column.Name) && !IsOccasional(column))
                .Select(column => column.Name),
        ];
        return lacking.Length == 0
            ? null
            : $"The baseline knows {SafeText.List(lacking)}, which the data lacks, so the sessions are judged without. "
                + "Read the data as the baseline's was read, with the same -Attribute.";
    }
}
