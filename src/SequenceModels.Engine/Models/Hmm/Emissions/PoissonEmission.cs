using System.Runtime.CompilerServices;
using MathNet.Numerics;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>A Poisson distribution of counts per state.</summary>
public sealed class PoissonEmission : HmmEmission
{
    private readonly double[] _lambda;

    internal PoissonEmission(double[] lambda) =>
        _lambda = Checks.PerState(
            lambda,
            lambda.Length,
            nameof(Lambda),
            value => value is >= 0 and <= 1e15,
            "from 0 to 1e15"
        );

    public override EmissionFamily Family => EmissionFamily.Poisson;

    public override int StateCount => _lambda.Length;

    public double[] Lambda => [.. _lambda];

    internal override long ParameterCount => StateCount;

    /// <param name="column">Names the column in a message, for data that has several.</param>
    internal static Observations RequireCounts(Observations data, string column = "")
    {
        int bad = Array.FindIndex(data.Values, value => !double.IsNaN(value) && !IsCount(value));
        return bad < 0
            ? data
            : throw Fault.Data(
                "NotACount",
                $"The value {data.Describe(bad)}{column} is not a count, "
                    + $"and a Poisson state emits only whole numbers from 0 to 1e15. "
                    + $"For measurements use a normal emission."
            );
    }

    internal override Observations Read(IReadOnlyList<Sequence> sequences) => RequireCounts(base.Read(sequences));

    internal override Emitter Bind(Observations data, StateKernels kernels, Work work) =>
        new PoissonEmitter(_lambda, data, kernels);

    internal override (double[] Mean, double[] Variance)[] Moments(Work work) =>
        [.. _lambda.Select(lambda => (new[] { lambda }, new[] { lambda }))];

    internal override void Draw(ReadOnlySpan<int> states, Span<double> values, Rng random, Work work)
    {
        for (int t = 0; t < states.Length; t++)
        {
            values[t] = Draw(_lambda[states[t]], random);
        }
    }

    internal override HmmEmission Reorder(int[] order) => new PoissonEmission(Checks.Pick(_lambda, order));

    internal override IEnumerable<Estimate> Estimates(IReadOnlyList<string>? names) =>
        _lambda.Select((lambda, j) => Estimate.Positive(HmmParameterKind.Lambda, j, names?[0] ?? "", lambda));

    internal override HmmEmission WithValues(Queue<double> values) => new PoissonEmission(values.Next(StateCount));

    private static bool IsCount(double value) => value is >= 0 and <= 1e15 && double.IsInteger(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LogFactorial(double count) =>
        count < 170 ? SpecialFunctions.FactorialLn((int)count) : SpecialFunctions.GammaLn(count + 1);

    /// <summary>
    /// Counts the arrivals of a unit-rate process up to time lambda. While that is long it jumps to the k-th arrival,
    /// whose time is gamma distributed, with k so low that the chance of overshooting is below 1e-18.
    /// </summary>
    private static double Draw(double lambda, Rng random)
    {
        double count = 0;
        while (lambda > 120)
        {
            double arrivals = Math.Floor(lambda - 10 * Math.Sqrt(lambda));
            lambda = Math.Max(0, lambda - DrawGamma(arrivals, random));
            count += arrivals;
        }
        double term = Math.Exp(-lambda);
        double left = random.NextDouble() - term;
        int rest = 0;
        while (left >= 0 && term > 1e-100)
        {
            left -= term *= lambda / ++rest;
        }
        return count + rest;
    }

    /// <summary>Accepts or rejects the cube of a normal draw, for a shape of at least 1.</summary>
    private static double DrawGamma(double shape, Rng random)
    {
        double centre = shape - 1.0 / 3;
        while (true)
        {
            double normal = random.NextNormal();
            double root = 1 + normal / Math.Sqrt(9 * centre);
            double cube = root * root * root;
            if (root > 0 && -random.NextExponential() < normal * normal / 2 + centre * (1 - cube + Math.Log(cube)))
            {
                return centre * cube;
            }
        }
    }

    private sealed class PoissonEmitter(double[] lambda, Observations data, StateKernels kernels) : Emitter(kernels)
    {
        private readonly double[] _logLambda = Logs.Of(lambda);
        private readonly double[] _origin = new double[kernels.Stride];

        public override int SumCount => 3 * Kernels.Stride;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void LogDensities(int start, int count, Span<double> rows)
        {
            for (int t = 0, stride = Kernels.Stride; t < count; t++)
            {
                Span<double> row = rows.Slice(t * stride, stride);
                Blank.CopyTo(row);
                double x = data.Values[start + t];
                if (double.IsNaN(x))
                {
                    continue;
                }
                double constant = IsCount(x) ? -LogFactorial(x) : Logs.Zero;
                for (int j = 0; j < lambda.Length; j++)
                {
                    row[j] = (x > 0 && constant != Logs.Zero ? x * _logLambda[j] : 0) - lambda[j] + constant;
                }
            }
        }

        public override void Accumulate(int start, int count, ReadOnlySpan<double> weights, Span<double> sums) =>
            Kernels.AddMoments(data.Values.AsSpan(start, count), weights, _origin, sums);

        public override IEnumerable<double> Gradient(double[] sums) =>
            lambda.Select((rate, j) => rate > 0 ? sums[Kernels.Stride + j] / rate - sums[j] : 0);

        public override EmissionUpdate Update(double[] sums, Smoothing smoothing) =>
            new(
                new PoissonEmission([
                    .. lambda.Select(
                        (former, j) => sums[j] < NoWeight ? former : Math.Min(1e15, sums[Kernels.Stride + j] / sums[j])
                    ),
                ]),
                []
            );
    }
}
