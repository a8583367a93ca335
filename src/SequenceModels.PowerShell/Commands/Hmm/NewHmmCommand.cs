using SequenceModels.Hmm;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.New, "Hmm")]
[OutputType(typeof(HmmModel))]
public sealed class NewHmmCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [Alias("x")]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty, ValidateRange(1, Checks.MostStates)]
    public int[] StateCount { get; set; } = [];

    [Parameter(Position = 1)]
    [Alias("start.val")]
    [ValidateNotNull]
    public HmmModel? Start { get; set; }

    [Parameter]
    public object? Label { get; set; }

    [Parameter]
    public SwitchParameter SemiSupervised { get; set; }

    [Parameter]
    public EmissionFamily[]? Family { get; set; }

    [Parameter]
    public CovarianceType? CovarianceType { get; set; }

    [Parameter]
    [ValidateRange(0, AutoregressiveEmission.LongestLag)]
    public int Lag { get; set; }

    [Parameter]
    public object? Covariate { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? Property { get; set; }

    [Parameter]
    public object? Alphabet { get; set; }

    [Parameter]
    public SojournFamily? SojournFamily { get; set; }

    [Parameter]
    [Alias("M")]
    [ValidateRange(1, HmmSojourn.LongestDuration)]
    public int? MaxDuration { get; set; }

    [Parameter]
    [ValidateRange(1, 100_000)]
    public int Restarts { get; set; } = HmmFitOptions.DefaultRestarts;

    [Parameter]
    [Alias("maxit")]
    [ValidateRange(0, int.MaxValue)]
    public int MaxIterations { get; set; } = HmmFitOptions.DefaultIterations;

    [Parameter]
    [Alias("tol")]
    public double Tolerance { get; set; } = HmmFitOptions.DefaultTolerance;

    [Parameter]
    public double Smoothing { get; set; }

    [Parameter]
    public double SojournBandwidth { get; set; }

    [Parameter]
    [Alias("lock.transition")]
    public SwitchParameter LockTransition { get; set; }

    [Parameter]
    [Alias("lock.d")]
    public SwitchParameter LockSojourn { get; set; }

    [Parameter]
    public SwitchParameter LockEmission { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        RefuseConflicts();
        Alphabet? declared = SequenceInput.ReadAlphabet(Alphabet);
        Sequence[] data = Start is not null
            ? ReadSequencesFor(Start) ?? throw SequenceInput.NoData()
            : ReadSequences(declared, AsksForVectors());
        if (Start is null && Family is null or [] && LookLikeVectors(data))
        {
            WriteWarning(
                Invariant(
                    $"The data was read as {data.Length} sequences of {data[0].Length} values. "
                        + $"If it is one sequence of vectors, give -Family MultivariateNormal; "
                        + $"any -Family silences this."
                )
            );
        }
        var options = new HmmFitOptions
        {
            StateCounts = StateCount,
            Start = Start,
            Labels = IsBound(nameof(Label)) ? ReadLabels() : null,
            SemiSupervised = SemiSupervised,
            Family = Family is [var only] ? only : null,
            ColumnFamilies = Family is { Length: > 1 } ? Family : [],
            CovarianceType = CovarianceType,
            Lag = Lag,
            Covariates = Values.Unwrap(Covariate) is null
                ? null
                : TableInput.Read(Covariate, nameof(Covariate), Start?.Covariates ?? Property),
            IsThorough = true,
            Alphabet = declared,
            SojournFamily = SojournFamily,
            MaxDuration = MaxDuration,
            Restarts = Restarts,
            MaxIterations = MaxIterations,
            Tolerance = Tolerance,
            Smoothing = Smoothing,
            SojournBandwidth = SojournBandwidth,
            LockTransition = LockTransition,
            LockSojourn = LockSojourn,
            LockEmission = LockEmission,
            Seed = StateCount.Length > 0 || (SemiSupervised && Start is null) ? SeedOrNew(Seed) : 0,
        };
        WriteObject(Run(work => HmmFitter.Fit(data, options, work), ThrottleLimit));
    }

    private static bool LookLikeVectors(Sequence[] data)
    {
        int width = data.Length > 0 ? data[0].Length : 0;
        return width is > 1 and <= 10
            && data.Length > width
            && data.All(one => one is { Id: null, MayBeMeasurements: true } && one.Length == width);
    }

    /// <summary>Whether an array of arrays is one sequence of vectors.</summary>
    private bool AsksForVectors() =>
        Family is [EmissionFamily.MultivariateNormal or EmissionFamily.Mixed] or { Length: > 1 }
        || CovarianceType is not null
        || Values.Unwrap(Sequence) is double[,];

    /// <summary>Simulation rows stand for their states here, not for their observations.</summary>
    private Sequence[] ReadLabels()
    {
        object label = Values.Unwrap(Label)
            ?? throw Fault.Data("NoLabels", $"-Label is $null. Give the state of each position.");
        return SequenceInput.Read(
            label is object?[] and [var first, ..] items && Values.Unwrap(first) is Rows.HmmRow
                ? Array.ConvertAll(items, item => Values.Unwrap(item) is Rows.HmmRow row ? row.State : item)
                : label
        );
    }

    private void RefuseConflicts()
    {
        void Refuse(bool when, string reason, params string[] parameters)
        {
            if (
                when
                && Array.Find(parameters, name =>
                    IsBound(name)
                    && MyInvocation.BoundParameters[name] is not (null or SwitchParameter { IsPresent: false })
                )
                    is { } given
            )
            {
                throw Fault.Argument("ConflictingParameters", $"-{given} {reason}");
            }
        }

        Refuse(
            Start is not null,
            "cannot be used with -Start, whose model settles it. Leave out one of them.",
            nameof(StateCount),
            nameof(Family),
            nameof(Lag),
            nameof(Alphabet),
            nameof(SojournFamily),
            nameof(Restarts)
        );
        Refuse(
            IsBound(nameof(Label)) && !SemiSupervised,
            "cannot be used with -Label, since known states need no search. "
                + "Leave out one of them, or give -SemiSupervised.",
            nameof(StateCount),
            nameof(Restarts)
        );
        Refuse(
            !IsBound(nameof(Label)),
            "learns from partly known states. Give them with -Label.",
            nameof(SemiSupervised)
        );
        Refuse(
            Values.Unwrap(Covariate) is null,
            "picks columns of -Covariate. Give that too; for the columns of the data, "
                + "use ConvertTo-Sequence -Property.",
            nameof(Property)
        );
        Refuse(
            Start?.Covariates is not null,
            "cannot be used with a -Start that has covariates of its own. Leave it out.",
            nameof(Property)
        );
        Refuse(
            Start?.Covariates is null && LockTransition,
            "can have no effect under -LockTransition. Leave out one of them.",
            nameof(Covariate)
        );
        Refuse(
            Start is null,
            "keeps values of the starting model. Give one with -Start.",
            nameof(LockTransition),
            nameof(LockSojourn),
            nameof(LockEmission)
        );
        Refuse(
            Start?.Sojourn is null && SojournFamily is null,
            "is for a semi-Markov model. Give -SojournFamily, or a -Start that has a sojourn.",
            nameof(LockSojourn),
            nameof(MaxDuration)
        );
        Refuse(
            (Start?.Sojourn?.Family ?? SojournFamily) != SequenceModels.Hmm.SojournFamily.Table,
            "smooths a table of durations. Give -SojournFamily Table, or a -Start that has such a table.",
            nameof(SojournBandwidth)
        );
    }
}
