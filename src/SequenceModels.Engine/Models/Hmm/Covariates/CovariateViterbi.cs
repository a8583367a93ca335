using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>The likeliest path under transitions that depend on covariates.</summary>
internal sealed class CovariateViterbi(Pass pass, CovariateRows covariates, int[] path)
{
    private readonly VaryingTransition _transition = new(pass.Chain.Parameters, covariates);
    private readonly int _states = pass.Chain.States;

    /// <summary>Writes states from 1 to the path, and returns the log-probability of path and data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(int start, int length)
    {
        var sources = new ushort[StateTable.Cells(length, _states, 2)];
        Span<double> densities = stackalloc double[pass.Chain.Stride];
        Span<double> scores = stackalloc double[_states];
        Span<double> arrivals = stackalloc double[_states];
        Span<double> entering = stackalloc double[_states];
        pass.Chain.LogInitial.CopyTo(entering);
        double total = 0;
        for (int t = 0; t < length; t++)
        {
            pass.Emitter.LogDensities(start + t, 1, densities);
            for (int j = 0; j < _states; j++)
            {
                scores[j] = entering[j] + densities[j];
            }
            total += Logs.Lift(scores);
            double[][] matrix = _transition.Load(start + t);
            for (int j = 0; j < _states; j++)
            {
                for (int i = 0; i < _states; i++)
                {
                    arrivals[i] = scores[i] + Math.Log(matrix[i][j]);
                }
                int best = Arrays.ArgMax(arrivals);
                sources[t * _states + j] = (ushort)best;
                entering[j] = arrivals[best];
            }
            pass.Tick(t % 64 == 0 ? 64 : 0);
        }
        int state = Arrays.ArgMax(scores);
        path[start + length - 1] = state + 1;
        for (int t = length - 2; t >= 0; t--)
        {
            state = sources[t * _states + state];
            path[start + t] = state + 1;
        }
        return total;
    }
}
