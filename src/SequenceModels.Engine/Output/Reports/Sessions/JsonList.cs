using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace SequenceModels.Reports;

/// <summary>A JSON array that holds each value once and knows its size. It is safe inside a script element.</summary>
internal sealed class JsonList
{
    // This encoder escapes the angle brackets, so no text can end the element.
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };
    private readonly Dictionary<string, int> _indexes = [];
    private readonly List<string> _items = [];

    public long Bytes { get; private set; }

    public int Count => _items.Count;

    /// <summary>Adds a value even if it is there already.</summary>
    public void Append(object? value) => AppendJson(JsonSerializer.Serialize(value, Options));

    /// <summary>The index of a value, which is added if it is new.</summary>
    public int IndexOf(object value)
    {
        string json = JsonSerializer.Serialize(value, Options);
        if (_indexes.TryAdd(json, _items.Count))
        {
            AppendJson(json);
        }
        return _indexes[json];
    }

    public override string ToString() => $"[{string.Join(',', _items)}]";

    private void AppendJson(string json)
    {
        _items.Add(json);
        Bytes += Encoding.UTF8.GetByteCount(json) + 1;
    }
}
