using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Tries to better the best fit for one number of states, from starts near it and from fresh ones. A challenger is
/// dropped as soon as its pace shows that it will not catch up, so most cost only a few iterations.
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
    private const int Horizon = 25;

    /// <summary>What drawing a start costs, in iterations.</summary>
    private const int StartCost = 4;

    private const int WellFound = 5;

    /// <param name="budget">In iterations.</param>
    public void Run(long budget, Work work)
    {
        EmRun best = runs.Min(EmRun.BestFirst)!;
        int states = best.Parameters.States;
        var near = new SplitMerge(starts, best.Parameters, work);
        long spent = 0;
        // A best fit that few runs have reached is a sign of many maxima, and earns half as much again.
        bool HasBudget() => spent < (runs.Count(best.Ties) < WellFound ? 1.5 * budget : budget);
        for (int first = options.Restarts; HasBudget(); first += Wave)
        {
            var challengers = new EmRun[Wave];
            work.For(Wave, i =>
            {
                Work inner = work.Inner(Math.Max(1, work.Threads / Wave));
                var random = new Rng(options.Seed, ((long)states << 32) + first + i);
                HmmParameters start =
                    i == 0
                        ? starts.Draw(states, options.Restarts + first / Wave, random, inner)
                        : near.Draw(random, inner);
                challengers[i] = begin(start, inner)
                    .Continue(
                        options.MaxIterations,
                        inner,
                        run => HmmFitter.Report(run, work),
                        run => run.IsSettled || IsHopeless(run, best)
                    );
            });
            spent += challengers.Sum(run => run.Iterations + StartCost);
            runs.AddRange(challengers.Where(run => run.Ties(best) || EmRun.BestFirst.Compare(run, best) < 0));
            EmRun leader = runs.Min(EmRun.BestFirst)!;
            if (!leader.Ties(best))
            {
                near = new SplitMerge(starts, leader.Parameters, work);
            }
            best = leader;
        }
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
