using System.Globalization;
using CsCheck;
using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using SequenceModels.Reading;
using SequenceModels.Tests.Reading;
using static SequenceModels.Tests.Baselines.SessionSamples;

namespace SequenceModels.Tests.Baselines;

/// <summary>The same data gives the same verdicts, whichever way it comes in.</summary>
public sealed class LawTests : IDisposable
{
    private static readonly Gen<string> Layouts = Property.OneOf("csv", "codes", "commas", "spaces", "json", "log");
    private static readonly Gen<string> Shapes = Property.OneOf("noise", "long tail", "steps", "steps with names");
    private static readonly Gen<int> Seeds = Gen.Int[1, 1_000_000];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void ABatchFlagsWhatAWatcherFlags() => Property.Holds(Gen.Select(Layouts, Seeds, Gen.Bool), 40, item =>
        {
            var (layout, seed, isNewestFirst) = item;
            ImportOptions options = OptionsFor(layout);
            SequenceBaseline baseline = Learn(Import(layout, Rows(Draw("noise", 120, seed), seed)), 0.1);
            Row[] rows = Rows([.. Draw("noise", 40, seed + 1), Of(["e1", "e99"], "s77")], seed);
            string path = Write(layout, isNewestFirst ? [.. Enumerable.Reverse(rows)] : rows);

            Verdict[] batch = Test(new SequenceImporter(options, new Work()).Import([path]), baseline);
            string[] flagged = [.. batch.Where(verdict => verdict.IsAnomaly == true).Select(IdOf).Order()];
            Assert.Contains(flagged, id => id.Contains("77"));
            Assert.Equal(flagged, Watch(baseline, options, input => input.ReadFiles([path])));
            if (!isNewestFirst)
            {
                LogLine[] lines = [.. File.ReadLines(path).Select((text, i) => new LogLine(text, null, i + 1))];
                Assert.Equal(flagged, Watch(baseline, options, input => Array.ForEach(lines, input.Add)));
            }
        });

    [Fact]
    public void MergedAndExtendedBaselinesEqualTheWhole() =>
        Property.Holds(Gen.Select(Shapes, Seeds, Gen.Int[2, 198]), 30, item =>
        {
            var (shape, seed, cut) = item;
            Sequence[] normal = Draw(shape, 200, seed);
            Sequence[] later =
            [
                .. Draw(shape, 30, seed + 1)
                    .Where(session => !normal.Any(own => own.Symbols.SequenceEqual(session.Symbols))),
                Of(["close", "open"], "odd"),
            ];
            string[] whole = Describe(Test(later, Learn(normal, 0.05)));

            SequenceBaseline first = Learn(normal[..cut], 0.05);
            Assert.Equal(
                whole,
                Describe(Test(later, SequenceBaseline.Merge([Learn(normal[cut..], 0.05), first], new Work())))
            );
            Assert.Equal(whole, Describe(Test(later, first.Extend(normal[cut..], null, [], new Work()))));
        });

    [Fact]
    public void TheOrderOfRowsChangesNothing() => Property.Holds(Gen.Select(Layouts, Seeds), 20, item =>
        {
            var (layout, seed) = item;
            Row[] rows = Rows(Draw("noise", 60, seed), seed);
            string[] inOrder = Describe(SequenceTester.Rank(Import(layout, rows), [], new Work()));
            new Random(seed).Shuffle(rows);
            Assert.Equal(inOrder, Describe(SequenceTester.Rank(Import(layout, rows), [], new Work())));
        });

    [Fact]
    public void DailyBaselinesOfALogJoinIntoItsEvents()
    {
        string[] names =
        [
            "balan",
            "korik",
            "mimor",
            "ruvas",
            "tenul",
            "zolan",
            "barik",
            "komor",
            "mivas",
            "runul",
            "telan",
            "zorik",
        ];
        Sequence[] Read(IEnumerable<string> users)
        {
            IEnumerable<string> lines = users.SelectMany(
                (user, i) =>
                    new[] { "cart opened", $"wish list of {user} loaded" }.Select(message =>
                        $"2026-03-02T08:00:00 web1 shop[{i + 1}]: {message}"
                    )
            );
            return Files.Import(
                System.Text.Encoding.UTF8.GetBytes(string.Join('\n', lines)),
                OptionsFor("log"),
                "shop.log"
            );
        }

        Sequence[][] days = [.. names.Chunk(2).Select(Read)];
        object[] whole = Learn(Read(names)).Alphabet;
        Assert.Equal(2, whole.Length);
        Assert.Equal(whole, SequenceBaseline.Merge([.. days.Select(day => Learn(day))], new Work()).Alphabet);
        Assert.Equal(
            whole,
            days[1..].Aggregate(Learn(days[0]), (grown, day) => grown.Extend(day, null, [], new Work())).Alphabet
        );
    }

