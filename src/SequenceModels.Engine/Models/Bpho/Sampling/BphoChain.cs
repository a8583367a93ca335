namespace SequenceModels.Bpho;

/// <summary>What a run of the sampler belongs to.</summary>
/// <param name="Patterns">The <see cref="PatternIndex.Fingerprint"/> of its groups.</param>
/// <param name="Responses">A fingerprint of the training responses.</param>
internal sealed record ChainHeader(
    PatternSpec Spec,
    ulong Patterns,
    int GroupCount,
    string ResponseName,
    Alphabet Classes,
    ulong Responses,
    ChainSettings Settings,
    long Seed
)
{
    /// <summary>
    /// The first class with coefficients. Of fewer than three classes, class 0 has none and scores 0.
    /// </summary>
    public int FirstClass => Classes.Count > 2 ? 0 : 1;

    /// <summary>The coefficients of each group.</summary>
    public int Width => Classes.Count - FirstClass;

    public long CoefficientCount => (long)GroupCount * Width;

    /// <summary>Where a coefficient stands in <see cref="ChainState.Betas"/>; -1 for the class that scores 0.</summary>
    public int IndexOf(int group, int code) => code < FirstClass ? -1 : group * Width + code - FirstClass;

    /// <summary>
    /// A coefficient's number as R's id_beta: from 0, a group after another, with every class counted.
    /// </summary>
    public long IdOf(int group, int code) => (long)group * Classes.Count + code;

    /// <summary>The reverse of <see cref="IdOf"/>.</summary>
    public (int Group, int Code) Locate(long id)
    {
        long last = IdOf(GroupCount, 0) - 1;
        if (id > last)
        {
            throw Fault.Argument(
                "CoefficientNotFound",
                $"There is no coefficient {id}: the ids run from 0 to {last}. Get-BphoCoefficient lists them."
            );
        }
        return ((int)(id / Classes.Count), (int)(id % Classes.Count));
    }

    /// <summary>The codes of the classes that -Class names; those with coefficients when it is null.</summary>
    public int[] Select(IEnumerable<string>? labels) =>
        labels is null
            ? [.. Enumerable.Range(FirstClass, Width)]
            :
            [
                .. labels.Select(label =>
                {
                    int code = Classes.IndexOf(label);
                    if (code >= 0)
                    {
                        return code;
                    }
                    throw Fault.Argument(
                        "ClassNotFound",
                        $"There is no class '{SafeText.Shorten(label)}'. The classes are {Classes}."
                    );
                }),
            ];

    public bool Fits(PatternIndex index) =>
        Spec == index.Source.Spec && GroupCount == index.GroupCount && Patterns == index.Fingerprint;

    /// <summary>What a run differs by from another, for a message; null when the one can continue the other.</summary>
    public string? Difference(ChainHeader other)
    {
        if (
            (
                Spec.Difference(other.Spec)
                ?? Settings.Difference(other.Settings)
                ?? (Seed != other.Seed ? "-Seed" : null)
            ) is
            { } parameter
        )
        {
            return $"another {parameter}";
        }
        if (Patterns != other.Patterns || GroupCount != other.GroupCount)
        {
            return "other training cases";
        }
        if (Responses != other.Responses || !Classes.Texts.SequenceEqual(other.Classes.Texts))
        {
            return "other responses or classes";
        }
        return null;
    }
}

/// <summary>One chain after one iteration. Never written to.</summary>
/// <param name="Betas">The sum of each group's coefficients: [group × Width + class - FirstClass].</param>
internal sealed record ChainState(double[] Betas, double[] LogSigmas, ChainSummary Summary);

/// <param name="BetaEvaluations">
/// With <paramref name="SigmaEvaluations"/>, the mean number of points tried in an update.
/// </param>
internal readonly record struct ChainSummary(
    double LogLikelihood,
    double LogPriorBeta,
    double LogPriorSigma,
    double BetaEvaluations,
    double SigmaEvaluations
);

/// <summary>A run of the sampler.</summary>
/// <param name="Iterations">[iteration][chain].</param>
internal sealed record BphoChain(ChainHeader Header, IReadOnlyList<ChainState[]> Iterations);

/// <summary>Which iterations of each chain are used: after the burn-in, every Thin-th, and at most Count.</summary>
internal readonly record struct SampleWindow(int BurnIn, int Thin, int Count)
{
    /// <summary>What prediction uses unless told otherwise.</summary>
    public static SampleWindow Default => new(100, 1, 100);

    /// <summary>At most <paramref name="count"/> iterations, spread over the second half.</summary>
    public static SampleWindow SecondHalf(int iterations, int count) =>
        new(iterations / 2, Math.Max(1, (iterations - iterations / 2) / count), count);

    public void Require(long iterations)
    {
        if (iterations == 0)
        {
            throw Fault.Argument("NoSamples", $"The chain has no iterations. Train with -Iterations above 0.");
        }
        if (BurnIn >= iterations)
        {
            throw Fault.Argument(
                "NoSamples",
                $"A burn-in of {BurnIn} leaves none of the {iterations} iterations. "
                    + $"Lower -BurnIn, or raise -Iterations."
            );
        }
    }

    /// <summary>The indices from 0.</summary>
    public int[] Select(int iterations)
    {
        Require(iterations);
        int first = BurnIn;
        int thin = Thin;
        return
        [
            .. Enumerable.Range(0, Math.Min(Count, (iterations - first - 1) / thin + 1)).Select(i => first + i * thin),
        ];
    }
}
