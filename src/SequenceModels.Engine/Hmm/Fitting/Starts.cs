using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Draws starting values. States may differ in level, in spread or only over time, so the restarts take turns: clusters
/// of the values, and stretches of the sequence; transitions that stay, and transitions at random.
/// </summary>
internal sealed class Starts
{
    private const int SampleSize = 4096, SampleRun = 128, ClusterRounds = 10;
    private readonly Observations _data, _sample;
    private readonly EmissionFamily _family;
    private readonly double[] _frequencies = [];

    /// <summary>The sample in units of each component's spread, with the median for what is missing.</summary>
    private readonly double[][] _points = [];

    public Starts(Observations data, EmissionFamily family)
    {
        (_data, _sample, _family) = (data, data, family);
        if (data.Alphabet is not null)
        {
            _frequencies = Frequencies(0, data.Length, TrainingData.Uniform(data.Alphabet.Count));
            return;
        }
        int every = Math.Max(1, data.CountObserved() / SampleSize);
        int[] offsets = [.. Enumerable.Range(0, data.Length).Where(offset => !data.IsMissing(offset)).Where((_, i) => i / SampleRun % every == 0)];
        _sample = Observations.Single([.. offsets.SelectMany(offset => data.VectorAt(offset).ToArray())], data.Dimension);
        _points = [.. _sample.Values.Chunk(data.Dimension).Select(vector =>
            vector.Zip(data.Resolutions, (value, scale) => double.IsNaN(value) ? 0 : Math.Clamp((value - scale.Median) / scale.Spread, -1e3, 1e3)).ToArray())];
    }

    public HmmParameters Draw(int states, int restart, Rng random, Work work)
    {
        double[][] transition = TrainingData.Sticky(states, restart % 2 == 0 ? 0.9 : 0.6);
        if (restart % (_data.Alphabet is null ? 4 : 2) == 1) transition = Array.ConvertAll(transition, row => Checks.Normalize(Array.ConvertAll(row, _ => 0.05 + random.NextExponential()), row));
        HmmEmission emission = _data.Alphabet is { } alphabet
            ? new CategoricalEmission([.. transition.Select(_ => Symbols(random, overTime: restart % 2 == 0))], alphabet)
            : FromWeights(states, restart % 3 == 2 ? Stretches(states, random) : Clusters(states, restart == 0 ? null : random, work), work);
        return new HmmParameters(TrainingData.Uniform(states), transition, emission);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Index, double Distance) Nearest(double[] point, List<double[]> centres)
    {
        (int Index, double Distance) best = (0, double.PositiveInfinity);
        for (int j = 0; j < centres.Count; j++)
        {
            double distance = 0;
            for (int i = 0; i < point.Length; i++) distance += (point[i] - centres[j][i]) * (point[i] - centres[j][i]);
            if (distance < best.Distance) best = (j, distance);
        }
        return best;
    }

    /// <summary>The frequencies of a stretch, or of all the data, each bent at random.</summary>
    private double[] Symbols(Rng random, bool overTime)
    {
        int length = Math.Max(1, Math.Min(_data.Length / 4, 10 << random.Next(6)));
        double[] local = overTime ? Frequencies(random.Next(_data.Length - length + 1), length, _frequencies) : _frequencies;
        return Checks.Normalize([.. local.Zip(_frequencies, (here, overall) => (here + 0.5 * overall) * Math.Exp((overTime ? 0.2 : 1.5) * random.NextNormal()))], _frequencies);
    }

    private double[] Frequencies(int start, int length, double[] ifNone)
    {
        var counts = new double[ifNone.Length];
        foreach (ushort code in _data.Codes.AsSpan(start, length))
        {
            if (code != Symbol.Gap) counts[code]++;
        }
        return Checks.Normalize(counts, ifNone);
    }

    /// <summary>k-means, from quantiles, or from points drawn in proportion to their distance from those already taken.</summary>
    private Func<int, int, bool> Clusters(int states, Rng? random, Work work)
    {
        double[][] sorted = random is null ? [.. _points.OrderBy(point => point[0])] : [];
        double[] distances = [.. _points.Select(_ => 1e3)];
        var centres = new List<double[]>();
        for (int j = 0; j < states; j++)
        {
            centres.Add(random is null ? sorted[(int)((j + 0.5) * sorted.Length / states)] : _points[random.NextIndex(distances)]);
            List<double[]> latest = [centres[j]];
            for (int i = 0; i < distances.Length; i++) distances[i] = Math.Min(distances[i], Math.Min(4, Nearest(_points[i], latest).Distance));
        }
        var nearest = new int[_points.Length];
        for (int round = 0; round < ClusterRounds; round++)
        {
            work.Check();
            double[][] sums = [.. centres.Select(centre => new double[centre.Length])];
            var sizes = new int[states];
            for (int i = 0; i < nearest.Length; i++)
            {
                sizes[nearest[i] = Nearest(_points[i], centres).Index]++;
                Expectations.Add(_points[i], sums[nearest[i]]);
            }
            centres = [.. centres.Select((centre, j) => sizes[j] == 0 ? centre : Array.ConvertAll(sums[j], sum => sum / sizes[j]))];
        }
        return (point, state) => nearest[point] == state;
    }

    private Func<int, int, bool> Stretches(int states, Rng random)
    {
        int length = Math.Max(1, Math.Min(_points.Length / states, (8 << random.Next(3)) * _data.Dimension));
        int[] firsts = [.. Enumerable.Range(0, states).Select(_ => random.Next(_points.Length - length + 1))];
        return (point, state) => point >= firsts[state] && point < firsts[state] + length;
    }

    /// <summary>Estimates each state from its points, and a trace of all the others so that none starts collapsed.</summary>
    private HmmEmission FromWeights(int states, Func<int, int, bool> belongs, Work work)
    {
        var kernels = StateKernels.For(states, StateKernels.WidestLanes);
        var weights = new double[_points.Length * kernels.Stride];
        for (int i = 0; i < _points.Length; i++)
        {
            double trace = Array.TrueForAll(_points[i], z => Math.Abs(z) < 100) ? 0.2 / _points.Length : 1e-30;
            for (int j = 0; j < states; j++) weights[i * kernels.Stride + j] = belongs(i, j) ? 1 : trace;
        }
        Emitter emitter = TrainingData.Neutral(_data, _family, states).Bind(_sample, kernels, work);
        var sums = new double[emitter.SumCount];
        emitter.Accumulate(0, _points.Length, weights, sums);
        HmmEmission emission = emitter.Update(sums, 0).Emission;
        // A rate of 0 could never rise, and would make any count outside the sample impossible.
        return emission is PoissonEmission poisson ? new PoissonEmission(Array.ConvertAll(poisson.Lambda, lambda => Math.Max(lambda, 0.01))) : emission;
    }
}
