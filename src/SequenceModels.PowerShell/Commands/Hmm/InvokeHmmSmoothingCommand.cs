using SequenceModels.Hmm;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Hmm;

[Cmdlet(VerbsLifecycle.Invoke, "HmmSmoothing")]
[OutputType(typeof(HmmPredictionRow), typeof(HmmProbabilityRow), typeof(HmmPredictionTable))]
public sealed class InvokeHmmSmoothingCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [Alias("y")]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter]
    [Alias("init")]
    public object? Initial { get; set; }

    [Parameter]
    [Alias("trans")]
    public object? Transition { get; set; }

    [Parameter]
    [Alias("parms.emission")]
    public object? Emission { get; set; }

    [Parameter]
    public DecodingMethod Method { get; set; }

    [Parameter]
    public object? Alphabet { get; set; }

    [Parameter]
    [Alias("maxit")]
    [ValidateRange(0, int.MaxValue)]
    public int MaxIterations { get; set; } = HmmFitOptions.DefaultIterations;

    [Parameter]
    [Alias("tol")]
    public double Tolerance { get; set; } = HmmFitOptions.DefaultTolerance;

    [Parameter]
    [Alias("lock.transition")]
    public SwitchParameter LockTransition { get; set; }

    [Parameter]
    public SwitchParameter LockEmission { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Alphabet? declared = SequenceInput.ReadAlphabet(Alphabet);
        Sequence[] data = ReadSequences(declared);
        var smoother = new SymbolSmoother(
            Values.Unwrap(Initial) is null ? null : MatrixInput.Vector(Initial, nameof(Initial)),
            Values.Unwrap(Transition) is null ? null : MatrixInput.Matrix(Transition, nameof(Transition)),
            Values.Unwrap(Emission) is null ? null : MatrixInput.Matrix(Emission, nameof(Emission))
        );
        var options = new HmmFitOptions
        {
            MaxIterations = MaxIterations,
            Tolerance = Tolerance,
            LockTransition = LockTransition,
            LockEmission = LockEmission,
        };

        StateTable Smooth(Work work)
        {
            HmmModel model = smoother.Fit(data, declared, options, work);
            return new StateTable(model, model.Training!, Method, work);
        }

        if (Raw)
        {
            WriteObject(Run(work => new HmmPredictionTable(Smooth(work)), ThrottleLimit));
        }
        else
        {
            Emit(HmmPredictionRow.All(Run(Smooth, ThrottleLimit)));
        }
    }
}
