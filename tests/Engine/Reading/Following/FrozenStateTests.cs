using SequenceModels.Baselines;
using SequenceModels.Baselines.Watching;
using SequenceModels.Binary;
using SequenceModels.Logs;
using SequenceModels.Reading;
using SequenceModels.Storage;

namespace SequenceModels.Tests.Reading;

/// <summary>
/// Goes on from the frozen states, which were made over the app.log beside them. In it session 1 is odd and was reported,
/// the alert on session 2 was not taken, sessions 3 and 4 are open, and one error has been found.
/// </summary>
public sealed class FrozenStateTests : IDisposable
{
    private const string FollowedPath = "/var/log/shop/app.log";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public FrozenStateTests()
    {
        DirectoryInfo root = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "SequenceModels.slnx")))
        {
            root = root.Parent!;
        }

        foreach (string file in Directory.GetFiles(Path.Combine(root.FullName, "tests/Reference/Frozen/state-1")))
        {
            File.Copy(file, InFolder(Path.GetFileName(file)));
        }
    }

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void WatchSequenceGoesOn()
    {
        Sequence usual = Baselines.SessionSamples.Of(["cart opened", "cart paid", "cart closed"]);
        SequenceBaseline baseline = Baselines.SessionSamples.Learn([.. Enumerable.Repeat(usual, 200)]);
        ImportOptions options = WatchInput.ForWatching(new ImportOptions { Cells = new() { GroupBy = ["Pid"] } });
        Append("shop[1]: cart burnt", "shop[3]: cart closed", "shop[4]: cart wiped");

        object[] alerts = Resume(
            "sessions.state",
            new StateOwner(
                "Watch-Sequence",
                [FollowedPath],
                SessionWatch.HashOf(baseline.Set),
                StateOwner.HashOfSettings(options.Cells, null)
            ),
            start =>
            {
                var watcher = new SessionWatcher(baseline.GetJudge(new Work()), 0.01, null, TimeProvider.System)
                {
                    Warn = start.Warn,
                };
                return new SessionWatch(watcher, options, start);
            }
        );

        Assert.Equal(
            ["2: cart opened > cart wiped", "4: cart opened > cart paid > cart wiped"],
            alerts.Cast<Verdict>().Select(verdict => $"{verdict.SequenceId}: {verdict.GetSequence()}")
        );
    }

    [Fact]
    public void TestLogGoesOn()
    {
        // No reference, no counts of a baseline, and none of its sessions.
        ulong norm = new BlockWriter().Value(0).Value(false).Value(false).Hash;
        Append("shop[9]: FATAL the queue is lost");

        object[] alerts = Resume(
            "findings.state",
            new StateOwner("Test-Log", [FollowedPath], norm, StateOwner.HashOfSettings(new ColumnOptions(), null)),
            start => new FindingWatch(
                LogReadingCodec.Read(start.Stored!),
                LogNorm.None,
                new Period(null, DateTime.MaxValue),
                new LogCodecs(LogCountsCodec.Write, LogCountsCodec.Read, LogReadingCodec.Write),
                start
            )
        );

        LogFinding finding = Assert.IsType<LogFinding>(Assert.Single(alerts));
        Assert.Contains("queue", finding.Event, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllLines(InFolder("app.log")).Length, finding.Log.Count);
    }

    private string InFolder(string name) => Path.Combine(_folder.FullName, name);

    private void Append(params string[] lines) =>
        File.AppendAllText(
            InFolder("app.log"),
            string.Concat(lines.Select(line => $"2026-03-02T08:15:50 web1 {line}\n"))
        );

    private object[] Resume(string name, StateOwner owner, Func<WatchStart, IWatch> createWatch)
    {
        List<object> alerts = [];
        using var state = new StateFile(InFolder(name), owner);
        var service = new WatchService([LogLocation.OfFile(InFolder("app.log"))], new Work())
        {
            State = state,
            Report = alerts.Add,
        };
        service.Run(createWatch);
        return [.. alerts];
    }
}
