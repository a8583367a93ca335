namespace SequenceModels.Plots;

/// <summary>Chooses the picture for rows by the names of their columns.</summary>
internal static class RowPlots
{
    // The first that fits is the default.
    private static readonly PlotDefinition[] Definitions =
    [
        new(
            PlotKind.Anomaly,
            "Surprise, as from Find-SequenceAnomaly, or SequenceId, Score and Reason, as from Test-Sequence",
            data => data.Has("Surprise") || data.Has("SequenceId", "Score", "Reason"),
            (data, options) =>
                data.Has("Surprise") ? AnswerPlots.Anomaly(data, options) : VerdictPlot.Draw(data, options)
        ),
        new(
            PlotKind.Comparison,
            "Family and LogLoss, as from Compare-SequenceModel",
            data => data.Has("Family", "LogLoss"),
            AnswerPlots.Comparison
        ),
        new(
            PlotKind.Forecast,
            "Step and Mean or P_ columns, as from Get-SequenceForecast",
            data => data.Has("Step") && (HasProbabilities(data) || data.StartingWith("Mean").Length > 0),
            ForecastPlot.Draw
        ),
        new(
            PlotKind.Tuning,
            "Bic and StateCount, ContextCount or ParameterCount, as in a tuned model's Candidates",
            data =>
                data.Has("Bic") && (data.Has("StateCount") || data.Has("ContextCount") || data.Has("ParameterCount")),
            FitPlots.Tuning
        ),
        new(
            PlotKind.ChangePoint,
            "Position and Posterior, as from Find-BctChangePoint, or those of Find-SequenceChangePoint",
            data =>
                data.Has("Position", "Posterior")
                || data.Has("Count", "Posterior")
                || data.Has("Position", "Kind", "Before", "After"),
            (data, options) =>
                data.Has("Posterior") ? ChangePlot.Draw(data, options) : SegmentPlot.DrawPlaces(data, options)
        ),
        new(PlotKind.Loss, "Loss, as from Get-BctLogLoss", data => data.Has("Loss"), SeriesPlots.Loss),
        new(PlotKind.Trace, "Iteration, as from Get-BphoChain", data => data.Has("Iteration"), FitPlots.Trace),
        new(
            PlotKind.Residual,
            "Residual or R_ columns, as from Get-VlmcResidual",
            data => data.Has("Residual") || data.StartingWith("R_").Length > 0,
            SeriesPlots.Residual
        ),
        new(PlotKind.State, "State, as from Get-HmmPrediction", data => data.Has("State"), StatePlot.Draw),
        new(
            PlotKind.Probability,
            "Position and P_ columns, as from Get-HmmPrediction -Method Smoothed",
            data => data.Has("Position") && HasProbabilities(data),
            SeriesPlots.Probability
        ),
    ];

    public static Picture Draw(PlotData data, PlotKind? kind, PlotOptions options)
    {
        PlotDefinition? definition = Array.Find(Definitions, definition =>
            kind is null ? definition.Fits(data) : definition.Kind == kind
        );
        if (definition is not null && definition.Fits(data))
        {
            return definition.Draw(data, options).ToPicture();
        }
        string found = data.Names.Count == 0 ? "no columns" : $"the columns {SafeText.List(data.Names)}";
        if (kind is null)
        {
            throw Fault.Data(
                "NotPlottable",
                $"No picture fits input with {found}. "
                    + $"Give sequences, a tree, an HMM, or the rows of a cmdlet such as Get-HmmPrediction or "
                    + $"Find-SequenceAnomaly."
            );
        }
        if (kind is PlotKind.Index or PlotKind.Distribution)
        {
            throw Fault.Argument(
                "KindMismatch",
                $"-Kind {kind} draws sequences, and the input is rows with {found}. "
                    + $"Give the sequences, as from Import-Sequence, or the rows of Group-Sequence."
            );
        }

        if (definition is null)
        {
            throw Fault.Argument(
                "KindMismatch",
                $"-Kind {kind} draws {(kind == PlotKind.Tree ? "a context tree" : "an HMM")}, "
                    + $"and the input is rows with {found}. Give the model itself."
            );
        }
        throw Fault.Argument(
            "KindMismatch",
            $"-Kind {kind} needs rows with {definition.Needs}. The input has {found}."
        );
    }

    private static bool HasProbabilities(PlotData data) => data.StartingWith("P_").Length > 0;

    private sealed record PlotDefinition(
        PlotKind Kind,
        string Needs,
        Func<PlotData, bool> Fits,
        Func<PlotData, PlotOptions, Chart> Draw
    );
}
