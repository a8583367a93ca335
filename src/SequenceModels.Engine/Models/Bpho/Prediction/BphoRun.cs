using System.Diagnostics;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>Predictions of cases, with where the time went.</summary>
/// <param name="Model">Null after cross-validation, which has a model per fold.</param>
internal sealed record BphoResult(Predictions Predictions, BphoModel? Model, BphoTimes Times, long Seed);

/// <summary>
/// Prediction, alone or straight after training. Whatever can be refused is refused before sampling starts.
/// </summary>
internal static class BphoRun
{
    /// <param name="test">With the model's features, in its order.</param>
    /// <param name="seed">Null for the model's own.</param>
    public static Predictions Predict(BphoModel model, Cases test, SampleWindow window, long? seed, Work work)
    {
        ushort[] actual = test.ResponsesIn(model.Header.Classes, "test");
        return Assemble(
            model.Header.Classes,
            actual,
            new PosteriorPredictor(model.Index, model.Chain, window, seed ?? model.Seed).Predict(test, work)
        );
    }

    /// <summary>A result without predictions.</summary>
    public static BphoResult Train(BphoProblem problem, Work work)
    {
        BphoModel model = BphoFitter.Fit(problem, null, work);
        Predictions none = Assemble(problem.Classes, [], new double[0, problem.Classes.Count]);
        return new BphoResult(none, model, model.Times, model.Seed);
    }

    public static BphoResult TrainAndPredict(BphoProblem problem, Cases test, SampleWindow window, Work work)
    {
        test.ResponsesIn(problem.Classes, "test");
        BphoModel model = BphoFitter.Fit(problem, window, work);
        long start = Stopwatch.GetTimestamp();
        Predictions predictions = Predict(model, test, window, null, work);
        return new BphoResult(
            predictions,
            model,
            model.Times with
            {
                Prediction = Stopwatch.GetElapsedTime(start).TotalSeconds,
            },
            model.Seed
        );
    }

    /// <summary>The fold of a case, both counted from 1.</summary>
    public static int FoldOf(int position, int folds) => 1 + (position - 1) % folds;

    /// <summary>
    /// Predicts each fold from the others, exactly as <see cref="TrainAndPredict"/> would with the same seed.
    /// </summary>
    public static BphoResult CrossValidate(Cases cases, BphoOptions options, int folds, SampleWindow window, Work work)
    {
        if (folds > cases.Count)
        {
            throw Fault.Argument(
                "TooManyFolds",
                $"-FoldCount is {folds}, but there are only {cases.Count} cases. "
                    + $"Lower it; {cases.Count} leaves one case out at a time."
            );
        }
        var whole = BphoProblem.Prepare(cases, options, work);
        ushort[] actual = cases.ResponsesIn(whole.Classes, "training");
        double[,] probabilities = Limits.Matrix(cases.Count, whole.Classes.Count, "Use fewer cases.");
        var times = new BphoTimes[folds];
        var seeds = new long[folds];
        int atOnce = Math.Min(folds, work.Threads);
        int done = 0;
        work.Report("Cross-validating", 0);
        work.For(folds, fold =>
        {
            int[] Rows(bool held) =>
                [.. Enumerable.Range(0, cases.Count).Where(row => FoldOf(row + 1, folds) == fold + 1 == held)];
            Work inner = work.Inner(Math.Max(1, work.Threads / atOnce));
            int[] held = Rows(true);
            BphoOptions own = options with
            {
                Classes = whole.Classes,
                ClassCount = null,
                Files = options.Files.OfFold(fold + 1),
                Copies = atOnce,
            };
            BphoResult result = TrainAndPredict(
                BphoProblem.Prepare(cases.Take(Rows(false)), own, inner),
                cases.Take(held),
                window,
                inner
            );
            double[,] predicted = result.Predictions.ToMatrix(inner);
            for (int i = 0; i < held.Length; i++)
            {
                predicted.Row(i).CopyTo(probabilities.Row(held[i]));
            }
            times[fold] = result.Times;
            seeds[fold] = result.Seed;
            int finished = Interlocked.Increment(ref done);
            work.Report(Invariant($"Cross-validating: {finished} of {folds} folds done"), (double)finished / folds);
        });
        var total = new BphoTimes(
            times.Sum(time => time.Compression),
            times.Sum(time => time.Training),
            times.Sum(time => time.Prediction)
        );
        return new BphoResult(Assemble(whole.Classes, actual, probabilities), null, total, seeds[0]);
    }

    private static DensePredictions Assemble(Alphabet classes, ushort[] actual, double[,] probabilities) =>
        new(classes, [new RowRange(1, 1, actual.Length)], actual, probabilities);
}
