using System.Runtime.CompilerServices;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <param name="Values">The share of each symbol; for numbers what <see cref="INumberForecaster"/> gives.</param>
/// <param name="Seed">Null unless it was simulated.</param>
internal sealed record LongRunShares(double[] Values, bool IsExact, long? Seed = null);

/// <summary>
/// The share of each symbol in an endless sequence. Under a session model, a new session begins after each end.
/// </summary>
internal static class LongRunSolver
{
    private const double Tolerance = 1e-12;
    private const double MostVisits = 2e9;

    /// <summary>A multiple of every short period, so that an average over it is that of whole cycles.</summary>
    private const int FirstWindow = 2520;
    private const int LongestWindow = FirstWindow << 8;

    /// <param name="past">It matters only where a model can be trapped in one part of its states or another.</param>
    public static LongRunShares Solve(ISequenceModel model, Sequence? past, int sampleCount, long seed, Work work)
    {
        ModelNeeds.NoCovariates(model, "Its long run depends on them; use -Steps with -FutureCovariate.");
        Scorer scorer = Scorer.For(model, null, work);
        ScoringSession session = scorer.Open(1);
        past ??= new Sequence([], model.Dimension);
        if (session.Predictor is not SymbolPredictor { AveragesOverGaps: false })
        {
            scorer.Observe(session, past, work);
            return ByAveraging(session.Predictor, model, work);
        }

        var summed = SummedPast.ForForecast(model, scorer, session, past, sampleCount, seed, work);
        List<SymbolPredictor> starts = [.. summed.Paths.Select(path => path.Predictor)];
        if (model.IsSession)
        {
            starts.Add((SymbolPredictor)scorer.Open(1).Predictor);
        }
        StateGraph? graph = StateGraph.From(model, starts, work);
        double[]? exact = graph is null ? null : ByIterating(graph, summed, model.Symbols!.Count, work);
        if (exact is not null)
        {
            return new LongRunShares(exact, summed.IsExact, summed.IsExact ? null : seed);
        }

        SymbolPredictor predictor = summed.Paths.MaxBy(path => path.Weight).Predictor;
        // A step costs as much as the alphabet is large.
        long steps = (long)sampleCount * Math.Clamp(30_000 / model.Symbols!.Count, 10, 100);
        double[] simulated = BySimulating(predictor, scorer.Coder!, steps, new Rng(seed), work);
        return new LongRunShares(simulated, IsExact: false, seed);
    }

    /// <summary>Null when it does not settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[]? ByIterating(StateGraph graph, SummedPast past, int symbolCount, Work work)
    {
        var weights = new double[graph.Count];
        var next = new double[graph.Count];
        var shares = new double[symbolCount];
        int restart = graph.Starts[^1];
        foreach (var (index, path) in past.Paths.Index())
        {
            weights[graph.Starts[index]] += path.Weight;
        }

        for (double visits = 0; visits < MostVisits; visits += 10 + symbolCount)
        {
            work.Check();
            Array.Clear(next);
            Array.Clear(shares);
            for (int state = 0; state < weights.Length; state++)
            {
                visits += graph.StepsFrom(state).Length;
                foreach (StateStep step in graph.StepsFrom(state))
                {
                    double flow = weights[state] * step.Probability;
                    shares[step.Symbol] += flow;
                    next[step.Target == StateGraph.End ? restart : step.Target] += flow;
                }
            }
            double change = 0;
            for (int state = 0; state < weights.Length; state++)
            {
                change += Math.Abs(next[state] - weights[state]);
                // Half of the weight stays put, which has the same limit and lets a cycle reach it.
                weights[state] = (weights[state] + next[state]) / 2;
            }
            if (change < Tolerance)
            {
                double total = shares.Sum();
                return Array.ConvertAll(shares, share => share / total);
            }
        }
        return null;
    }

    /// <summary>The mean of the predictions along one run, whose first tenth is dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] BySimulating(
        SymbolPredictor predictor,
        SymbolCoder coder,
        long steps,
        Rng random,
        Work work
    )
    {
        var probabilities = new double[coder.Count];
        var shares = new double[coder.Count];
        for (long step = -steps / 10; step < steps; step++)
        {
            if ((step & 0xFF) == 0)
            {
                work.Report("Simulating", Math.Max(0, (double)step / steps));
            }
            predictor.Predict(probabilities);
            for (int symbol = 0; step >= 0 && symbol < shares.Length; symbol++)
            {
                shares[symbol] += probabilities[symbol] / steps;
            }
            int code = random.NextIndex(probabilities);
            if (code == coder.End)
            {
                predictor.Restart(0);
            }
            else
            {
                predictor.Observe(code);
            }
        }
        return shares;
    }

    /// <summary>For a predictor that looks ahead exactly: its mean over ever later and longer windows.</summary>
    private static LongRunShares ByAveraging(Predictor predictor, ISequenceModel model, Work work)
    {
        IEnumerable<double[]> steps = predictor is INumberForecaster numbers
            ? numbers.StepsAhead(work)
            : SymbolsAhead((SymbolPredictor)predictor, model.Symbols!.Count);
        using IEnumerator<double[]> coming = steps.GetEnumerator();
        double[] earlier = AverageOver(FirstWindow, coming, model, work);
        for (int window = FirstWindow; window <= LongestWindow; window *= 2)
        {
            double[] later = AverageOver(window, coming, model, work);
            if (!later.Zip(earlier).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-9 * (1 + Math.Abs(pair.First))))
            {
                return new LongRunShares(later, IsExact: true);
            }
            earlier = later;
        }
        return new LongRunShares(earlier, IsExact: false);
    }

    /// <summary>The probabilities of one step after another, in an array that each step writes anew.</summary>
    private static IEnumerable<double[]> SymbolsAhead(SymbolPredictor predictor, int symbolCount)
    {
        var probabilities = new double[symbolCount];
        while (true)
        {
            predictor.Predict(probabilities);
            yield return probabilities;
            predictor.ObserveGap();
        }
    }

    private static double[] AverageOver(int window, IEnumerator<double[]> coming, ISequenceModel model, Work work)
    {
        int numbers = model.Symbols is null ? model.Dimension : 0;
        double[]? averages = null;
        for (int step = 1; step <= window && coming.MoveNext(); step++)
        {
            work.Check();
            double[] values = coming.Current;
            averages ??= new double[values.Length];
            for (int i = 0; i < numbers; i++)
            {
                // Welford's update: the spread of the means adds to the variance.
                double offset = values[i] - averages[i];
                values[numbers + i] += offset * offset * (step - 1) / step;
            }
            for (int i = 0; i < values.Length; i++)
            {
                averages[i] += (values[i] - averages[i]) / step;
            }
        }
        return averages!;
    }
}
