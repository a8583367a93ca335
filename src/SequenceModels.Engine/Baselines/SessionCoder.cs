using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines;

/// <summary>
/// Codes sessions in a baseline's alphabet. Ignored events are left out, and a session's new events get the codes after
/// the alphabet's, in the order that it meets them. For one thread.
/// </summary>
internal sealed class SessionCoder(Alphabet alphabet, string[] ignored)
{
    private const int New = -1;
    private const int Ignored = -2;

    // Sessions that each bring an alphabet of their own must not fill the memory with maps.
    private const int MostMaps = 256;
    private readonly Dictionary<Alphabet, int[]> _maps = [];
    private readonly HashSet<string> _ignored = [.. ignored];

    public bool IsIgnored(string text) => _ignored.Contains(text);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ushort[] Encode(CodedSymbols events)
    {
        int[] map = MapOf(events.Alphabet);
        var codes = new ushort[events.Codes.Length];
        Dictionary<int, int>? newCodes = null;
        int length = 0;
        foreach (ushort own in events.Codes)
        {
            int code = own == Symbol.Gap ? Symbol.Gap : map[own];
            if (code == New)
            {
                newCodes ??= [];
                newCodes.TryAdd(own, Math.Min(alphabet.Count + newCodes.Count, Symbol.Gap - 1));
                code = newCodes[own];
            }
            if (code != Ignored)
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
        int[] map = MapOf(events.Alphabet);
        return
        [
            .. Enumerable
                .Range(0, events.Codes.Length)
                .Where(index => events.Codes[index] == Symbol.Gap || map[events.Codes[index]] != Ignored),
        ];
    }

    private int[] MapOf(Alphabet source)
    {
        if (!_maps.TryGetValue(source, out int[]? map))
        {
            if (_maps.Count == MostMaps)
            {
                _maps.Clear();
            }
            map = [.. source.Texts.Select(text => IsIgnored(text) ? Ignored : alphabet.IndexOf(text))];
            _maps[source] = map;
        }
        return map;
    }
}
