using System.Collections.ObjectModel;

namespace SequenceModels.Rows;

/// <summary>
/// Shows PowerShell the columns of a <see cref="ColumnRow"/>. Unlike note properties, it costs nothing until one is
/// read.
/// </summary>
public sealed class ColumnAdapter : PSPropertyAdapter
{
    public override Collection<PSAdaptedProperty> GetProperties(object baseObject) =>
        [.. ((ColumnRow)baseObject).Layout.Columns.Select(column => new PSAdaptedProperty(column.Name, column))];

    public override PSAdaptedProperty? GetProperty(object baseObject, string propertyName) =>
        ((ColumnRow)baseObject).Layout.Find(propertyName) is { } column
            ? new PSAdaptedProperty(column.Name, column)
            : null;

    public override object? GetPropertyValue(PSAdaptedProperty adaptedProperty) =>
        ((Column)adaptedProperty.Tag).Read((ColumnRow)adaptedProperty.BaseObject);

    public override string? GetPropertyTypeName(PSAdaptedProperty adaptedProperty) =>
        ((Column)adaptedProperty.Tag).Type.ToString();

    public override bool IsGettable(PSAdaptedProperty adaptedProperty) => true;

    public override bool IsSettable(PSAdaptedProperty adaptedProperty) => false;

    public override void SetPropertyValue(PSAdaptedProperty adaptedProperty, object value) =>
        throw new SetValueException(
            $"'{adaptedProperty.Name}' is read-only. Copy the row with Select-Object * to change it."
        );
}
