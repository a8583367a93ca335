using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Draws starts near a fit. A local maximum often spends two states on one kind of data and one state on two kinds. So
/// a start frees one state, and gives it a part of another's positions on the decoded path.
/// </summary>
internal sealed class SplitMerge
{
    private readonly Starts _starts;
    private readonly int _states;

    /// <summary>A state from 0 for each position of the sample.</summary>
    private readonly int[] _path;

    public SplitMerge(Starts starts, HmmParameters fitted, Work work)
    {
        _starts = starts;
        _states = fitted.States;
        // The sample joins stretches that did not follow each other, so every move must be possible.
        double[] Opened(double[] row) => Checks.Normalize([.. row.Select(p => p + 1e-6)], row);
        var opened = new HmmParameters(
            ObservationReader.Uniform(_states),
            Array.ConvertAll(fitted.Transition, Opened),
            Starts.WithoutZeros(fitted.Emission)
        );
        _path = new int[starts.Sample.Length];
        new Pass(new KernelParameters(opened), starts.Sample, work, status: null).Viterbi(_path);
        foreach (ref int state in _path.AsSpan())
        {
            state = Math.Max(0, state - 1);
        }
    }

    public HmmParameters Draw(Rng random, Work work)
    {
        int freed = random.Next(_states);
        int OtherState() => (freed + 1 + random.Next(_states - 1)) % _states;
        int heir = random.Next(2) == 0 ? OtherState() : Starts.NoState;
        int split = OtherState();
        int[] path = Array.ConvertAll(_path, state => state == freed ? heir : state);
        int[] members = [.. Enumerable.Range(0, path.Length).Where(offset => path[offset] == split)];
        Func<int, double> score = DrawScore(random);
        double[] scores = [.. members.Select(score)];
        if (members.Length > 0)
        {
            // The ends are favoured a little, so that a rare state can be found.
            double share = Math.Pow(double.SinPi(random.NextDouble() / 2), 2);
            double[] sorted = [.. scores];
            Array.Sort(sorted);
            double threshold = sorted[(int)(Math.Clamp(share, 0.03, 0.97) * sorted.Length)];
            bool takesTies = threshold == sorted[0];
            for (int i = 0; i < members.Length; i++)
            {
                if (scores[i] < threshold || (takesTies && scores[i] == threshold))
                {
                    path[members[i]] = freed;
                }
            }
        }
        return _starts.FromPath(_states, path, work);
    }

    /// <summary>
    /// A number for each offset by which to part a state: from its value, its neighbours, its surroundings, or its
    /// whole sequence.
    /// </summary>
    private Func<int, double> DrawScore(Rng random)
    {
        double[] values = _starts.Project(random);
        int Near(int offset) => Math.Clamp(offset, 0, _path.Length - 1);
        int side = random.Next(2) == 0 ? -1 : 1;
        switch (random.Next(_starts.Sample.Ranges.Length > 1 ? 7 : 6))
        {
            case 0:
            case 1:
                return offset => values[offset];
            case 2:
                double[] byState = [.. Enumerable.Range(0, _states).Select(_ => random.NextDouble())];
                return offset => byState[_path[Near(offset + side)]];
            case 3:
                return offset => values[Near(offset + side)];
            case 6:
                return MeanOfOwnSequence(values);
            default:
                bool bySpread = _starts.Sample.Alphabet is null && random.Next(2) == 0;
                var sums = new double[values.Length + 1];
                for (int offset = 0; offset < values.Length; offset++)
                {
                    sums[offset + 1] =
                        sums[offset]
                        + (bySpread ? Math.Abs(values[offset] - values[Near(offset - 1)]) : values[offset]);
                }
                int reach = 2 << random.Next(_starts.Sample.Alphabet is null ? 4 : 8);
                return offset =>
                    (sums[Near(offset + reach) + 1] - sums[Near(offset - reach)])
                    / (Near(offset + reach) + 1 - Near(offset - reach));
        }
    }

    private Func<int, double> MeanOfOwnSequence(double[] values)
    {
        Observations sample = _starts.Sample;
        var means = new double[values.Length];
        for (int sequence = 0; sequence < sample.Ranges.Length; sequence++)
        {
            Range own = sample.StartOf(sequence)..sample.StartOf(sequence + 1);
            means.AsSpan(own).Fill(values[own].DefaultIfEmpty().Average());
        }
        return offset => means[offset];
    }
}
