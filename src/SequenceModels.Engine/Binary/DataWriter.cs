using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Binary;

/// <summary>Writes the body of a <see cref="FileFormat"/>, little-endian. <see cref="DataReader"/> has the inverse of each method.</summary>
internal sealed class DataWriter(Stream stream, XxHash64 hash, Work work)
{
    /// <summary>The bytes handled between two checks for a stop.</summary>
    public const int BlockSize = 1 << 20;

    public Work Work => work;

    public void Boolean(bool value) => Cells([(byte)(value ? 1 : 0)]);

    public void Int32(int value) => Cells([value]);

    public void Int64(long value) => Cells([value]);

    public void Double(double value) => Cells([value]);

    /// <summary>By name, so that the order of the members is not part of the format.</summary>
    public void Choice<T>(T value) where T : struct, Enum => Text(value.ToString());

    /// <summary>As UTF-16, which keeps even a string that is not valid Unicode.</summary>
    public void Text(string value) => Array<char>(value);

    /// <summary>A count, then the numbers.</summary>
    public void Array<T>(ReadOnlySpan<T> values) where T : unmanaged
    {
        Int32(values.Length);
        Cells(values);
    }

    /// <summary>A count, then the items.</summary>
    public void List<T>(IReadOnlyCollection<T> items, Action<T> write)
    {
        Int32(items.Count);
        foreach (T item in items) write(item);
    }

    public void Optional<T>(T? item, Action<T> write) where T : class
    {
        Boolean(item is not null);
        if (item is not null) write(item);
    }

    /// <summary>A symbol, an id or null, with its type.</summary>
    public void Label(object? label)
    {
        var (tag, text) = Labels.Describe(label, work);
        Int32(tag);
        Text(text);
    }

    public void Alphabet(Alphabet alphabet) => List(alphabet.ToArray(), Label);

    /// <summary>Numbers without a count.</summary>
    public void Cells<T>(ReadOnlySpan<T> values) where T : unmanaged
    {
        for (int step; values.Length > 0; values = values[step..])
        {
            work.Check();
            step = Math.Min(values.Length, BlockSize / Unsafe.SizeOf<T>());
            ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(values[..step]);
            hash.Append(bytes);
            stream.Write(bytes);
        }
    }
}
