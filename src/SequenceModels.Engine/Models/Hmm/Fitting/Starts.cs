using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// Draws starting values. States may differ value by value, or only in level, spread or frequencies over a stretch of
/// time, and EM rarely finds one kind from a start of the other. So the restarts take turns.
/// </summary>
internal sealed class Starts
{
    /// <summary>In a path, a position that belongs to no state.</summary>
    public const int NoState = -1;

    private const int SampleSize = 1 << 14;
    private const int SampleRun = 256;
    private const int ClusterMoves = 8;

    /// <summary>From this restart on, clusters are made of components with random weights.</summary>
    private const int FirstWeighted = HmmFitOptions.DefaultRestarts;
    private readonly Observations _data;
    private readonly EmissionForm _form;
    private readonly double[] _frequencies = [];

    /// <summary>The sample as <see cref="StartPoints"/>; empty for symbols.</summary>
    private readonly double[][] _points = [];

    private readonly bool[] _isOutlier = [];

    /// <summary>Null for numbers, and for too many symbols.</summary>
    private readonly Lazy<SymbolGroups>? _groups;

    public Starts(Observations data, EmissionForm form)
    {
        _data = data;
        _form = form;
        if (data.Alphabet is not null)
        {
            Sample = data with { KnownStates = null };
            _groups = data.Alphabet.Count <= SymbolGroups.MostSymbols ? new(() => new SymbolGroups(data)) : null;
            _frequencies = Frequencies(0, data.Length, ObservationReader.Uniform(data.Alphabet.Count));
            return;
        }
        int every = Math.Max(1, data.CountObserved() / SampleSize);
        int[] offsets =
        [
            .. Enumerable
                .Range(0, data.Length)
                .Where(offset => !data.IsMissing(offset))
                .Where((_, i) => i / (SampleRun + 8 * data.Lag) % every == 0),
        ];
        double[] values = [.. offsets.SelectMany(offset => data.VectorAt(offset).ToArray())];
        Sample = Observations.Single(values, data.Dimension).WithLag(data.Lag) with { Columns = data.Columns };
        _points = StartPoints.Of(Sample, data.Resolutions);
        _isOutlier = Array.ConvertAll(_points, point => point.Any(z => Math.Abs(z) >= 100));
    }

    /// <summary>What starts are made from: all symbols, or stretches of the numbers without their gaps.</summary>
    public Observations Sample { get; }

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
            MixedEmission mixed => mixed.WithParts(mixed.Parts.Select(WithoutZeros)),
            _ => emission,
        };

    public HmmParameters Draw(int states, int restart, Rng random, Work work)
    {
        bool overTime = IsByStretch(restart);
        // A stretch of symbols says less than one of numbers, and must be longer.
        ReadOnlySpan<int> lengths = _data.Alphabet is null ? [8, 16, 32, 8, 64] : [32, 256, 8, 64, 1024];
        int stretch = Math.Max(1, Math.Min(Sample.Length / (2 * states), lengths[restart / 2 % lengths.Length]));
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

    /// <summary>A start in which each symbol belongs to one state; null where the data allows none.</summary>
    public HmmParameters? DrawByGroups(int states, Rng random, Work work)
    {
        if (_groups is null || states > _data.Alphabet!.Count)
        {
            return null;
        }
        int[] groups = _groups.Value.Draw(states, random, work);
        return FromPath(
            states,
            Array.ConvertAll(_data.Codes, code => code == Symbol.Gap ? NoState : groups[code]),
            work
        );
    }

    /// <summary>The model that a path of states from 0 through the sample suggests, with every move possible.</summary>
    public HmmParameters FromPath(int states, int[] path, Work work)
    {
        double[][] moves = ObservationReader.Sticky(states, 1.0 / states);
        for (int sequence = 0; sequence < Sample.Ranges.Length; sequence++)
        {
            for (int t = Sample.StartOf(sequence) + 1; t < Sample.StartOf(sequence + 1); t++)
            {
                if (path[t - 1] != NoState && path[t] != NoState)
                {
                    moves[path[t - 1]][path[t]]++;
                }
            }
        }
        double[] Blurred(double[] row) => Array.ConvertAll(Checks.Normalize(row, row), p => 0.97 * p + 0.03 / states);
        return new HmmParameters(
            ObservationReader.Uniform(states),
            Array.ConvertAll(moves, Blurred),
            FromClusters(states, path, work)
        );
    }

    /// <summary>The sample along a random direction: a number for each position.</summary>
    public double[] Project(Rng random)
    {
        int size = _data.Alphabet?.Count ?? _points[0].Length;
        double[] direction = [.. Enumerable.Range(0, size).Select(_ => random.NextCauchy())];
        if (_data.Alphabet is not null)
        {
            return Array.ConvertAll(_data.Codes, code => code == Symbol.Gap ? 0 : direction[code]);
        }
        var values = new double[_points.Length];
        for (int t = 0; t < values.Length; t++)
        {
            for (int i = 0; i < size; i++)
            {
                values[t] += direction[i] * _points[t][i];
            }
        }
        return values;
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
    private int[] ByValue(int states, int restart, Rng random, Work work)
    {
        double[][] points = _points;
        if (restart >= FirstWeighted && points[0].Length > 1)
        {
            double[] weights = Array.ConvertAll(points[0], _ => Math.Pow(random.NextExponential(), 2));
            points = Array.ConvertAll(points, point => point.Zip(weights, (z, weight) => z * weight).ToArray());
        }
        double[][] centres =
            restart == 0
                ? Clustering.Quantiles(points, states)
                : Clustering.Scatter(points, states, distance => Math.Min(4, distance), random, work);
        return Clustering.Assign(points, centres, restart >= FirstWeighted ? 0 : ClusterMoves, work);
    }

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
        var kernels = StateKernels.For(states, LaneMath.Widest);
        Emitter emitter = _form.Neutral(_data, states).Bind(Sample, kernels, work);
        var sums = new double[emitter.SumCount];
        var weights = new double[kernels.BlockLength * kernels.Stride];
        // A symbol that a state hardly ever emits at the start would take EM many iterations to raise.
        double trace = _data.Alphabet is null ? 0.2 / clusters.Length : 0.01;
        for (int first = 0; first < clusters.Length; first += kernels.BlockLength)
        {
            work.Check();
            int count = Math.Min(kernels.BlockLength, clusters.Length - first);
            for (int t = 0; t < count; t++)
            {
                Span<double> row = weights.AsSpan(t * kernels.Stride, states);
                row.Fill(_data.Alphabet is null && _isOutlier[first + t] ? 1e-30 : trace);
                if (clusters[first + t] != NoState)
                {
                    row[clusters[first + t]] = 1;
                }
            }
            emitter.Accumulate(first, count, weights, sums);
        }
        return WithoutZeros(emitter.Update(sums, default).Emission);
    }
}
