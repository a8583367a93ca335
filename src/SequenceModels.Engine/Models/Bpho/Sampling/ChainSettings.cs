using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>
/// How one kind of parameter is updated: sweeps at a time, and the slice sampler's step and most steps.
/// </summary>
internal readonly record struct SweepPlan(int Sweeps, double Step, int MaxSteps)
{
    public const int MostSteps = 1_000_000;

    public bool HasValidStep => Step is > 0 and <= 1e6 && MaxSteps is >= 1 and <= MostSteps;
}

/// <summary>The prior and the sampler's settings: with the data and the seed, they fix every draw.</summary>
/// <param name="Modes">
/// With <paramref name="Widths"/>, the mean and standard deviation of each order's log-sigma. A width of 0 fixes it.
/// </param>
/// <param name="Initial">The first log-sigmas; empty to start from the modes.</param>
internal sealed record ChainSettings(
    BphoPrior Prior,
    double[] Modes,
    double[] Widths,
    double[] Initial,
    SweepPlan Beta,
    SweepPlan Sigma,
    int ChainCount
)
{
    /// <summary>Log-sigmas stay within this of 0, where squared spreads neither overflow nor vanish.</summary>
    public const double LogSigmaLimit = 100;

    public const int MostChains = 1024;

    /// <summary>What is wrong with the settings, in a sentence; null when they are sound.</summary>
    public string? Problem(int order)
    {
        foreach (
            var (name, values) in (ReadOnlySpan<(string, double[])>)
                [
                    ("LogSigmaMode", Modes),
                    ("LogSigmaWidth", Widths),
                    ("InitialLogSigma", Initial is [] ? Modes : Initial),
                ]
        )
        {
            if (values.Length != order + 1)
            {
                return Invariant(
                    $"-{name} has {values.Length} values, and order {order} needs {order + 1}: "
                        + $"one for each order from 0."
                );
            }
            if (!Array.TrueForAll(values, value => Math.Abs(value) <= LogSigmaLimit))
            {
                return Invariant(
                    $"-{name} must hold numbers no further than {LogSigmaLimit} from 0. "
                        + $"They are natural logarithms of scales."
                );
            }
        }
        if (Array.Exists(Widths, width => width is not (0 or >= 1e-100)))
        {
            return Invariant($"-LogSigmaWidth must hold standard deviations above 0, or 0 to fix a sigma at its mode.");
        }
        if (!Beta.HasValidStep || !Sigma.HasValidStep)
        {
            return Invariant(
                $"-BetaStep and -SigmaStep must be above 0 and at most 1e6, and are {Beta.Step} and {Sigma.Step}."
            );
        }
        if (!Enum.IsDefined(Prior) || Beta.Sweeps < 1 || Sigma.Sweeps < 0 || ChainCount is < 1 or > MostChains)
        {
            return Invariant($"-Prior, -BetaIterations, -SigmaIterations or -ChainCount is out of range.");
        }
        return null;
    }

    /// <summary>The parameter by which two differ; null when they are the same.</summary>
    public string? Difference(ChainSettings other)
    {
        if (Prior != other.Prior)
        {
            return "-Prior";
        }
        if (!Modes.SequenceEqual(other.Modes))
        {
            return "-LogSigmaMode";
        }
        if (!Widths.SequenceEqual(other.Widths))
        {
            return "-LogSigmaWidth";
        }
        if (!Initial.SequenceEqual(other.Initial))
        {
            return "-InitialLogSigma";
        }
        if (ChainCount != other.ChainCount)
        {
            return "-ChainCount";
        }
        return Difference("-Beta", Beta, other.Beta) ?? Difference("-Sigma", Sigma, other.Sigma);
    }

    /// <summary>The log-prior of a log-sigma that is not fixed, without its constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double LogKernel(int order, double logSigma)
    {
        double z = (logSigma - Modes[order]) / Widths[order];
        return -0.5 * z * z;
    }

    public double LogPrior(double[] logSigmas) =>
        Enumerable
            .Range(0, logSigmas.Length)
            .Where(order => Widths[order] > 0)
            .Sum(order => LogKernel(order, logSigmas[order]) - Math.Log(Widths[order] * Math.Sqrt(2 * Math.PI)));

    private static string? Difference(string prefix, SweepPlan own, SweepPlan other)
    {
        if (own == other)
        {
            return null;
        }
        if (own.Sweeps != other.Sweeps)
        {
            return prefix + "Iterations";
        }
        return prefix + (own.Step != other.Step ? "Step" : "MaxSteps");
    }
}
