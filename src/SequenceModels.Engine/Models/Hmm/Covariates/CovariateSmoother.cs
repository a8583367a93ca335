using System.Runtime.CompilerServices;

namespace SequenceModels.Hmm;

/// <summary>
/// Forward-backward under transitions that depend on covariates. It filters forward, and going back shares each
/// state's posterior among the states that it can have come from.
/// </summary>
internal sealed class CovariateSmoother(Pass pass, CovariateRows covariates) : ISmoother
{
    private readonly CovariateFilter _filter = new(pass.Chain, covariates);
    private readonly int _states = pass.Chain.States;
    private readonly int _stride = pass.Chain.Stride;

    /// <summary>
    /// A row per position: first its log-densities, then its filtered logarithms, then its posterior.
    /// </summary>
    private double[] _rows = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Run(int start, int length, Func<int, IPosteriorSink>? sinks)
    {
        int cells = StateTable.Cells(length + 1, _stride, 8);
        if (_rows.Length < cells)
        {
            _rows = new double[cells];
        }
        pass.Emitter.LogDensities(start, length, _rows);
        _filter.Restart(start);
        double total = 0;
        for (int t = 0; t < length && total != Logs.Zero; t++)
        {
            Span<double> row = _rows.AsSpan(t * _stride, _stride);
            total += _filter.Observe(row);
            row.Clear();
            _filter.LogPosterior.CopyTo(row);
            pass.Tick(t % 64 == 0 ? 32 : 0);
        }
        if (sinks is not null && total != Logs.Zero)
        {
            IPosteriorSink sink = sinks(0);
            GoBack(start, length, sink.Counts?.Moves);
            sink.Take(start, length, _rows, opens: true);
        }
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void GoBack(int start, int length, double[]? moves)
    {
        Span<double> logFiltered = stackalloc double[_states];
        Span<double> filtered = stackalloc double[_states];
        Span<double> shares = stackalloc double[_states];
        _filter.Posterior.CopyTo(_rows, (length - 1) * _stride);
        for (int t = length - 2; t >= 0; t--)
        {
            Span<double> row = _rows.AsSpan(t * _stride, _states);
            row.CopyTo(logFiltered);
            row.Clear();
            for (int i = 0; i < _states; i++)
            {
                filtered[i] = Math.Exp(logFiltered[i]);
            }
            _filter.Transition.Load(start + t);
            for (int j = 0; j < _states; j++)
            {
                double next = _rows[(t + 1) * _stride + j];
                _filter.Transition.Arrive(j, filtered, logFiltered, shares);
                for (int i = 0; i < _states; i++)
                {
                    row[i] += shares[i] * next;
                    if (moves is not null)
                    {
                        moves[((start + t) * _states + i) * _states + j] = shares[i] * next;
                    }
                }
            }
            pass.Tick(t % 64 == 0 ? 32 : 0);
        }
    }
}
