using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines;

/// <summary>
/// Codes sessions in a baseline's alphabet. Ignored events are left out, and a session's new events get the codes after
/// the alphabet's, in the order that it meets them.
/// </summary>
internal sealed class SessionCoder(EventMatcher matcher)
{
    /// <summary>
    /// The sequences that are sessions. One without an id is known by its place among all that were given.
    /// </summary>
    public JudgedSession[] EncodeKeyed(Sequence[] sequences, Work work)
    {
        var sessions = new List<JudgedSession>(sequences.Length);
        for (int i = 0; i < sequences.Length; i++)
        {
            work.Check();
            Sequence sequence = sequences[i];
            if (!SessionKey.IsIncomplete(sequence.Key))
            {
                sessions.Add(new JudgedSession(sequence.Id ?? i + 1, sequence, Encode(sequence.Coded)));
            }
        }

        return [.. sessions];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ushort[] Encode(CodedSymbols events)
    {
        int[] map = matcher.MapOf(events.Alphabet);
        var codes = new ushort[events.Codes.Length];
        Dictionary<int, int>? newCodes = null;
        int length = 0;
        foreach (ushort own in events.Codes)
        {
            int code = own == Symbol.Gap ? Symbol.Gap : map[own];
            if (code == EventMatcher.New)
            {
                newCodes ??= [];
                newCodes.TryAdd(own, Math.Min(matcher.Alphabet.Count + newCodes.Count, Symbol.Gap - 1));
                code = newCodes[own];
            }
            if (code != EventMatcher.Ignored)
            {
                codes[length++] = (ushort)code;
            }
        }
        if (codes.AsSpan(0, length).SequenceEqual(events.Codes))
        {
            return events.Codes;
        }
        return length == codes.Length ? codes : codes[..length];
    }

    /// <summary>
    /// For each code that <see cref="Encode"/> gave, its index among the session's own; null if they are the same.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int[]? KeptIndexes(CodedSymbols events, ushort[] codes) =>
        codes.Length == events.Codes.Length ? null : [.. Kept(events)];

    /// <summary>The index among the session's own events of one of the codes that <see cref="Encode"/> gives.</summary>
    public int OwnIndex(CodedSymbols events, int codeIndex) => Kept(events).ElementAt(codeIndex);

    private IEnumerable<int> Kept(CodedSymbols events)
    {
        int[] map = matcher.MapOf(events.Alphabet);
        return Enumerable
            .Range(0, events.Codes.Length)
            .Where(index => events.Codes[index] == Symbol.Gap || map[events.Codes[index]] != EventMatcher.Ignored);
    }
}
