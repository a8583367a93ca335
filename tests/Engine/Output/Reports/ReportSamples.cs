using System.Globalization;
using SequenceModels.Baselines;
using SequenceModels.Reports;

namespace SequenceModels.Tests;

/// <summary>Reports on sessions whose oddities are planted.</summary>
internal static class ReportSamples
{
    public static readonly string[] Usual = ["login", "search", "view", "cart", "pay", "logout"];

    /// <summary>
    /// Sessions user1 to user400, an hour apart, written to a log and tested against 200 usual ones. The first 300 end
    /// before paying, and user350 has the odd event in place of paying.
    /// </summary>
    public static string Shop(string folder, string oddEvent = "refund", string oddId = "user350")
    {
        string path = Path.Combine(folder, $"{Guid.NewGuid():N}.log");
        var lines = new List<string>();
        var sessions = new List<Sequence>();
        for (int user = 1; user <= 400; user++)
        {
            string[] events = user switch
            {
                <= 300 => Usual[..4],
                350 => [.. Usual[..4], oddEvent, "logout"],
                _ => Usual,
            };
            string id = user == 350 ? oddId : $"user{user}";
            DateTime start = new DateTime(2026, 1, 5).AddHours(user);
            uint[] numbers = [.. events.Select((_, i) => (uint)(lines.Count + i + 1))];
            DateTime[] times = [.. events.Select((_, i) => start.AddSeconds(i))];
            lines.AddRange(events.Select(name => $"{id} did {name}"));
            var origins = new OriginTable([new SourceFile(path, 0)], numbers, times);
            sessions.Add(Session(id, events).WithOrigins(new OriginRange(origins, 0)));
        }
        File.WriteAllLines(path, lines);
        return Write(Test([.. sessions]));
    }

    /// <summary>Sessions with long random ids, of which one in 50 has random events.</summary>
    public static string Large(int count)
    {
        var random = new Random(1);
        Sequence Next(int i)
        {
            var id = new byte[16];
            random.NextBytes(id);
            string[] events = i % 50 == 0 ? random.GetItems(Usual, 12) : Usual;
            var origins = new OriginTable(
                [new SourceFile("app.log", 0)],
                [.. events.Select((_, step) => (uint)(20 * i + step + 1))],
                [.. events.Select((_, step) => new DateTime(2026, 1, 5).AddSeconds(20 * i + step))]
            );
            return Session(new Guid(id).ToString("D", CultureInfo.InvariantCulture), events)
                .WithOrigins(new OriginRange(origins, 0));
        }
        return Write(Test([.. Enumerable.Range(0, count).Select(Next)]));
    }

    public static Sequence Session(string id, string[] events)
    {
        var builder = new SequenceBuilder(events.Length);
        Array.ForEach(events, name => builder.Add(name));
        return builder.Build(id);
    }

    public static IEnumerable<ReportedSession> Test(Sequence[] sessions)
    {
        var baseline = SequenceBaseline.Learn(
            [.. Enumerable.Repeat(Session("normal", Usual), 200)],
            null,
            [],
            new Work()
        );
        return SequenceTester
            .Test(sessions, baseline, null, new Work())
            .Select(VerdictDetails.Of)
            .Select(ReportedSession.From);
    }

    public static string Write(IEnumerable<ReportedSession> sessions) =>
        ReportPage.Write(sessions, title: null, quotesSource: true, new Work());
}
