using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Tries to better the best fit for one number of states, from starts near it, starts near its rivals and fresh ones. A
/// challenger is dropped as soon as its pace shows that it will not catch up, so most cost only a few iterations.
/// </summary>
/// <param name="runs">The settled runs so far, which challengers that reach the best are added to.</param>
/// <param name="begin">Makes a run from starting values.</param>
internal sealed class Challenge(
    List<EmRun> runs,
    Starts starts,
    Func<HmmParameters, Work, EmRun> begin,
    HmmFitOptions options
)
{
    /// <summary>
    /// Challengers that run side by side. It does not follow the threads, so the result does not either.
    /// </summary>
    private const int Wave = 4;

    /// <summary>The iterations that a challenger gets before its pace is judged.</summary>
    private const int Grace = 4;

    /// <summary>A challenger goes on while so many iterations at its present pace would reach the best.</summary>
    private const int Horizon = 100;

    /// <summary>What drawing a start costs, in iterations.</summary>
    private const int StartCost = 4;

    /// <summary>Lower maxima than the next few seldom lie one move from a better fit.</summary>
    private const int MostRivals = 3;

    /// <summary>A best fit that fewer runs have found is a sign of many maxima, and earns a longer search.</summary>
    private const int WellFound = 5;

    /// <summary>The budget is multiplied by this while the best fit is not well found.</summary>
    private const double LongerSearch = 1.5;

    /// <summary>The same while it has been found only once.</summary>
    private const double LongestSearch = 2;

    /// <summary>
    /// A best fit that has been found so many times for each transition gets no more than the budget, however cheap
    /// more would be. The maxima multiply with the states.
    /// </summary>
    private const int Obvious = 3;

    /// <summary>
    /// Small data has many maxima of nearly one height, and cheap iterations. So whatever its budget, a search may
    /// work through this many positions times states, which takes under a second.
    /// </summary>
    private const double CheapWork = 4e7;

    /// <summary>What an iteration costs on no data at all, in positions.</summary>
    private const int IterationCost = 500;

    /// <summary>Runs that began near a fit and fell back to it. They are no sign that it is the best.</summary>
    private readonly HashSet<EmRun> _echoes = [];

    /// <summary>How many runs have reached a fit from elsewhere.</summary>
    public int TimesFound(EmRun fit) => runs.Count(run => run.Ties(fit) && !_echoes.Contains(run));

    /// <param name="budget">In iterations.</param>
    /// <param name="observed">The number of positions that an iteration works through.</param>
    public void Run(long budget, int observed, Work work)
    {
        EmRun best = runs.Min(EmRun.BestFirst)!;
        int states = best.Parameters.States;
        var nearBest = new SplitMerge(starts, best.Parameters, work);
        long spent = 0;
        double affordable = CheapWork / states / (observed + IterationCost);
        double Limit() =>
            TimesFound(best) switch
            {
                // Any fit outranks one with a collapsed state, so a longer search would only turn up a poor one.
                _ when best.CollapseRank > 0 => budget,
                <= 1 => Math.Max(LongestSearch * budget, LongerSearch * affordable),
                var times when times < WellFound => Math.Max(LongerSearch * budget, affordable),
                var times when times < Obvious * states * states => Math.Max(budget, affordable),
                _ => budget,
            };

        for (int wave = 0; spent < Limit(); wave++)
        {
            EmRun rival = RivalOf(best, wave);
            SplitMerge nearRival = rival == best ? nearBest : new SplitMerge(starts, rival.Parameters, work);
            EmRun?[] parents = [null, rival, best, best];
            SplitMerge?[] near = [null, nearRival, nearBest, nearBest];
            var challengers = new EmRun[Wave];
            work.For(Wave, i =>
            {
                Work inner = work.Inner(Math.Max(1, work.Threads / Wave));
                var random = new Rng(options.Seed, ((long)states << 32) + options.Restarts + wave * Wave + i);
                HmmParameters start = near[i]?.Draw(random, inner) ?? DrawFresh(states, wave, random, inner);
                challengers[i] = begin(start, inner)
                    .Continue(
                        options.MaxIterations,
                        inner,
                        run => HmmFitter.Report(run, work),
                        run => run.IsSettled || IsHopeless(run, best)
                    );
            });
            spent += challengers.Sum(run => run.Iterations + StartCost);

            _echoes.UnionWith(challengers.Where((run, i) => parents[i]?.Ties(run) == true));
            runs.AddRange(challengers.Where(run => run.Ties(best) || EmRun.BestFirst.Compare(run, best) < 0));
            EmRun leader = runs.Min(EmRun.BestFirst)!;
            if (!leader.Ties(best))
            {
                best = leader;
                nearBest = new SplitMerge(starts, best.Parameters, work);
            }
        }
    }

    /// <summary>Groups of symbols take turns with the kinds of start that the restarts had.</summary>
    private HmmParameters DrawFresh(int states, int wave, Rng random, Work work) =>
        (wave % 3 == 0 ? starts.DrawByGroups(states, random, work) : null)
        ?? starts.Draw(states, options.Restarts + wave, random, work);

    /// <summary>One of the next best maxima, in turn; the best itself where there is no other.</summary>
    private EmRun RivalOf(EmRun best, int wave)
    {
        List<EmRun> distinct = [best];
        foreach (EmRun run in runs.Order(EmRun.BestFirst))
        {
            if (distinct.Count <= MostRivals && !distinct.Exists(run.Ties))
            {
                distinct.Add(run);
            }
        }
        return distinct.Count == 1 ? best : distinct[1 + wave % (distinct.Count - 1)];
    }

    private static bool IsHopeless(EmRun run, EmRun best)
    {
        if (run.Iterations < Grace || run.CollapseRank < best.CollapseRank)
        {
            return false;
        }
        return run.CollapseRank > best.CollapseRank || run.LogLikelihood + Horizon * run.Gain < best.LogLikelihood;
    }
}
