using MathNet.Numerics.Distributions;
using SequenceModels.Hmm;

namespace SequenceModels.Tests.Hmm;

public class DurationSampleTests
{
    private static readonly double[] Durations = [6, 7, 7, 8, 9, 11, 12, 15, 19, 30];
    private static readonly double[] Weights = [1, 4, 2, 6, 3, 2.5, 2, 1, 1, 0.5];

    [Theory]
    [InlineData(SojournFamily.LogNormal)]
    [InlineData(SojournFamily.Poisson)]
    [InlineData(SojournFamily.NegativeBinomial)]
    public void No_other_parameters_make_the_durations_likelier(SojournFamily family)
    {
        SojournLaw fitted = DurationSample.Fit(family, [Durations], [Weights], null, null, new Work()).Laws[0];

        double[] factors = [0.5, 0.8, 0.999, 1, 1.001, 1.25, 2];
        IEnumerable<SojournLaw> others =
            from first in factors
            from second in factors
            from shift in Enumerable.Range(1, 6)
            select new SojournLaw(family, fitted.First * first, fitted.Second * second, shift);
        Assert.InRange(others.Max(LogLikelihood), LogLikelihood(fitted) - 1e-9, LogLikelihood(fitted) + 1e-9);
    }

    [Theory]
    [InlineData(SojournFamily.Poisson)]
    [InlineData(SojournFamily.NegativeBinomial)]
    public void Durations_that_are_all_alike_make_that_duration_certain(SojournFamily family)
    {
        HmmSojourn sojourn = DurationSample.Fit(
            family,
            [
                [4, 4, 4],
            ],
            null,
            null,
            null,
            new Work()
        );

        Assert.Equal([0, 0, 0, 1], sojourn.Probability[0]);
    }

    [Fact]
    public void A_gamma_fit_to_skewed_durations_is_the_maximum()
    {
        double[] durations = [0.001, 0.02, 1, 2, 3, 4, 5];

        SojournLaw fitted = DurationSample.Fit(SojournFamily.Gamma, [durations], null, null, null, new Work()).Laws[0];

        double At(double shape) => durations.Sum(duration => Gamma.PDFLn(shape, shape / durations.Average(), duration));
        Assert.True(At(fitted.First) > Math.Max(At(0.999 * fitted.First), At(1.001 * fitted.First)));
        Assert.Equal(durations.Average(), fitted.First * fitted.Second, 1e-9);
    }

    private static double LogLikelihood(SojournLaw law) =>
        Durations.Zip(Weights, (duration, weight) => weight * LogDensity(law, duration)).Sum();

    private static double LogDensity(SojournLaw law, double duration) =>
        law.Family switch
        {
            SojournFamily.LogNormal => LogNormal.PDFLn(law.First, law.Second, duration),
            SojournFamily.Poisson => Poisson.PMFLn(law.First, (int)duration - law.Shift),
            _ => NegativeBinomial.PMFLn(law.First, law.First / (law.First + law.Second), (int)duration - law.Shift),
        };
}
