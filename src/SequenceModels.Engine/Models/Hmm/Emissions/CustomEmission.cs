using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The user's own distribution with its parameters. Each call is made on the thread that started the work.
/// </summary>
internal interface IEmissionScript
{
    object? Parameter { get; }

    object Density { get; }

    object? Sample { get; }

    object? Update { get; }

    int Dimension { get; }

    long ParameterCount { get; }

    /// <summary>Whether <see cref="Densities"/> gives logarithms.</summary>
    bool IsLog { get; }

    /// <summary>Should give a density per observation, for a state from 0.</summary>
    double[] Densities(double[] values, int state);

    /// <summary>Should give <paramref name="count"/> observations, end to end.</summary>
    double[] Draw(int state, int count, Rng random);

    /// <param name="weights">For each state, a weight per observation.</param>
    IEmissionScript Refit(double[] values, double[][] weights);
}

/// <summary>An emission that script blocks define.</summary>
public sealed class CustomEmission : HmmEmission
{
    private const int MomentDraws = 4096;
    private readonly IEmissionScript _script;

    /// <param name="states">0 until a model gives the number.</param>
    internal CustomEmission(IEmissionScript script, int states = 0)
    {
        _script = script;
        StateCount = states;
    }

    public override EmissionFamily Family => EmissionFamily.Custom;

    /// <summary>0 until the emission is part of a model.</summary>
    public override int StateCount { get; }

    public object? Parameter => _script.Parameter;

    public object Density => _script.Density;

    public object? Sample => _script.Sample;

    public object? Update => _script.Update;

    internal override int Dimension => _script.Dimension;

    internal override long ParameterCount => _script.ParameterCount;

    internal CustomEmission ForStates(int states) => new(_script, states);

    internal override Emitter Bind(Observations data, StateKernels kernels, Work work) =>
        new CustomEmitter(_script, data, kernels, work);

    /// <summary>Estimated from draws; NaN without a block that draws.</summary>
    internal override (double[] Mean, double[] Variance)[] Moments(Work work) =>
        [
            .. Enumerable
                .Range(0, StateCount)
                .Select(state =>
                {
                    double[][] draws = Sample is null
                        ?
                        [
                            [.. Enumerable.Repeat(double.NaN, Dimension)],
                        ]
                        : [.. Draw(state, MomentDraws, new Rng(1, state), work).Chunk(Dimension)];
                    double[] mean = [.. Enumerable.Range(0, Dimension).Select(i => draws.Average(draw => draw[i]))];
                    return (
                        mean,
                        mean.Select((centre, i) => draws.Average(draw => (draw[i] - centre) * (draw[i] - centre)))
                            .ToArray()
                    );
                }),
        ];

