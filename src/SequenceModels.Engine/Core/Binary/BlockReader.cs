using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace SequenceModels.Binary;

/// <summary>
/// Reads what a <see cref="BlockWriter"/> wrote. It trusts no count: each is checked against the bytes that are left.
/// </summary>
/// <param name="damaged">Builds the error for content that makes no sense.</param>
internal sealed class BlockReader(ReadOnlyMemory<byte> bytes, int version, Func<SequenceModelException> damaged)
{
    private ReadOnlyMemory<byte> _rest = bytes;

    /// <summary>Of the file that the block is in.</summary>
    public int Version => version;

    public void Require([DoesNotReturnIf(false)] bool condition)
    {
        if (!condition)
        {
            throw damaged();
        }
    }

    public void RequireEnd() => Require(_rest.IsEmpty);

    public unsafe T Value<T>()
        where T : unmanaged => MemoryMarshal.Read<T>(Take(sizeof(T)));

    /// <summary>A 32-bit integer within limits, both included.</summary>
    public int Between(int least, int most)
    {
        int value = Value<int>();
        Require(value >= least && value <= most);
        return value;
    }

    /// <summary>A number within limits, both included, and so not NaN.</summary>
    public double Number(double least = double.MinValue, double most = double.MaxValue)
    {
        double value = Value<double>();
        Require(value >= least && value <= most);
        return value;
    }

    /// <summary>A member of an enum, stored as its number.</summary>
    public T Member<T>()
        where T : unmanaged, Enum
    {
        T value = Value<T>();
        Require(Enum.IsDefined(value));
        return value;
    }

    public bool Flag()
    {
        byte value = Value<byte>();
        Require(value <= 1);
        return value == 1;
    }

    /// <param name="length">The length that it must have, when that is known.</param>
    public unsafe T[] Array<T>(long? length = null)
        where T : unmanaged
    {
        int count = Value<int>();
        Require(length is null || count == length);
        return MemoryMarshal.Cast<byte, T>(Take((long)count * sizeof(T))).ToArray();
    }

    public string Text() => new(Array<char>());

    public T[] List<T>(Func<T> read)
    {
        var items = new T[Between(0, _rest.Length)];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }
        return items;
    }

    public T? Optional<T>(Func<T> read)
        where T : class => Flag() ? read() : null;

    public T? OptionalValue<T>()
        where T : unmanaged => Flag() ? Value<T>() : null;

    private ReadOnlySpan<byte> Take(long count)
    {
        Require(count >= 0 && count <= _rest.Length);
        ReadOnlySpan<byte> taken = _rest.Span[..(int)count];
        _rest = _rest[(int)count..];
        return taken;
    }
}
