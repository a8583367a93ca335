using CsCheck;
using SequenceModels.Bpho;

namespace SequenceModels.Tests.Bpho;

public class BphoPatternTests
{
    private static readonly Gen<(int Seed, int Count, int Levels, double Gaps, PatternSpec Spec)> Problems = Gen.Select(
        Gen.Int[0, 9999],
        Gen.Int[1, 25],
        Gen.Int[1, 3],
        Property.OneOf(0, 0, 0.15),
        Gen.Select(
            Gen.Int[0, 5],
            Gen.Bool,
            Property.OneOf(true, true, false),
            Property.OneOf(0, 0, 1, 3),
            (order, kind, compress, ignore) => new PatternSpec(order, kind, compress, ignore)
        )
    );

    [Fact]
    public void Groups_are_the_patterns_with_the_same_cases() => Property.Holds(Problems, 300, problem =>
        {
            var (cases, index, rows) = Compress(problem);
            int[] Expressing(Condition[] pattern) =>
                [.. Enumerable.Range(0, cases.Count).Where(row => pattern.IsIn(cases.Values(row)))];
            Condition[][] all =
            [
                .. Enumerable
                    .Range(0, cases.Count)
                    .SelectMany(row => BphoSamples.PatternsOf(cases.Values(row), problem.Spec))
                    .DistinctBy(BphoSamples.Key)
                    .Where(pattern => pattern.Length == 0 || Expressing(pattern).Length > problem.Spec.IgnoreCount),
            ];
            IEnumerable<string> expected = all.GroupBy(pattern =>
                    problem.Spec.Compress ? string.Join(',', Expressing(pattern)) : pattern.Key()
                )
                .Select(Describe);

            Assert.Equal(
                expected.Order(),
                Enumerable.Range(0, index.GroupCount).Select(group => Describe(index.PatternsOf(group))).Order()
            );
            Assert.Equal(all.Length, index.Shapes.PatternCount);
            for (int group = 0; group < index.GroupCount; group++)
            {
                Assert.Equal(Expressing(index.PatternsOf(group).First()), rows.CasesOf(group));
                Assert.Equal(rows.CasesOf(group).Count(), index.CaseCounts[group]);
                Assert.Equal(index.PatternsOf(group).Select(pattern => pattern.Length), Orders(index.Shapes[group]));
            }
        });

    [Fact]
    public void A_case_expresses_the_parts_of_groups_that_listing_finds() => Property.Holds(Problems, 300, problem =>
        {
            var (cases, index, _) = Compress(problem);
            Cases tests = BphoSamples.Random(problem.Seed + 1, 6, 5, problem.Levels + 1, gaps: 0.05);
            foreach (ushort[] values in Enumerable.Range(0, 6).Select(row => tests.Values(row)).Append(cases.Values(0)))
            {
                Expression found = index.Express(values);
                var seen = new HashSet<string>();
                for (int group = 0; group < index.GroupCount; group++)
                {
                    ILookup<bool, Condition[]> split = index
                        .PatternsOf(group)
                        .ToLookup(pattern => pattern.IsIn(values));
                    seen.UnionWith(split[true].Select(BphoSamples.Key));
                    Assert.Equal(!split.Contains(false), found.Whole.Contains(group));
                    var partial = found.Partial.SingleOrDefault(entry => entry.Group == group);
                    Assert.Equal(
                        split.Count == 2 ? split[true].Select(pattern => pattern.Length) : [],
                        Orders(partial.Part)
                    );
                    Assert.Equal(
                        split.Count == 2 ? split[false].Select(pattern => pattern.Length) : [],
                        Orders(partial.Others)
                    );
                }
                Assert.Equal(
                    BphoSamples
                        .PatternsOf(values, problem.Spec)
                        .Where(pattern => !seen.Contains(pattern.Key()))
                        .Select(pattern => pattern.Length)
                        .Order(),
                    Orders(found.Unseen)
                );
            }
        });

    [Fact]
    public void Astronomically_many_patterns_are_counted_and_predicted_without_listing()
    {
        // Two cases that differ in all 200 features: each has 2^200 - 1 patterns of its own.
        Cases cases = LagData.Assemble(
            Samples.Integers(2),
            [.. Enumerable.Range(0, 201).Select(_ => new ushort[] { 0, 1 })]
        );
        BphoModel model = BphoSamples.Fit(cases, BphoSamples.Quick(20) with { Classification = true });
        Assert.Equal(3, model.GroupCount);
        Assert.Equal(1, model.PatternCount / Math.Pow(2, 201), 1e-12);
        Assert.Equal("X1=1", model.Index.NameOf(2));
        Assert.Empty(model.Index.Express(cases.Values(0)).Partial);
        Cases mixed = cases with
        {
            Features = [.. cases.Features.Select((column, j) => j % 2 == 0 ? column : Cases.Take(column, [1, 0]))],
        };
        double[,] probabilities = model.DefaultPosterior().Predict(mixed, new Work());
        Assert.Equal(1, probabilities[0, 0] + probabilities[0, 1], 1e-12);
    }

    [Fact]
    public void A_run_of_equal_symbols_at_a_high_order_needs_no_recursion()
    {
        Cases cases = LagData.From(Samples.Corpus("b" + new string('a', 5000) + "b"), 4000, new Work());
        BphoModel model = BphoSamples.Fit(cases, BphoSamples.Quick(1));
        Assert.Equal((3, 4002.0), (model.GroupCount, model.PatternCount));
    }

    private static (Cases, PatternIndex, RowSets) Compress(
        (int Seed, int Count, int Levels, double Gaps, PatternSpec Spec) problem
    )
    {
        Cases cases = BphoSamples.Random(problem.Seed, problem.Count, 5, problem.Levels, gaps: problem.Gaps);
        var (index, rows) = Compressor.Compress(cases, PatternSource.Of(cases, problem.Spec), new Work());
        return (cases, index, rows);
    }

    private static string Describe(IEnumerable<Condition[]> patterns) =>
        string.Join(" | ", patterns.Select(BphoSamples.Key).Order());

    private static IEnumerable<int> Orders(OrderCounts counts) =>
        counts.Counts.ToArray().SelectMany((count, i) => Enumerable.Repeat(counts.First + i, (int)count));
}
