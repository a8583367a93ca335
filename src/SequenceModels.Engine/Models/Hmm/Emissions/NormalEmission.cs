using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>A normal distribution per state.</summary>
public sealed class NormalEmission : HmmEmission
{
    private readonly double[] _mean;
    private readonly double[] _variance;

    internal NormalEmission(double[] mean, double[] variance)
    {
        int states = Math.Max(mean.Length, variance.Length);
        _mean = Checks.Finite(mean, states, nameof(Mean));
        _variance = Checks.Positive(variance, states, nameof(Variance));
    }

    public override EmissionFamily Family => EmissionFamily.Normal;

    public override int StateCount => _mean.Length;

    public double[] Mean => [.. _mean];

    public double[] Variance => [.. _variance];

    internal override long ParameterCount => 2 * StateCount;

    internal override Emitter Bind(Observations data, StateKernels kernels, Work work) =>
        new NormalEmitter(this, data, kernels);

    internal override (double[] Mean, double[] Variance)[] Moments(Work work) =>
        [.. _mean.Zip(_variance, (mean, variance) => (new[] { mean }, new[] { variance }))];

    internal override void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work)
    {
        for (int t = 0; t < states.Length; t++)
        {
            values[t] = _mean[states[t]] + Math.Sqrt(_variance[states[t]]) * random.NextNormal();
        }
    }

    internal override HmmEmission Reorder(int[] order) =>
        new NormalEmission(Checks.Pick(_mean, order), Checks.Pick(_variance, order));

    internal override IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names) =>
        [
            .. _mean.Select(
                (mean, j) => new Estimate(HmmParameterKind.Mean, j, names?[0] ?? "", mean, Math.Sqrt(_variance[j]))
            ),
            .. _variance.Select(
                (variance, j) => Estimate.Positive(HmmParameterKind.Variance, j, names?[0] ?? "", variance)
            ),
        ];

    internal override HmmEmission WithValues(Queue<double> values) =>
        new NormalEmission(values.Next(StateCount), values.Next(StateCount));

    private sealed class NormalEmitter(NormalEmission emission, Observations data, StateKernels kernels)
        : Emitter(kernels)
    {
        private readonly AlignedArray _mean = AlignedArray.Padded(emission._mean, kernels.Stride);
        private readonly AlignedArray _slope = AlignedArray.Padded(
            Array.ConvertAll(emission._variance, v => Math.Sqrt(0.5) / Math.Sqrt(v)),
            kernels.Stride,
            1
        );
        private readonly AlignedArray _peak = AlignedArray.Padded(
            Array.ConvertAll(emission._variance, v => -0.5 * (Math.Log(Math.Tau) + Math.Log(v))),
            kernels.Stride,
            Logs.Zero
        );

        public override int SumCount => 3 * Kernels.Stride;

        public override Parabolas? Parabolas => new(data.Values, _mean, _slope, _peak);

        public override void LogDensities(int start, int count, Span<double> rows) =>
            Kernels.Parabolas(data.Values.AsSpan(start, count), _mean.Span, _slope.Span, _peak.Span, Blank, rows);

        // Moments about the present mean lose no digits, however far the data lies from 0.
        public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums) =>
            Kernels.AddMoments(data.Values.AsSpan(start, count), weights, _mean.Span, sums);

        public override EmissionUpdate Update(double[] sums, Smoothing smoothing)
        {
            double[] mean = emission.Mean;
            double[] variance = emission.Variance;
            double floor = data.Resolutions[0].VarianceFloor;
            var collapsed = new List<CollapsedState>();
            for (int j = 0; j < mean.Length; j++)
            {
                if (sums[j] < NoWeight)
                {
                    continue;
                }
                double move = sums[Kernels.Stride + j] / sums[j];
                double square = sums[2 * Kernels.Stride + j] / sums[j];
                if (!double.IsFinite(square))
                {
                    throw Observations.TooLarge();
                }
                mean[j] += move;
                // After a long move the difference is rounding error; the next update, from the new mean, resolves it.
                variance[j] = Math.Max(square - move * move, 1e-12 * square);
                if (variance[j] >= floor)
                {
                    continue;
                }
                variance[j] = floor;
                collapsed.Add(new CollapsedState(j, sums[j]));
            }
            return new EmissionUpdate(new NormalEmission(mean, variance), collapsed);
        }

        public override IEnumerable<double> Gradient(double[] sums) =>
            [
                .. emission._variance.Select((variance, j) => sums[Kernels.Stride + j] / variance),
                .. emission._variance.Select(
                    (variance, j) => (sums[2 * Kernels.Stride + j] / variance - sums[j]) / (2 * variance)
                ),
            ];
    }
}
