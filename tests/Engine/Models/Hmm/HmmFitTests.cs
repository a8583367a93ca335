using MathNet.Numerics.Distributions;
using SequenceModels.Hmm;
using SequenceModels.Numerics;
using static SequenceModels.Tests.Hmm.HmmSamples;

namespace SequenceModels.Tests.Hmm;

public class HmmFitTests
{
    public static TheoryData<EmissionFamily, SojournFamily?> Combinations()
    {
        var all = new TheoryData<EmissionFamily, SojournFamily?>();
        foreach (EmissionFamily emission in Emissions)
        {
            all.Add(emission, null);
            foreach (SojournFamily sojourn in Enum.GetValues<SojournFamily>())
            {
                all.Add(emission, sojourn);
            }
        }
        return all;
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void No_step_lowers_the_likelihood(EmissionFamily emission, SojournFamily? sojourn)
    {
        for (int seed = 0; seed < 4; seed++)
        {
            Observations data = Data(
                Separated(emission, sojourn),
                [150, 1, 40, 7],
                seed,
                missing: 0.1,
                outliers: seed == 3 ? 0.02 : 0
            );
            HmmParameters start = Random(new Rng(seed), 3, emission, sojourn is null ? 0 : 20).Parameters;
            if (sojourn is { } kind and not SojournFamily.Table)
            {
                start = start with { Sojourn = SojournFitter.Guess(kind, [2, 5, 9], 20, fixedCap: true) };
            }
            EmRun run = new EmRun(
                start,
                data,
                data.CountObserved(),
                new HmmFitOptions { MaxIterations = 20, Tolerance = 0 },
                lanes: 1 << seed
            ).Continue(20, new Work());
            Assert.Equal(20, run.Iterations);
            Assert.All(run.History.Zip(run.History.Skip(1)), step =>
                Assert.True(
                    step.Second >= step.First - 1e-8 * Math.Abs(step.First),
                    $"{step.First} fell to {step.Second}."
                )
            );
            Near(
                new StateTable(new HmmModel(run.Parameters), data, DecodingMethod.Filtered, new Work()).LogLikelihood,
                run.LogLikelihood
            );
        }
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void A_fit_without_starting_values_recovers_the_model(EmissionFamily emission, SojournFamily? sojourn)
    {
        HmmModel truth = Separated(emission, sojourn);
        Observations data = Data(truth, [3000, 2000], 11, missing: 0.03);
        var options = new HmmFitOptions
        {
            StateCounts = [2],
            Family = emission,
            SojournFamily = sojourn,
            Restarts = 3,
            Tolerance = 1e-6,
        };
        HmmModel fit = HmmFitter.Fit(data.ToSequences(), options, new Work());
        Assert.True(fit.Converged);
        AssertRecovered(truth, fit);
    }

    [Theory]
    [MemberData(nameof(Combinations))]
    public void Known_states_recover_the_model(EmissionFamily emission, SojournFamily? sojourn)
    {
        HmmModel truth = Separated(emission, sojourn);
        // Short sequences, so that ignoring the censoring would shorten the sojourns visibly.
        int[] lengths = [.. Enumerable.Repeat(20, 300)];
        Sequence labels = new([
            .. HmmSimulation.Run(truth, lengths, 4, new Work()).States.Select(state => (double)state),
        ]);
        var options = new HmmFitOptions
        {
            Labels = [labels],
            Family = emission,
            SojournFamily = sojourn,
        };
        AssertRecovered(truth, HmmFitter.Fit(Data(truth, lengths, 4, missing: 0.1).ToSequences(), options, new Work()));
    }

    [Fact]
    public void Bic_finds_the_number_of_states()
    {
        var truth = new HmmModel(
            new HmmParameters([1, 0, 0], ObservationReader.Sticky(3, 0.8), new NormalEmission([-3, 0, 3], [1, 0.5, 1]))
        );
        HmmModel fit = HmmFitter.Fit(
            Data(truth, [1000], 6).ToSequences(),
            new HmmFitOptions { StateCounts = [4, 1, 2, 3], Restarts = 4 },
            new Work()
        );
        Assert.Equal(3, fit.StateCount);
        Assert.Equal([false, false, true, false], fit.Candidates.Select(candidate => candidate.IsBest));
        Assert.Equal([2, 7, 14, 23], fit.Candidates.Select(candidate => candidate.ParameterCount));
    }

    [Fact]
    public void States_that_differ_only_in_spread_are_found()
    {
        var truth = new HmmModel(
            new HmmParameters([1, 0], ObservationReader.Sticky(2, 0.97), new NormalEmission([1e9, 1e9], [1, 16]))
        );
        var fit = (NormalEmission)
            HmmFitter
                .Fit(Data(truth, [3000], 6).ToSequences(), new HmmFitOptions { StateCounts = [2] }, new Work())
                .Emission;
        Near([1, 16], fit.Variance.Order(), 0.15);
    }

    [Fact]
    public void The_search_finds_which_lasting_symbols_should_share_a_state()
    {
        // Eight lasting symbols in four pairs. A symbol gives way to its partner thrice as often as to another.
        const int Symbols = 8;
        double[][] moves =
        [
            .. Enumerable
                .Range(0, Symbols)
                .Select(i =>
                    Enumerable
                        .Range(0, Symbols)
                        .Select(j =>
                            i == j ? 0.91
                            : (i ^ j) == 1 ? 0.03
                            : 0.01
                        )
                        .ToArray()
                ),
        ];
        var chain = new HmmModel(
            new HmmParameters(ObservationReader.Uniform(Symbols), moves, CategoricalEmission.OfStateNumbers(Symbols))
        );
        Observations data = Data(chain, [.. Enumerable.Repeat(40, 100)], 1);
        double[][] pairs =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(state => Enumerable.Range(0, Symbols).Select(j => j / 2 == state ? 0.5 : 0).ToArray()),
        ];
        var paired = new HmmModel(
            new HmmParameters(
                ObservationReader.Uniform(4),
                ObservationReader.Sticky(4, 0.94),
                new CategoricalEmission(pairs, data.Alphabet!)
            )
        );
        double best = HmmFitter
            .Fit(data.ToSequences(), new HmmFitOptions { Start = paired }, new Work())
            .LogLikelihood!.Value;

        for (int seed = 1; seed <= 3; seed++)
        {
            var options = new HmmFitOptions
            {
                StateCounts = [4],
                Family = EmissionFamily.Categorical,
                IsThorough = true,
                Restarts = 2,
                Seed = seed,
            };
            Assert.InRange(HmmFitter.Fit(data.ToSequences(), options, new Work()).LogLikelihood!.Value, best - 0.1, 0);
        }
    }

    [Fact]
    public void A_run_that_falls_back_to_the_fit_it_left_does_not_confirm_it()
    {
        Observations data = Data(Separated(EmissionFamily.Normal, null), [300], 1);
        var options = new HmmFitOptions();
        var starts = new Starts(data, new EmissionForm(EmissionFamily.Normal, [], CovarianceType.Full));
        EmRun Begin(HmmParameters start, Work _) => new(start, data, data.Length, options);
        EmRun best = Begin(Separated(EmissionFamily.Normal, null).Parameters, new Work()).Continue(100, new Work());
        List<EmRun> runs = [best];
        var challenge = new Challenge(runs, starts, Begin, options);

        challenge.Run(budget: 100, data.Length, new Work());

        // With no rival, three challengers in four begin near the best fit.
        Assert.InRange(challenge.TimesFound(best), 2, runs.Count(best.Ties) / 2);
    }

    [Fact]
    public void Sojourn_tables_follow_their_distributions()
    {
        static void Compare(SojournFamily family, double first, double second, Func<int, double> weight)
        {
            double[] table = HmmSojourn.Parametric(family, [first], [second], [2], null, new Work()).Probability[0];
            double total = Enumerable.Range(1, 5000).Sum(weight);
            Near(table.Select((_, d) => weight(d + 1) / total), table, 1e-8);
        }

        Compare(SojournFamily.Gamma, 2.5, 4, d => Gamma.PDF(2.5, 0.25, d));
        Compare(SojournFamily.LogNormal, 2, 0.5, d => LogNormal.PDF(2, 0.5, d));
        Compare(SojournFamily.Poisson, 6, 0, d => d < 2 ? 0 : Poisson.PMF(6, d - 2));
        Compare(SojournFamily.NegativeBinomial, 3, 9, d => d < 2 ? 0 : NegativeBinomial.PMF(3, 0.25, d - 2));
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(119)]
    [InlineData(500)]
    [InlineData(1e9)]
    public void Poisson_draws_have_their_mean_and_variance(double lambda)
    {
        double[] draws = Data(
            new HmmModel(
                new HmmParameters(
                    [1],
                    [
                        [1],
                    ],
                    new PoissonEmission([lambda])
                )
            ),
            [40_000],
            1
        ).Values;
        Assert.InRange((draws.Average() - lambda) / Math.Sqrt(lambda / draws.Length), -4, 4);
        Near(1, draws.Average(draw => (draw - lambda) * (draw - lambda)) / lambda, 0.04);
    }

    private static void AssertRecovered(HmmModel truth, HmmModel fit)
    {
        static IEnumerable<double> Numbers(HmmEmission emission) =>
            emission switch
            {
                CategoricalEmission symbols => symbols.Probability.SelectMany(row => row).Select(p => 3 * p),
                MultivariateNormalEmission vectors => vectors
                    .Mean.Concat(vectors.Covariance.SelectMany(matrix => matrix))
                    .SelectMany(row => row),
                _ => emission.Moments(new Work()).SelectMany(state => state.Mean.Concat(state.Variance)),
            };

        Near(Numbers(truth.Emission), Numbers(fit.Emission), 0.12);
        Near(truth.Transition.SelectMany(row => row), fit.Transition.SelectMany(row => row), 0.04);
        if (truth.Sojourn is not { } sojourn)
        {
            return;
        }
        Near(sojourn.MeanDuration, fit.Sojourn!.MeanDuration, 0.08);
        foreach (var (want, got) in sojourn.Probability.Zip(fit.Sojourn.Probability))
        {
            Assert.All(Enumerable.Range(1, 30), d => Near(want.Take(d).Sum(), got.Take(d).Sum(), 0.11));
        }
    }
}
