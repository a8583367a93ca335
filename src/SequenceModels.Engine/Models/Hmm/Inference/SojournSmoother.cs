using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Forward-backward for a semi-Markov model. Either arithmetic leaves, for each position and state, the posterior
/// probabilities that a sojourn begins and that one ends there; those of being in the state follow by running sums.
/// </summary>
internal sealed partial class SojournSmoother(Pass pass) : ISmoother
{
    private readonly KernelParameters _chain = pass.Chain;
    private readonly Durations[] _durations = pass.Chain.Durations!;
    private readonly int _states = pass.Chain.States;
    private readonly int _stride = pass.Chain.Stride;
    private readonly AlignedArray[] _windows = Durations.Windows(pass.Chain.Durations!);

    // One sequence's counts, held back until its arithmetic is known to have been sound.
    private readonly AlignedArray[] _durationCounts = Array.ConvertAll(pass.Chain.Durations!, one => new AlignedArray(
        one.Length
    ));
    private readonly double[] _moves = new double[pass.Chain.States * pass.Chain.States];

    /// <summary>The posterior at the last position, and then at each one before.</summary>
    private readonly double[] _inside = new double[pass.Chain.States];

    // A row per position. A ratio is a state's density over the density given the past.
    private double[] _ratios = [];
    private double[] _begins = [];
    private double[] _ends = [];

    public double Run(int start, int length, Func<int, IPosteriorSink>? sinks)
    {
        int cells = StateTable.Cells(length + 1, _stride, 24);
        if (!pass.Spares.TryTake(out double[][]? tables) || tables[0].Length < cells)
        {
            tables = [NewTable(cells), NewTable(cells), NewTable(cells)];
        }
        _ratios = tables[0];
        _begins = tables[1];
        _ends = tables[2];
        double total = Smooth(start, length, sinks);
        pass.Spares.Add(tables);
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Smooth(int start, int length, Func<int, IPosteriorSink>? sinks)
    {
        // Only the backward pass can tell whether what underflowed going forward mattered.
        bool scaled = TryForward(start, length, out double total) && TryBackward(length);
        if (!scaled)
        {
            total = ForwardInLogs(start, length);
        }
        if (sinks is null || total == Logs.Zero)
        {
            return total;
        }
        if (!scaled)
        {
            BackwardInLogs(length);
        }

        IPosteriorSink sink = sinks(0);
        for (int j = 0; j < _states && sink.Counts is { } counts; j++)
        {
            Expectations.Add(_moves.AsSpan(j * _states, _states), counts.Transitions[j]);
            Expectations.Add(_durationCounts[j].Span, counts.Durations[j]);
        }
        WritePosterior(length, scaled ? 0 : Logs.Zero);
        sink.Take(start, length, _ratios, opens: true);
        return total;
    }

    private static double[] NewTable(int cells)
    {
        var table = new double[cells];
        HugePages.Request(table, 8L * cells);
        return table;
    }

    private void ClearCounts()
    {
        Array.Clear(_moves);
        foreach (AlignedArray counts in _durationCounts)
        {
            counts.Span.Clear();
        }
    }

    /// <summary>Replaces the ratios by the posterior.</summary>
    /// <param name="impossible">The ratio of a state that cannot emit the observation.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WritePosterior(int length, double impossible)
    {
        for (int t = length - 1, at = t * _stride; t >= 0; t--, at -= _stride)
        {
            Span<double> row = _ratios.AsSpan(at, _stride);
            double sum = 0;
            for (int j = 0; j < _states; j++)
            {
                if (t < length - 1)
                {
                    _inside[j] += _ends[at + j] - _begins[at + _stride + j];
                }
                // The difference leaves rounding error, which must not give weight to an outlier or an impossible
                // symbol.
                if (row[j] == impossible || _inside[j] < 0)
                {
                    _inside[j] = 0;
                }
                sum += row[j] = _inside[j];
            }
            for (int j = 0; j < row.Length; j++)
            {
                row[j] = j < _states ? row[j] / sum : 0;
            }
        }
    }
}
