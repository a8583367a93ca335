using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// Puts a channel's values on the scale that all share: minus the logarithm of the share of sessions that are as high.
/// That share is counted up to a knee, and falls exponentially beyond it.
/// </summary>
internal sealed class ChannelScale
{
    // The share of the sessions above the knee: few enough to be the tail, and enough to show how it falls.
    private const double BaselineTail = 0.03;

    // A ranked log's top is its anomalies, so its knee is lower, and its unit comes from a median.
    private const double RankingTail = 0.3;
    private const int FewestInTail = 10;

    // With less than this share of the wanted sessions above it, the knee lies on a great many equal ones.
    private const double SparseTail = 0.5;

    // Sums in another order differ by less than this.
    private const double Tie = 1e-9;

    private readonly Tail _tail;
    private readonly double _knee;
    private readonly double _atKnee;
    private readonly double _unit;
    private readonly double _logWeight;

    /// <param name="counts">How many sessions have each of the values.</param>
    public ChannelScale(double[] values, int[] counts, ChannelKind kind, double weight, bool isRanking)
    {
        _tail = new Tail(values, counts);
        _logWeight = Math.Log(weight);
        int wanted = Math.Max(FewestInTail, (int)((isRanking ? RankingTail : BaselineTail) * _tail.Total));
        _knee = _tail.Highest(1 + wanted);

        int above = _tail.AtLeast(_knee + Tie);
        _atKnee = -Math.Log((above + 1.0) / (_tail.Total + 1));

        double unit = 0;
        if (above > 0)
        {
            unit = isRanking
                ? (_tail.Highest(above / 2 + 1) - _knee) / Math.Log(2)
                : _tail.MeanOfHighest(above) - _knee;
        }

        // Where nearly all sessions have the same events, the few that differ are the faults, and no tail of the
        // rest. Measured by each other, they would rank below the chance extremes of the times.
        if (isRanking && kind.IsOfEvents && above < SparseTail * wanted)
        {
            unit *= Math.Pow(above / (SparseTail * wanted), 2);
        }

        _unit = Math.Clamp(unit, kind.LeastUnit, kind.MostUnit);
        Highest = _tail.Highest(1);
    }

    /// <summary>The highest value of any of the sessions.</summary>
    public double Highest { get; }

    /// <summary>The channel's part of a score, as a logarithm and with its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Of(double value) =>
        _logWeight
        + (
            value > _knee + Tie
                ? _atKnee + (value - _knee) / _unit
                : -Math.Log((_tail.AtLeast(value - Tie) + 1.0) / (_tail.Total + 1))
        );
}
