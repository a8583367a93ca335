using System.Text;
using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Reports;

namespace SequenceModels.Tests;

public sealed class ReportTests
{
    [Fact]
    public void Reasons_that_differ_in_counts_share_a_line_but_not_those_that_differ_in_names()
    {
        static Sentence Often(string name, int times, int others) =>
            $"had '{name}' {Sentence.Times(times)}; only {others} of the {1000} normal sessions had it that often";

        Sentence[] reasons = [Often("E5", 2, 2), Often("E 6", 2, 2), Often("E 7", 2, 2), Often("E5", 1200, 1)];
        FindingGroup[] groups = FindingGroup.Of(
            reasons.Select(reason => new ReportedSession("a", reason) { IsUnusual = true })
        );

        Assert.Equal(
            [
                "had 'E5' 2 to 1,200 times; only 1 to 2 of the 1,000 normal sessions had it that often",
                "had 'E 6' twice; only 2 of the 1,000 normal sessions had it that often",
                "had 'E 7' twice; only 2 of the 1,000 normal sessions had it that often",
            ],
            groups.Select(group => group.Reason)
        );
    }

    [Fact]
    public void Too_many_sessions_are_counted_and_the_most_unusual_are_listed()
    {
        var work = new Work();
        IEnumerable<ReportedSession> sessions = Enumerable
            .Range(1, 12_000)
            .Select(i => new ReportedSession($"<{i}>{new string('x', 500)}", Sentence.Of("was odd"))
            {
                IsUnusual = true,
                Score = i,
            });
        string html = SessionsPage.Write(sessions, null, quotesSource: true, work);
        Assert.InRange(Encoding.UTF8.GetByteCount(html), 4_000_000, 5_000_000);
        Assert.Contains("12,000 sessions", html);
        Assert.Contains(@"\u003C12000\u003E", html);
        Assert.DoesNotContain(@"\u003C1\u003E", html);
        Assert.Contains("most unusual of the 12,000", Assert.Single(work.Warnings));
    }

    [Theory]
    [InlineData(1, 2, 30)]
    [InlineData(2, 12, 8)]
    [InlineData(3, 300, 40)]
    public void Any_flow_is_laid_out_with_finite_coordinates(int seed, int eventCount, int length)
    {
        var random = new Random(seed);
        string[] names = [.. Enumerable.Range(0, eventCount).Select(i => $"event{i}")];
        Sequence[] sessions =
        [
            .. Enumerable.Range(0, 50).Select(i => ReportSamples.Session($"{i}", random.GetItems(names, length))),
        ];
        Verdict[] verdicts = SequenceTester.Rank(sessions, [], new Work());
        string html = ReportSamples.Write(verdicts.Select(VerdictDetails.Of).Select(ReportedSession.From));
        Assert.Contains("<g class=\"step\"", html);
        Assert.DoesNotMatch("NaN|Infinity", html);
    }
}
