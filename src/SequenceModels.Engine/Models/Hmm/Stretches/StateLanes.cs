using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>A number of states as a type, so that a kernel is compiled for each without the states it lacks.</summary>
internal interface IStateCount
{
    static abstract int Value { get; }
}

internal readonly struct TwoStates : IStateCount
{
    public static int Value => 2;
}

internal readonly struct ThreeStates : IStateCount
{
    public static int Value => 3;
}

internal readonly struct FourStates : IStateCount
{
    public static int Value => 4;
}

/// <summary>A vector for each of up to four states. Each lane of the vectors belongs to another stretch.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct StateLanes<T, TStates>(T first, T second, T third, T fourth)
    where T : struct, ILanes<T>
    where TStates : struct, IStateCount
{
    private readonly T _first = first;
    private readonly T _second = second;
    private readonly T _third = third;
    private readonly T _fourth = fourth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StateLanes<T, TStates> operator +(StateLanes<T, TStates> a, StateLanes<T, TStates> b) =>
        new(a._first + b._first, a._second + b._second, a._third + b._third, a._fourth + b._fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StateLanes<T, TStates> operator -(StateLanes<T, TStates> a, T b) =>
        new(a._first - b, a._second - b, a._third - b, a._fourth - b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StateLanes<T, TStates> operator *(StateLanes<T, TStates> a, StateLanes<T, TStates> b) =>
        new(a._first * b._first, a._second * b._second, a._third * b._third, a._fourth * b._fourth);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StateLanes<T, TStates> operator *(StateLanes<T, TStates> a, T b) =>
        new(a._first * b, a._second * b, a._third * b, a._fourth * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static StateLanes<T, TStates> Load(double* source) =>
        new(
            T.Load(source),
            T.Load(source + T.Count),
            TStates.Value > 2 ? T.Load(source + 2 * T.Count) : default,
            TStates.Value > 3 ? T.Load(source + 3 * T.Count) : default
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(double* target)
    {
        T.Store(_first, target);
        T.Store(_second, target + T.Count);
        if (TStates.Value > 2)
        {
            T.Store(_third, target + 2 * T.Count);
        }
        if (TStates.Value > 3)
        {
            T.Store(_fourth, target + 3 * T.Count);
        }
    }

    /// <summary>The sum over the states.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sum()
    {
        T sum = _first + _second;
        if (TStates.Value > 2)
        {
            sum += _third;
        }
        if (TStates.Value > 3)
        {
            sum += _fourth;
        }
        return sum;
    }

    /// <summary>The largest over the states, and which state has it; ties go to the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Largest(out T state)
    {
        state = T.IfGreater(_second, _first, T.All(1), default);
        T largest = T.Max(_first, _second);
        if (TStates.Value > 2)
        {
            state = T.IfGreater(_third, largest, T.All(2), state);
            largest = T.Max(largest, _third);
        }
        if (TStates.Value > 3)
        {
            state = T.IfGreater(_fourth, largest, T.All(3), state);
            largest = T.Max(largest, _fourth);
        }
        return largest;
    }

    /// <summary>This row times a matrix, whose rows lie one after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StateLanes<T, TStates> Times(double* matrix)
    {
        int size = TStates.Value * T.Count;
        StateLanes<T, TStates> product = Load(matrix) * _first;
        product = product.AddProduct(Load(matrix + size), _second);
        if (TStates.Value > 2)
        {
            product = product.AddProduct(Load(matrix + 2 * size), _third);
        }
        if (TStates.Value > 3)
        {
            product = product.AddProduct(Load(matrix + 3 * size), _fourth);
        }
        return product;
    }

    /// <summary>This plus row * factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public StateLanes<T, TStates> AddProduct(StateLanes<T, TStates> row, T factor) =>
        new(
            T.MultiplyAdd(row._first, factor, _first),
            T.MultiplyAdd(row._second, factor, _second),
            TStates.Value > 2 ? T.MultiplyAdd(row._third, factor, _third) : default,
            TStates.Value > 3 ? T.MultiplyAdd(row._fourth, factor, _fourth) : default
        );
}
