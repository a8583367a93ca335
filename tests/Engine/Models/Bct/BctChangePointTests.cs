using SequenceModels.Bct;

namespace SequenceModels.Tests;

public class BctChangePointTests
{
    [Theory]
    [InlineData(2, 0, null, 0)]
    [InlineData(2, 3, null, 0)]
    [InlineData(3, 2, 0.3, 0.08)]
    [InlineData(15, 4, 0.5, 0)]
    public void The_posterior_equals_an_enumeration(int symbols, int depth, double? beta, double gaps)
    {
        const int Most = 3;
        Corpus corpus = Samples.Random(depth + 1, symbols, 26, gaps: gaps, repeat: 0.8);
        var oracle = new BctOracle(symbols, depth, beta);
        string[] windows = oracle.WindowsOf(corpus.Codes);
        int[] positions =
        [
            .. Enumerable
                .Range(1, corpus.Codes.Length)
                .Where(end => oracle.WindowsOf(corpus.Codes[Math.Max(0, end - depth - 1)..end]).Length == 1),
        ];
        int n = windows.Length;
        double[][] evidence =
        [
            .. Enumerable
                .Range(0, n)
                .Select(from =>
                    Enumerable
                        .Range(0, n + 1)
                        .Select(to => to > from ? oracle.LogEvidence(windows[from..to]) : 0)
                        .ToArray()
                ),
        ];

        // For each count, every set of cuts with its prior times its evidence.
        var joint = new List<(int[] Cuts, double Weight)[]>();
        for (
            List<int[]> sets =
            [
                [],
            ];
            joint.Count <= Most;
            sets = [
                    .. sets.SelectMany(set =>
                        Enumerable
                            .Range(1, n - 1)
                            .Where(cut => cut > set.LastOrDefault())
                            .Select(cut => set.Append(cut).ToArray())
                    ),
                ]
        )
        {
            IEnumerable<(int From, int To)> Segments(int[] cuts) => cuts.Prepend(0).Zip(cuts.Append(n));
            double Prior(int[] cuts) =>
                Segments(cuts).Aggregate(1.0, (product, segment) => product * (segment.To - segment.From));
            double total = sets.Sum(Prior);
            joint.Add([
                .. sets.Select(cuts =>
                    (
                        cuts,
                        Prior(cuts)
                            / total
                            * Math.Exp(Segments(cuts).Sum(segment => evidence[segment.From][segment.To]))
                    )
                ),
            ]);
        }
        double[] ofCount = [.. joint.Select(sets => sets.Sum(set => set.Weight))];

        ChangePointPosterior unknown = ChangePointSearch.Run(
            corpus,
            0,
            new ChangePointOptions(depth, beta, MaxCount: Most),
            new Work()
        );
        Assert.Equal(Most + 1, unknown.Counts().Count());
        foreach (ChangeCount row in unknown.Counts())
        {
            Assert.Equal(ofCount[row.Count] / ofCount.Sum(), row.Posterior, 1e-10);
            Assert.Equal(Math.Log(ofCount[row.Count]), row.LogEvidence, 1e-9);
        }
        var profile = unknown.Profile(new Work());
        Assert.Equal(positions[1..], profile.Positions);
        for (int cut = 1; cut < n; cut++)
        {
            Assert.Equal(
                joint.SelectMany(sets => sets).Where(set => set.Cuts.Contains(cut)).Sum(set => set.Weight)
                    / ofCount.Sum(),
                profile.Posterior[cut - 1],
                1e-10
            );
        }

        for (int count = 1; count <= Most; count++)
        {
            ChangePoint[] changes = ChangePointSearch
                .Run(corpus, 0, new ChangePointOptions(depth, beta, count), new Work())
                .Changes();
            Assert.Equal(count, changes.DistinctBy(change => change.Position).Count());
            foreach (var (index, change) in changes.Index())
            {
                double Mass(Func<int, bool> where) =>
                    joint[count].Where(set => where(positions[set.Cuts[index]])).Sum(set => set.Weight)
                    / ofCount[count];
                Assert.Equal(Mass(position => position == change.Position), change.Posterior, 1e-10);
                Assert.Equal(
                    Math.Min(change.Position, positions.First(limit => Mass(position => position <= limit) >= 0.025)),
                    change.Lower
                );
                Assert.Equal(
                    Math.Max(change.Position, positions.First(limit => Mass(position => position <= limit) >= 0.975)),
                    change.Upper
                );
                if (count == 1)
                {
                    Assert.Equal(positions.Max(at => Mass(position => position == at)), change.Posterior, 1e-10);
                }
            }
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_refined_grid_comes_close_to_the_exact_posterior(int seed)
    {
        Corpus corpus = Planted(seed, (700, 0.1), (600, 0.6), (60, 1), (500, 0.1), (640, 0.35));
        var options = new ChangePointOptions(2, MaxCount: 7, Seed: seed);
        ChangePointPosterior exact = ChangePointSearch.Run(corpus, 0, options, new Work());
        ChangePointPosterior rough = ChangePointSearch.Run(corpus, 0, options with { ExactUpTo = 90 }, new Work());
        Assert.True(rough.Sums.Grid.Count < exact.Sums.Grid.Count / 2);
        Assert.All(exact.OfCount.Zip(rough.OfCount), pair => Assert.Equal(pair.First, pair.Second, 0.03));
        Assert.All(exact.Changes().Zip(rough.Changes()), pair =>
        {
            double slack = 2 + 0.2 * (pair.First.Upper - pair.First.Lower);
            Assert.Equal(pair.First.Lower, pair.Second.Lower, slack);
            Assert.Equal(pair.First.Upper, pair.Second.Upper, slack);
            Assert.InRange(pair.Second.Position, pair.First.Lower, pair.First.Upper);
        });
    }

    [Fact]
    public void Planted_changes_are_found_in_long_data_on_any_number_of_threads()
    {
        Corpus corpus = Planted(4, (9000, 0.1), (4000, 0.7), (12_000, 0.3), (5000, 0.8));
        var options = new ChangePointOptions(2, Seed: 5, ExactUpTo: 600);
        ChangePoint[] changes = ChangePointSearch.Run(corpus, 0, options, new Work(1)).Changes();
        Assert.Equal(3, changes.Length);
        Assert.All(changes.Zip([9001, 13_001, 25_001]), pair => Assert.Equal(pair.Second, pair.First.Position, 30.0));
        Assert.InRange(changes[0].CountPosterior, 0.9, 1);
        Assert.Equal(changes, ChangePointSearch.Run(corpus, 0, options, new Work(3)).Changes());
    }

    [Fact]
    public void One_change_is_found_in_a_million_symbols() =>
        Assert.Equal(
            700_001,
            ChangePointSearch
                .Run(Planted(5, (700_000, 0.2), (300_000, 0.7)), 0, new ChangePointOptions(3, Count: 1), new Work())
                .Changes()[0]
                .Position,
            30.0
        );

    [Fact]
    public void Data_without_a_change_has_none() =>
        Assert.Empty(
            ChangePointSearch
                .Run(Planted(6, (20_000, 0.5)), 0, new ChangePointOptions(2, ExactUpTo: 600), new Work())
                .Changes()
        );

    private static Corpus Planted(int seed, params (int Length, double Repeat)[] parts) =>
        new Windows([
            .. parts.SelectMany((part, i) => Samples.Random(100 * seed + i, 3, part.Length, repeat: part.Repeat).Codes),
        ]).AsCorpus(Samples.Integers(3));
}
