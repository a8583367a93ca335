using System.Buffers;
using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace SequenceModels.Binary;

/// <summary>
/// Builds the content of one block. Numbers are little-endian, as on every platform that PowerShell runs on.
/// </summary>
internal sealed class BlockWriter
{
    private readonly ArrayBufferWriter<byte> _bytes = new();

    public ReadOnlySpan<byte> Bytes => _bytes.WrittenSpan;

    /// <summary>A fingerprint of what has been written.</summary>
    public ulong Hash => XxHash3.HashToUInt64(Bytes);

    public BlockWriter Clear()
    {
        _bytes.ResetWrittenCount();
        return this;
    }

    public BlockWriter Value<T>(T value)
        where T : unmanaged => Append(new ReadOnlySpan<T>(in value));

    /// <summary>A 32-bit count, then the values.</summary>
    public BlockWriter Array<T>(ReadOnlySpan<T> values)
        where T : unmanaged => Value(values.Length).Append(values);

    /// <summary>UTF-16 units, so that any string comes back as it was.</summary>
    public BlockWriter Text(string text) => Array(text.AsSpan());

    /// <summary>A 32-bit count, then each item.</summary>
    public BlockWriter List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Value(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
        return this;
    }

    /// <summary>A flag, then the item if there is one.</summary>
    public BlockWriter Optional<T>(T? item, Action<T> write)
        where T : class
    {
        Value(item is not null);
        if (item is not null)
        {
            write(item);
        }
        return this;
    }

    public BlockWriter OptionalValue<T>(T? value)
        where T : unmanaged => value is { } present ? Value(true).Value(present) : Value(false);

    private unsafe BlockWriter Append<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        if (_bytes.WrittenCount + (long)values.Length * sizeof(T) > BlockStream.MaxLength)
        {
            throw Fault.Limit(
                "TooLargeToStore",
                $"A part of the file would be larger than the limit of {BlockStream.MaxLength:N0} bytes. "
                    + $"Leave out the training data, or use a smaller model."
            );
        }
        _bytes.Write(MemoryMarshal.AsBytes(values));
        return this;
    }
}
