using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>The best run for a number of states.</summary>
/// <param name="WasFoundOnce">Whether a thorough search reached it from only one start.</param>
internal sealed record SearchResult(EmRun Run, bool WasFoundOnce);

/// <summary>
/// Fits without starting values: every start gets a short run, the best few go on until they settle, and the best of
/// those is challenged and then taken to the end.
/// </summary>
internal sealed class StartSearch(FitProblem problem, Work work)
{
    private const int ShortRun = 25;
    private const int FinalistsOfEachKind = 2;
    private const int WarmUp = 100;
    private const int Stages = 3;

    private readonly Observations _data = problem.Data;
    private readonly int _observed = problem.Observed;
    private readonly HmmFitOptions _options = problem.Options;

    /// <summary>
    /// Sojourns and covariates are added to plain Markov fits, which are far cheaper to search among.
    /// </summary>
    private bool IsWarmUp => _options.SojournFamily is not null || problem.Coding is not null;

    /// <summary>In ascending order of the number of states.</summary>
    public SearchResult[] BestPerStateCount()
    {
        int[] counts = [.. _options.StateCounts.Distinct().Order()];
        RequireFeasible(counts);
        HmmFitOptions markov = IsWarmUp
            ? _options with
            {
                MaxIterations = WarmUp,
                Tolerance = Math.Max(_options.Tolerance, 1e-6),
            }
            : _options;
        var starts = new Starts(_data, problem.Form!);
        EmRun Begin(HmmParameters start, Work inner) => new(MatchKnownStates(start, inner), _data, _observed, markov);
        (int States, int Restart)[] tries =
        [
            .. counts.SelectMany(states =>
                Enumerable.Range(0, states == 1 ? 1 : _options.Restarts).Select(restart => (states, restart))
            ),
        ];
        EmRun[] all = Run(tries, 0, ShortRun, (one, inner) =>
            Begin(
                starts.Draw(
                    one.States,
                    one.Restart,
                    new Rng(_options.Seed, ((long)one.States << 32) + one.Restart),
                    inner
                ),
                inner
            )
        );
        // Starts by stretch settle quickly and those by value slowly, so after a short run only like can be compared
        // with like.
        IEnumerable<EmRun> finalists = all.Index()
            .GroupBy(one => (tries[one.Index].States, Starts.IsByStretch(tries[one.Index].Restart)), one => one.Item)
            .SelectMany(kind => kind.Order(EmRun.BestFirst).Take(FinalistsOfEachKind));
        Run([.. finalists], 1, markov.MaxIterations, (run, _) => run, run => _options.IsThorough && run.IsSettled);
        List<EmRun>[] perCount = [.. all.GroupBy(run => run.Parameters.States).Select(same => same.ToList())];
        bool isChallenged = _options.IsThorough && _options.Restarts > 1 && markov.MaxIterations > ShortRun;
        var challenges = new Challenge?[perCount.Length];
        foreach (var (i, runs) in perCount.Index().Where(one => isChallenged && counts[one.Index] > 1))
        {
            var challenge = challenges[i] = new Challenge(runs, starts, Begin, markov);
            challenge.Run(Budget(runs), _observed, work);
        }
        EmRun[] Leaders() => Array.ConvertAll(perCount, runs => runs.Min(EmRun.BestFirst)!);
        EmRun[] best;
        // A leader may still collapse on its way to the end, and so lose its lead.
        do
        {
            best = Run(Leaders(), 1, markov.MaxIterations, (run, _) => run);
        } while (!best.SequenceEqual(Leaders()));
        bool[] once = [.. challenges.Zip(best, (challenge, one) => challenge?.TimesFound(one) <= 1)];
        return
        [
            .. Run(best, 2, _options.MaxIterations, Complete)
                .Zip(once, (run, wasFoundOnce) => new SearchResult(run, wasFoundOnce)),
        ];
    }

    /// <summary>
    /// The iterations that challengers get: as many as the short runs took, and twice what came after, since a run
    /// takes about as long again to converge as to settle.
    /// </summary>
    private static long Budget(List<EmRun> runs) =>
        runs.Sum(run => (long)run.Iterations + Math.Max(0, run.Iterations - ShortRun));

    private EmRun Complete(EmRun markov, Work inner)
    {
        if (!IsWarmUp)
        {
            return markov;
        }
        HmmParameters start = _options.SojournFamily is null
            ? problem.WithCovariates(markov.Parameters)
            : WithSojourns(markov.Parameters, inner);
        return new EmRun(start, _data, _observed, _options);
    }

