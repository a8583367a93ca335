namespace SequenceModels.Bpho;

/// <summary>What New-Bpho is asked. A null stands for the default that the data gives.</summary>
internal sealed record BphoOptions
{
    public int? Order { get; init; }

    public bool Classification { get; init; }

    public bool Compress { get; init; } = true;

    public int IgnoreCount { get; init; }

    public Alphabet? Classes { get; init; }

    public int? ClassCount { get; init; }

    public int[]? LevelCounts { get; init; }

    public BphoPrior Prior { get; init; } = BphoPrior.Cauchy;

    public double[]? Modes { get; init; }

    public double[]? Widths { get; init; }

    public double[]? Initial { get; init; }

    /// <summary>How many to add to those that the chain file has.</summary>
    public int Iterations { get; init; } = 200;

    public SweepPlan Beta { get; init; } = new(10, 5, 20);

    public SweepPlan Sigma { get; init; } = new(50, 1, 20);

    public int ChainCount { get; init; } = 1;

    public long Seed { get; init; }

    /// <summary>
    /// Whether the user gave no seed, so that a chain file's own takes the place of <see cref="Seed"/>.
    /// </summary>
    public bool SeedWasDrawn { get; init; }

    public BphoFiles Files { get; init; } = new(null, null, null);

    public bool ReusePattern { get; init; }

    public bool StartOver { get; init; }

    public bool NoClobber { get; init; }

    /// <summary>How many fits of this size share the memory.</summary>
    public int Copies { get; init; } = 1;
}

/// <summary>The seconds that each stage took.</summary>
public sealed record BphoTimes(double Compression, double Training, double Prediction);

/// <summary>The full paths of the files that were asked for.</summary>
public sealed record BphoFiles(string? PatternFile, string? ChainFile, string? PredictionFile)
{
    /// <summary>Each fold has its own pattern and chain files: run.chain becomes run.fold1.chain.</summary>
    internal BphoFiles OfFold(int fold)
    {
        string? Name(string? path) =>
            path is null ? null : Path.ChangeExtension(path, Invariant($"fold{fold}{Path.GetExtension(path)}"));
        return new BphoFiles(Name(PatternFile), Name(ChainFile), null);
    }
}