    internal override void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work)
    {
        if (Sample is null)
        {
            throw Fault.Operation(
                "NoSampleBlock",
                $"The emission cannot be simulated. Give New-HmmEmission a -Sample script block."
            );
        }
        for (int state = 0, size = Dimension; state < StateCount; state++)
        {
            int count = states.Count(state);
            if (count == 0)
            {
                continue;
            }
            double[] draws = Draw(state, count, random, work);
            for (int t = 0, used = 0; t < states.Length; t++)
            {
                if (states[t] == state)
                {
                    draws.AsSpan(used++ * size, size).CopyTo(values[(t * size)..]);
                }
            }
        }
    }

    internal override HmmEmission Reorder(int[] order) =>
        throw new NotSupportedException("Only the user's script blocks know how their parameters follow the states.");

    internal override IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names) => [];

    internal override HmmEmission WithValues(Queue<double> values) => this;

    private static T Call<T>(Work work, Func<T> call)
    {
        T result = default!;
        work.OnCaller(() => result = call());
        return result;
    }

    private double[] Draw(int state, int count, Rng random, Work work)
    {
        double[] draws = Call(work, () => _script.Draw(state, count, random));
        return draws.Length == (long)count * Dimension && draws.All(double.IsFinite)
            ? draws
            : throw Fault.Data(
                "InvalidSample",
                $"The -Sample block was asked for {count} observations of state {state + 1}, "
                    + $"which is {(long)count * Dimension} finite numbers, "
                    + $"and returned {draws.Count(double.IsFinite)}."
            );
    }

    /// <summary>
    /// Asks for all densities at once, and keeps all weights for the update. The blocks never see a missing
    /// observation.
    /// </summary>
    private sealed class CustomEmitter : Emitter
    {
        private readonly IEmissionScript _script;
        private readonly Work _work;
        private readonly int[] _indexAt;
        private readonly double[] _present;
        private readonly double[][] _logs;
        private readonly Lazy<double[][]> _weights;

        public CustomEmitter(IEmissionScript script, Observations data, StateKernels kernels, Work work)
            : base(kernels)
        {
            Limits.RequireMemory(data.Length * (64.0 + 16 * kernels.States), "Work on a part of the data at a time.");
            int[] offsets = [.. Enumerable.Range(0, data.Length).Where(offset => !data.IsMissing(offset))];
            _script = script;
            _work = work;
            _indexAt = new int[data.Length];
            _present = new double[offsets.Length * data.Dimension];
            Array.Fill(_indexAt, -1);
            for (int i = 0; i < offsets.Length; i++)
            {
                _indexAt[offsets[i]] = i;
                data.VectorAt(offsets[i]).CopyTo(_present.AsSpan(i * data.Dimension));
            }
            _weights = new(() => [.. Enumerable.Range(0, kernels.States).Select(_ => new double[offsets.Length])]);
            _logs =
            [
                .. Enumerable
                    .Range(0, kernels.States)
                    .Select(state => offsets.Length == 0 ? [] : LogsOf(state, data, offsets)),
            ];
        }

        public override int SumCount => 0;

        public override void LogDensities(int start, int count, Span<double> rows)
        {
            for (int t = 0; t < count; t++)
            {
                Blank.CopyTo(rows[(t * Kernels.Stride)..]);
                for (int j = 0, index = _indexAt[start + t]; j < _logs.Length && index >= 0; j++)
                {
                    rows[t * Kernels.Stride + j] = _logs[j][index];
                }
            }
        }

        public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums)
        {
            double[][] kept = _weights.Value;
            for (int t = 0; t < count; t++)
            {
                for (int j = 0, index = _indexAt[start + t]; j < kept.Length && index >= 0; j++)
                {
                    kept[j][index] = weights[t * Kernels.Stride + j];
                }
            }
        }

        public override EmissionUpdate Update(double[] sums, Smoothing smoothing) =>
            _script.Update is null
                ? throw Fault.Operation(
                    "NoUpdateBlock",
                    $"The emission cannot be fitted. "
                        + $"Give New-HmmEmission an -Update script block, or keep its parameters with -LockEmission."
                )
                : new(
                    new CustomEmission(Call(_work, () => _script.Refit(_present, _weights.Value)), Kernels.States),
                    []
                );

        public override IEnumerable<double> Gradient(double[] sums) => [];

        private double[] LogsOf(int state, Observations data, int[] offsets)
        {
            double[] given = Call(_work, () => _script.Densities(_present, state));
            if (given.Length != offsets.Length)
            {
                throw Fault.Data(
                    "InvalidDensity",
                    $"The -Density block was given {offsets.Length} observations for state {state + 1}, "
                        + $"and returned {given.Length} values. It must return one for each."
                );
            }
            double[] logs = _script.IsLog ? given : Logs.Of(given);
            int bad = Array.FindIndex(logs, log => !(log < double.PositiveInfinity));
            return bad < 0
                ? logs
                : throw Fault.Data(
                    "InvalidDensity",
                    $"The -Density block returned {given[bad]} for state {state + 1} and "
                        + $"{data.Describe(offsets[bad])}. "
                        + $"A density is finite and not negative; use -Log if the block returns logarithms."
                );
        }
    }
}
