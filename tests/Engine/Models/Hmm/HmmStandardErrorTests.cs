using SequenceModels.Hmm;

namespace SequenceModels.Tests.Hmm;

public class HmmStandardErrorTests
{
    /// <summary>
    /// Pooled over the parameters, 95% intervals hold the truth about that often, and are not too wide.
    /// </summary>
    [Theory]
    [InlineData("mixed")]
    [InlineData("diagonal")]
    [InlineData("tied")]
    [InlineData("lag")]
    [InlineData("covariate")]
    [InlineData("sojourn")]
    [InlineData("all labels")]
    [InlineData("some labels")]
    public void Intervals_cover_the_truth(string kind)
    {
        const int Length = 600;
        HmmModel truth = HmmTableSamples.Model(kind);
        var work = new Work(threads: 1);
        HmmParameter[] expected = StandardErrors.Of(truth, work);
        var covered = new List<bool>();
        var scores = new List<double>();
        for (int seed = 0; seed < 60; seed++)
        {
            Table? table = HmmTableSamples.Covariates(truth, Length, seed);
            var drawn = HmmSimulation.Run(truth, [Length], seed, work, table);
            double[] labels =
            [
                .. drawn.States.Select((state, t) => kind == "all labels" || t % 10 == 0 ? state : double.NaN),
            ];
            var options = new HmmFitOptions
            {
                Start = truth,
                Covariates = table,
                Labels = kind.EndsWith("labels", StringComparison.Ordinal) ? [new Sequence(labels)] : null,
                SemiSupervised = kind == "some labels",
            };
            HmmModel fit = HmmFitter.Fit(drawn.Data.ToSequences(), options, work);
            Assert.All(fit.History.Zip(fit.History.Skip(1)), pair => Assert.True(pair.Second > pair.First - 1e-6));
            foreach (var (row, real) in StandardErrors.Of(fit, work).Zip(expected))
            {
                bool isFixed = kind == "sojourn" && row.Kind == HmmParameterKind.Transition;
                if (row.Kind == HmmParameterKind.Initial || isFixed)
                {
                    continue;
                }
                Assert.NotNull(row.StandardError);
                covered.Add(row.Lower < real.Estimate && real.Estimate < row.Upper);
                scores.Add((row.Estimate - real.Estimate) / row.StandardError.Value);
            }
        }
        Assert.InRange(covered.Average(holds => holds ? 1.0 : 0), 0.915, 0.98);
        Assert.InRange(Math.Sqrt(scores.Average(score => score * score)), 0.87, 1.17);
    }

    [Fact]
    public void One_state_has_the_textbook_errors()
    {
        double[] values = [.. Enumerable.Range(0, 200).Select(t => 1e6 + Math.Sin(t))];
        HmmModel fit = HmmFitter.Fit([new Sequence(values)], new HmmFitOptions { StateCounts = [1] }, new Work());
        double variance = ((NormalEmission)fit.Emission).Variance[0];
        HmmParameter[] rows = StandardErrors.Of(fit, new Work());
        Assert.Equal([null, null], rows[..2].Select(row => row.StandardError));
        Assert.Equal(Math.Sqrt(variance / 200), rows[2].StandardError!.Value, 1e-6);
        Assert.Equal(variance * Math.Sqrt(2.0 / 200), rows[3].StandardError!.Value, 1e-6);
    }
}
