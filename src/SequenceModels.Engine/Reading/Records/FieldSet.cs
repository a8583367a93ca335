using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// The named texts of one record, such as a log entry or a JSON object. It is used again for the next record, so that
/// reading allocates nothing.
/// </summary>
internal sealed class FieldSet
{
    private const int MostSharedNames = 4096;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _sharedNames = new HashSet<string>(
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();
    private Field[] _fields = new Field[16];
    private char[] _text = new char[1024];

    public int Count { get; private set; }

    /// <summary>Empty when there is no such field.</summary>
    public ReadOnlySpan<char> this[string name] => ValueAt(IndexOf(name));

    /// <summary>The length of all the values together.</summary>
    public int TextLength { get; private set; }

    public string[] Names() => [.. _fields.Take(Count).Select(field => field.Name).Distinct()];

    public string NameAt(int index) => _fields[index].Name;

    /// <summary>Empty for the index -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> ValueAt(int index) =>
        index < 0 ? default : _text.AsSpan(_fields[index].Start, _fields[index].Length);

    /// <summary>The last field with this very name, else the last with it in another case, else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int IndexOf(string name)
    {
        int loose = -1;
        for (int i = Count - 1; i >= 0; i--)
        {
            string own = _fields[i].Name;
            if (own.Length != name.Length)
            {
                continue;
            }
            if (own == name)
            {
                return i;
            }
            if (loose < 0 && own.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                loose = i;
            }
        }
        return loose;
    }

    public void Clear()
    {
        Count = 0;
        TextLength = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(string name, ReadOnlySpan<char> value)
    {
        if (Count == _fields.Length)
        {
            Array.Resize(ref _fields, 2 * Count);
        }
        if (TextLength + value.Length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (TextLength + value.Length));
        }
        value.CopyTo(_text.AsSpan(TextLength));
        _fields[Count++] = new Field(name, TextLength, value.Length);
        TextLength += value.Length;
    }

    /// <summary>A name as a string, which is made once for all the records that have it.</summary>
    public string Share(ReadOnlySpan<char> name)
    {
        if (_sharedNames.TryGetValue(name, out string? known))
        {
            return known;
        }
        string text = name.ToString();
        if (_sharedNames.Set.Count < MostSharedNames)
        {
            _sharedNames.Set.Add(text);
        }
        return text;
    }

    private readonly record struct Field(string Name, int Start, int Length);
}
