namespace SequenceModels.Baselines;

/// <summary>Refuses data that is not sessions of events, and says how to make it so.</summary>
internal static class SessionChecks
{
    public const string UncutWarning =
        "The input is judged as one session, yet it is far longer than any in the baseline, "
        + "so the verdict says little. "
        + "Cut it into sessions as the baseline's log was cut, such as with -GroupBy or -IdleGap.";

    // Up to so many distinct numbers may well be levels or codes.
    private const int MostFractions = 20;
    private const int MostWholeNumbers = 100;
    private const int LeastUncutLength = 100;
    private const int LeastUncutFactor = 5;

    /// <summary>The length beyond which input that is one session is more likely a whole log.</summary>
    public static long LongestLoneSession(SessionSet set) =>
        Math.Max(LeastUncutLength, LeastUncutFactor * set.Sessions.Max(session => (long)session.Events.Codes.Length));

    public static void RequireSeveral(Sequence[] sequences, string need)
    {
        if (sequences.Length < 2)
        {
            throw Fault.Data(
                "OneSequence",
                $"{need}, and the data is one sequence. Cut it into sessions with Import-Sequence or "
                    + $"ConvertTo-Sequence: -GroupBy a column such as the user, -IdleGap at pauses, or -Window into "
                    + $"equal pieces. To find odd places within one sequence, use Find-SequenceAnomaly."
            );
        }
    }

    public static void RequireSomeEvent(SessionSet set)
    {
        if (set.Alphabet.Count == 0)
        {
            throw Fault.Data("NoData", $"The sessions hold no events: they are empty, all gaps, or all ignored.");
        }
    }

    public static void RequireEvents(Sequence[] sequences, Work work)
    {
        if (Array.Find(sequences, sequence => sequence.HasTextColumn) is { Columns: { } columns })
        {
            throw Fault.Data(
                "SeveralColumns",
                $"The data has the columns {SafeText.List([.. columns.Select(column => column.Name)])}, "
                    + $"and a verdict is about one "
                    + $"column of events. Name that one with -Column, and the others with -Attribute."
            );
        }

        if (sequences.Any(sequence => sequence.Dimension > 1))
        {
            throw Measurements();
        }
        if (!sequences.All(sequence => sequence.MayBeMeasurements && sequence.Breaks is null))
        {
            return;
        }
        double[] some =
        [
            .. sequences
                .SelectMany(sequence => sequence.Numbers)
                .Where(number => !double.IsNaN(number))
                .Distinct()
                .Take(MostWholeNumbers + 1),
        ];
        if (some.Length > MostFractions && !Array.TrueForAll(some, double.IsInteger))
        {
            throw Measurements();
        }
        if (some.Length > MostWholeNumbers)
        {
            work.Warn(
                $"The values are whole numbers, such as {some[0]}, and each was taken as the name of an event. "
                    + $"If that is right, say so with -AsText when reading them. "
                    + $"If they are measurements, bin them with -Quantile or -Break, or use New-Hmm."
            );
        }
    }

    private static SequenceModelException Measurements() =>
        Fault.Data(
            "Measurements",
            $"The values are measurements, and verdicts are about events. Bin them with -Quantile or -Break of "
                + $"Import-Sequence or ConvertTo-Sequence, or fit New-Hmm and use Find-SequenceAnomaly. "
                + $"If the numbers are names, read them with -AsText."
        );
}
