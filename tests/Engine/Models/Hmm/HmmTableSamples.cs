using SequenceModels.Hmm;
using SequenceModels.Numerics;

namespace SequenceModels.Tests.Hmm;

/// <summary>Two-state models with mixed columns, constrained covariances, lags, covariates or a last state.</summary>
internal static class HmmTableSamples
{
    public static HmmModel Model(string kind)
    {
        double[][] sticky =
        [
            [0.85, 0.15],
            [0.25, 0.75],
        ];
        double[][] means =
        [
            [0, 1],
            [3, -1],
        ];
        var normal = new NormalEmission([0, 3], [1, 0.5]);
        var lagged = new AutoregressiveEmission(
            [0, 2],
            [
                [0.6, -0.2],
                [0.1, 0.3],
            ],
            [0.3, 1]
        );
        var levels = new CategoricalEmission(
            [
                [0.7, 0.2, 0.1],
                [0.2, 0.3, 0.5],
            ],
            new Alphabet(["a", "b", "c"])
        );
        var plain = new HmmParameters([0.4, 0.6], sticky, normal);
        var coding = new CovariateCoding([new Covariate("x", CovariateKind.Number, [])], [2], [3]);
        var slopes = new TransitionSlopes(
            coding,
            [
                [
                    [0],
                    [1.2],
                ],
                [
                    [0],
                    [-0.8],
                ],
            ]
        );
        var durations = new HmmSojourn([new(SojournFamily.Gamma, 4, 1.5), new(SojournFamily.Gamma, 3, 1)], 30, true);
        return new HmmModel(
            kind switch
            {
                "mixed" => plain with
                {
                    Emission = new MixedEmission(["r", "n", "s"], [normal, new PoissonEmission([2, 6]), levels]),
                },
                "diagonal" => plain with
                {
                    Emission = new MultivariateNormalEmission(
                        means,
                        [
                            [
                                [1, 0],
                                [0, 2],
                            ],
                            [
                                [0.5, 0],
                                [0, 1],
                            ],
                        ],
                        CovarianceType.Diagonal
                    ),
                },
                "tied" => plain with
                {
                    Emission = new MultivariateNormalEmission(
                        means,
                        [
                            [
                                [1, 0.6],
                                [0.6, 2],
                            ],
                        ],
                        CovarianceType.Tied
                    ),
                },
                "lag" => plain with { Emission = lagged },
                "covariate" => plain with { Slopes = slopes },
                "lag and covariate" => plain with { Emission = lagged, Slopes = slopes },
                "sojourn" => plain with
                {
                    Transition =
                    [
                        [0, 1],
                        [1, 0],
                    ],
                    Sojourn = durations,
                },
                "lag and sojourn" => plain with
                {
                    Transition =
                    [
                        [0, 1],
                        [1, 0],
                    ],
                    Sojourn = durations,
                    Emission = lagged,
                },
                "last state" => plain with
                {
                    Transition =
                    [
                        [0, 1],
                        [0, 1],
                    ],
                    Sojourn = durations,
                },
                _ => plain,
            }
        );
    }

    /// <summary>A column x; null for a model that takes none.</summary>
    public static Table? Covariates(HmmModel model, int rows, int seed)
    {
        var random = new Rng(seed, 99);
        double[] x = [.. Enumerable.Range(0, rows).Select(_ => 2 + 3 * random.NextNormal())];
        return model.Covariates is null ? null : new Table(["x"], [new Sequence(x)]);
    }
}
