using System.Diagnostics;
using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>
/// How well one family predicted the held-out data. The scores are empty for a family that was skipped.
/// </summary>
public sealed class ModelComparison
{
    /// <summary>
    /// Numbers with more distinct values than this are measurements; for whole numbers, than five times this.
    /// </summary>
    private const int MostCodes = 10;
    private readonly ISequenceModel? _model;
    private readonly HoldoutScore? _score;

    private ModelComparison(
        ModelFamily family,
        ISequenceModel? model,
        HoldoutScore? score,
        double seconds,
        string note,
        long seed
    )
    {
        Family = family.ToString();
        _model = model;
        _score = score;
        Seconds = seconds;
        Note = note;
        Seed = seed;
    }

    public string Family { get; }

    public double? LogLoss => _score?.LogLoss;

    public double? StandardError => _score?.StandardError;

    public double? ErrorRate => _score?.ErrorRate;

    /// <summary>The time taken to tune and to score.</summary>
    public double Seconds { get; }

    /// <summary>The number of held-out positions.</summary>
    public int? HeldOut => _score?.Count;

    /// <summary>What tuning chose, or why the family was skipped.</summary>
    public string Note { get; }

    public long Seed { get; }

    /// <summary>The model that was scored, fitted to the training part.</summary>
    public ISequenceModel GetModel() =>
        _model ?? throw Fault.Operation("FamilySkipped", $"There is no {Family} model. {Note}");

    /// <summary>A row per family, best first.</summary>
    internal static ModelComparison[] Compare(
        IReadOnlyList<Sequence> sequences,
        IReadOnlyList<ModelFamily> families,
        double fraction,
        Alphabet? declared,
        long seed,
        Work work
    )
    {
        if (fraction is not (> 0 and < 1))
        {
            throw Fault.Argument("HoldoutOutOfRange", $"-Holdout is {fraction}, and must be above 0 and below 1.");
        }
        Holdout holdout = Holdout.Split(sequences, fraction)
            ?? throw Fault.Data(
                "TooLittleData",
                $"The training part or the held-out part would hold no value. Give more data, or another -Holdout."
            );
        Alphabet? alphabet =
            declared is null && AreMeasurements(sequences)
                ? null
                : Corpus.ForFitting(sequences, declared, work).Alphabet;
        // The warnings of the fits tried are about settings that the user did not choose.
        Work quiet = work.Inner();
        var trainer = new FamilyTrainer(holdout.Training, alphabet, seed, quiet);
        var rows = new List<ModelComparison>();
        foreach (ModelFamily family in families.Distinct().Order())
        {
            work.Report($"Tuning {family}", (double)rows.Count / families.Count);
            var clock = Stopwatch.StartNew();
            try
            {
                var (model, note) = trainer.Train(family);
                rows.Add(
                    new ModelComparison(
                        family,
                        model,
                        holdout.Score(model, quiet),
                        clock.Elapsed.TotalSeconds,
                        note,
                        seed
                    )
                );
            }
            catch (SequenceModelException error)
            {
                rows.Add(
                    new ModelComparison(
                        family,
                        null,
                        null,
                        clock.Elapsed.TotalSeconds,
                        $"Skipped: {error.Message}",
                        seed
                    )
                );
            }
        }
        if (rows.TrueForAll(row => row._model is null))
        {
            work.Warn($"No family suits the data. {rows[0].Family}: {rows[0].Note}");
        }
        return [.. rows.OrderBy(row => row._model is null).ThenBy(row => row.LogLoss)];
    }

    private static bool AreMeasurements(IReadOnlyList<Sequence> sequences)
    {
        if (sequences.Any(sequence => sequence.Dimension > 1))
        {
            return true;
        }
        if (!sequences.All(sequence => sequence.ReadsAsNumbers && sequence.Breaks is null))
        {
            return false;
        }
        double[] some =
        [
            .. sequences
                .SelectMany(sequence => sequence.Numbers)
                .Where(number => !double.IsNaN(number))
                .Distinct()
                .Take(5 * MostCodes + 1),
        ];
        return some.Length > (Array.TrueForAll(some, double.IsInteger) ? 5 * MostCodes : MostCodes);
    }
}
