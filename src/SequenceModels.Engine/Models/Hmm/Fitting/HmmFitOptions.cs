namespace SequenceModels.Hmm;

/// <summary>
/// What a fit is asked. It starts from <see cref="Labels"/>, else from <see cref="Start"/>, else from starts of its
/// own.
/// </summary>
internal sealed record HmmFitOptions
{
    public const int DefaultIterations = 1000;
    public const int DefaultRestarts = 10;
    public const double DefaultTolerance = 1e-8;

    /// <summary>The numbers of states to try; BIC chooses among several.</summary>
    public int[] StateCounts { get; init; } = [];

    public HmmModel? Start { get; init; }

    /// <summary>The known state of each position, with a gap where it is unknown.</summary>
    public IReadOnlyList<Sequence>? Labels { get; init; }

    /// <summary>Null to choose by the data.</summary>
    public EmissionFamily? Family { get; init; }

    /// <summary>A family for each column of vectors, in place of <see cref="Family"/>; else empty.</summary>
    public EmissionFamily[] ColumnFamilies { get; init; } = [];

    /// <summary>Null for full matrices, or for the type of <see cref="Start"/>.</summary>
    public CovarianceType? CovarianceType { get; init; }

    /// <summary>How many of the latest values a switching autoregression uses; 0 for none.</summary>
    public int Lag { get; init; }

    /// <summary>What the transitions depend on: a row for each position, with the sequences end to end.</summary>
    public Table? Covariates { get; init; }

    /// <summary>Whether EM also uses the positions that have no label.</summary>
    public bool SemiSupervised { get; init; }

    /// <summary>
    /// Whether the best of the restarts is then challenged, which takes about as long again. Without it a fit serves as
    /// one candidate among others.
    /// </summary>
    public bool IsThorough { get; init; }

    public Alphabet? Alphabet { get; init; }

    /// <summary>Null for a Markov model.</summary>
    public SojournFamily? SojournFamily { get; init; }

    /// <summary>Null to choose by the data.</summary>
    public int? MaxDuration { get; init; }

    public int Restarts { get; init; } = DefaultRestarts;

    public int MaxIterations { get; init; } = DefaultIterations;

    /// <summary>
    /// The change in log-likelihood per observation below which EM has converged; 0 to run every iteration.
    /// </summary>
    public double Tolerance { get; init; } = DefaultTolerance;

    /// <summary>Added to the count of each initial state, transition and symbol.</summary>
    public double Smoothing { get; init; }

    /// <summary>
    /// The standard deviation, in steps, of the kernel that smooths a sojourn table at each update; 0 for none.
    /// </summary>
    public double SojournBandwidth { get; init; }

    public bool LockTransition { get; init; }

    public bool LockSojourn { get; init; }

    public bool LockEmission { get; init; }

    public long Seed { get; init; } = 1;

    public HmmLocks Locks =>
        (LockTransition ? HmmLocks.Transition : 0)
        | (LockEmission ? HmmLocks.Emission : 0)
        | (LockSojourn ? HmmLocks.Sojourn : 0);
}
