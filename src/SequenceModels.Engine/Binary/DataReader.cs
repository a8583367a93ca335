using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Binary;

/// <summary>
/// Reads what <see cref="DataWriter"/> wrote. A right checksum does not make a file trustworthy, so no count is believed
/// beyond the bytes that are left, and callers check what they read with <see cref="Require"/>.
/// </summary>
internal sealed class DataReader(Stream stream, int version, Work work)
{
    /// <summary>The version of the format that the file was written in.</summary>
    public int Version => version;

    public Work Work => work;

    public long Remaining { get; private set; } = stream.Length - stream.Position;

    /// <param name="problem">Completes "The file is damaged: ...".</param>
    public static void Require([DoesNotReturnIf(false)] bool condition, string problem)
    {
        if (!condition) throw new InvalidDataException(problem);
    }

    public bool Boolean()
    {
        byte value = One<byte>();
        Require(value <= 1, "a flag is neither 0 nor 1");
        return value == 1;
    }

    public int Int32(int min = int.MinValue, int max = int.MaxValue) => Within(One<int>(), min, max);

    public long Int64(long min = long.MinValue, long max = long.MaxValue) => Within(One<long>(), min, max);

    /// <summary>Any number, NaN and the infinities too.</summary>
    public double Double() => One<double>();

    /// <summary>A number in a range, and so not NaN.</summary>
    public double Double(double min, double max) => Within(One<double>(), min, max);

    public T Choice<T>() where T : struct, Enum
    {
        int index = System.Array.IndexOf(Enum.GetNames<T>(), Text());
        Require(index >= 0, "a setting has an unknown value");
        return Enum.GetValues<T>()[index];
    }

    public string Text() => new(Array<char>());

    public T[] Array<T>() where T : unmanaged => Cells<T>(Int32(0));

    /// <summary>An array whose length is known from what came before.</summary>
    public T[] Array<T>(long length) where T : unmanaged
    {
        Require(Int32() == length, "a table has the wrong size");
        return Cells<T>(length);
    }

    /// <param name="read">Must read at least one byte.</param>
    public T[] List<T>(Func<T> read)
    {
        var items = new List<T>();
        for (int count = Int32(0); items.Count < count;) items.Add(read());
        return [.. items];
    }

    public T? Optional<T>(Func<T> read) where T : class => Boolean() ? read() : null;

    public object? Label() => Labels.Parse(Int32(), Text());

    public Alphabet Alphabet()
    {
        object?[] labels = List(Label);
        Require(labels.Length <= Limits.Symbols, "an alphabet has too many symbols");
        return new Alphabet(labels);
    }

    /// <summary>Numbers without a count.</summary>
    public T[] Cells<T>(long count) where T : unmanaged
    {
        Require(count >= 0 && count <= Math.Min(System.Array.MaxLength, Remaining / Unsafe.SizeOf<T>()), "a count is larger than the file");
        Limits.RequireMemory((double)count * Unsafe.SizeOf<T>(), "Load it where there is more memory.");
        T[] values = GC.AllocateUninitializedArray<T>((int)count);
        Fill<T>(values);
        return values;
    }

    private static T Within<T>(T value, T min, T max) where T : System.Numerics.INumber<T>
    {
        Require(value >= min && value <= max, "a number is out of range");
        return value;
    }

    private T One<T>() where T : unmanaged
    {
        Require(Remaining >= Unsafe.SizeOf<T>(), "it ends before its content does");
        T value = default;
        Fill(new Span<T>(ref value));
        return value;
    }

    private void Fill<T>(Span<T> values) where T : unmanaged
    {
        Remaining -= (long)values.Length * Unsafe.SizeOf<T>();
        for (int step; values.Length > 0; values = values[step..])
        {
            work.Check();
            step = Math.Min(values.Length, DataWriter.BlockSize / Unsafe.SizeOf<T>());
            stream.ReadExactly(MemoryMarshal.AsBytes(values[..step]));
        }
    }
}
