using SequenceModels.Baselines;

namespace SequenceModels.Merging;

/// <summary>Adds the sessions of baselines, which gives exactly the baseline of all of them.</summary>
internal static class BaselineMerger
{
    /// <param name="parts">Of one false-alarm rate.</param>
    public static SequenceBaseline Merge(SequenceBaseline[] parts, Work work)
    {
        string[] ignored = [.. parts.SelectMany(part => part.Ignore).Distinct().Order(StringComparer.Ordinal)];
        WarnOfPartlyIgnored(parts, ignored, work);
        var united = new UnitedAlphabet([.. parts.Select(part => part.Set.Alphabet)], ignored, work);
        List<CountedSession> sessions = [];
        foreach (SequenceBaseline part in parts)
        {
            work.Check();
            int[] map = united.MapOf(part.Set.Alphabet);
            foreach (CountedSession session in part.Set.Sessions)
            {
                var events = new CodedSymbols(united.Symbols, UnitedAlphabet.Recode(session.Events.Codes, map));
                sessions.Add(session with { Events = events });
            }
        }
        var merged = new SequenceBaseline(new SessionSet(sessions, ignored, work), parts[0].AskedRate);
        SessionChecks.RequireSomeEvent(merged.Set);
        merged.RateFor(merged.AskedRate, work);
        return merged;
    }

    /// <summary>A part has no record of the events that it ignores, so the whole must ignore them too.</summary>
    private static void WarnOfPartlyIgnored(SequenceBaseline[] parts, string[] ignored, Work work)
    {
        string[] partly = [.. ignored.Where(text => !parts.All(part => part.Set.Ignored.Contains(text)))];
        if (partly.Length > 0)
        {
            work.Warn(
                $"Only some of the parts ignore {SafeText.List(partly)}. "
                    + $"The merged baseline ignores these events in every session."
            );
        }
    }
}
