using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Baselines.Values;

/// <summary>Scores how long a whole session took, which shows many small delays that no step shows.</summary>
internal sealed class DurationChannel : ValueChannel
{
    // The unit of the score is the time that this share of the sessions stay within.
    private const double ScaleShare = 0.9;

    // However regular sessions are, nobody calls one slow at less than so many times their median.
    private const double LeastSlowFactor = 1.5;

    private readonly ChannelScore[] _members;
    private readonly double[] _sorted;
    private readonly double _scale;
    private readonly double _mostPlain;

    /// <param name="resolution">The least difference between two times, in seconds.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DurationChannel(ValueTable table, double resolution)
        : base(table, -1)
    {
        _members = new ChannelScore[table.Members.Length];
        var durations = new double[_members.Length];
        for (int member = 0; member < _members.Length; member++)
        {
            ReadOnlySpan<ushort> gaps = table.Of(member, table.Gaps!);
            for (int row = 0; row < gaps.Length; row++)
            {
                _members[member].Add(SecondsOf(gaps[row]), row);
            }

            durations[member] = _members[member].Sum;
        }

        _sorted = RadixSort.Arrange(durations, RadixSort.Order(durations));
        _scale = _sorted[(int)(ScaleShare * _sorted.Length)] + resolution;
        _mostPlain = LeastSlowFactor * _sorted[_sorted.Length / 2] + 2 * resolution;
    }

    public override ChannelKind Kind => ChannelKind.Duration;

    public override ChannelScore[] ScoreMembers(Work work) => _members;

    public override double Surprise(in ValueRow row) => SecondsOf(row.Gap);

    public override double ValueOf(ChannelScore score) => score.Sum <= _mostPlain ? 0 : Math.Asinh(score.Sum / _scale);

    public override ValueFinding Explain(ValueRow[] rows, int row, bool isMember)
    {
        double seconds = rows.Sum(at => SecondsOf(at.Gap));
        var counts = new int[_sorted.Length];
        Array.Fill(counts, 1);
        if (isMember)
        {
            counts[Array.BinarySearch(_sorted, seconds)] = 0;
        }

        return new LongSession(row, new Measurement(seconds, UsualRange.Of(_sorted, counts)!, IsSeconds: true));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SecondsOf(ushort gap) => gap == BinnedColumn.Empty ? 0 : Rounding.GapSeconds[gap];
}
