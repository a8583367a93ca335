using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Bct;

/// <summary>
/// The posterior odds that the tree ends at a node rather than below it. They can reach e to the power of the data's
/// length and come back, so they carry their own exponent; updating them takes no logarithm.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct Odds
{
    // Beyond these limits, the smaller of the two weights cannot change a double.
    private const double High = 1e40;
    private const double Low = 1 / High;
    private const double Step = High * High;
    private const double LogStep = 184.20680743952366;
    private double _mantissa;
    private int _steps;

    /// <summary>For a node at the greatest depth, where every tree ends.</summary>
    public static Odds Certain => new() { _mantissa = 1, _steps = int.MaxValue / 2 };

    public readonly double Log => Math.Log(_mantissa) + _steps * LogStep;

    /// <summary>The probability of ending here.</summary>
    public readonly double Stop
    {
        get
        {
            if (_steps == 0)
            {
                return _mantissa / (1 + _mantissa);
            }
            return _steps > 0 ? 1 : 0;
        }
    }

    /// <summary>The probability of going on.</summary>
    public readonly double Pass
    {
        get
        {
            if (_steps == 0)
            {
                return 1 / (1 + _mantissa);
            }
            return _steps > 0 ? 0 : 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Odds FromLog(double log)
    {
        int steps = (int)Math.Round(log * (1 / LogStep));
        return new Odds { _mantissa = Math.Exp(log - steps * LogStep), _steps = steps };
    }

    /// <summary>ln(1 + odds), given the logarithm that they were made from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double LogOnePlus(double log) => _steps == 0 ? Math.Log(1 + _mantissa) : Math.Max(0, log);

    /// <summary>
    /// Weighs the probabilities that the node and its subtree gave to a symbol, then learns from how they did.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Mix(double own, double below)
    {
        double mantissa = _mantissa;
        double pass = 1 / (1 + mantissa);
        double mixed;
        if (_steps == 0)
        {
            mixed = mantissa * pass * own + pass * below;
        }
        else if (_steps > 0)
        {
            mixed = own;
        }
        else
        {
            mixed = below;
        }
        mantissa *= own / below;
        if (mantissa > High)
        {
            mantissa /= Step;
            _steps++;
        }
        else if (mantissa < Low)
        {
            mantissa *= Step;
            _steps--;
        }
        _mantissa = mantissa;
        return mixed;
    }
}
