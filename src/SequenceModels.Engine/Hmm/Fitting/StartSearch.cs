using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Fits without starting values: every start gets a short run, and the best few are taken to the end.
/// </summary>
internal sealed class StartSearch(
    Observations data,
    int observed,
    EmissionFamily family,
    HmmFitOptions options,
    Work work
)
{
    private const int ShortRun = 25;
    private const int FinalistsOfEachKind = 2;
    private const int WarmUp = 100;

    /// <summary>The best run for each number of states, in ascending order.</summary>
    public EmRun[] BestPerStateCount()
    {
        int[] counts = [.. options.StateCounts.Distinct().Order()];
        if (counts.Length == 0)
        {
            throw Fault.Argument(
                "NoStart",
                $"Say how to start: give -StateCount (such as 3, or 2..6 to choose by BIC), "
                    + $"-Start with a model, or -Label with known states."
            );
        }
        Array.ForEach(counts, Checks.RequireStateCount);
        if (counts[^1] > observed)
        {
            throw Fault.Data(
                "TooFewObservations",
                $"{counts[^1]} states cannot be estimated from {observed} observation(s). Lower -StateCount."
            );
        }
        if (options.SojournFamily is not null && counts[0] == 1)
        {
            throw HmmParameters.OneSemiMarkovState();
        }
        double cellsPerStart = counts.Sum(states =>
            states * (states + (data.Alphabet?.Count ?? data.Dimension * (double)data.Dimension))
        );
        Limits.RequireMemory(
            8 * cellsPerStart * (8.0 * options.Restarts + 64 * work.Threads),
            "Lower -StateCount or -Restarts."
        );
        if (options.SojournFamily is not null)
        {
            Limits.RequireMemory(
                24.0 * data.LongestLength * counts[^1],
                "Lower -StateCount, or fit a part of the data."
            );
        }

        // A semi-Markov fit starts from Markov ones, which are far cheaper to search among.
        HmmFitOptions markov = options.SojournFamily is null
            ? options
            : options with
            {
                MaxIterations = WarmUp,
                Tolerance = Math.Max(options.Tolerance, 1e-6),
            };
        var starts = new Starts(data, family);
        (int States, int Restart)[] tries =
        [
            .. counts.SelectMany(states =>
                Enumerable.Range(0, states == 1 ? 1 : options.Restarts).Select(restart => (states, restart))
            ),
        ];
        EmRun[] runs = Run(tries, 0, ShortRun, (one, inner) =>
            new EmRun(
                starts.Draw(
                    one.States,
                    one.Restart,
                    new Rng(options.Seed, ((long)one.States << 32) + one.Restart),
                    inner
                ),
                data,
                observed,
                markov
            )
        );
        // Starts by stretch settle quickly and those by value slowly, so after a short run only like can be compared
        // with like.
        IEnumerable<EmRun> finalists = runs.Index()
            .GroupBy(one => Starts.IsByStretch(tries[one.Index].Restart), one => one.Item)
            .SelectMany(kind => Best(kind, FinalistsOfEachKind));
        runs = Run([.. finalists.OrderBy(run => run.Parameters.States)], 1, markov.MaxIterations, (run, _) => run);
        if (options.SojournFamily is not null)
        {
            runs = Run(Best(runs, 1), 2, options.MaxIterations, (run, inner) =>
                new EmRun(WithSojourns(run.Parameters, inner), data, observed, options)
            );
        }
        return Best(runs, 1);
    }

    private static EmRun[] Best(IEnumerable<EmRun> runs, int each) =>
        [
            .. runs.GroupBy(run => run.Parameters.States)
                .SelectMany(same =>
                    same.OrderBy(run => run.IsSpurious).ThenByDescending(run => run.LogLikelihood).Take(each)
                ),
        ];

    private EmRun[] Run<T>(T[] items, int stage, int iterations, Func<T, Work, EmRun> begin)
    {
        var runs = new EmRun[items.Length];
        int finished = 0;
        int stages = options.SojournFamily is null ? 2 : 3;
        work.For(items.Length, taken =>
        {
            // The largest models go first, so that no thread is left with one at the end.
            int i = items.Length - 1 - taken;
            Work inner = work.Inner(Math.Max(1, work.Threads / items.Length));
            runs[i] = begin(items[i], inner)
                .Continue(iterations, inner, run =>
                    HmmFitter.Report(run, work, (stage + (double)finished / items.Length) / stages)
                );
            Interlocked.Increment(ref finished);
        });
        return runs;
    }

    /// <summary>
    /// The semi-Markov model that behaves most like a Markov one, with a cap well past the longest stay on its path.
    /// </summary>
    private HmmParameters WithSojourns(HmmParameters markov, Work inner)
    {
        int[] path = new StateTable(new HmmModel(markov), data, DecodingMethod.Viterbi, inner).States;
        int longest = StateRun.All(data, offset => path[offset]).Max(stay => stay.Length);
        int cap = options.MaxDuration ?? StateRun.CapFor(longest, options.SojournFamily!.Value);
        double[][] even = ObservationReader.Sticky(markov.States, 0);
        double[][] moves =
        [
            .. markov.Transition.Select(
                (row, i) => Checks.Normalize([.. row.Select((p, j) => i == j ? 0 : p + 1e-9)], even[i])
            ),
        ];
        double[] means = [.. markov.Transition.Select((row, j) => 1 / (1 - row[j]))];
        HmmSojourn sojourn = SojournFitter.Guess(
            options.SojournFamily!.Value,
            means,
            cap,
            options.MaxDuration is not null
        );
        return new HmmParameters(
            ObservationReader.Uniform(markov.States),
            moves,
            Starts.WithoutZeros(markov.Emission),
            sojourn
        );
    }
}
