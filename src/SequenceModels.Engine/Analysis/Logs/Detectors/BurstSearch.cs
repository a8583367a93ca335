using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>Finds the stretches in which an event is far more frequent than before and after them.</summary>
internal sealed class BurstSearch(SearchScope scope, Subject subject)
{
    /// <summary>Fewer entries than this are never worth a row.</summary>
    public const int LeastCount = 6;

    /// <summary>A day is searched by the minute, and a week by five minutes.</summary>
    private const int MostBins = 4400;

    private const int LeastBins = 20;

    /// <summary>Below this, a rise is within what a rhythm or a busy hour does.</summary>
    private const double LeastRatio = 2;

    /// <summary>A window beyond an hour of a day may be a rush hour, and must stand out more.</summary>
    private const double LeastRatioOfLongWindow = 5;

    private const int LongWindowsPerLog = 24;
    private const int LongestWindowsPerLog = 8;

    /// <summary>A window is compared with this many times its length on either side.</summary>
    private const int FlankRatio = 8;

    /// <summary>A window with less deviance has no chance to be a finding, and is not looked at further.</summary>
    private const double LeastDeviance = 7;

    private const int MostCandidates = 6;

    /// <summary>Windows of all lengths and offsets are worth about this many independent ones to each length.</summary>
    private const double TrialsPerWindow = 6;

    /// <summary>An event that has this many like bursts has the habit of bursting.</summary>
    private const int Habit = 3;

    /// <summary>A burst is like another that stands out up to this many times as much.</summary>
    private const int LikeBursts = 4;

    /// <summary>A few minutes of a log do not show what bursts of ordinary work are usual.</summary>
    private const long ShortestLog = 600;

    /// <summary>Other bursts are left out of the scatter only if this many clumps remain to measure it on.</summary>
    private const int AmpleEvidence = 20;

    private static readonly long[] Periods = [Timeline.Hour, Timeline.Day, 7 * Timeline.Day];

    private readonly Series _series = Series.Of(subject.Entries, scope.Span, MostBins);

    public IEnumerable<LogFact> Find()
    {
        List<Window> candidates = _series.Length < LeastBins ? [] : FindCandidates();
        foreach (Window window in candidates)
        {
            // A program says many things once as it starts.
            if (window.From == 0 && subject.Severity < Severity.Warning)
            {
                continue;
            }

            double tail = scope.Clumping.Tail(
                window.Count,
                window.Expected,
                ScatterBeside(window, candidates),
                window.Doubt
            );
            double chance = tail * TrialsPerWindow * _series.Length / window.Length * subject.Rivals;
            bool isHabit = candidates.Count(other => LikeBursts * other.Deviance >= window.Deviance) >= Habit;
            bool isGlimpse = scope.Span.Length < ShortestLog && subject.Severity < Severity.Warning;

            Stretch stretch = subject.Entries.Narrow(_series.StretchOf(window.From, window.To));
            yield return new Burst(subject.Event, subject.Entries, stretch)
            {
                Count = (long)window.Count,
                Expected = window.Expected * Math.Max(stretch.Length, _series.Width) / (window.Length * _series.Width),
                Chance = isHabit || isGlimpse ? Math.Max(chance, LogFact.AlarmChance) : chance,
            };
        }
    }

    /// <summary>The windows that stand out most and do not touch, best first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Window> FindCandidates()
    {
        var windows = new List<Window>();
        for (int length = 1; length <= _series.Length / LongestWindowsPerLog; length += (length + 1) / 2)
        {
            int step = Math.Max(1, length / 4);
            for (int from = _series.Length - length; from > -step; from -= step)
            {
                int start = Math.Max(0, from);
                if (_series.Sum(start, start + length) >= LeastCount && Measure(start, start + length) is { } window)
                {
                    windows.Add(window);
                }
            }
        }

        var best = new List<Window>();
        foreach (Window window in windows.OrderByDescending(window => window.Deviance).ThenBy(window => window.Length))
        {
            if (
                best.Count < MostCandidates
                && !best.Exists(other => window.From <= other.To && other.From <= window.To)
            )
            {
                best.Add(Trim(window));
            }
        }

        return best;
    }

