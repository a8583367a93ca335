using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>
/// Collects scalars into a <see cref="Sequence"/>. They are kept as symbols with their types while there are few
/// enough distinct ones; past that, values that all read as numbers are kept as numbers.
/// </summary>
internal sealed class SequenceBuilder(int capacity = 0)
{
    private readonly List<object> _labels = [];
    private readonly Dictionary<object, ushort> _seen = [];
    private ushort[] _codes = new ushort[capacity];
    private double[]? _numbers;

    public int Length { get; private set; }

    /// <summary>Reads a whole array, by the quickest way that its element type allows.</summary>
    public static Sequence? TryFromTypedArray(object values) =>
        values switch
        {
            double[] numbers => new Sequence([.. numbers]),
            // The runtime lets an array of enums or of uint pass for an int[], hence the exact test.
            int[] numbers when values.GetType() == typeof(int[]) => NumberCoder.TryEncode(numbers) is { } coded
                ? new Sequence(coded)
                : new Sequence(Array.ConvertAll(numbers, number => (double)number)),
            _ => null,
        };

    /// <param name="value">A gap, or a value for which <see cref="Symbol.IsScalar"/> holds.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(object? value)
    {
        if (_numbers is null)
        {
            ushort code = Symbol.Gap;
            if (Symbol.IsGap(value) || _seen.TryGetValue(value!, out code) || TryAddLabel(value!, out code))
            {
                if (Length == _codes.Length)
                {
                    Grow(ref _codes);
                }
                _codes[Length++] = code;
                return;
            }
            SwitchToNumbers();
        }
        double number = value is double plain ? plain : double.NaN;
        if (value is not double && !Symbol.IsGap(value) && !Symbol.TryReadNumber(value!, out number))
        {
            throw Limits.TooManySymbols();
        }
        if (Length == _numbers!.Length)
        {
            Grow(ref _numbers);
        }
        _numbers[Length++] = number;
    }

    /// <summary>Ends the builder's use.</summary>
    public Sequence Build(object? id = null)
    {
        if (_numbers is not null)
        {
            Array.Resize(ref _numbers, Length);
            return new Sequence(_numbers, id: id);
        }
        Array.Resize(ref _codes, Length);
        return new Sequence(Recoder.Sort(_labels, _codes), id);
    }

    private bool TryAddLabel(object label, out ushort code)
    {
        code = (ushort)_labels.Count;
        if (_labels.Count == Limits.Symbols)
        {
            return false;
        }
        _labels.Add(label);
        _seen.Add(label, code);
        return true;
    }

    private void SwitchToNumbers()
    {
        var values = new double[_labels.Count];
        for (int code = 0; code < values.Length; code++)
        {
            if (!Symbol.TryReadNumber(_labels[code], out values[code]))
            {
                throw Limits.TooManySymbols();
            }
        }
        _numbers = new double[_codes.Length];
        for (int i = 0; i < Length; i++)
        {
            _numbers[i] = _codes[i] == Symbol.Gap ? double.NaN : values[_codes[i]];
        }
        _codes = [];
    }

    private void Grow<T>(ref T[] buffer)
    {
        Limits.RequireLength(Length + 1L);
        int size = (int)Math.Clamp(2L * Length, 8, Limits.Length);
        Limits.RequireMemory(((double)size + Length) * Unsafe.SizeOf<T>(), "Work on a part of the data at a time.");
        Array.Resize(ref buffer, size);
    }
}
