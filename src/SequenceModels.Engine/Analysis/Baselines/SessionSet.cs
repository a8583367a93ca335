using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SequenceModels.Baselines;

/// <summary>A run of events, and how many sessions were exactly so.</summary>
/// <param name="IsAccepted">Whether the user added it to a baseline as being fine.</param>
internal readonly record struct CountedSession(CodedSymbols Events, int Count, bool IsAccepted = false);

/// <summary>
/// The distinct sessions of some data, each with its count. Its alphabet and its order follow from the content alone,
/// so the same sessions give the same set however they were ordered, split or merged.
/// </summary>
internal sealed class SessionSet
{
    private readonly Dictionary<ushort[], int> _indexes;

    /// <param name="ignored">The texts of events to leave out.</param>
    public SessionSet(IReadOnlyList<CountedSession> sessions, IEnumerable<string> ignored, Work work)
    {
        Ignored = [.. ignored.Select(Secrets.Mask).Distinct().Order(StringComparer.Ordinal)];
        Alphabet = UsedAlphabet(sessions, Ignored);
        long total = sessions.Sum(session => (long)session.Count);
        Limits.RequireLength(total);
        Total = (int)total;

        Matcher = new EventMatcher(Alphabet, Ignored);
        Coder = new SessionCoder(Matcher);
        var distinct = new Dictionary<ushort[], CountedSession>(CodesComparer.Instance);
        foreach (CountedSession session in sessions)
        {
            work.Check();
            ushort[] codes = Coder.Encode(session.Events);
            ref CountedSession kept = ref CollectionsMarshal.GetValueRefOrAddDefault(distinct, codes, out _);
            kept = new CountedSession(
                kept.Events ?? new CodedSymbols(Alphabet, codes),
                kept.Count + session.Count,
                kept.IsAccepted || session.IsAccepted
            );
        }
        CountedSession[] unordered = [.. distinct.Values];
        ulong[] hashes = Array.ConvertAll(unordered, session => CodesComparer.Hash(session.Events.Codes));
        CountedSession[] ordered = RadixSort.Arrange(unordered, RadixSort.Order(hashes));
        Sessions = ordered;
        Counts = Array.ConvertAll(ordered, session => session.Count);
        _indexes = new Dictionary<ushort[], int>(ordered.Length, CodesComparer.Instance);
        for (int i = 0; i < ordered.Length; i++)
        {
            _indexes[ordered[i].Events.Codes] = i;
        }
        Holders = CountHolders(ordered, Alphabet.Count);
    }

    /// <summary>The events that occur, but for the ignored ones.</summary>
    public Alphabet Alphabet { get; }

    public string[] Ignored { get; }

    public EventMatcher Matcher { get; }

    public SessionCoder Coder { get; }

    public CountedSession[] Sessions { get; }

    /// <summary>The count of each of <see cref="Sessions"/>.</summary>
    public int[] Counts { get; }

    /// <summary>The number of sessions, duplicates counted.</summary>
    public int Total { get; }

    /// <summary>For each event, how many sessions hold it.</summary>
    public int[] Holders { get; }

    public static CountedSession[] Count(IEnumerable<Sequence> sequences, bool areAccepted = false) =>
        [.. sequences.Select(sequence => new CountedSession(sequence.Coded, 1, areAccepted))];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] CountHolders(IEnumerable<CountedSession> sessions, int eventCount)
    {
        var holders = new int[eventCount];
        var lastHolder = new int[eventCount];
        int number = 0;
        foreach (CountedSession session in sessions)
        {
            number++;
            foreach (ushort code in session.Events.Codes)
            {
                if (code != Symbol.Gap)
                {
                    holders[code] += session.Count * (lastHolder[code] == number ? 0 : 1);
                    lastHolder[code] = number;
                }
            }
        }
        return holders;
    }

    public ushort[] CodesOf(int index) => Sessions[index].Events.Codes;

    /// <summary>The index of the session with exactly these codes, or -1.</summary>
    public int IndexOf(ushort[] codes) => _indexes.GetValueOrDefault(codes, -1);

    /// <summary>How many sessions hold an event; none for a code beyond the alphabet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HoldersOf(int code) => code < Holders.Length ? Holders[code] : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Alphabet UsedAlphabet(IReadOnlyList<CountedSession> sessions, string[] ignored)
    {
        var used = new Dictionary<Alphabet, bool[]>();
        foreach (CountedSession session in sessions)
        {
            Alphabet own = session.Events.Alphabet;
            ref bool[]? isUsed = ref CollectionsMarshal.GetValueRefOrAddDefault(used, own, out _);
            isUsed ??= new bool[own.Count];
            foreach (ushort code in session.Events.Codes)
            {
                if (code != Symbol.Gap)
                {
                    isUsed[code] = true;
                }
            }
        }
        HashSet<string> left = [.. ignored];
        var alphabet = Alphabet.Sorted(
            used.SelectMany(pair => pair.Key.ToArray().Where((_, code) => pair.Value[code]))
                // Events from an array, or from the file of an earlier release, have not been masked yet.
                .Select(label => label is string text ? Secrets.Mask(text) : label)
                .Where(label => !left.Contains(Symbol.Text(label)))
        );
        // One code must stay free for the events that only later sessions have.
        return alphabet.Count < Limits.Symbols ? alphabet.AsPartOf(used.Keys) : throw Limits.TooManySymbols();
    }
}

/// <summary>Compares arrays of codes by their content.</summary>
internal sealed class CodesComparer : IEqualityComparer<ushort[]>
{
    public static CodesComparer Instance { get; } = new();

    /// <summary>The same in every process, so it may decide an order or a sample.</summary>
    public static ulong Hash(ushort[] codes) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(codes.AsSpan()));

    public bool Equals(ushort[]? x, ushort[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(ushort[] obj) => (int)Hash(obj);
}
