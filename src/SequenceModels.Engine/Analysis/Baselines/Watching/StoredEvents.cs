using SequenceModels.Binary;

namespace SequenceModels.Baselines.Watching;

/// <summary>
/// Writes and reads the keys and events of open sessions. A text is written once, and later by its number.
/// </summary>
internal sealed class StoredEvents
{
    private const int NoText = -1;

    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<string> _texts = [];

    public static void WriteKey(BlockWriter writer, object key) =>
        writer.List(key is SessionKey several ? several.Parts : [Symbol.Text(key)], part => writer.Text(part));

    public static object ReadKey(BlockReader reader)
    {
        string[] parts = reader.List(reader.Text);
        reader.Require(parts.Length > 0);
        return parts is [var only] ? only : new SessionKey(parts);
    }

    /// <summary>
    /// Its ticks, with its kind in the two highest bits. .NET's own form moves a local time between zones.
    /// </summary>
    public static void WriteTime(BlockWriter writer, DateTime? time) =>
        writer.Value(time is { } known ? (ulong)known.Ticks | ((ulong)known.Kind << 62) : 0);

    public static DateTime? ReadTime(BlockReader reader)
    {
        ulong stored = reader.Value<ulong>();
        var ticks = (long)(stored & (ulong.MaxValue >> 2));
        reader.Require(ticks <= DateTime.MaxValue.Ticks && stored >> 62 <= (ulong)DateTimeKind.Local);
        return stored == 0 ? null : new DateTime(ticks, (DateTimeKind)(stored >> 62));
    }

    public void Write(BlockWriter writer, WatchedEvent item)
    {
        WriteText(writer, item.Text);
        WriteTime(writer, item.Origin.Time);
        WriteText(writer, item.Origin.Path);
        writer.Value(item.Origin.Line ?? 0);
        writer.Optional(item.Mark, mark => writer.Value(mark.Length).Value(mark.Head).Value(mark.Tail));
        writer.List(item.Attributes ?? [], attribute =>
        {
            WriteText(writer, attribute.Name);
            writer.Label(attribute.Value);
        });
    }

    public WatchedEvent Read(BlockReader reader, object key)
    {
        string? text = ReadText(reader);
        DateTime? time = ReadTime(reader);
        string? path = ReadText(reader);
        long line = reader.Value<long>();
        FileMark? mark = reader.Optional(() =>
            new FileMark(reader.Value<long>(), reader.Value<ulong>(), reader.Value<ulong>())
        );
        reader.Require(line >= 0 && mark is not { Length: < 0 });
        AttributeValue[] attributes = reader.List(() => new AttributeValue(ReadText(reader) ?? "", reader.Label()));

        var origin = new Origin(time, path, line == 0 ? null : line);
        return new WatchedEvent(text, key, origin, attributes.Length == 0 ? null : attributes) { Mark = mark };
    }

    private void WriteText(BlockWriter writer, string? text)
    {
        if (text is null)
        {
            writer.Value(NoText);
        }
        else if (_numbers.TryAdd(text, _numbers.Count))
        {
            writer.Value(_numbers.Count - 1).Text(text);
        }
        else
        {
            writer.Value(_numbers[text]);
        }
    }

    private string? ReadText(BlockReader reader)
    {
        int number = reader.Between(NoText, _texts.Count);
        if (number == _texts.Count)
        {
            _texts.Add(reader.Text());
        }

        return number == NoText ? null : _texts[number];
    }
}
