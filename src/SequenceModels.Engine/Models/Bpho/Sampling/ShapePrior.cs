using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>
/// A shape whose spread is <paramref name="Fixed"/> + <paramref name="Count"/> × the spread of the order being updated.
/// </summary>
internal readonly record struct ShapeTerm(int Shape, double Fixed, double Count);

/// <summary>The log-prior of the coefficients as a function of the shapes' spreads.</summary>
internal sealed class ShapePrior
{
    private const double Padding = -1;
    private readonly GroupShapes _shapes;
    private readonly int _width;
    private readonly bool _cauchy;
    private readonly int[] _starts;
    private readonly int[] _filled;

    /// <summary>
    /// Cauchy: the squared coefficients by shape, each shape padded to whole pairs of vectors. Gaussian: their sum for
    /// each shape, which is all that it needs.
    /// </summary>
    private readonly double[] _squares;

    public ShapePrior(GroupShapes shapes, ChainHeader header)
    {
        _shapes = shapes;
        _width = header.Width;
        _cauchy = header.Settings.Prior == BphoPrior.Cauchy;
        _starts = new int[shapes.Sizes.Length + 1];
        _filled = new int[shapes.Sizes.Length + 1];
        int pair = 2 * Vector<double>.Count;
        for (int shape = 0; shape < shapes.Sizes.Length; shape++)
        {
            _starts[shape + 1] = _starts[shape] + (shapes.Sizes[shape] * _width + pair - 1) / pair * pair;
        }
        _squares = new double[_cauchy ? _starts[^1] : shapes.Sizes.Length];
        Array.Fill(_squares, Padding);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(double[] betas)
    {
        _starts.CopyTo(_filled, 0);
        if (!_cauchy)
        {
            Array.Clear(_squares);
        }
        int at = 0;
        foreach (int shape in _shapes.IndexOf)
        {
            for (int end = at + _width; at < end; at++)
            {
                if (_cauchy)
                {
                    _squares[_filled[shape]++] = betas[at] * betas[at];
                }
                else
                {
                    _squares[shape] += betas[at] * betas[at];
                }
            }
        }
    }

    /// <summary>The log-density of all the coefficients, given the spread of each shape.</summary>
    public double LogDensity(double[] spreads) =>
        LogKernel([.. spreads.Select((spread, shape) => new ShapeTerm(shape, spread, 0))], 0)
        - (double)_shapes.IndexOf.Length * _width * (_cauchy ? Math.Log(Math.PI) : Math.Log(2 * Math.PI) / 2);

    /// <summary>The log-density of the coefficients of some shapes, without its constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogKernel(ReadOnlySpan<ShapeTerm> terms, double spread)
    {
        if (_cauchy)
        {
            return Vector.IsHardwareAccelerated ? -LogProduct(terms, spread) : -SumOfLogs(terms, spread);
        }
        double sum = 0;
        foreach (var (shape, others, count) in terms)
        {
            double variance = others + count * spread;
            sum += _shapes.Sizes[shape] * _width * Math.Log(variance) + _squares[shape] / variance;
        }
        return -sum / 2;
    }

    /// <summary>
    /// The sum of ln(scale + square / scale). It multiplies, moving exponents aside as it goes, and takes one logarithm
    /// in all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LogProduct(ReadOnlySpan<ShapeTerm> terms, double spread)
    {
        int lanes = Vector<double>.Count;
        Vector<double> one = Vector<double>.One;
        Vector<double> products = one;
        Vector<long> exponents = default;
        Vector<long> mantissa = new((1L << 52) - 1);
        Vector<long> bias = new(1023);
        foreach (var (shape, others, count) in terms)
        {
            Vector<double> scale = new(others + count * spread);
            Vector<double> inverse = one / scale;
            for (
                ReadOnlySpan<double> left = _squares.AsSpan(_starts[shape].._starts[shape + 1]);
                left.Length >= 2 * lanes;
                left = left[(2 * lanes)..]
            )
            {
                Vector<double> a = new(left);
                Vector<double> b = new(left[lanes..]);
                a = Vector.ConditionalSelect(
                    Vector.LessThan(a, Vector<double>.Zero),
                    one,
                    Vector.MultiplyAddEstimate(a, inverse, scale)
                );
                b = Vector.ConditionalSelect(
                    Vector.LessThan(b, Vector<double>.Zero),
                    one,
                    Vector.MultiplyAddEstimate(b, inverse, scale)
                );
                Vector<long> bits = Vector.AsVectorInt64(a * b * products);
                exponents += (bits >>> 52) - bias;
                products = Vector.AsVectorDouble(bits & mantissa) | one;
            }
        }
        double product = 1;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            product *= products[lane];
        }
        return Vector.Sum(exponents) * Math.Log(2) + Math.Log(product);
    }

    /// <summary>The same without vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SumOfLogs(ReadOnlySpan<ShapeTerm> terms, double spread)
    {
        double sum = 0;
        double product = 1;
        foreach (var (shape, others, count) in terms)
        {
            double scale = others + count * spread;
            double inverse = 1 / scale;
            foreach (double square in _squares.AsSpan(_starts[shape].._filled[shape]))
            {
                product *= scale + square * inverse;
                if (product is > 1e100 or < 1e-100)
                {
                    sum += Math.Log(product);
                    product = 1;
                }
            }
        }
        return sum + Math.Log(product);
    }
}
