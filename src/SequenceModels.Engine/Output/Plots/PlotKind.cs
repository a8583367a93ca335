namespace SequenceModels.Plots;

/// <summary>The pictures that can be drawn.</summary>
public enum PlotKind
{
    Tree,
    Tuning,
    State,
    Probability,
    Sojourn,
    Convergence,
    ChangePoint,
    Loss,
    Trace,
    Residual,
    Anomaly,
    Comparison,
    Forecast,
    Index,
    Distribution,
}

/// <summary>What the user chose; null leaves the choice to the picture.</summary>
/// <param name="Columns">Wildcards have been resolved: these are names of the data's columns.</param>
internal sealed record PlotOptions(
    string? Title = null,
    int? Width = null,
    int? Height = null,
    IReadOnlyList<string>? Columns = null
);
