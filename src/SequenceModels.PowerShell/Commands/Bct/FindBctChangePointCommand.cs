using SequenceModels.Bct;
using SequenceModels.ChangePoints;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Find, "BctChangePoint")]
[OutputType(typeof(ChangePoint), typeof(ChangeCount), typeof(ChangeProbability), typeof(ChangeProbabilityTable))]
public sealed class FindBctChangePointCommand : SequenceCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("input_data")]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    [ArgumentCompleter(typeof(NoCompleter))]
    public override object? Sequence { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public int Depth { get; set; }

    [Parameter]
    [Alias("l")]
    [ValidateRange(1, ChangePointOptions.MostChanges)]
    public int? Count { get; set; }

    [Parameter]
    [Alias("l_max")]
    [ValidateRange(0, ChangePointOptions.MostChanges)]
    public int? MaxCount { get; set; }

    [Parameter]
    public double? Beta { get; set; }

    [Parameter]
    public object? Alphabet { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter PerCount { get; set; }

    [Parameter]
    public long? Seed { get; set; }

    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int ThrottleLimit { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        BctPrior.Validate(Depth, Beta);
        if (Count is not null && MaxCount is not null)
        {
            throw Fault.Argument(
                "CountAndMaxCount",
                $"Give -Count when the number of changes is known, or -MaxCount when it is not, but not both."
            );
        }
        if (PerCount && (All || Raw))
        {
            throw Fault.Argument(
                "PerCountAndAll",
                $"-PerCount gives a row per number of changes, and -All and -Raw give one per position. "
                    + $"Choose one kind."
            );
        }
    }

    private protected override void Execute()
    {
        Alphabet? declared = SequenceInput.ReadAlphabet(Alphabet);
        Sequence[] sequences = ReadSequences(declared);
        if (declared is null && sequences.Any(LooksLikeMeasurements))
        {
            WriteWarning(
                "The data looks like measurements, but each distinct number is taken as a symbol, whatever its size. "
                    + "For changes of level, trend or spread, use Find-SequenceChangePoint. "
                    + "If the numbers are names, import them with -AsText or list them in -Alphabet."
            );
        }
        var options = new ChangePointOptions(Depth, Beta, Count, MaxCount, SeedOrNew(Seed));
        Emit(
            Run(work => Search(Corpus.ForFitting(sequences, declared, work), options, work), ThrottleLimit)
                .SelectMany(found =>
                {
                    if (found.Remark is not null)
                    {
                        WriteVerbose(found.Remark);
                    }
                    return found.Rows;
                })
        );
    }

    /// <summary>Numbers with fractions, or with more distinct values than codes and bins tend to have.</summary>
    private static bool LooksLikeMeasurements(Sequence sequence)
    {
        const int MostCodes = 12;
        if (sequence.Dimension > 1 || !NumberMeaning.AreMeasurements(sequence))
        {
            return false;
        }
        double[] distinct = [.. sequence.Numbers.Where(double.IsFinite).Distinct().Take(MostCodes + 1)];
        return distinct.Length > MostCodes || (distinct.Length > MostCodes / 2 && !distinct.All(double.IsInteger));
    }

    /// <summary>Each sequence is searched by itself.</summary>
    private (IEnumerable<object> Rows, string? Remark)[] Search(Corpus corpus, ChangePointOptions options, Work work) =>
        [
            .. Enumerable
                .Range(0, corpus.SequenceCount)
                .Select(sequence =>
                {
                    ChangePointPosterior posterior = ChangePointSearch.Run(corpus, sequence, options, work);
                    return (
                        RowsOf(posterior, work),
                        Count is not null
                            ? null
                            : SafeText.Escape(
                                Invariant(
                                    $"Sequence {posterior.SequenceId} most likely has {posterior.BestCount} "
                                        + $"changes, with probability "
                                        + $"{posterior.OfCount[posterior.BestCount]:0.####}."
                                )
                            )
                    );
                }),
        ];

    private IEnumerable<object> RowsOf(ChangePointPosterior posterior, Work work)
    {
        if (Raw)
        {
            return [new ChangeProbabilityTable(posterior, work)];
        }
        if (All)
        {
            return new ChangeProbabilityTable(posterior, work).Rows();
        }
        return PerCount ? [.. posterior.Counts()] : posterior.Changes();
    }
}
