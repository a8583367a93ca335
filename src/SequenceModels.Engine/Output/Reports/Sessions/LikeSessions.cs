using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace SequenceModels.Reports;

/// <summary>Tells which sessions have the same events, whatever alphabets they are coded in.</summary>
internal sealed class LikeSessions(ReportContent content)
{
    private readonly Dictionary<(int Group, string? Reason, ulong Events), int> _numbers = [];
    private Dictionary<ulong, ReportedSession>? _normal;

    /// <summary>A number that the sessions of one group with the same events share.</summary>
    /// <param name="group">Negative for a session that is not unusual.</param>
    public int NumberOf(ReportedSession session, int group)
    {
        // A finding of a log may join several reasons. Without its events, only a whole reason tells a session's like.
        var key = session.Events is { } events
            ? (group, group < 0 ? null : session.Sentence.Shape, HashOf(events.Coded))
            : (group, session.Reason, 0UL);
        _numbers.TryAdd(key, _numbers.Count);
        return _numbers[key];
    }

    /// <summary>The least unusual of the report's normal sessions with these events. A baseline keeps no ids.</summary>
    public ReportedSession? FindNormal(Sequence events)
    {
        _normal ??= Enumerable
            .Reverse(content.Sessions)
            .Where(session => session is { IsUnusual: false, Events: not null })
            .Select(session => (Hash: HashOf(AsJudged(session)), Session: session))
            .DistinctBy(pair => pair.Hash)
            .ToDictionary();
        return _normal.GetValueOrDefault(HashOf(events.Coded));
    }

    /// <summary>As the baseline spells them, and without the ignored ones.</summary>
    private static CodedSymbols AsJudged(ReportedSession session)
    {
        CodedSymbols own = session.Events!.Coded;
        return session.Judge?.Set is { } set ? new CodedSymbols(set.Alphabet, set.Coder.Encode(own)) : own;
    }

    private static ulong HashOf(CodedSymbols events)
    {
        ulong hash = 0;
        foreach (ushort code in events.Codes)
        {
            string text = code < events.Alphabet.Count ? events.Alphabet.Texts[code] : "";
            hash = XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), unchecked((long)hash));
        }

        return hash;
    }
}
