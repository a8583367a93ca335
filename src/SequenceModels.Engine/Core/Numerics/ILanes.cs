namespace SequenceModels.Numerics;

/// <summary>
/// A vector of doubles of one width, so that a kernel is written once and compiled for each. The runtime's own
/// <c>Vector&lt;T&gt;</c> stops at 256 bits and cannot be narrowed to suit a short row.
/// </summary>
internal unsafe interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T All(double value);

    static abstract T Load(double* source);

    static abstract void Store(T value, double* target);

    /// <summary>a * b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>Unspecified for NaN, as is <see cref="Min"/>.</summary>
    static abstract T Max(T a, T b);

    static abstract T Min(T a, T b);

    /// <summary>In each lane, a &gt; b ? then : otherwise.</summary>
    static abstract T IfGreater(T a, T b, T then, T otherwise);

    static abstract bool AnyGreater(T a, T b);

    /// <summary>
    /// Moves the low 12 bits of each lane into the exponent: 1023 + n there becomes 2 to the power n.
    /// </summary>
    static abstract T ToExponent(T value);

    /// <summary>The whole part of the binary logarithm of each lane, which must be positive and normal.</summary>
    static abstract T ExponentOf(T value);

    static abstract double Sum(T value);

    static abstract double Largest(T value);
}
