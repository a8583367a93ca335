using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Finds the wanted columns in records that need not all have the same fields. A record that lacks one has an empty
/// cell there; a column that no record has is an error.
/// </summary>
/// <param name="always">Names that count as found, though no record may have them.</param>
internal sealed class RecordColumns(string[] names, IEnumerable<string> always)
{
    private const int MostListed = 30;
    private readonly bool[] _found = Array.ConvertAll(names, name =>
        always.Contains(name, StringComparer.OrdinalIgnoreCase)
    );
    private readonly List<string> _seen = [.. always];

    /// <summary>Those of the values, then those of the keys.</summary>
    public string[] Names => names;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<char> Cell(int column, FieldSet fields)
    {
        int index = fields.IndexOf(names[column]);
        _found[column] |= index >= 0;
        for (int i = 0; !_found[column] && i < fields.Count && _seen.Count < MostListed; i++)
        {
            if (!_seen.Contains(fields.NameAt(i), StringComparer.OrdinalIgnoreCase))
            {
                _seen.Add(fields.NameAt(i));
            }
        }
        return fields.ValueAt(index);
    }

    /// <summary>Adds a record as a row.</summary>
    public void Add(FieldSet fields, Place place, SequenceAssembler target)
    {
        for (int column = 0; column < names.Length; column++)
        {
            target.Add(column, Cell(column, fields), place);
        }
        target.Lines.Record(target.RowCount, place.Number);
    }

    public void RequireFound(string file)
    {
        int missing = Array.IndexOf(_found, false);
        if (missing >= 0)
        {
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "ColumnNotFound",
                $"'{file}' has no column '{names[missing]}'. The columns are {SafeText.List(_seen, MostListed)}."
            );
        }
    }
}