    /// <summary>Null for a window that does not stand out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Window? Measure(int from, int to)
    {
        // Half an entry keeps an empty flank from promising that nothing ever comes.
        const double Unseen = 0.5;

        int length = to - from;
        int guard = (length + 1) / 2;
        int flank = Math.Clamp(
            FlankRatio * length,
            _series.Length / (2 * LongWindowsPerLog),
            _series.Length / LongestWindowsPerLog
        );
        int before = Math.Clamp(from - guard, 0, flank);
        int after = Math.Clamp(_series.Length - to - guard, 0, flank);

        // Where the log ends, the mean of the rest stands in. Otherwise what comes before a silence would be a burst.
        double count = _series.Sum(from, to);
        double meanRate = (_series.Total - count + Unseen) / (_series.Length - length);
        double rateBefore =
            before < guard ? meanRate : (_series.Sum(from - guard - before, from - guard) + Unseen) / before;
        double rateAfter = after < guard ? meanRate : (_series.Sum(to + guard, to + guard + after) + Unseen) / after;

        // The busier side counts, so that the start or the end of a working day is no burst.
        double expected = length * Math.Max(rateBefore, rateAfter);
        double leastRatio = length * LongWindowsPerLog > _series.Length ? LeastRatioOfLongWindow : LeastRatio;
        if (count < leastRatio * expected || Clumping.Deviance(count, expected) < LeastDeviance)
        {
            return null;
        }

        expected = Math.Max(expected, ExpectedByClock(_series.StretchOf(from, to)));
        double deviance = Clumping.Deviance(count, expected);
        return count < leastRatio * expected || deviance < LeastDeviance
            ? null
            : new Window(from, to, count, expected, (double)length / Math.Max(before + after, 1), deviance);
    }

    /// <summary>What other hours, days and weeks have at the same time, and what the reference has.</summary>
    private double ExpectedByClock(Stretch stretch)
    {
        // A nightly job does not start on the same minute every night.
        const long Drift = 900;

        double expected = 0;
        foreach (long period in Periods)
        {
            List<double> counts = scope.Recurrences(_series, stretch, period);
            expected = Math.Max(expected, counts.Count == 0 ? 0 : counts[counts.Count / 2]);
        }

        if (subject.Usual is { } usual)
        {
            // What the reference has nearby, less its background as measured a little further out.
            Stretch wide = stretch.Widen(Drift);
            double background = usual.Expected(wide.Widen(Drift)) - usual.Expected(wide);
            expected = Math.Max(expected, Math.Max(usual.Expected(stretch), usual.Expected(wide) - background));
        }

        return expected;
    }

    /// <summary>Drops the bins at either end that are nearer to the usual rate than to the burst's.</summary>
    private Window Trim(Window window)
    {
        double usual = window.Expected / window.Length;
        double threshold = (window.Count / window.Length - usual) / Math.Log(window.Count / window.Expected);
        int from = window.From;
        int to = window.To;
        while (to - from > 1 && _series[from] < threshold)
        {
            from++;
        }

        while (to - from > 1 && _series[to - 1] < threshold)
        {
            to--;
        }

        return window with
        {
            From = from,
            To = to,
            Count = _series.Sum(from, to),
            Expected = usual * (to - from),
        };
    }

    private Scatter ScatterBeside(Window window, List<Window> candidates)
    {
        Stretch Around(Window other) => _series.StretchOf(other.From, other.To).Widen(other.Length * _series.Width / 2);

        // Clumps that straddle short blocks show only in longer ones, and long blocks are too few to rely on alone.
        int shortest = Math.Max(2, _series.Length / Clumping.Blocks);
        int block = Math.Clamp(window.Length, shortest, Math.Max(shortest, _series.Length / (2 * LongWindowsPerLog)));
        Scatter scatter = Scatter.Of(_series, block, [Around(window), .. candidates.Take(Habit - 1).Select(Around)]);
        scatter = scatter.Evidence >= AmpleEvidence ? scatter : Scatter.Of(_series, block, Around(window));
        return subject.Event is null
            ? scatter with
            {
                Ratio = Math.Max(scatter.Ratio, scope.Clumping.LargestRatio),
            }
            : scatter;
    }

    private readonly record struct Window(
        int From,
        int To,
        double Count,
        double Expected,
        double Doubt,
        double Deviance
    )
    {
        public int Length => To - From;
    }
}
