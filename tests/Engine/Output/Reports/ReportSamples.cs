using System.Globalization;
using SequenceModels.Baselines;
using SequenceModels.Reading;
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
        string path = Path.Combine(folder, "shop.log");
        var lines = new List<string>();
        var sessions = new List<Sequence>();
        var files = new SourceFile[1];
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
            var origins = new OriginTable(files, numbers, times);
            sessions.Add(Session(id, events).WithOrigins(new OriginRange(origins, 0)));
        }
        File.WriteAllLines(path, lines);
        files[0] = new SourceFile(path, 0, FileMarks.Take(path));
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

    /// <summary>
    /// A ranking of the sessions 1001 to 1400 of a server's log, a minute apart in UTC. Session 1100 reboots, every
    /// 50th comes from its address, and every 7th has a rare event, so that reasons are found far down the ranking.
    /// </summary>
    public static string Server(string folder)
    {
        IEnumerable<string> Lines(int number)
        {
            string address = number % 50 == 0 ? "10.9.8.7" : $"10.0.0.{number % 200}";
            string[] odd =
                number == 100 ? [$"reboot asked by {address}"]
                : number % 7 == 0 ? [Rare(number)]
                : [];
            string[] messages = [$"connection from {address}", .. odd, "key accepted", "closed by peer"];
            DateTime start = new DateTime(2026, 1, 5).AddMinutes(number);
            return messages.Select((text, i) => $"{start.AddSeconds(i):s}Z gate sshd[{1000 + number}]: {text}");
        }

        static string Rare(int number) => Usual[number / 7 % Usual.Length];

        string path = Path.Combine(folder, "server.log");
        File.WriteAllLines(path, Enumerable.Range(1, 400).SelectMany(Lines));
        var options = new ImportOptions { Cells = new() { GroupBy = ["Pid"] } };
        return Rank(new SequenceImporter(options, new Work()).Import([path]));
    }

    /// <summary>A ranking of 300 orders, of which order7 is slow, order8 has a huge amount and order9 fails.</summary>
    public static string Orders(string folder)
    {
        IEnumerable<string> Rows(int order)
        {
            DateTime start = new DateTime(2026, 1, 5).AddHours(order);
            DateTime paid = start.AddSeconds(order == 7 ? 2400 : 4 + order % 3);
            int amount = order == 8 ? 98_000 : 20 + order * 37 % 101;
            yield return $"order{order},cart,{start:s},,200";
            yield return $"order{order},pay,{paid:s},{amount}.5,{(order == 9 ? 500 : 200)}";
        }

        string path = Path.Combine(folder, "orders.csv");
        File.WriteAllLines(path, ["Order,Step,Time,Amount,Status", .. Enumerable.Range(1, 300).SelectMany(Rows)]);
        var cells = new ColumnOptions
        {
            Columns = ["Step"],
            GroupBy = ["Order"],
            SortBy = ["Time"],
            Attributes = ["Amount", "Status"],
        };
        return Rank(new SequenceImporter(new ImportOptions { Cells = cells }, new Work()).Import([path]));
    }

    public static string Rank(Sequence[] sessions) =>
        Write(SequenceTester.Rank(sessions, [], new Work()).Select(ReportedSession.Of));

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
        return SequenceTester.Test(sessions, baseline, null, new Work()).Select(ReportedSession.Of);
    }

    public static string Write(IEnumerable<ReportedSession> sessions) =>
        SessionsPage.Write(sessions, title: null, quotesSource: true, new Work());
}
