using System.Buffers;
using System.Text;
using System.Text.Json;

namespace SequenceModels.Reading;

/// <summary>Reads a JSON value as flat fields. Nested names are joined with dots, and items count from 0.</summary>
internal sealed class JsonFields
{
    public const int MostDepth = 64;
    public const int MostFields = 100_000;
    private const int LongestName = 1024;

    /// <summary>The name of a value that stands alone.</summary>
    private const string OnlyName = "Value";
    private readonly char[] _name = new char[LongestName];
    private readonly ArrayBufferWriter<char> _text = new();

    // Once a line has needed it, lines are mended first, as an exception for each would be slow.
    private bool _hasNonFinite;
    private bool _trimsValues = true;

    public static JsonReaderOptions Options =>
        new()
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = MostDepth,
        };

    /// <summary>Reads the value at whose first token the reader stands, and leaves it at the last.</summary>
    /// <exception cref="JsonException">The value is not valid, or is nested too deeply.</exception>
    public void Read(ref Utf8JsonReader reader, FieldSet fields) => Read(ref reader, fields, 0);

    /// <summary>Whether a line is one JSON object, whose fields then fill the set.</summary>
    /// <param name="trimsValues">False where the white space at the ends of a text means something.</param>
    public bool TryRead(ReadOnlySpan<char> line, FieldSet fields, bool trimsValues = true)
    {
        _trimsValues = trimsValues;
        byte[] bytes = ArrayPool<byte>.Shared.Rent(3 * line.Length);
        try
        {
            Span<byte> json = bytes.AsSpan(0, Encoding.UTF8.GetBytes(line, bytes));
            if (_hasNonFinite)
            {
                NonFiniteJson.Mend(json);
            }
            if (TryRead(json, fields))
            {
                return true;
            }

            bool isMended = NonFiniteJson.Mend(json);
            _hasNonFinite |= isMended;
            return isMended && TryRead(json, fields);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(bytes);
        }
    }

    private bool TryRead(ReadOnlySpan<byte> json, FieldSet fields)
    {
        try
        {
            var reader = new Utf8JsonReader(json, Options);
            reader.Read();
            fields.Clear();
            Read(ref reader, fields);
            return !reader.Read();
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private void Read(ref Utf8JsonReader reader, FieldSet fields, int nameLength)
    {
        if (reader.TokenType == JsonTokenType.StartObject)
        {
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                int length = Extend(nameLength, Text(ref reader));
                reader.Read();
                Read(ref reader, fields, length);
            }
        }
        else if (reader.TokenType == JsonTokenType.StartArray)
        {
            for (int index = 0; reader.Read() && reader.TokenType != JsonTokenType.EndArray; index++)
            {
                Read(ref reader, fields, Extend(nameLength, Invariant($"{index}")));
            }
        }
        else if (fields.Count < MostFields)
        {
            string name = nameLength == 0 ? OnlyName : fields.Share(_name.AsSpan(0, nameLength));
            ReadOnlySpan<char> value = Text(ref reader);
            fields.Add(name, _trimsValues ? value.Trim() : value);
        }
    }

    private int Extend(int length, ReadOnlySpan<char> part)
    {
        if (length > 0 && length < LongestName)
        {
            _name[length++] = '.';
        }
        part = part[..Math.Min(part.Length, LongestName - length)];
        part.CopyTo(_name.AsSpan(length));
        return length + part.Length;
    }

    private ReadOnlySpan<char> Text(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.Null)
        {
            return default;
        }
        if (reader.TokenType == JsonTokenType.Number && reader.ValueSpan.EndsWith(".0"u8))
        {
            // Some writers give whole numbers a point, and 7.0 must be the same key as 7.
            return Encoding.UTF8.GetString(reader.ValueSpan[..^2]);
        }
        Span<char> text = _text.GetSpan(reader.ValueSpan.Length + 1);
        try
        {
            if (reader.ValueIsEscaped)
            {
                text = text[..reader.CopyString(text)];
                return Ascii.IsValid(text) ? text : TextCoder.Compose(text.ToString());
            }
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair has no character, so its escape stays as written.
        }
        return text[..Encoding.UTF8.GetChars(reader.ValueSpan, text)];
    }
}
