namespace SequenceModels.Baselines;

/// <summary>
/// The entries that lack the -GroupBy key. An import keeps them under an empty id, but they have nothing to do with
/// each other, so they are neither learned nor judged as a session.
/// </summary>
internal static class KeylessEntries
{
    /// <summary>The sequences that are sessions. It warns of the others.</summary>
    /// <param name="fewest">How many sessions must be left.</param>
    public static Sequence[] LeaveOut(Sequence[] sequences, int fewest, Work work)
    {
        Sequence[] sessions = Array.FindAll(sequences, sequence => !SessionKey.IsIncomplete(sequence.Key));
        if (sessions.Length == sequences.Length)
        {
            return sequences;
        }
        if (sessions.Length < fewest)
        {
            throw Fault.Data(
                "NoSessions",
                $"Too few entries have a value for -GroupBy to make sessions. Group by another column "
                    + $"(ConvertFrom-Log shows those of a log), or cut the entries with -IdleGap or -Window instead."
            );
        }
        long total = sequences.Sum(sequence => (long)sequence.Length);
        long keyless = total - sessions.Sum(session => (long)session.Length);
        work.Warn(
            $"The entries that have no value for -GroupBy ({keyless:N0} of {total:N0}) belong to no session, "
                + $"and were left out. "
                + $"To cover them, use -GroupBy with a column that they have, or -IdleGap or -Window without it."
        );
        return sessions;
    }
}
