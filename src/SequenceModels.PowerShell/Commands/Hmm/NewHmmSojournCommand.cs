using SequenceModels.Hmm;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsCommon.New, "HmmSojourn", DefaultParameterSetName = nameof(SojournFamily.Table))]
[OutputType(typeof(HmmSojourn))]
public sealed class NewHmmSojournCommand : EngineCmdlet
{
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
    public object? Shift { get; set; } = 1;

    [Parameter]
    [Alias("M")]
    [ValidateRange(1, HmmSojourn.LongestDuration)]
    public int? MaxDuration { get; set; }

    private protected override void End()
    {
        SojournFamily family = Enum.Parse<SojournFamily>(ParameterSetName);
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
}
