using System.Globalization;
using System.Text.RegularExpressions;
using SequenceModels.Baselines;
using SequenceModels.Baselines.Scoring;
using static SequenceModels.Tests.Baselines.SessionSamples;

namespace SequenceModels.Tests.Baselines;

public class VerdictTests
{
    [Theory]
    [InlineData("noise", 6000, true)]
    [InlineData("short and long", 3000, true)]
    [InlineData("long tail", 3000, false)]
    [InlineData("steps with names", 3000, false)]
    public void NormalSessionsAreFlaggedAtTheRate(string shape, int count, bool reachesRate)
    {
        const double Rate = 0.03;
        Verdict[] verdicts = Test(Draw(shape, count, 2), Learn(Draw(shape, count, 1), Rate));
        Verdict[] flagged = Array.FindAll(verdicts, verdict => verdict.IsAnomaly == true);

        // The baseline and the tested sessions are both samples, so the binomial variance counts twice.
        double bound = 3 * Math.Sqrt(2 * count * Rate * (1 - Rate));
        Assert.InRange(flagged.Length, reachesRate ? count * Rate - bound : 0, count * Rate + bound);
        Assert.All(verdicts, verdict => Assert.Equal(verdict.PValue <= Rate, verdict.IsAnomaly));
        Assert.All(flagged, verdict => Assert.NotNull(verdict.Kind));
        if (shape == "short and long")
        {
            Assert.InRange(flagged.Average(verdict => verdict.Length < 10 ? 1 : 0), 0.25, 0.75);
        }
    }

    [Fact]
    public void VeryShortSessionsDrawNoMoreThanTheirShareOfFalseAlarms()
    {
        var random = new Random(1);
        string[] letters = [.. "aaaaabbbccdef".Select(letter => $"{letter}")];
        Sequence[] DrawLog() =>
            [.. Enumerable.Range(0, 4000).Select(i => Of(random.GetItems(letters, i % 2 == 0 ? 4 : 60)))];

        SequenceBaseline baseline = Learn(DrawLog(), 0.03);
        IEnumerable<Verdict> flagged = Test(DrawLog(), baseline).Where(verdict => verdict.IsAnomaly == true);
        Assert.InRange(flagged.Average(verdict => verdict.Length < 10 ? 1 : 0), 0.15, 0.8);
    }

    [Fact]
    public void CommonNewEventsHideNoOtherAnomaly()
    {
        Sequence[] today =
        [
            Of(["open", "read", "stranger", "write", "close"], "fine"),
            Of(["open", "read", "guest", "close"], "missing"),
            Of(["open", "read", "guest", "close", "write"], "swapped"),
        ];
        Verdict[] verdicts = Test(today, Learn(Draw("steps with names", 2000, 1)));
        IEnumerable<object> flagged = verdicts.Where(v => v.IsAnomaly == true).Select(v => v.SequenceId).Order();
        Assert.Equal(["missing", "swapped"], flagged);
    }

    [Fact]
    public void VerdictsDependOnNeitherOrderNorThreadsNorParts()
    {
        static IEnumerable<string> Describe(Verdict[] verdicts) =>
            verdicts.Select(v => $"{v.SequenceId} {v.Score:R} {v.Reason} {v.Position}").Order();

        Sequence[] sessions = Draw("noise", 5000, 1);
        Sequence[] shuffled = [.. sessions];
        new Random(1).Shuffle(shuffled);
        Assert.Equal(
            Describe(SequenceTester.Rank(sessions, [], new Work(1))),
            Describe(SequenceTester.Rank(shuffled, [], new Work(4)))
        );
        Sequence[] later = Draw("noise", 200, 2);
        SequenceBaseline grown = Learn(shuffled[..30]).Extend(shuffled[30..], null, [], new Work());
        Assert.Equal(Describe(Test(later, Learn(sessions))), Describe(Test(later, grown)));
    }

