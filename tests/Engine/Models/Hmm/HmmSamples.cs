using SequenceModels.Hmm;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Hmm;

/// <summary>Seeded models, and data from them.</summary>
internal static class HmmSamples
{
    public static readonly EmissionFamily[] Emissions =
    [
        EmissionFamily.Normal,
        EmissionFamily.MultivariateNormal,
        EmissionFamily.Poisson,
        EmissionFamily.Categorical,
    ];

    /// <summary>A random model, in which each probability is 0 at the given rate.</summary>
    public static HmmModel Random(Rng random, int states, EmissionFamily family, int maxDuration = 0, double zeros = 0)
    {
        double[] Distribution(int count, int except = -1)
        {
            double[] weights =
            [
                .. Enumerable.Range(0, count).Select(_ => random.NextDouble() < zeros ? 0 : random.NextExponential()),
            ];
            weights[except < 0 ? random.Next(count) : (except + 1) % count] += 0.1;
            if (except >= 0)
            {
                weights[except] = 0;
            }
            return Checks.Normalize(weights, []);
        }

        T[] Each<T>(Func<int, T> make) => [.. Enumerable.Range(0, states).Select(make)];
        HmmEmission emission = family switch
        {
            EmissionFamily.Normal => new NormalEmission(
                Each(_ => 2 * random.NextNormal()),
                Each(_ => 0.2 + random.NextExponential())
            ),
            EmissionFamily.Poisson => new PoissonEmission(
                Each(_ => random.NextDouble() < zeros ? 0 : 5 * random.NextExponential())
            ),
            EmissionFamily.Categorical => new CategoricalEmission(Each(_ => Distribution(3)), Samples.Integers(3)),
            _ => new MultivariateNormalEmission(
                Each(_ => new[] { random.NextNormal(), random.NextNormal() }),
                Each(_ => Covariance(random.NextDouble() - 0.5))
            ),
        };
        HmmSojourn? sojourn = maxDuration > 0 ? new HmmSojourn(Each(_ => Distribution(maxDuration))) : null;
        return new HmmModel(
            new HmmParameters(
                Distribution(states),
                Each(i => Distribution(states, maxDuration > 0 ? i : -1)),
                emission,
                sojourn
            )
        );
    }

    /// <summary>Two states that are easy to tell apart.</summary>
    public static HmmModel Separated(EmissionFamily family, SojournFamily? durations)
    {
        HmmEmission emission = family switch
        {
            EmissionFamily.Normal => new NormalEmission([-1, 2.5], [1, 0.5]),
            EmissionFamily.Poisson => new PoissonEmission([1, 7]),
            EmissionFamily.Categorical => new CategoricalEmission(
                [
                    [0.8, 0.15, 0.05],
                    [0.05, 0.15, 0.8],
                ],
                Samples.Integers(3)
            ),
            _ => new MultivariateNormalEmission(
                [
                    [-1, 1],
                    [2, -1],
                ],
                [Covariance(0.6), Covariance(-0.4)]
            ),
        };
        HmmSojourn Law(double[] first, double[] second, params double[] shift) =>
            HmmSojourn.Parametric(durations!.Value, first, second, shift, null, new Work());
        HmmSojourn? sojourn = durations switch
        {
            null => null,
            SojournFamily.Gamma => Law([4, 9], [1.5, 1], 0),
            SojournFamily.LogNormal => Law([1.5, 2.2], [0.4, 0.3], 0),
            SojournFamily.Poisson => Law([3, 5], [], 2, 4),
            SojournFamily.NegativeBinomial => Law([3, 5], [4, 6], 2, 3),
            _ => new HmmSojourn([
                [0, 0, 0.1, 0.5, 0.3, 0.1, 0, 0],
                [0, 0, 0, 0.2, 0.1, 0.1, 0.2, 0.4],
            ]),
        };
        return new HmmModel(
            new HmmParameters(
                [0.5, 0.5],
                sojourn is null
                    ?
                    [
                        [0.9, 0.1],
                        [0.2, 0.8],
                    ]
                    :
                    [
                        [0, 1],
                        [1, 0],
                    ],
                emission,
                sojourn
            )
        );
    }

    /// <summary>Simulates, then makes values missing or moves them far away at the given rates.</summary>
    public static Observations Data(HmmModel model, int[] lengths, long seed, double missing = 0, double outliers = 0)
    {
        Observations data = HmmSimulation.Run(model, lengths, seed, new Work()).Data;
        var random = new Rng(seed, -1);
        for (int i = 0; i < data.Codes.Length; i++)
        {
            data.Codes[i] = random.NextDouble() < missing ? Symbol.Gap : data.Codes[i];
        }
        for (int i = 0; i < data.Values.Length; i++)
        {
            if (model.Emission is not PoissonEmission && random.NextDouble() < outliers)
            {
                data.Values[i] += 60 * random.NextNormal();
            }
            if (random.NextDouble() < missing)
            {
                data.Values[i] = double.NaN;
            }
        }
        return data;
    }

    public static void Near(double expected, double actual, double tolerance = 1e-9) =>
        Assert.True(
            Math.Abs(expected - actual) <= tolerance * Math.Max(1, Math.Abs(expected)),
            $"Expected {expected}, got {actual}."
        );

    public static void Near(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-9)
    {
        Assert.Equal(expected.Count(), actual.Count());
        foreach (var (want, got) in expected.Zip(actual))
        {
            Near(want, got, tolerance);
        }
    }

    private static double[][] Covariance(double shared) =>
        [
            [1, shared],
            [shared, 0.8],
        ];
}
