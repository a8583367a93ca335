using SequenceModels.ChangePoints;

namespace SequenceModels.Commands.ChangePoints;

[Cmdlet(VerbsCommon.Find, "SequenceChangePoint")]
[OutputType(typeof(SequenceChange))]
public sealed class FindSequenceChangePointCommand : SequenceCmdlet
{
    private const int WidestUnnamedVector = 10;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter]
    [ValidateRange(0.01, 10.0)]
    public double Sensitivity { get; set; } = 1;

    [Parameter]
    [ValidateRange(2, 100_000_000)]
    public int MinLength { get; set; } = ChangeOptions.DefaultMinLength;

    [Parameter]
    [ValidateRange(0, int.MaxValue)]
    public int? MaxCount { get; set; }

    [Parameter]
    public SwitchParameter AsText { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Execute()
    {
        Sequence[] sequences = ReadSequences(vectors: Values.Unwrap(Sequence) is double[,]);
        if (!AsText && AreVectors(sequences))
        {
            sequences = [new Sequence([.. sequences.SelectMany(vector => vector.Numbers)], sequences[0].Length)];
        }
        var options = new ChangeOptions(Sensitivity, MinLength, MaxCount, AsText);
        Emit(Run(work => ChangeFinder.Find(sequences, options, work), ThrottleLimit));
    }

    /// <summary>Many short arrays of numbers, all of one length, are the rows of one table.</summary>
    private static bool AreVectors(Sequence[] arrays) =>
        arrays is [{ Length: > 1 and <= WidestUnnamedVector } first, ..]
        && arrays.Length > first.Length
        && arrays.All(one => one is { Id: null, Dimension: 1, MayBeMeasurements: true } && one.Length == first.Length);
}
