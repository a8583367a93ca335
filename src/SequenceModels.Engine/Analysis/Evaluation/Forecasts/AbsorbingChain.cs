using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>The expected sum of rewards from each state of a chain until it stops.</summary>
internal static class AbsorbingChain
{
    private const int MostStatesToFactor = 400;
    private const double MostVisits = 2e9;
    private const double Tolerance = 1e-13;

    /// <summary>Null when the sweeps over a large chain do not settle.</summary>
    /// <param name="graph">One that can always end.</param>
    /// <param name="reward">For a step, by its symbol.</param>
    /// <param name="goesOn">Whether the sum goes on after a symbol. It always stops at the end.</param>
    public static double[]? Solve(StateGraph graph, Func<int, double> reward, Func<int, bool> goesOn, Work work)
    {
        // value(state) = rewards[state] + the sum over its onward steps of probability * value(target)
        var rewards = new double[graph.Count];
        var onward = new StateStep[graph.Count][];
        for (int state = 0; state < graph.Count; state++)
        {
            StateStep[] steps = [.. graph.StepsFrom(state)];
            rewards[state] = steps.Sum(step => step.Probability * reward(step.Symbol));
            onward[state] = Array.FindAll(steps, step => step.Target != StateGraph.End && goesOn(step.Symbol));
        }
        return graph.Count is > 0 and <= MostStatesToFactor
            ? ByFactoring(rewards, onward)
            : ByGaussSeidel(rewards, onward, work);
    }

    private static double[] ByFactoring(double[] rewards, StateStep[][] onward)
    {
        Matrix<double> system = Matrix<double>.Build.DenseIdentity(rewards.Length);
        foreach (var (state, steps) in onward.Index())
        {
            foreach (StateStep step in steps)
            {
                system[state, step.Target] -= step.Probability;
            }
        }
        return system.LU().Solve(Vector<double>.Build.Dense(rewards)).ToArray();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[]? ByGaussSeidel(double[] rewards, StateStep[][] onward, Work work)
    {
        var values = new double[rewards.Length];
        double visitsPerSweep = 100 + onward.Sum(steps => steps.Length + 1.0);
        for (double visits = 0; visits < MostVisits; visits += visitsPerSweep)
        {
            work.Check();
            bool hasSettled = true;
            // States are numbered from the start, and values flow back from the end.
            for (int state = values.Length - 1; state >= 0; state--)
            {
                double sum = rewards[state];
                double leaving = 1;
                foreach (StateStep step in onward[state])
                {
                    if (step.Target == state)
                    {
                        leaving -= step.Probability;
                    }
                    else
                    {
                        sum += step.Probability * values[step.Target];
                    }
                }
                double value = sum / leaving;
                hasSettled &= value - values[state] <= Tolerance * value;
                values[state] = value;
            }
            if (hasSettled)
            {
                return values;
            }
        }
        return null;
    }
}
