using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace SequenceModels.Bct;

/// <summary>
/// The prior on trees and on their probabilities, with the tables that the recursions read. Everything is in
/// logarithms.
/// </summary>
internal sealed class BctPrior
{
    private const int Tabulated = 512;
    private readonly Odds[] _oddsWithin;
    private readonly double[] _rising = RisingFrom(0.5);
    private readonly double[] _risingTotal;
    private readonly double[] _stopWithin;
    private readonly double[] _bestUnseen;
    private readonly double[] _descent;

    /// <param name="beta">Null for the default, which a double cannot tell from 1 when the alphabet is large.</param>
    public BctPrior(int symbolCount, int depth, double? beta)
    {
        Validate(depth, beta);
        SymbolCount = symbolCount;
        Depth = depth;
        GivenBeta = beta;
        LogSplit = beta is { } given ? LogComplement(given) : -Math.Max(1, symbolCount - 1) * Math.Log(2);
        Beta = beta ?? 1 - Math.ScaleB(1, -Math.Max(1, symbolCount - 1));
        _risingTotal = RisingFrom(symbolCount / 2.0);
        _stopWithin = new double[depth + 2];
        _bestUnseen = new double[depth + 1];
        _descent = new double[depth + 1];
        // Summed level by level, since 1 - (1 - Beta)^levels loses a small Beta.
        double within = 0;
        for (int levels = 1; levels < _stopWithin.Length; levels++)
        {
            _stopWithin[levels] = Math.Log(within += Beta * (1 - within));
        }
        _oddsWithin = new Odds[depth + 2];
        for (int levels = 1; levels < _oddsWithin.Length; levels++)
        {
            _oddsWithin[levels] = Odds.FromLog(LogOddsWithin(levels));
        }
        for (int level = depth - 1; level >= 0; level--)
        {
            _bestUnseen[level] = Math.Max(LogStop, LogSplit + symbolCount * _bestUnseen[level + 1]);
            _descent[level] = _descent[level + 1] + LogSplit + (symbolCount - 1) * _bestUnseen[level + 1];
        }
    }

    public int SymbolCount { get; }

    public int Depth { get; }

    public double? GivenBeta { get; }

    public double Beta { get; }

    /// <summary>ln(1 - Beta).</summary>
    public double LogSplit { get; }

    /// <summary>ln(Beta).</summary>
    public double LogStop => _stopWithin[1];

    public static void Validate(int depth, double? beta)
    {
        if (depth is < 0 or > Limits.Depth)
        {
            throw Fault.Argument("DepthOutOfRange", $"-Depth is {depth}, and must be from 0 to {Limits.Depth:N0}.");
        }
        if (beta is not (null or (> 0 and < 1)))
        {
            throw Fault.Argument("BetaOutOfRange", $"-Beta is {beta}, and must be above 0 and below 1.");
        }
    }

    /// <summary>The Krichevsky-Trofimov probability of a symbol that has been seen so often.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Estimate(int count, int total, int symbolCount) => (count + 0.5) / (total + 0.5 * symbolCount);

    /// <summary>ln Pe: the Krichevsky-Trofimov probability of a node's counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogEstimate(ReadOnlySpan<int> counts, int total)
    {
        double sum = total < Tabulated ? -_risingTotal[total] : -LogRising(SymbolCount / 2.0, total);
        foreach (int count in counts)
        {
            sum += count < Tabulated ? _rising[count] : LogRising(0.5, count);
        }
        return sum;
    }

    /// <summary>The prior probability that a branch ends within so many levels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogStopWithin(int levels) => _stopWithin[levels];

    /// <summary>The prior odds of the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogOddsWithin(int levels) => _stopWithin[levels] - levels * LogSplit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Odds OddsWithin(int levels) => _oddsWithin[levels];

    /// <summary>The largest prior of a subtree at this depth, which is its score when it has no data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BestUnseen(int depth) => _bestUnseen[depth];

    /// <summary>
    /// The largest prior of splitting all the way between two depths, where the side branches have no data.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double BestDescent(int from, int to) => _descent[from] - _descent[to];

    /// <summary>ln(1 - x), corrected for the rounding of 1 - x.</summary>
    private static double LogComplement(double x)
    {
        double rest = 1 - x;
        if (rest == 1)
        {
            return -x;
        }
        return Math.Log(rest) * (x / (1 - rest));
    }

    private static double LogRising(double start, int steps) =>
        SpecialFunctions.GammaLn(start + steps) - SpecialFunctions.GammaLn(start);

    private static double[] RisingFrom(double start)
    {
        var table = new double[Tabulated];
        for (int i = 1; i < table.Length; i++)
        {
            table[i] = table[i - 1] + Math.Log(start + i - 1);
        }
        return table;
    }
}
