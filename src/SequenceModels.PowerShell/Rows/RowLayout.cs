using System.Reflection;
using System.Runtime.CompilerServices;

namespace SequenceModels.Rows;

internal sealed record Column(string Name, Type Type, Func<ColumnRow, object?> Read);

/// <summary>The columns of a <see cref="ColumnRow"/>, in order.</summary>
internal sealed class RowLayout
{
    private readonly Column[] _columns;
    private Dictionary<string, Column>? _byName;

    /// <summary>Columns that can be read by name, and are not listed.</summary>
    private readonly Column[] _hidden;

    private RowLayout(Column[] columns, Column[]? hidden = null)
    {
        _columns = columns;
        _hidden = hidden ?? [];
    }

    public IReadOnlyList<Column> Columns => _columns;

    /// <summary>The type's public properties as declared, a base type's first.</summary>
    public static RowLayout Of<TRow>()
        where TRow : ColumnRow => Declared<TRow>.Layout;

    /// <summary>The layout for a row type and an alphabet, made once.</summary>
    public static RowLayout For<TRow>(Alphabet alphabet, Func<RowLayout, Alphabet, RowLayout> addColumns)
        where TRow : ColumnRow =>
        Declared<TRow>.ByAlphabet.TryGetValue(alphabet, out RowLayout? known)
            ? known
            : Declared<TRow>.ByAlphabet.GetOrAdd(alphabet, addColumns(Of<TRow>(), alphabet));

    /// <summary>
    /// A column name per label. Names ignore case, so a label that differs from an earlier one only so gets a suffix.
    /// </summary>
    public static string[] Names(string prefix, IReadOnlyList<string> labels)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        bool[] first = [.. labels.Select(taken.Add)];
        var names = new string[labels.Count];
        for (int i = 0; i < names.Length; i++)
        {
            string label = labels[i];
            if (!first[i])
            {
                int suffix = 2;
                do
                {
                    label = Invariant($"{labels[i]}_{suffix}");
                    suffix++;
                } while (!taken.Add(label));
            }
            names[i] = prefix + label;
        }
        return names;
    }

    /// <summary>The names prefix1, prefix2 and so on.</summary>
    public static string[] Numbered(string prefix, int count) =>
        [.. Enumerable.Range(1, count).Select(i => Invariant($"{prefix}{i}"))];

    /// <summary>
    /// A layout with more columns, which read their value by their index among <paramref name="names"/>.
    /// </summary>
    /// <param name="after">The column that they follow; null puts them last.</param>
    public RowLayout With<TRow, TValue>(IReadOnlyList<string> names, Func<TRow, int, TValue> read, string? after = null)
        where TRow : ColumnRow
    {
        int at = after is null ? _columns.Length : Array.FindIndex(_columns, column => column.Name == after) + 1;
        Type type = Nullable.GetUnderlyingType(typeof(TValue)) ?? typeof(TValue);
        return new RowLayout(
            [
                .. _columns[..at],
                .. names.Select((name, i) => new Column(name, type, row => read((TRow)row, i))),
                .. _columns[at..],
            ],
            _hidden
        );
    }

    public RowLayout Without(params string[] names) =>
        new([.. _columns.Where(column => !names.Contains(column.Name))], _hidden);

    /// <summary>
    /// A layout in which some columns can still be read by name, and are no longer listed or exported.
    /// </summary>
    public RowLayout Hide(params string[] names) =>
        new(Without(names)._columns, [.. _hidden, .. _columns.Where(column => names.Contains(column.Name))]);

    public Column? Find(string name) =>
        (
            _byName ??= _columns
                .Concat(_hidden)
                .DistinctBy(column => column.Name, StringComparer.OrdinalIgnoreCase)
                .ToDictionary(column => column.Name, StringComparer.OrdinalIgnoreCase)
        ).GetValueOrDefault(name);

    private static class Declared<TRow>
    {
        public static readonly ConditionalWeakTable<Alphabet, RowLayout> ByAlphabet = [];
        public static readonly RowLayout Layout = new([
            .. PropertiesOf(typeof(TRow))
                .Select(property => new Column(property.Name, property.PropertyType, property.GetValue)),
        ]);

        private static IEnumerable<PropertyInfo> PropertiesOf(Type type) =>
            type == typeof(ColumnRow)
                ? []
                : PropertiesOf(type.BaseType!)
                    .Concat(
                        type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
                            .OrderBy(property => property.MetadataToken)
                    );
    }
}
