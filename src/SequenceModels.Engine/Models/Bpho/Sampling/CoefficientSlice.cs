using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>
/// The slice for one group's coefficient in one class: the points within the prior's own slice, whose likelihood is
/// above a level of its own. The log-likelihood's curvature changes by at most a factor exp(|move|), so its slope and
/// curvature at the current point bound it on both sides. Those bounds settle nearly every trial point without a pass
/// over the rows, and always as the exact density would.
/// </summary>
internal ref struct CoefficientSlice : ISlice
{
    private readonly ReadOnlySpan<double> _logOdds;
    private readonly ReadOnlySpan<double> _sizes;
    private readonly double _cases;
    private readonly double _hits;
    private readonly double _current;
    private readonly double _reach;
    private readonly double _level;

    // Worked out when the first point needs them. Until then the curvature is negative.
    private double _curvature = -1;
    private double _slope;
    private double _drop;

    /// <param name="cases">The cases of the group: the sum of the sizes.</param>
    /// <param name="hits">Those of them that are in the class.</param>
    /// <param name="reach">How far from 0 the prior's slice goes.</param>
    /// <param name="level">The lowest likelihood, as a fraction of the current one.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CoefficientSlice(
        ReadOnlySpan<double> logOdds,
        ReadOnlySpan<double> sizes,
        double cases,
        double hits,
        double current,
        double reach,
        double level
    )
    {
        _logOdds = logOdds;
        _sizes = sizes;
        _cases = cases;
        _hits = hits;
        _current = current;
        _reach = reach;
        _level = level;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(double x)
    {
        if (Math.Abs(x) > _reach)
        {
            return false;
        }
        double move = x - _current;
        double size = Math.Abs(move);
        // No case's log-likelihood changes by more than the move, and 1 - level is at most -ln(level).
        if (size * _cases < 1 - _level)
        {
            return true;
        }
        if (_curvature < 0)
        {
            var (mean, variance) = LogisticKernels.Moments(_logOdds, _sizes);
            _curvature = variance;
            _slope = _hits - mean;
            _drop = -Math.Log(_level);
        }
        // The point is inside when the log-likelihood sags below its tangent by less than the room that is left.
        // The sag lies between bend / (2 + size) and bend / (2 - 2 size / 3).
        double room = _drop + _slope * move;
        double bend = _curvature * move * move;
        if (room * (2 + size) <= bend)
        {
            return false;
        }
        if (size < 3 && room * (2 - size * (2.0 / 3)) > bend)
        {
            return true;
        }
        return _drop + _hits * move > LogisticKernels.NormalizerChange(_logOdds, _sizes, move);
    }
}
