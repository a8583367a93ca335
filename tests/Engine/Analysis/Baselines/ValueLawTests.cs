using System.Globalization;
using CsCheck;
using SequenceModels.Baselines;
using SequenceModels.Baselines.Values;
using SequenceModels.Baselines.Watching;
using SequenceModels.Reading;
using SequenceModels.Tests.Reading;
using static SequenceModels.Tests.Baselines.SessionSamples;

namespace SequenceModels.Tests.Baselines;

/// <summary>The laws of <see cref="LawTests"/>, for sessions with times and attributes.</summary>
public class ValueLawTests
{
    private const string Header = "Time,Order,Step,Clerk,Amount,Status";

    private static readonly Gen<int> Seeds = Gen.Int[1, 1_000_000];

    private static readonly ColumnOptions Columns = new()
    {
        Columns = ["Step"],
        GroupBy = ["Order"],
        SortBy = ["Time"],
    };

    private static readonly string[] Attributes = ["Clerk", "Amount", "Status"];

    [Fact]
    public void MergedAndExtendedBaselinesEqualTheWhole() =>
        Property.Holds(Gen.Select(Seeds, Gen.Int[2, 298]), 10, item =>
        {
            var (seed, cut) = item;
            Sequence[] normal = Import(Rows(300, seed, hasFaults: false));
            Sequence[] later = Import(Rows(60, seed + 1, hasFaults: true));
            Verdict[] whole = Test(later, Learn(normal, 0.05));

            SequenceBaseline first = Learn(normal[..cut], 0.05);
            var merged = SequenceBaseline.Merge([Learn(normal[cut..], 0.05), first], new Work());
            Assert.Equal(Describe(whole), Describe(Test(later, merged)));

            // Extending also accepts the events of the added sessions, so only the faults of values must agree.
            Verdict[] extended = Test(later, first.Extend(normal[cut..], null, [], new Work()));
            Assert.Equal(Describe(whole[..4]), Describe(extended[..4]));
        });

    [Fact]
    public void ABatchFlagsWhatAWatcherFlags() => Property.Holds(Seeds, 10, seed =>
        {
            SequenceBaseline baseline = Learn(Import(Rows(300, seed, hasFaults: false)), 0.1);
            string[] rows = Rows(60, seed + 1, hasFaults: true);
            Verdict[] batch = Array.FindAll(Test(Import(rows), baseline), verdict => verdict.IsAnomaly == true);

            List<Verdict> reported = [];
            var watcher = new SessionWatcher(baseline.GetJudge(new Work()), 0.1, null, TimeProvider.System)
            {
                Report = reported.Add,
                Warn = _ => { },
            };
            var options = new ImportOptions { Cells = Columns with { OptionalAttributes = Attributes } };
            var work = new Work { OnWarning = Assert.Fail };
            var input = new WatchInput(options, baseline.Set.Matcher, watcher.Add, work);
            foreach ((int index, string text) in rows.Prepend(Header).Index())
            {
                input.Add(new LogLine(text, null, index + 1));
            }

            input.Finish();
            watcher.CloseAll();

            Assert.True(batch.Length >= 4);
            Assert.Equal(batch.Select(v => $"{v.SequenceId}").Order(), reported.Select(v => $"{v.SequenceId}").Order());
        });

    [Fact]
    public void TheOrderOfRowsChangesNothing() => Property.Holds(Seeds, 10, seed =>
        {
            string[] rows = Rows(100, seed, hasFaults: true);
            string[] inOrder = Describe(SequenceTester.Rank(Import(rows), [], new Work()));

            new Random(seed).Shuffle(rows);
            Assert.Equal(inOrder, Describe(SequenceTester.Rank(Import(rows), [], new Work())));
        });

    [Fact]
    public void ABinKeepsTwoDigitsAndIsItsOwnBin() =>
        Property.Holds(Gen.Select(Gen.Int[0, 99_999], Gen.Int[0, 13]), 500, item =>
        {
            long ticks = item.Item1 * (long)Math.Pow(10, item.Item2);
            ushort bin = Rounding.GapBin(ticks);

            Assert.InRange(Rounding.TicksOf(bin), 0.95 * ticks, 1.05 * ticks);
            Assert.Equal(bin, Rounding.GapBin(Rounding.TicksOf(bin)));
            Assert.Equal(Rounding.Number(ticks / 7e9), Rounding.Number(Rounding.Number(ticks / 7e9)));
        });

    private static string[] Describe(Verdict[] verdicts) =>
        [.. verdicts.Select(v => $"{v.SequenceId} {v.IsAnomaly} {v.Score:R} {v.Reason} {v.Position}").Order()];

    private static Sequence[] Import(string[] rows) =>
        Files.Import(
            string.Join('\n', rows.Prepend(Header)),
            new ImportOptions { Cells = Columns with { Attributes = Attributes } }
        );

    /// <summary>With faults, four orders have one each: a delay, an amount, a clerk and an error.</summary>
    private static string[] Rows(int count, int seed, bool hasFaults)
    {
        var random = new Random(seed);
        var rows = new List<string>();
        for (int order = 0; order < count; order++)
        {
            DateTime time = new DateTime(2026, 3, 2).AddDays(order);
            string[] steps = ["open", .. Enumerable.Repeat("check", random.Next(1, 4)), "approve", "ship"];
            foreach (string step in steps)
            {
                int fault = hasFaults && step == "approve" ? order : -1;
                time = time.AddSeconds(fault == 10 ? 40_000 : 1 + random.Next(30));
                double amount = fault == 20 ? 98_000 : Math.Round(20 + 80 * random.NextDouble(), 2);
                string clerk = fault == 30 ? "guest" : $"{step}{random.Next(3)}";
                int status = fault == 40 ? 500 : 200;
                rows.Add(
                    string.Create(CultureInfo.InvariantCulture, $"{time:s},K{order},{step},{clerk},{amount},{status}")
                );
            }
        }

        return [.. rows];
    }
}
