using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines;

/// <summary>
/// Codes sessions in a baseline's alphabet. Ignored events are left out, and a session's new events get the codes after
/// the alphabet's, in the order that it meets them.
/// </summary>
internal sealed class SessionCoder(EventMatcher matcher)
{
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

    /// <summary>For each code that <see cref="Encode"/> gives, its index among the session's own events.</summary>
    public int[] KeptIndexes(CodedSymbols events)
    {
        int[] map = matcher.MapOf(events.Alphabet);
        return
        [
            .. Enumerable
                .Range(0, events.Codes.Length)
                .Where(index => events.Codes[index] == Symbol.Gap || map[events.Codes[index]] != EventMatcher.Ignored),
        ];
    }
}
