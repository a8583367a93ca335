#nullable enable
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

/// <summary>
/// A made-up system that writes logs in which nothing happens: its events have daily rhythms, come in clumps, wander in
/// rate or follow the clock. A fault can be added to one of them.
/// </summary>
public sealed class SeededLog
{
    private const int Hour = 3600;
    private const int Day = 24 * Hour;

    private readonly Kind[] _kinds;
    private readonly int _seconds;

    /// <param name="seed">Decides the system's events and their habits.</param>
    /// <param name="entries">About how many a log has. The events' shares follow Zipf's law.</param>
    public SeededLog(int seed, int kinds, int entries, int hours)
    {
        var random = new Random(seed);
        double total = Enumerable.Range(1, kinds).Sum(rank => Math.Pow(rank, -1.3));
        _seconds = hours * Hour;
        _kinds = Enumerable
            .Range(1, kinds)
            .Select(rank => DrawKind(random, entries * Math.Pow(rank, -1.3) / total / _seconds, mayBeTimed: rank > 10))
            .ToArray();
    }

    private enum Rhythm
    {
        Flat,
        Wave,
        Office,
        Heartbeat,
        HourlyJob,
    }

    /// <summary>Writes a log. A fault strikes one of the ten busiest events, by day.</summary>
    /// <param name="factor">
    /// 1 for a quiet log. Above 1, the event comes at that many times its peak rate for 1% of the log. At 0, it stops
    /// for 5%.
    /// </param>
    public Fault Write(string path, int seed, DateTime start, double factor)
    {
        var random = new Random(seed);
        Kind struck = _kinds[random.Next(Math.Min(10, _kinds.Length))];
        double length = _seconds * (factor == 0 ? 0.05 : 0.01);
        double from = _seconds < Day ? _seconds * (0.2 + 0.6 * random.NextDouble()) : DaytimeOf(random, length);

        var lines = new List<(double Second, Kind Kind)>();
        foreach (Kind kind in _kinds)
        {
            IEnumerable<double> seconds = Draw(kind, random);
            if (kind == struck && factor != 1)
            {
                seconds = seconds.Where(second => second < from || second >= from + length);
                seconds = seconds.Concat(Arrivals(random, factor * kind.Peak, from, from + length));
            }

            lines.AddRange(seconds.Where(second => second < _seconds).Select(second => (second, kind)));
        }

        File.WriteAllLines(
            path,
            lines
                .OrderBy(line => line.Second)
                .Select(line => $"{start.AddSeconds(line.Second):s}Z {line.Kind.Level} {line.Kind.Text}")
        );
        return new Fault(struck.Text, start.AddSeconds(from), start.AddSeconds(from + length));
    }

    private static Kind DrawKind(Random random, double rate, bool mayBeTimed)
    {
        string Word() =>
            string.Concat(Enumerable.Range(0, 3).Select(_ => $"{"klmnprtvz"[random.Next(9)]}{"aiou"[random.Next(4)]}"));

        string level = random.Next(100) switch
        {
            < 5 => "ERROR",
            < 15 => "WARN",
            _ => "INFO",
        };
        Rhythm rhythm = random.Next(100) switch
        {
            0 when mayBeTimed => random.Next(2) == 0 ? Rhythm.Heartbeat : Rhythm.HourlyJob,
            < 35 => Rhythm.Flat,
            < 80 => Rhythm.Wave,
            _ => Rhythm.Office,
        };
        double clump = random.Next(100) switch
        {
            < 70 => 1,
            < 90 => 3,
            _ => 10,
        };
        double wander = random.Next(4) == 0 ? 0.2 : 0;
        return new Kind($"{Word()} {Word()} {Word()}", level, rate, rhythm, clump, wander, random.Next(Hour));
    }

    private static IEnumerable<double> Arrivals(Random random, double rate, double from, double to)
    {
        for (double second = from; rate > 0; )
        {
            second -= Math.Log(1 - random.NextDouble()) / rate;
            if (second >= to)
            {
                yield break;
            }

            yield return second;
        }
    }

    private double DaytimeOf(Random random, double length) =>
        Math.Min(random.Next(_seconds / Day) * Day + Hour * (9.5 + 5 * random.NextDouble()), _seconds - 2 * length);

    private IEnumerable<double> Draw(Kind kind, Random random)
    {
        if (kind.Rhythm is Rhythm.Heartbeat or Rhythm.HourlyJob)
        {
            int period = kind.Rhythm == Rhythm.Heartbeat ? 300 : Hour;
            int size = kind.Rhythm == Rhythm.Heartbeat ? 1 : 15;
            return Enumerable
                .Range(0, size * (_seconds / period))
                .Select(i => i / size * period + kind.Offset % period + 2 * random.NextDouble());
        }

        // Each hour has its own level, and each arrival brings a geometric number of entries within half a minute.
        var seconds = new List<double>();
        for (int hour = 0; hour * Hour < _seconds; hour++)
        {
            double level = Math.Exp(
                kind.Wander
                    * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()))
                    * Math.Cos(2 * Math.PI * random.NextDouble())
            );
            foreach (double second in Arrivals(random, level * kind.Peak / kind.Clump, hour * Hour, (hour + 1) * Hour))
            {
                for (
                    bool more = random.NextDouble() < kind.ShareOfPeakAt(second);
                    more;
                    more = random.NextDouble() > 1 / kind.Clump
                )
                {
                    seconds.Add(second + (kind.Clump > 1 ? 30 * random.NextDouble() : 0));
                }
            }
        }

        return seconds;
    }

    public sealed record Fault(string Event, DateTime Start, DateTime End);

    private sealed record Kind(
        string Text,
        string Level,
        double Rate,
        Rhythm Rhythm,
        double Clump,
        double Wander,
        int Offset
    )
    {
        public double Peak =>
            Rate
            / Rhythm switch
            {
                Rhythm.Wave => 0.6,
                Rhythm.Office => 0.4,
                _ => 1,
            };

        public double ShareOfPeakAt(double second) =>
            Rhythm switch
            {
                Rhythm.Wave => 0.6 - 0.4 * Math.Cos(2 * Math.PI * second / Day),
                Rhythm.Office => second % Day / Hour is >= 9 and < 17 ? 1 : 0.1,
                _ => 1,
            };
    }
}
