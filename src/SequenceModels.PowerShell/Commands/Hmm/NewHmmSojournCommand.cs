using SequenceModels.Hmm;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.New, "HmmSojourn", DefaultParameterSetName = nameof(SojournFamily.Table))]
[OutputType(typeof(HmmSojourn))]
public sealed class NewHmmSojournCommand : EngineCmdlet
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(Duration))]
    [Alias("x")]
    [AllowNull, AllowEmptyCollection]
    public object? Duration { get; set; }

    [Parameter]
    [Alias("type")]
    public SojournFamily Family { get; set; } = SojournFamily.Gamma;

    [Parameter(ParameterSetName = nameof(Duration))]
    [Alias("wt")]
    public object? Weight { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.Table))]
    public object? Probability { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.Gamma))]
    public object? Shape { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.Gamma))]
    public object? Scale { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.Poisson))]
    public object? Lambda { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.LogNormal))]
    public object? MeanLog { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.LogNormal))]
    public object? SdLog { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.NegativeBinomial))]
    public object? Size { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(SojournFamily.NegativeBinomial))]
    [Alias("mu")]
    public object? Mean { get; set; }

    [Parameter(ParameterSetName = nameof(SojournFamily.Poisson))]
    [Parameter(ParameterSetName = nameof(SojournFamily.NegativeBinomial))]
    [Parameter(ParameterSetName = nameof(Duration))]
    public object? Shift { get; set; } = 1;

    [Parameter]
    [Alias("M")]
    [ValidateRange(1, HmmSojourn.LongestDuration)]
    public int? MaxDuration { get; set; }

    private protected override void End()
    {
        if (ParameterSetName == nameof(Duration))
        {
            WriteObject(FitToDurations());
            return;
        }

        SojournFamily family = Enum.Parse<SojournFamily>(ParameterSetName);
        if (IsBound(nameof(Family)) && Family != family)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"-Family is {Family}, and the other parameters are those of {family}. "
                    + $"Leave out -Family, or give -Duration to fit it."
            );
        }
        if (family == SojournFamily.Table)
        {
            double[][] rows = MatrixInput.Matrix(Probability, nameof(Probability));
            WriteObject(Run(work => HmmSojourn.Table(rows, MaxDuration, work)));
            return;
        }
        double[] Read(string name) => MatrixInput.Vector(MyInvocation.BoundParameters[name], name);
        (double[] first, double[] second) = family switch
        {
            SojournFamily.Gamma => (Read(nameof(Shape)), Read(nameof(Scale))),
            SojournFamily.LogNormal => (Read(nameof(MeanLog)), Read(nameof(SdLog))),
            SojournFamily.Poisson => (Read(nameof(Lambda)), []),
            _ => (Read(nameof(Size)), Read(nameof(Mean))),
        };
        double[] shift = MatrixInput.Vector(Shift, nameof(Shift));
        WriteObject(Run(work => HmmSojourn.Parametric(family, first, second, shift, MaxDuration, work)));
    }

    private HmmSojourn FitToDurations()
    {
        double[][] durations = MatrixInput.Matrix(Duration, nameof(Duration));
        double[][]? weights = Values.Unwrap(Weight) is null ? null : MatrixInput.Matrix(Weight, nameof(Weight));
        double[]? shifts = IsBound(nameof(Shift)) ? MatrixInput.Vector(Shift, nameof(Shift)) : null;
        return Run(work => DurationSample.Fit(Family, durations, weights, shifts, MaxDuration, work));
    }
}