    [Fact]
    public void KeysThatReadAlikeWhenJoinedAreTwoSessions()
    {
        var options = new ImportOptions
        {
            Cells = new ColumnOptions { Columns = ["Step"], GroupBy = ["A", "B"] },
        };
        Sequence[] sessions = Files.Import("A,B,Step\n\"x, y\",z,open\nx,\"y, z\",wipe\nx,,read\n", options);
        Verdict[] verdicts = Test(sessions, Learn(Draw("steps", 50, 1)));
        Assert.Equal(["x, y, z", "x, y, z"], verdicts.Select(IdOf));
    }

    private static string IdOf(Verdict verdict) => Symbol.Text(verdict.SequenceId);

    private static string[] Describe(Verdict[] verdicts) =>
        [.. verdicts.Select(v => $"{v.SequenceId} {v.IsAnomaly} {v.Score:R} {v.Reason} {v.Position}").Order()];

    private static ImportOptions OptionsFor(string layout) =>
        new()
        {
            Cells = new ColumnOptions
            {
                Columns = ["Event"],
                GroupBy = [layout == "log" ? "Pid" : "User"],
                SortBy = ["Time"],
            },
        };

    /// <summary>The sessions interleaved at random, a second apart.</summary>
    private static Row[] Rows(Sequence[] sessions, int seed)
    {
        int[] turns = [.. sessions.SelectMany((session, index) => Enumerable.Repeat(index, session.Length))];
        new Random(seed).Shuffle(turns);
        var taken = new int[sessions.Length];
        return
        [
            .. turns.Select(
                (index, second) =>
                    new Row(
                        new DateTime(2026, 3, 2).AddSeconds(second).ToString("s", CultureInfo.InvariantCulture),
                        ((string)sessions[index].Id!)[1..],
                        int.Parse(((string)sessions[index].Symbols[taken[index]++]!)[1..], CultureInfo.InvariantCulture)
                    )
            ),
        ];
    }

    private static string[] Watch(SequenceBaseline baseline, ImportOptions options, Action<WatchInput> feed)
    {
        List<Verdict> reported = [];
        var watcher = new SessionWatcher(
            baseline.GetJudge(new Work()),
            baseline.FalseAlarmRate,
            null,
            TimeProvider.System
        )
        {
            Report = reported.Add,
            Warn = _ => { },
        };
        var input = new WatchInput(options, baseline.Set.Matcher, watcher.Add, new Work { OnWarning = Assert.Fail });
        feed(input);
        input.Finish();
        watcher.CloseAll();
        return [.. reported.Select(IdOf).Order()];
    }

    private Sequence[] Import(string layout, Row[] rows) =>
        new SequenceImporter(OptionsFor(layout), new Work()).Import([Write(layout, rows)]);

    private string Write(string layout, Row[] rows)
    {
        static string Word(Row row) => string.Concat(Enumerable.Repeat("ab", row.Code));

        IEnumerable<string> lines = layout switch
        {
            "csv" => ["Time,User,Event", .. rows.Select(row => $"{row.Time},\"Lee, , {row.User}\",{Word(row)}")],
            "codes" => ["Time,User,Event", .. rows.Select(row => $"{row.Time},u{row.User},{row.Code}.0")],
            "commas" => ["Time;User;Event", .. rows.Select(row => $"{row.Time};u{row.User};{row.Code},0")],
            "spaces" => ["Time User Event", .. rows.Select(row => $"{row.Time} u{row.User} {Word(row)}")],
            "json" =>
            [
                "[",
                string.Join(
                    ",\n",
                    rows.Select(row => $$"""{"Time":"{{row.Time}}","User":"u{{row.User}}","Event":"{{Word(row)}}"}""")
                ),
                "]",
            ],
            _ => rows.Select(row =>
                $"{row.Time} web1 shop[1{row.User}]: {string.Join(' ', Enumerable.Repeat("paid", row.Code))}"
            ),
        };
        string path = Path.Combine(_folder.FullName, layout is "json" or "log" ? $"data.{layout}" : "data.txt");
        File.WriteAllLines(path, lines);
        return path;
    }

    private sealed record Row(string Time, string User, int Code);
}
