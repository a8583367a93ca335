using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Finds the wanted columns in records that need not all have the same fields. A record that lacks one has an empty
/// cell there; a column that no record has is an error.
/// </summary>
/// <param name="always">Names that count as found, though no record may have them.</param>
internal sealed class RecordColumns(DataRecord record, IEnumerable<string> always)
{
    private const int MostListed = 30;
    private readonly bool[] _found =
    [
        .. record.Columns.AllNames.Select(name => always.Contains(name, StringComparer.OrdinalIgnoreCase)),
    ];
    private readonly List<string> _seen = [.. always];

    /// <summary>Those of the values, then those of the keys.</summary>
    public string[] Names { get; } = [.. record.Columns.AllNames];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<char> Cell(int column, FieldSet fields)
    {
        int index = fields.IndexOf(Names[column]);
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

    /// <summary>Fills the record from the fields that start on a line.</summary>
    public DataRecord Take(FieldSet fields, InputSource source, long line, DateTime? time)
    {
        record.Clear();
        for (int column = 0; column < Names.Length; column++)
        {
            record.SetText(column, Cell(column, fields));
        }
        record.Fields = fields;
        record.Place = new Place(source.Name, line);
        record.Origin = new Origin(time, source.FullPath, source.NumberOf(line));
        return record;
    }

    public void RequireFound(string file)
    {
        int missing = Array.IndexOf(_found, false);
        if (missing >= 0)
        {
            throw new SequenceModelException(
                ErrorKind.ObjectNotFound,
                "ColumnNotFound",
                $"'{file}' has no column '{Names[missing]}'. The columns are {SafeText.List(_seen, MostListed)}."
            );
        }
    }
}
