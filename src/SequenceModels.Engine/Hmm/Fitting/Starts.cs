using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Draws starting values. States may differ value by value, or only in level, spread or frequencies over a stretch of
/// time, and EM rarely finds one kind from a start of the other. So the restarts take turns.
/// </summary>
internal sealed class Starts
{
    private const int SampleSize = 1 << 14;
    private const int SampleRun = 256;
    private const int ClusterMoves = 8;
    private readonly Observations _data;
    private readonly Observations _sample;
    private readonly EmissionFamily _family;
    private readonly double[] _frequencies = [];

    /// <summary>The sample in units of each component's spread, with the median for what is missing.</summary>
    private readonly double[][] _points = [];

    public Starts(Observations data, EmissionFamily family)
    {
        _data = data;
        _sample = data;
        _family = family;
        if (data.Alphabet is not null)
        {
            _frequencies = Frequencies(0, data.Length, ObservationReader.Uniform(data.Alphabet.Count));
            return;
        }
        int every = Math.Max(1, data.CountObserved() / SampleSize);
        int[] offsets =
        [
            .. Enumerable
                .Range(0, data.Length)
                .Where(offset => !data.IsMissing(offset))
                .Where((_, i) => i / SampleRun % every == 0),
        ];
        _sample = Observations.Single(
            [.. offsets.SelectMany(offset => data.VectorAt(offset).ToArray())],
            data.Dimension
        );
        _points =
        [
            .. _sample
                .Values.Chunk(data.Dimension)
                .Select(vector =>
                    vector
                        .Zip(data.Resolutions, (value, scale) =>
                            double.IsNaN(value) ? 0 : Math.Clamp((value - scale.Median) / scale.Spread, -1e3, 1e3)
                        )
                        .ToArray()
                ),
        ];
    }

    public static bool IsByStretch(int restart) => restart % 2 == 1;

    /// <summary>
    /// A rate or probability of 0 could never rise, and might make the data impossible from the start.
    /// </summary>
    public static HmmEmission WithoutZeros(HmmEmission emission) =>
        emission switch
        {
            PoissonEmission poisson => new PoissonEmission(
                Array.ConvertAll(poisson.Lambda, lambda => Math.Max(lambda, 0.01))
            ),
            CategoricalEmission symbols => new CategoricalEmission(
                [
                    .. symbols.Probability.Select(row =>
                        Checks.Normalize([.. row.Select(p => p + 1e-4 / row.Length)], row)
                    ),
                ],
                symbols.Symbols
            ),
            _ => emission,
        };

    public HmmParameters Draw(int states, int restart, Rng random, Work work)
    {
        bool overTime = IsByStretch(restart);
        // A stretch of symbols says less than one of numbers, and must be longer.
        ReadOnlySpan<int> lengths = _data.Alphabet is null ? [8, 16, 32, 8, 64] : [32, 256, 8, 64, 1024];
        int stretch = Math.Max(1, Math.Min(_sample.Length / (2 * states), lengths[restart / 2 % lengths.Length]));
        double[][] transition = ObservationReader.Sticky(states, overTime ? 1 - 0.25 / stretch : 0.8);
        if (!overTime && (restart % 4 == 2 || _data.Alphabet is not null))
        {
            transition = Array.ConvertAll(transition, row =>
                Checks.Normalize(Array.ConvertAll(row, _ => 0.05 + random.NextExponential()), row)
            );
        }
        HmmEmission emission = _data.Alphabet is { } alphabet
            ? new CategoricalEmission([.. transition.Select(_ => Symbols(overTime ? stretch : 0, random))], alphabet)
            : FromClusters(
                states,
                overTime ? ByStretch(states, stretch, random, work) : ByValue(states, restart, random, work),
                work
            );
        return new HmmParameters(ObservationReader.Uniform(states), transition, emission);
    }

    /// <summary>The frequencies of a stretch, or for length 0 of all the data, each bent at random.</summary>
    private double[] Symbols(int length, Rng random)
    {
        double[] local = Frequencies(random.Next(_data.Length - length + 1), length, _frequencies);
        return Checks.Normalize(
            [
                .. local.Zip(_frequencies, (here, overall) =>
                    (here + 0.5 * overall) * Math.Exp((length > 0 ? 0.1 : 1.5) * random.NextNormal())
                ),
            ],
            _frequencies
        );
    }

    private double[] Frequencies(int start, int length, double[] ifNone)
    {
        var counts = new double[ifNone.Length];
        foreach (ushort code in _data.Codes.AsSpan(start, length))
        {
            if (code != Symbol.Gap)
            {
                counts[code]++;
            }
        }
        return Checks.Normalize(counts, ifNone);
    }

    /// <summary>The weight of a distance is capped, so that an outlier seldom gets a state to itself.</summary>
    private int[] ByValue(int states, int restart, Rng random, Work work) =>
        Clustering.Assign(
            _points,
            restart == 0
                ? Clustering.Quantiles(_points, states)
                : Clustering.Scatter(_points, states, distance => Math.Min(4, distance), random, work),
            ClusterMoves,
            work
        );

    /// <summary>
    /// Clusters stretches by level and spread. Far ones are favoured and the centres hardly move, so that a rare state
    /// can be found.
    /// </summary>
    private int[] ByStretch(int states, int length, Rng random, Work work)
    {
        double[][] stretches =
        [
            .. _points
                .Chunk(length)
                .Select(part =>
                {
                    double[] mean = [.. part[0].Select((_, i) => part.Average(point => Math.Clamp(point[i], -10, 10)))];
                    return (double[])
                        [
                            .. mean,
                            .. mean.Select(
                                (centre, i) => Math.Log(0.05 + part.Average(point => Math.Abs(point[i] - centre))) / 2
                            ),
                        ];
                }),
        ];
        int[] clusters = Clustering.Assign(
            stretches,
            Clustering.Scatter(stretches, states, distance => Math.Pow(distance, 3), random, work),
            moves: 0,
            work
        );
        return [.. _points.Select((_, i) => clusters[i / length])];
    }

    /// <summary>
    /// Estimates each state from its points, and a trace of all the others so that none starts collapsed.
    /// </summary>
    private HmmEmission FromClusters(int states, int[] clusters, Work work)
    {
        var kernels = StateKernels.For(states, StateKernels.WidestLanes);
        Emitter emitter = ObservationReader.Neutral(_data, _family, states).Bind(_sample, kernels, work);
        double[] sums = new double[emitter.SumCount];
        double[] weights = new double[kernels.Stride];
        for (int i = 0; i < _points.Length; i++)
        {
            Array.Fill(
                weights,
                Array.TrueForAll(_points[i], z => Math.Abs(z) < 100) ? 0.2 / _points.Length : 1e-30,
                0,
                states
            );
            weights[clusters[i]] = 1;
            emitter.Accumulate(i, 1, weights, sums);
        }
        return WithoutZeros(emitter.Update(sums, 0).Emission);
    }
}
