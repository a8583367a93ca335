using SequenceModels.Baselines;
using SequenceModels.Baselines.Scoring;
using static SequenceModels.Tests.Baselines.SessionSamples;

namespace SequenceModels.Tests.Baselines;

public class ScoreTests
{
    public static TheoryData<string, int> Logs =>
        new()
        {
            { "noise", 330 },
            { "short and long", 300 },
            { "long tail", 150 },
            { "steps", 320 },
            { "steps with names", 120 },
            { "steps with names", 14 },
            { "noise", 3 },
        };

    [Theory]
    [MemberData(nameof(Logs))]
    public void ScoresAgainstABaselineFollowTheFormula(string shape, int count)
    {
        Sequence[] normal = Draw(shape, count, 1);
        var plain = new PlainScorer(Array.ConvertAll(normal, TextsOf), isRanking: false);
        Sequence[] later =
        [
            .. Draw(shape, 30, 2),
            .. Draw("steps", 5, 3).Select(session => Of(Enumerable.Reverse(TextsOf(session)))),
            .. Draw("long tail", 5, 4),
        ];
        foreach (Verdict verdict in Test(later, new SequenceBaseline(Learn(normal).Values, null, isEventsOnly: true)))
        {
            double expected = plain.Score(TextsOf(verdict.GetSequence()));
            Assert.Equal(expected, verdict.Score, 0.001);
            double ShareAbove(double score) => (1.0 + plain.MemberScores.Count(own => own >= score)) / (count + 1);
            Assert.InRange(verdict.PValue, ShareAbove(expected + 0.001), ShareAbove(expected - 0.001));
        }
    }

    [Theory]
    [MemberData(nameof(Logs))]
    public void ScoresWithinALogFollowTheFormula(string shape, int count)
    {
        Sequence[] log = [.. Draw(shape, count, 1), Of(["close", "open", "read", "lock", "write"], "odd")];
        double[] plain = new PlainScorer(Array.ConvertAll(log, TextsOf), isRanking: true).MemberScores;
        Verdict[] verdicts = SequenceTester.Rank(log, [], new Work());
        foreach (Verdict verdict in verdicts)
        {
            // The histogram of distances may be wrong by the width of a bin.
            double ofEvents = verdict.Judge.Scorer.MemberScores[verdict.Judge.Set.IndexOf(verdict.Session.Codes)];
            Assert.Equal(plain[Array.IndexOf(log, verdict.GetSequence())], ofEvents, 0.004);
            Assert.Equal((double)verdicts.Count(other => other.Score >= verdict.Score) / log.Length, verdict.PValue);
        }
    }

    [Theory]
    [InlineData(1000, 2, 1, 0)]
    [InlineData(1000, 3, 1, 0)]
    [InlineData(1000, 4, 0.5, 0)]
    [InlineData(1000, 6, 0.25, 0)]
    [InlineData(1000, 7, 0.2, 2)]
    [InlineData(100, 4, 0.05, 0)]
    [InlineData(100, 5, 1 / 30.0, 1)]
    [InlineData(5000, 102, 0.05, 5)]
    public void NewEventsWeighLessWhereTheyAreCommon(int total, int withOwnEvent, double weight, int mostPooledHolders)
    {
        IEnumerable<string> SharedBy(int session) =>
            Enumerable.Range(2, 6).Where(holders => session < holders).Select(holders => $"held{holders}");
        Sequence[] sessions =
        [
            .. Enumerable.Range(0, total).Select(i => Of([i < withOwnEvent ? $"own{i}" : "usual", .. SharedBy(i)])),
        ];
        var set = new SessionSet(SessionSet.Count(sessions), [], new Work());
        var novelty = new Novelty(set);

        Assert.Equal(weight, novelty.Weight, 1e-12);
        Assert.Equal(
            mostPooledHolders,
            Enumerable.Range(0, set.Alphabet.Count).Where(novelty.IsPooled).Select(set.HoldersOf).DefaultIfEmpty().Max()
        );
        Assert.False(novelty.IsPooled(Symbol.Gap));
    }

    [Fact]
    public void ASampleKeepsFrequentMixesAndRareEventsAndStandsForAllSessions()
    {
        var random = new Random(1);
        string[] events = [.. Enumerable.Range(0, 12).Select(code => $"event{code}")];
        Sequence[] log =
        [
            .. Enumerable.Range(0, 7000).Select(_ => Of(random.GetItems(events, 10))),
            .. Enumerable.Repeat(Of(["event1"]), 500),
            .. Enumerable.Range(0, 40).Select(i => Of([$"rare{i / 2}", events[i % 2]])),
        ];
        var set = new SessionSet(SessionSet.Count(log), [], new Work());
        MixSample sample = new MixIndex(set.Sessions, set.Alphabet.Count, 1000, new Work()).Sample;

        Assert.InRange(sample.References.Length, 1020, 1040);
        Assert.Equal(500, sample.Represented[Array.FindIndex(sample.References, mix => mix.Count == 500)]);
        Assert.Equal(40, sample.References.Count(mix => mix.Sorted.Length == 2));
        Assert.InRange(sample.Represented.Sum(), 0.9 * log.Length, 1.1 * log.Length);
    }

    private static string[] TextsOf(Sequence session) => [.. session.Symbols.Cast<string>()];
}
