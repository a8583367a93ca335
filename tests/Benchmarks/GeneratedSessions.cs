using System.Globalization;

namespace SequenceModels.Benchmarks;

/// <summary>Seeded files of sessions, of any length, made without the module.</summary>
public static class GeneratedSessions
{
    private const int Seed = 2026;
    private static readonly DateTime Start = new(2026, 3, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>
    /// A table of interleaved sessions of 5 to 35 rows, in the order of time. Each of 50 actions is one of four that
    /// the two before it allow.
    /// </summary>
    public static void WriteEvents(string path, int rowCount)
    {
        const int Actions = 50;
        var random = new Random(Seed);
        int[] allowed = [.. Enumerable.Range(0, 4 * (Actions + 1) * (Actions + 1)).Select(_ => random.Next(Actions))];
        var rows = new List<(int Second, int Session, int Action)>(rowCount);
        for (int session = 0; rows.Count < rowCount; session++)
        {
            int second = random.Next(27 * 86_400);
            int before = Actions;
            int last = Actions;
            for (int left = random.Next(5, 36); left > 0 && rows.Count < rowCount; left--)
            {
                int action = allowed[4 * (before * (Actions + 1) + last) + OneOfFour(random)];
                second += random.Next(1, 61);
                rows.Add((second, session, action));
                before = last;
                last = action;
            }
        }
        rows.Sort();
        using var file = new StreamWriter(path);
        file.WriteLine("Time,User,Action");
        foreach (var (second, session, action) in rows)
        {
            DateTime time = Start.AddSeconds(second);
            file.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{time:s}Z,user{session:D5},event{action:D2}"));
        }
    }

    /// <summary>The syslog of a login service, with four lines to a process.</summary>
    public static void WriteLog(string path, int lineCount)
    {
        var random = new Random(Seed);
        using var file = new StreamWriter(path);
        for (int line = 0; line < lineCount; line++)
        {
            string address = $"192.0.2.{random.Next(1, 255)}";
            string message = random.Next(6) switch
            {
                0 => $"Connection opened by {address} on port {random.Next(1024, 65536)}",
                1 => $"Password refused for account {random.Next(1000)} from {address}",
                2 => $"Key accepted after {random.Next(1, 900)} ms",
                3 => "No more ways to authenticate are left",
                4 => $"Peer {address} hung up with code {random.Next(20)}",
                _ => "Session ended",
            };
            string time = Start.AddSeconds(line).ToString("MMM dd HH:mm:ss", CultureInfo.InvariantCulture);
            file.WriteLine($"{time} gateway sshd[{1000 + line / 4}]: {message}");
        }
    }

    /// <summary>A visit per line, over 5,000 pages. Most clicks follow one of a page's four links.</summary>
    public static void WriteClicks(string path, int visitCount)
    {
        const int Pages = 5000;
        var random = new Random(Seed);
        int PopularPage() => (int)Math.Pow(Pages, random.NextDouble());
        int[] links = [.. Enumerable.Range(0, 4 * Pages).Select(_ => PopularPage())];
        using var file = new StreamWriter(path);
        for (int visit = 0; visit < visitCount; visit++)
        {
            List<int> pages = [PopularPage()];
            while (random.Next(32) > 0)
            {
                pages.Add(random.Next(4) > 0 ? links[4 * pages[^1] + OneOfFour(random)] : PopularPage());
            }
            file.WriteLine(string.Join(' ', pages));
        }
    }

    /// <summary>0 to 3, with odds of 8, 4, 2 and 1.</summary>
    private static int OneOfFour(Random random) => 3 - int.Log2(random.Next(1, 16));
}
