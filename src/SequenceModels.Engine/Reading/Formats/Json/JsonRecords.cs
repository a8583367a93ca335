using System.Text;
using System.Text.Json;

namespace SequenceModels.Reading;

/// <summary>
/// Streams the records of a JSON file: values that follow each other, the items of an array, or the items of an array
/// that an enclosing object holds.
/// </summary>
/// <param name="wrapper">The property of the enclosing object that holds the records; null when there is none.</param>
internal sealed class JsonRecords(TextInput file, string? wrapper)
{
    public const int LongestRecord = 1 << 24;
    private readonly JsonFields _json = new();
    private byte[] _bytes = new byte[1 << 18];
    private JsonReaderState _state = new(JsonFields.Options);
    private int _at;
    private int _end;
    private int _counted;
    private long _line = file.FirstLine;
    private bool _ended;
    private bool _inRecords = wrapper is null;

    /// <summary>The present record's.</summary>
    public FieldSet Fields { get; } = new();

    /// <summary>Where the present record starts.</summary>
    public Place Place => new(file.Name, _line);

    /// <summary>
    /// The first property that holds an array of objects, if the file is one object that does not itself have the
    /// wanted columns. Services answer so: { "Records": [ ... ] }.
    /// </summary>
    public static string? FindWrapper(string start, IEnumerable<string> wanted)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(start);
        NonFiniteJson.Mend(bytes);
        var reader = new Utf8JsonReader(bytes, isFinalBlock: false, new JsonReaderState(JsonFields.Options));
        string? found = null;
        try
        {
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                return null;
            }
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                string name = Encoding.UTF8.GetString(reader.ValueSpan);
                Utf8JsonReader ahead = reader;
                bool holdsObjects =
                    ahead.Read()
                    && ahead.TokenType == JsonTokenType.StartArray
                    && ahead.Read()
                    && ahead.TokenType == JsonTokenType.StartObject;
                if (wanted.FirstOrDefault()?.Split('.')[0].Equals(name, StringComparison.OrdinalIgnoreCase) == true)
                {
                    return null;
                }
                found ??= holdsObjects ? name : null;
                if (!reader.TrySkip())
                {
                    return found;
                }
            }
            return reader.Read() ? null : found;
        }
        catch (JsonException)
        {
            // Reading the file reports the fault.
            return null;
        }
    }

    public bool Next()
    {
        try
        {
            while (!TryNextMended())
            {
                if (_ended || !Refill())
                {
                    return false;
                }
            }
            return true;
        }
        catch (JsonException error)
        {
            var place = new Place(file.Name, file.FirstLine + (error.LineNumber ?? 0));
            throw Fault.Data(
                "InvalidJson",
                $"The JSON at {place} is not valid, is cut short, or is nested more than {JsonFields.MostDepth} deep. "
                    + $"Mend it, or give -Format Log, which keeps a line that is not JSON as an event."
            );
        }
    }

    private bool TryNextMended()
    {
        try
        {
            return TryNext();
        }
        catch (JsonException)
        {
            if (NonFiniteJson.Mend(_bytes.AsSpan(_at.._end)))
            {
                return TryNextMended();
            }
            if (!_ended && NonFiniteJson.EndsInWord(_bytes.AsSpan(_at.._end)))
            {
                return false;
            }
            throw;
        }
    }

    /// <summary>False when the buffer ends before a record does.</summary>
    private bool TryNext()
    {
        int origin = _at;
        var reader = new Utf8JsonReader(_bytes.AsSpan(_at, _end - _at), _ended, _state);
        while (reader.Read())
        {
            bool isRecord = IsRecordStart(ref reader);
            if (isRecord)
            {
                CountLines(origin + (int)reader.TokenStartIndex);
                Utf8JsonReader ahead = reader;
                if (!ahead.TrySkip())
                {
                    return false;
                }
                Fields.Clear();
                _json.Read(ref reader, Fields);
            }
            _at = origin + (int)reader.BytesConsumed;
            _state = reader.CurrentState;
            if (isRecord)
            {
                return true;
            }
        }
        return false;
    }

    private bool IsRecordStart(ref Utf8JsonReader reader)
    {
        JsonTokenType type = reader.TokenType;
        if (wrapper is not null && type == JsonTokenType.PropertyName && reader.CurrentDepth == 1)
        {
            _inRecords = Encoding.UTF8.GetString(reader.ValueSpan) == wrapper;
        }
        if (!_inRecords || type is JsonTokenType.PropertyName or JsonTokenType.EndArray or JsonTokenType.EndObject)
        {
            return false;
        }
        return wrapper is null ? reader.CurrentDepth > 0 || type != JsonTokenType.StartArray : reader.CurrentDepth == 2;
    }

    private void CountLines(int end)
    {
        if (end > _counted)
        {
            _line += _bytes.AsSpan(_counted..end).Count((byte)'\n');
            _counted = end;
        }
    }

    /// <summary>
    /// Reads at least as much as is held, so that a long record is not scanned again for every block.
    /// False when the text goes on, but nothing has arrived.
    /// </summary>
    private bool Refill()
    {
        CountLines(_at);
        int held = _end - _at;
        if (held > LongestRecord)
        {
            throw Fault.Limit(
                "RecordTooLong",
                $"The JSON value at {Place} is longer than {LongestRecord >> 20} MB. "
                    + $"Write the records as one array, or one to a line."
            );
        }
        Array.Copy(_bytes, _at, _bytes, 0, held);
        _counted -= _at;
        _at = 0;
        _end = held;
        while (!_ended && _end <= Math.Min(2 * held, LongestRecord))
        {
            ReadOnlySpan<char> chunk = file.ReadChunk();
            if (_end + 3 * chunk.Length > _bytes.Length)
            {
                Array.Resize(ref _bytes, 2 * _end + 3 * chunk.Length);
            }
            _end += Encoding.UTF8.GetBytes(chunk, _bytes.AsSpan(_end));
            if (chunk.IsEmpty)
            {
                _ended = !file.IsOpen;
                break;
            }
        }
        return _ended || _end > held;
    }
}
