using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <param name="Values">A probability per symbol; for numbers what <see cref="INumberForecaster"/> gives.</param>
/// <param name="Seed">Null when the step is exact.</param>
internal sealed record ForecastStep(object SequenceId, int Step, double[] Values, long? Seed);

/// <param name="Past">Null for the training data, or for no past when the model holds none.</param>
/// <param name="Covariates">Those of a given past.</param>
/// <param name="FutureCovariates">Those of the steps ahead, the same for every sequence.</param>
internal sealed record ForecastRequest(
    IReadOnlyList<Sequence>? Past,
    int Steps,
    long Seed,
    int SampleCount = 10_000,
    Table? Covariates = null,
    Table? FutureCovariates = null
);

/// <summary>The distribution of each of the next values after a past, under any model.</summary>
internal static class Forecaster
{
    public static List<ForecastStep> Forecast(ISequenceModel model, ForecastRequest request, Work work)
    {
        if (request.Past is null && model.TrainingSequences is null)
        {
            work.Warn(
                $"The model holds no training data, so this is a forecast of how a sequence begins. "
                    + $"Give a past with -Sequence."
            );
        }
        IReadOnlyList<Sequence> past = request.Past ?? model.TrainingSequences ?? [new Sequence([], model.Dimension)];
        IReadOnlyList<SequenceColumn> columns = (model as HmmModel)?.Columns ?? [];
        foreach (var (index, sequence) in past.Index().Where(one => one.Item.HasTextColumn))
        {
            ColumnMatcher.RequireKnownLevels(sequence, columns, sequence.Id ?? index + 1);
        }
        int width = model.Symbols?.Count ?? 2 * model.Dimension + columns.Sum(column => column.Levels?.Count ?? 0);
        int ahead = request.Steps - 1;
        Limits.RequireMemory((8.0 * width + 100) * request.Steps * past.Count, "Lower -Steps.");
        Table? covariates = model.CovariateNames is null ? null : JoinCovariates(model, past, request);
        Scorer scorer = Scorer.For(model, covariates, work);
        var steps = new List<ForecastStep>();
        foreach (var (sequence, (session, known)) in scorer.OpenEach(past, ahead).Index())
        {
            IEnumerable<(double[] Values, bool IsExact)> coming;
            if (model.Symbols is null)
            {
                scorer.Observe(session, known, work);
                coming = ((INumberForecaster)session.Predictor).StepsAhead(work).Select(values => (values, true));
            }
            else
            {
                var summed = SummedPast.ForForecast(
                    model,
                    scorer,
                    session,
                    known,
                    request.SampleCount,
                    request.Seed,
                    work
                );
                var random = new Rng(request.Seed, sequence);
                coming = SymbolsAhead(new PathForecast(summed, width, request.SampleCount, random, work), width);
            }

            int step = 0;
            foreach (var (values, isExact) in coming.Take(request.Steps))
            {
                step++;
                work.Report("Looking ahead", (sequence + (double)step / request.Steps) / past.Count);
                steps.Add(new ForecastStep(session.Id, step, values, isExact ? null : request.Seed));
            }
        }
        return steps;
    }

    private static IEnumerable<(double[] Values, bool IsExact)> SymbolsAhead(PathForecast paths, int width)
    {
        while (true)
        {
            var probabilities = new double[width];
            paths.Predict(probabilities);
            yield return (probabilities, paths.IsExact);
            paths.Advance();
        }
    }

    /// <summary>
    /// For each sequence its own rows and then those of the steps ahead. Covariates act from lag 1, so the last step
    /// needs none. Without <see cref="ForecastRequest.FutureCovariates"/>, the rows beyond the past's are the future.
    /// </summary>
    private static Table JoinCovariates(ISequenceModel model, IReadOnlyList<Sequence> past, ForecastRequest request)
    {
        int pastRows = past.Sum(sequence => sequence.Length);
        int ahead = request.Steps - 1;
        Table? known = request.Past is null ? model.TrainingCovariates : request.Covariates;
        var (future, firstFuture) = request.FutureCovariates is { } given
            ? (given, 0)
            : (request.Covariates, request.Past is null ? 0 : pastRows);
        if ((known?.RowCount ?? 0) < pastRows)
        {
            throw Fault.Data(
                "TooFewCovariates",
                $"-Covariate has {known?.RowCount ?? 0} rows, and the past needs {pastRows}: one for each position."
            );
        }
        if ((future?.RowCount ?? 0) - firstFuture < ahead)
        {
            throw Fault.Data(
                "TooFewCovariates",
                $"A forecast of {request.Steps} steps needs covariates for the first {ahead}, "
                    + $"and there are {(future?.RowCount ?? 0) - firstFuture}. Give them with -FutureCovariate."
            );
        }

        Sequence Join(string name)
        {
            var column = new SequenceBuilder();
            int row = 0;
            foreach (Sequence sequence in past)
            {
                for (int i = 0; i < sequence.Length; i++)
                {
                    column.Add(known![name].ValueAt(row++));
                }
                for (int i = 0; i < ahead; i++)
                {
                    column.Add(future![name].ValueAt(firstFuture + i));
                }
            }
            return column.Build();
        }
        return new Table(model.CovariateNames!, [.. model.CovariateNames!.Select(Join)]);
    }
}