    /// <summary>
    /// Numbers the states of a start so that each label, the clearest first, has the state that suits its values best.
    /// </summary>
    private HmmParameters MatchKnownStates(HmmParameters start, Work inner)
    {
        if (_data.KnownStates is not { } known)
        {
            return start;
        }
        var kernels = StateKernels.For(start.States, LaneMath.Widest);
        Emitter emitter = start.Emission.Bind(_data, kernels, inner);
        double[][] support = Array.ConvertAll(start.Transition, row => new double[row.Length]);
        var row = new double[kernels.Stride];
        foreach (int offset in Enumerable.Range(0, known.Length).Where(offset => known[offset] != Symbol.Gap))
        {
            emitter.LogDensities(offset, 1, row);
            if (Logs.ToProbabilities(row) != Logs.Zero)
            {
                Expectations.Add(row.AsSpan(0, start.States), support[known[offset]]);
            }
        }
        var order = new int[start.States];
        List<int> unused = [.. Enumerable.Range(0, start.States)];
        foreach (int label in Enumerable.Range(0, start.States).OrderByDescending(label => support[label].Max()))
        {
            order[label] = unused.MaxBy(state => support[label][state]);
            unused.Remove(order[label]);
        }
        return start.Reorder(order);
    }

    private void RequireFeasible(int[] counts)
    {
        if (counts.Length == 0)
        {
            throw Fault.Argument(
                "NoStart",
                $"Say how to start: give -StateCount (such as 3, or 2..6 to choose by BIC), "
                    + $"-Start with a model, or -Label with known states."
            );
        }
        Array.ForEach(counts, Checks.RequireStateCount);
        if (counts[^1] > _observed)
        {
            throw Fault.Data(
                "TooFewObservations",
                $"{counts[^1]} states cannot be estimated from {_observed} observation(s). Lower -StateCount."
            );
        }
        if (_options.SojournFamily is not null && counts[0] == 1)
        {
            throw HmmParameters.OneSemiMarkovState();
        }
        double cellsPerStart = counts.Sum(states =>
            states * (states + (_data.Alphabet?.Count ?? _data.Dimension * (double)_data.Dimension))
        );
        Limits.RequireMemory(
            8 * cellsPerStart * (8.0 * _options.Restarts + 64 * work.Threads),
            "Lower -StateCount or -Restarts."
        );
        if (_options.SojournFamily is not null)
        {
            Limits.RequireMemory(
                24.0 * _data.LongestLength * counts[^1],
                "Lower -StateCount, or fit a part of the data."
            );
        }
    }

    private EmRun[] Run<T>(
        T[] items,
        int stage,
        int iterations,
        Func<T, Work, EmRun> begin,
        Predicate<EmRun>? pause = null
    )
    {
        var runs = new EmRun[items.Length];
        int finished = 0;
        work.For(items.Length, taken =>
        {
            // The largest models go first, so that no thread is left with one at the end.
            int i = items.Length - 1 - taken;
            Work inner = work.Inner(Math.Max(1, work.Threads / items.Length));
            runs[i] = begin(items[i], inner)
                .Continue(
                    iterations,
                    inner,
                    run => HmmFitter.Report(run, work, (stage + (double)finished / items.Length) / Stages),
                    pause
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
        int[] path = new StateTable(new HmmModel(markov), _data, DecodingMethod.Viterbi, inner).States;
        int longest = StateRun.All(_data, offset => path[offset]).Max(stay => stay.Length);
        int cap = _options.MaxDuration ?? StateRun.CapFor(longest, _options.SojournFamily!.Value);
        double[][] even = ObservationReader.Sticky(markov.States, 0);
        double[][] moves =
        [
            .. markov.Transition.Select(
                (row, i) => Checks.Normalize([.. row.Select((p, j) => i == j ? 0 : p + 1e-9)], even[i])
            ),
        ];
        double[] means = [.. markov.Transition.Select((row, j) => 1 / (1 - row[j]))];
        HmmSojourn sojourn = SojournFitter.Guess(
            _options.SojournFamily!.Value,
            means,
            cap,
            _options.MaxDuration is not null
        );
        return new HmmParameters(
            ObservationReader.Uniform(markov.States),
            moves,
            Starts.WithoutZeros(markov.Emission),
            sojourn
        );
    }
}
