using System.Text.RegularExpressions;

namespace SequenceModels.Reading;

/// <summary>
/// The classifiers of an XES log, each of which names the attributes that together tell events apart. One is a column
/// like any attribute, and so are keys joined by a plus.
/// </summary>
internal sealed partial class XesClassifiers
{
    public const char Joiner = '+';

    /// <summary>Logs declare a handful. The bound is for a file that declares them without end.</summary>
    private const int MostDeclared = 100;
    private readonly List<(string Name, string Keys)> _declared = [];

    public IEnumerable<string> Names => _declared.Select(classifier => classifier.Name);

    public void Declare(string? name, string? keys)
    {
        if (!string.IsNullOrWhiteSpace(keys) && _declared.Count < MostDeclared)
        {
            _declared.Add((name ?? keys, keys.Trim()));
        }
    }

    /// <summary>
    /// Adds the field for a column that is a classifier, unless the event has an attribute of that name.
    /// </summary>
    public void AddColumn(string name, FieldSet fields)
    {
        if (fields.IndexOf(name) >= 0)
        {
            return;
        }

        string? declared = _declared.Find(classifier => LogField.Is(classifier.Name, name)).Keys;
        string[] keys = declared is null ? name.Split(Joiner) : KeysOf(declared, fields);
        if (keys.Any(key => fields.IndexOf(key) >= 0))
        {
            fields.Add(name, string.Join(Joiner, keys.Select(key => fields[key].ToString())));
        }
    }

    /// <summary>
    /// Spaces part the keys, and one with a space stands in quotes. Some writers leave the quotes out.
    /// </summary>
    private static string[] KeysOf(string declared, FieldSet fields) =>
        fields.IndexOf(declared) >= 0 ? [declared] : [.. Key().Matches(declared).Select(key => key.Value.Trim('\''))];

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Key();
}
