using SequenceModels.Bpho;
using SequenceModels.Numerics;

namespace SequenceModels.Commands.Bpho;

/// <summary>A cmdlet that trains a model. It must declare SupportsShouldProcess.</summary>
public abstract class BphoTrainCmdlet : BphoDataCmdlet
{
    private static readonly BphoOptions Defaults = new();

    private protected BphoTrainCmdlet() { }

    [Parameter]
    [ValidateRange(0, Limits.Depth)]
    public int? Order { get; set; }

    [Parameter]
    public SwitchParameter Classification { get; set; }

    [Parameter]
    public SwitchParameter NoCompression { get; set; }

    [Parameter]
    [Alias("no_cases_ign")]
    [ValidateRange(0, int.MaxValue)]
    public int IgnoreCount { get; set; }

    [Parameter]
    [Alias("alpha")]
    public BphoPrior Prior { get; set; } = Defaults.Prior;

    [Parameter]
    [Alias("log_sigma_modes")]
    [EmptyMeansDefault]
    public double[]? LogSigmaMode { get; set; }

    [Parameter]
    [Alias("log_sigma_widths")]
    [EmptyMeansDefault]
    public double[]? LogSigmaWidth { get; set; }

    [Parameter]
    [Alias("ini_log_sigmas")]
    [EmptyMeansDefault]
    public double[]? InitialLogSigma { get; set; }

    [Parameter]
    [Alias("iters_mc")]
    [ValidateRange(0, int.MaxValue)]
    public int Iterations { get; set; } = Defaults.Iterations;

    [Parameter]
    [Alias("iters_bt")]
    [ValidateRange(1, int.MaxValue)]
    public int BetaIterations { get; set; } = Defaults.Beta.Sweeps;

    [Parameter]
    [Alias("iters_sgm")]
    [ValidateRange(0, int.MaxValue)]
    public int SigmaIterations { get; set; } = Defaults.Sigma.Sweeps;

    [Parameter]
    [Alias("w_bt")]
    public double BetaStep { get; set; } = Defaults.Beta.Step;

    [Parameter]
    [Alias("m_bt")]
    [ValidateRange(1, SweepPlan.MostSteps)]
    public int BetaMaxSteps { get; set; } = Defaults.Beta.MaxSteps;

    [Parameter]
    [Alias("w_sgm")]
    public double SigmaStep { get; set; } = Defaults.Sigma.Step;

    [Parameter]
    [Alias("m_sgm")]
    [ValidateRange(1, SweepPlan.MostSteps)]
    public int SigmaMaxSteps { get; set; } = Defaults.Sigma.MaxSteps;

    [Parameter]
    [ValidateRange(1, ChainSettings.MostChains)]
    public int ChainCount { get; set; } = Defaults.ChainCount;

    [Parameter]
    [Alias("ptn_file")]
    [EmptyMeansDefault]
    public string? PatternFile { get; set; }

    [Parameter]
    public SwitchParameter ReusePattern { get; set; }

    [Parameter]
    [Alias("mc_file")]
    [EmptyMeansDefault]
    public string? ChainFile { get; set; }

    [Parameter]
    [Alias("start_over")]
    public SwitchParameter StartOver { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    /// <summary>Null when the user declines a file, or only asks what would be written.</summary>
    private protected BphoOptions? ReadOptions(string? predictionFile = null)
    {
        if (ReusePattern && PatternFile is null)
        {
            throw Fault.Argument(
                "NoPatternFile",
                $"-ReusePattern reads the file that -PatternFile names. Give that too."
            );
        }
        string? Full(string? path) => path is null ? null : Paths.Literal(SessionState, path);
        var files = new BphoFiles(Full(PatternFile), Full(ChainFile), Full(predictionFile));
        if (
            new[] { files.PatternFile, files.ChainFile, files.PredictionFile }
                .OfType<string>()
                .CountBy(path => path, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(entry => entry.Value > 1)
                .Key is
            { } twice
        )
        {
            throw Fault.Argument(
                "SameFile",
                $"'{twice}' is named for two purposes. Give the pattern, chain and prediction files a name each."
            );
        }
        string[] written =
        [
            .. new[]
            {
                ReusePattern ? null : files.PatternFile,
                files.ChainFile,
                files.PredictionFile,
            }.OfType<string>(),
        ];
        PatternSpec spec = ReusePattern ? ReadSpec(files.PatternFile!) : new PatternSpec(0);
        return written.Length > 0 && !ShouldProcess(string.Join(", ", written))
            ? null
            : new BphoOptions
            {
                Order = Order ?? (ReusePattern ? spec.Order : null),
                Classification = IsBound(nameof(Classification)) ? Classification : spec.Classification,
                Compress = IsBound(nameof(NoCompression)) ? !NoCompression : spec.Compress,
                IgnoreCount = IsBound(nameof(IgnoreCount)) ? IgnoreCount : spec.IgnoreCount,
                Classes = SequenceInput.ReadAlphabet(Alphabet),
                ClassCount = ClassCount,
                LevelCounts = LevelCount,
                Prior = Prior,
                Modes = LogSigmaMode?.ToArray(),
                Widths = LogSigmaWidth?.ToArray(),
                Initial = InitialLogSigma?.ToArray(),
                Iterations = Iterations,
                Beta = new SweepPlan(BetaIterations, BetaStep, BetaMaxSteps),
                Sigma = new SweepPlan(SigmaIterations, SigmaStep, SigmaMaxSteps),
                ChainCount = ChainCount,
                Seed = Seed ?? Rng.NewSeed(),
                SeedWasDrawn = Seed is null,
                Files = files,
                ReusePattern = ReusePattern,
                StartOver = StartOver,
                NoClobber = NoClobber,
            };
    }

    /// <summary>
    /// How a pattern file was made, which stands for the parameters that are left out when it is reused.
    /// </summary>
    private PatternSpec ReadSpec(string path) =>
        Run(work => SequenceModels.Bpho.PatternFile.Read(path, work)).Index.Source.Spec;
}
