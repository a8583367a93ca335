using System.Runtime.CompilerServices;

namespace SequenceModels.Logs;

/// <summary>
/// Finds where an event is far more or less frequent than in the reference, for hours or throughout. A log held against
/// itself cannot show that.
/// </summary>
internal static class LevelSearch
{
    private const int MostBins = 80;

    /// <summary>One normal day may well have twice the entries of another.</summary>
    private const double LeastRise = 3;

    private const double MostDrop = 0.1;

    /// <summary>Without times, a difference in the mix of work cannot be told from one in the hour.</summary>
    private const double LeastRiseWithoutTimes = 5;

    /// <summary>The stretches that are tried overlap, and are worth about this many independent ones.</summary>
    private const double Trials = 100;

    /// <summary>The same work may come this much earlier or later on another day.</summary>
    private const long Drift = Timeline.Hour / 2;

    private const int ScatterBins = 300;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static List<LogFact> Find(SearchScope scope, Subject subject, DayProfile usual)
    {
        var series = Series.Of(subject.Entries, scope.Span, MostBins);

        // An event that only follows the volume of the whole log is left to the finding about that.
        double volume = scope.Reference!.Volume;
        double high = subject.Event is null ? 1 : Math.Max(1, volume);
        double low = Math.Min(1, volume);

        Candidate rise = default;
        Candidate drop = default;
        for (int from = 0; from < series.Length; from++)
        {
            for (int to = from + 1; to <= series.Length; to++)
            {
                Stretch binned = series.StretchOf(from, to);
                var stretch = new Stretch(
                    Math.Max(binned.Start, scope.Span.Start),
                    Math.Min(binned.End, scope.Span.End)
                );
                long margin = Math.Min(Drift, stretch.Length / 4);
                double count = series.Sum(from, to);

                double most =
                    high * (usual.Expected(stretch.Widen(Drift)) + Math.Max(1, stretch.Length / usual.Seconds));
                if (count >= BurstSearch.LeastCount && count >= LeastRise * most)
                {
                    rise = rise.OrBetter(stretch, count, most);
                }

                double least = low * usual.Expected(stretch.Widen(-margin));
                if (least >= BurstSearch.LeastCount && count <= MostDrop * least)
                {
                    drop = drop.OrBetter(stretch, count, least);
                }
            }
        }

        var facts = new List<LogFact>();
        if (rise.Deviance > 0)
        {
            facts.Add(
                new Burst(subject.Event, subject.Entries, subject.Entries.Narrow(rise.Stretch))
                {
                    Count = (long)rise.Count,
                    Expected = usual.Expected(rise.Stretch),
                    Chance = ChanceOf(rise, scope, subject, usual),
                }
            );
        }

        if (drop.Deviance > 0 && ComesDaily(usual))
        {
            facts.Add(
                new Drop(subject.Event, subject.Entries, drop.Stretch)
                {
                    Count = (long)drop.Count,
                    Expected = usual.Expected(drop.Stretch),
                    Chance = ChanceOf(drop, scope, subject, usual),
                }
            );
        }

        return facts;
    }

    /// <summary>Compares an event's share of all entries, where one of the logs has no times.</summary>
    public static LogFact? FindWithoutTimes(SearchScope scope, Subject subject, long usualCount)
    {
        double doubt = (double)scope.Log.Count / scope.Reference!.Counts.Count;
        double expected = usualCount * doubt;
        long count = subject.Entries.Count;
        bool rises = count >= BurstSearch.LeastCount && count >= LeastRiseWithoutTimes * (expected + doubt);
        if (!rises && count > MostDrop * expected)
        {
            return null;
        }

        double chance =
            scope.Clumping.Tail(count, expected + (rises ? doubt : 0), new Scatter(1, 0, 0), doubt) * subject.Rivals;
        LogFact fact = rises
            ? new Burst(subject.Event, subject.Entries, subject.Entries.Narrow(scope.Span))
            : new Drop(subject.Event, subject.Entries, scope.Span);
        bool mayAlarm = rises && subject.Severity >= Severity.Warning;
        return fact with
        {
            Count = count,
            Expected = expected,
            Chance = mayAlarm ? chance : Math.Max(chance, LogFact.AlarmChance),
        };
    }

    /// <summary>An event that skips whole days in the reference may skip this one.</summary>
    private static bool ComesDaily(DayProfile usual) =>
        usual.Entries.CountOccasions(Timeline.Day) >= (int)(usual.Seconds / Timeline.Day);

    private static double ChanceOf(Candidate found, SearchScope scope, Subject subject, DayProfile usual)
    {
        Scatter scatter = Scatter.Of(Series.Of(usual.Entries, usual.Span, ScatterBins), 1) with { Wander = 0 };
        double doubt = Math.Max(found.Stretch.Length, Math.Min(Timeline.Day, usual.Seconds)) / usual.Seconds;
        double chance = scope.Clumping.Tail(found.Count, found.Expected, scatter, doubt) * Trials * subject.Rivals;

        // At an hour that the reference lacks, only a rise in trouble is sure to matter.
        bool mayAlarm =
            usual.Covers(found.Stretch) || (found.Count > found.Expected && subject.Severity >= Severity.Error);
        return mayAlarm ? chance : Math.Max(chance, LogFact.AlarmChance);
    }

    private readonly record struct Candidate(Stretch Stretch, double Count, double Expected, double Deviance)
    {
        public Candidate OrBetter(Stretch stretch, double count, double expected)
        {
            double deviance = Clumping.Deviance(count, expected);
            return deviance > Deviance ? new Candidate(stretch, count, expected, deviance) : this;
        }
    }
}
