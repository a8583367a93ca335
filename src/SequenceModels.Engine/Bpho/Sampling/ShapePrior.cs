using System.Numerics;
using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>The log-prior of the coefficients, a shape at a time, as a function of that shape's spread.</summary>
internal sealed class ShapePrior
{
    private readonly GroupShapes _shapes;
    private readonly int _width;
    private readonly bool _cauchy;
    private readonly int[] _starts, _filled;

    /// <summary>Cauchy: the squared coefficients, sorted by shape. Gaussian: their sum for each shape, which is all that it needs.</summary>
    private readonly double[] _squares;

    public ShapePrior(GroupShapes shapes, ChainHeader header)
    {
        (_shapes, _width, _cauchy) = (shapes, header.Width, header.Settings.Prior == BphoPrior.Cauchy);
        (_starts, _filled) = (new int[shapes.Sizes.Length + 1], new int[shapes.Sizes.Length + 1]);
        for (int shape = 0; shape < shapes.Sizes.Length; shape++) _starts[shape + 1] = _starts[shape] + shapes.Sizes[shape] * _width;
        _squares = new double[_cauchy ? _starts[^1] : shapes.Sizes.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(double[] betas)
    {
        _starts.CopyTo(_filled, 0);
        if (!_cauchy) Array.Clear(_squares);
        int at = 0;
        foreach (int shape in _shapes.IndexOf)
        {
            for (int end = at + _width; at < end; at++)
            {
                if (_cauchy) _squares[_filled[shape]++] = betas[at] * betas[at];
                else _squares[shape] += betas[at] * betas[at];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LogDensity(int shape, double spread)
    {
        int count = _starts[shape + 1] - _starts[shape];
        return _cauchy
            ? -count * Math.Log(Math.PI * spread) - LogProduct(_squares.AsSpan(_starts[shape], count), 1 / (spread * spread))
            : -0.5 * (count * Math.Log(2 * Math.PI * spread) + _squares[shape] / spread);
    }

    /// <summary>The sum of ln(1 + factor × square). It multiplies, moving exponents aside as it goes, and takes one logarithm in all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LogProduct(ReadOnlySpan<double> squares, double factor)
    {
        const long Mantissa = (1L << 52) - 1, One = 1023L << 52;
        int lanes = Vector<double>.Count, i = 0;
        double product = 1;
        long exponent = 0;
        if (Vector.IsHardwareAccelerated && squares.Length >= 4 * lanes)
        {
            Vector<double> products = Vector<double>.One, one = Vector<double>.One, factors = new(factor);
            Vector<long> exponents = default;
            for (; i <= squares.Length - 4 * lanes; i += 4 * lanes)
            {
                ReadOnlySpan<double> next = squares.Slice(i, 4 * lanes);
                Vector<double> front = (one + factors * new Vector<double>(next)) * (one + factors * new Vector<double>(next[lanes..]));
                Vector<double> back = (one + factors * new Vector<double>(next[(2 * lanes)..])) * (one + factors * new Vector<double>(next[(3 * lanes)..]));
                Vector<long> bits = Vector.AsVectorInt64(products * (front * back));
                exponents += (bits >>> 52) - new Vector<long>(1023);
                products = Vector.AsVectorDouble((bits & new Vector<long>(Mantissa)) | new Vector<long>(One));
            }
            exponent = Vector.Sum(exponents);
            for (int lane = 0; lane < lanes; lane++) product *= products[lane];
        }
        double logarithm = exponent * Math.Log(2);
        for (; i < squares.Length; i++)
        {
            product *= 1 + factor * squares[i];
            if (product > 1e100) (logarithm, product) = (logarithm + Math.Log(product), 1);
        }
        return logarithm + Math.Log(product);
    }
}