    [Fact]
    public void LeavingASessionOutEqualsCountingWithoutIt()
    {
        CountedSession[] sessions = new SessionSet(SessionSet.Count(Draw("noise", 40, 1)), [], new Work()).Sessions;
        SessionSurprise[] leftOut = new StepSurprises(new StepCounts(sessions, new Work())).OfMembers(
            sessions,
            new Work()
        );
        for (int i = 0; i < sessions.Length; i++)
        {
            var others = new StepSurprises(new StepCounts([.. sessions[..i], .. sessions[(i + 1)..]], new Work()));
            ushort[] codes = sessions[i].Events.Codes;
            SessionSurprise expected = others.Of(codes);
            Assert.Equal(expected with { Triples = 0 }, leftOut[i] with { Triples = 0 });

            // A triple's share is of all the sessions, the one left out among them.
            Assert.Equal(
                expected.Triples + Math.Log(sessions.Length / (sessions.Length - 1.0)),
                leftOut[i].Triples,
                1e-9
            );
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    public void DistancesEqualThoseOfAllPairs(int neighbours)
    {
        var set = new SessionSet(SessionSet.Count(Draw("noise", 200, 1)), [], new Work());
        var search = new NeighbourSearch(new MixIndex(set.Sessions, set.Alphabet.Count, 100, new Work()));
        double[] Weights(ushort[] codes) =>
            [
                .. set.Holders.Select(
                    (holders, code) =>
                        Math.Log(1 + codes.Count(own => own == code)) * (1 + Math.Log(201.0 / (holders + 1)))
                ),
            ];

        foreach (ushort[] codes in Draw("noise", 20, 2).Select(session => set.Coder.Encode(session.Coded)))
        {
            double[] own = Weights(codes);
            double expected = set
                .Sessions.SelectMany(other => Enumerable.Repeat(Weights(other.Events.Codes), other.Count))
                .Select(other => 1 - own.Zip(other, Math.Min).Sum() / own.Zip(other, Math.Max).Sum())
                .Order()
                .Take(neighbours)
                .Average();
            Assert.Equal(expected, search.OfOutsider(codes, neighbours), 0.001);
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(300)]
    [InlineData(5999)]
    public void DistancesFromASampleEqualThoseOfASort(int neighbours)
    {
        var random = new Random(1);
        string[] events = [.. Enumerable.Range(0, 12).Select(code => $"event{code}")];
        Sequence[] log = [.. Enumerable.Range(0, 6000).Select(_ => Of(random.GetItems(events, random.Next(6, 11))))];
        var set = new SessionSet(SessionSet.Count(log), [], new Work());
        var index = new MixIndex(set.Sessions, set.Alphabet.Count, 500, new Work());
        Assert.Contains(index.Sample.Represented, sessions => sessions > 5);

        var distances = new float[index.SlotCount];
        for (int session = 0; session < set.Sessions.Length; session += 20)
        {
            Mix own = index.MixOf(session);
            index.FillDistances(EventCount.OfSorted(own.Sorted), isMember: true, distances);
            double wanted = Math.Max(0, neighbours - (own.Count - 1));
            double sum = 0;
            foreach (Mix other in index.Sample.References.Except([own]).OrderBy(mix => distances[mix.Slot]))
            {
                double taken = Math.Min(wanted, index.Sample.Represented[other.Slot]);
                sum += taken * distances[other.Slot];
                wanted -= taken;
            }
            // The histogram may be wrong by the width of a bin.
            double actual = new NeighbourSearch(index).OfMember(session, neighbours);
            Assert.Equal((sum + wanted) / neighbours, actual, 1.0 / 512);
        }
    }

    [Fact]
    public void TheStepsOfAWholeSessionAreThoseOfAnOpenOne()
    {
        var set = new SessionSet(SessionSet.Count(Draw("noise", 60, 1)), [], new Work());
        var surprises = new StepSurprises(new StepCounts(set.Sessions, new Work()));
        var random = new Random(1);
        ushort[] drawn = [.. Enumerable.Range(0, set.Alphabet.Count + 1).Select(code => (ushort)code), Symbol.Gap];
        for (int length = 0; length < 300; length += 1 + length / 4)
        {
            ushort[] codes = random.GetItems(drawn, length);
            StepContext context = StepCounts.AtStart();
            double sum = 0;
            double worst = 0;
            double worstOfAll = 0;
            foreach (ushort code in codes)
            {
                double surprise = surprises.Step(ref context, code, out bool isNew);
                sum += surprise;
                worstOfAll = Math.Max(worstOfAll, surprise);
                worst = isNew ? worst : Math.Max(worst, surprise);
            }
            double ofEnd = surprises.Step(ref context, StepCounts.End, out _);
            int steps = codes.Count(code => code != Symbol.Gap) + 1;
            Assert.Equal(
                new SessionSurprise((sum + ofEnd) / steps, worst, Math.Max(worstOfAll, ofEnd)),
                surprises.Of(codes) with
                {
                    Triples = 0,
                    Excess = 0,
                }
            );
        }
    }

    [Fact]
    public void TheCountsInReasonsAreThoseOfTheData()
    {
        var random = new Random(1);
        List<string[]> log = [.. Draw("steps", 1500, 1).Select(session => session.Symbols.Cast<string>().ToArray())];
        for (int i = 0; i < 80; i++)
        {
            int at = random.Next(1, log[i].Length - 1);
            log[i] = (i % 4) switch
            {
                0 => log[i][..at],
                1 => [.. log[i].Where(text => text != log[i][at])],
                2 => [.. log[i][..at], log[i][at + 1], log[i][at], .. log[i][(at + 2)..]],
                _ => [.. log[i][..at], $"rare{random.Next(8)}", .. log[i][at..]],
            };
        }
        var checkedForms = new HashSet<string>();
        foreach (Verdict verdict in SequenceTester.Rank([.. log.Select(events => Of(events))], [], new Work()))
        {
            string[][] others = [.. log.Where((_, i) => i + 1 != (int)verdict.SequenceId)];
            string[] names = [.. Regex.Matches(verdict.Reason, "'(.+?)'").Select(match => match.Groups[1].Value)];
            void Check(string form, Func<string[], bool> could, Func<string[], bool> did)
            {
                if (Regex.IsMatch(verdict.Reason, form))
                {
                    checkedForms.Add(form);
                    Assert.Contains(Phrase(others.Count(s => could(s) && did(s)), others.Count(could)), verdict.Reason);
                }
            }
            Check("^had '\\w+', which", _ => true, s => s.Contains(names[0]));
            Check("^had no '\\w+', which", _ => true, s => s.Contains(names[0]));
            Check("^ended after '", s => s.Contains(names[0]), s => s[^1] == names[0]);
            Check(
                "^had .* right after '\\w+';",
                s => s.Contains(names[^1]),
                s => s.Zip(s[1..]).Contains((names[^1], names[0]))
            );
            if (verdict.Kind is "NewEvent" or "Order" or "EarlyEnd" && names.Length > 0)
            {
                Assert.Equal(names[0], verdict.Actual);
            }
        }
        Assert.Equal(4, checkedForms.Count);
    }

    private static string Phrase(int some, int all) =>
        string.Create(CultureInfo.InvariantCulture, $"{(some == 0 ? "none" : some):N0} of the {all:N0} other");
}
