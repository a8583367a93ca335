using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>
/// The slice for one group's coefficient in one class. The log-likelihood's curvature changes by at most a factor
/// exp(|move|), so its slope and curvature at the current point bound it on both sides. Those bounds settle nearly
/// every trial point without a pass over the rows or a logarithm, and always as the exact density would.
/// </summary>
internal readonly ref struct CoefficientSlice : ISlice
{
    /// <summary>A double's bits, read as an integer, are its logarithm to within this much below.</summary>
    private const double RoughLogError = 0.0597;
    private const double LogPerBit = 0.6931471805599453 / (1L << 52);
    private const long BitsOfOne = 1023L << 52;

    private readonly ReadOnlySpan<double> _logOdds;
    private readonly ReadOnlySpan<double> _sizes;
    private readonly double _current;
    private readonly double _hits;
    private readonly double _slope;
    private readonly double _curvature;
    private readonly double _drop;
    private readonly double _offset;
    private readonly double _factor;
    private readonly bool _cauchy;

    /// <param name="hits">The cases of the group that are in the class.</param>
    /// <param name="drop">How far below the current log-density the slice lies.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CoefficientSlice(
        ReadOnlySpan<double> logOdds,
        ReadOnlySpan<double> sizes,
        double hits,
        double current,
        BphoPrior prior,
        double spread,
        double drop
    )
    {
        _logOdds = logOdds;
        _sizes = sizes;
        var (mean, variance) = LogisticKernels.Moments(logOdds, sizes);
        _current = current;
        _hits = hits;
        _slope = hits - mean;
        _curvature = variance;
        _drop = drop;
        _cauchy = prior == BphoPrior.Cauchy;
        // The log-prior falls by (x² + offset) × factor, or for a Cauchy prior by the logarithm of that.
        _offset = _cauchy ? spread * spread : -current * current;
        _factor = _cauchy ? 1 / (_offset + current * current) : 0.5 / spread;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(double x)
    {
        double move = x - _current;
        double size = Math.Abs(move);
        double penalty = (x * x + _offset) * _factor;
        double roughFall = _cauchy ? (BitConverter.DoubleToInt64Bits(penalty) - BitsOfOne) * LogPerBit : penalty;
        // The point is inside when the log-likelihood sags below its tangent by less than the room that is left.
        double room = _drop + _slope * move - roughFall;
        double bend = _curvature * move * move;
        if (room * (2 + size) <= bend)
        {
            return false;
        }
        return IsSurelyInside(room - (_cauchy ? RoughLogError : 0), bend, size) || ContainsExactly(move, penalty);
    }

    /// <summary>The sag lies between bend / (2 + size) and bend / (2 - 2 size / 3).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSurelyInside(double room, double bend, double size) =>
        size < 3 && room * (2 - size * (2.0 / 3)) > bend;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool ContainsExactly(double move, double penalty)
    {
        double allowed = _drop - (_cauchy ? Math.Log(penalty) : penalty);
        double room = allowed + _slope * move;
        double bend = _curvature * move * move;
        double size = Math.Abs(move);
        return room * (2 + size) > bend
            && (
                IsSurelyInside(room, bend, size)
                || allowed + _hits * move > LogisticKernels.NormalizerChange(_logOdds, _sizes, move)
            );
    }
}
