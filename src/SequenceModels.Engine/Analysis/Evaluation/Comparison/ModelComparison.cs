using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>
/// How well one family predicted the held-out data. The scores are empty for a family that was skipped.
/// </summary>
public sealed class ModelComparison
{
    private readonly Lock _gate = new();
    private readonly Func<Work, ISequenceModel>? _fit;
    private ISequenceModel? _model;

    /// <param name="fit">Gives the model of all the data; null for a family that was skipped.</param>
    internal ModelComparison(
        string family,
        Func<Work, ISequenceModel>? fit,
        HoldoutScore? score,
        double seconds,
        string note,
        long seed
    )
    {
        Family = family;
        _fit = fit;
        Score = score;
        Seconds = seconds;
        Note = note;
        Seed = seed;
    }

    public string Family { get; }

    public double? LogLoss => Score?.LogLoss;

    public double? StandardError => Score?.StandardError;

    public double? ErrorRate => Score?.ErrorRate;

    /// <summary>The time taken to tune and to score.</summary>
    public double Seconds { get; }

    /// <summary>The number of held-out positions.</summary>
    public int? HeldOut => Score?.Count;

    /// <summary>What tuning chose, or why the family was skipped.</summary>
    public string Note { get; }

    public long Seed { get; }

    internal HoldoutScore? Score { get; }

    /// <summary>The family, with the settings that were scored, fitted to all the data.</summary>
    public ISequenceModel GetModel() => ScriptObjects.Announce(GetModel(new Work()));

    /// <summary>Fits on the first call, since most rows are never asked.</summary>
    internal ISequenceModel GetModel(Work work)
    {
        if (_fit is null)
        {
            throw Fault.Operation("FamilySkipped", $"There is no {Family} model. {Note}");
        }
        lock (_gate)
        {
            return _model ??= _fit(work);
        }
    }
}
