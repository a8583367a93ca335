using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>One of the commonest values behind a wildcard of an event.</summary>
/// <param name="Wildcard">Which of the event's wildcards, counted from 1.</param>
/// <param name="Count">Exact where the wildcard has at most 64 different values, and otherwise a lower limit.</param>
public sealed record EventValue(int Wildcard, string Value, long Count);

/// <summary>Counts the values in the messages of one shape, in bounded memory (Misra and Gries, 1982).</summary>
/// <param name="shape">The messages' text with their values masked.</param>
internal sealed class ShapeValues(string shape)
{
    private const int MostValues = 64;
    private const int MostWildcards = 16;
    private const int LongestValue = 200;

    private readonly List<Dictionary<string, Tally>> _wildcards = [];
    private long _count;

    /// <summary>The commonest values of an event, from the shapes that were merged into it.</summary>
    public static EventValue[] Commonest(string text, IEnumerable<ShapeValues> shapes, int top) =>
        [
            .. shapes
                .SelectMany(values => values.Behind(text))
                .GroupBy(value => (value.Wildcard, value.Value))
                .Select(same => new EventValue(same.Key.Wildcard, same.Key.Value, same.Sum(value => value.Count)))
                .OrderBy(value => value.Wildcard)
                .ThenByDescending(value => value.Count)
                .ThenBy(value => value.Value, StringComparer.Ordinal)
                .GroupBy(value => value.Wildcard)
                .SelectMany(same => same.Take(top)),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> message, LogEntry? entry)
    {
        _count++;
        if (entry?.StatedEvent is not null)
        {
            AddSegments(LogText.Mask(entry.Fields[LogField.UriPath]));
            return;
        }

        // Values that follow each other share a wildcard.
        message = LogText.Mask(message);
        var tokens = new MessageTokens(message);
        int wildcard = 0;
        int start = -1;
        int end = 0;
        while (tokens.MoveNext())
        {
            if (tokens.IsValue)
            {
                start = start < 0 ? tokens.Start : start;
                end = tokens.End;
            }
            else if (start >= 0)
            {
                Count(wildcard++, message[start..end]);
                start = -1;
            }
        }

        if (start >= 0)
        {
            Count(wildcard, message[start..end]);
        }
    }

    /// <summary>The parts of a web request's path that its event masks.</summary>
    private void AddSegments(ReadOnlySpan<char> path)
    {
        int slash = shape.IndexOf('/');
        if (slash < 0 || !shape.Contains(Template.Wildcard, StringComparison.Ordinal))
        {
            return;
        }

        ReadOnlySpan<char> masked = shape.AsSpan(slash);
        MemoryExtensions.SpanSplitEnumerator<char> segments = path.Split('/');
        int wildcard = 0;
        foreach (Range range in masked.Split('/'))
        {
            if (segments.MoveNext() && masked[range].StartsWith(Template.Wildcard))
            {
                Count(wildcard++, path[segments.Current]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(int wildcard, ReadOnlySpan<char> value)
    {
        if (wildcard >= MostWildcards)
        {
            return;
        }

        if (wildcard == _wildcards.Count)
        {
            _wildcards.Add(new Dictionary<string, Tally>(StringComparer.Ordinal));
        }

        Dictionary<string, Tally> values = _wildcards[wildcard];
        value = value[..Math.Min(value.Length, LongestValue)];
        ref Tally known = ref CollectionsMarshal.GetValueRefOrNullRef(
            values.GetAlternateLookup<ReadOnlySpan<char>>(),
            value
        );
        if (!Unsafe.IsNullRef(ref known))
        {
            known = new Tally(known.Seen + 1, known.Credit + 1);
            return;
        }

        if (values.Count == MostValues)
        {
            foreach (string text in values.Keys)
            {
                ref Tally tally = ref CollectionsMarshal.GetValueRefOrNullRef(values, text);
                tally = tally with { Credit = tally.Credit - 1 };
                if (tally.Credit == 0)
                {
                    values.Remove(text);
                }
            }
        }

        if (values.Count < MostValues)
        {
            values.Add(value.ToString(), new Tally(1, 1));
        }
    }

    /// <summary>Sets the shape beside its event, which may mask words that the shape has.</summary>
    private IEnumerable<EventValue> Behind(string text)
    {
        IEnumerable<EventValue> ValuesOf(int own, int wildcard) =>
            _wildcards.ElementAtOrDefault(own)?.Select(value => new EventValue(wildcard, value.Key, value.Value.Seen))
            ?? [];

        if (text == shape)
        {
            int wildcards = text.AsSpan().Count(Template.Wildcard);
            return Enumerable.Range(0, wildcards).SelectMany(own => ValuesOf(own, own + 1));
        }

        string[] general = Template.Parse(text).Tokens;
        var found = new List<EventValue>();
        int place = -1;
        int ownWildcards = 0;
        foreach (string token in Template.Parse(shape).Tokens)
        {
            // A wildcard of the event may stand for several tokens of the shape.
            bool movesOn =
                place + 1 < general.Length && (general[place + 1] == token || general[place + 1] == Template.Wildcard);
            place += movesOn ? 1 : 0;
            if (place >= 0 && general[place] == Template.Wildcard)
            {
                int wildcard = general.Take(place + 1).Count(part => part == Template.Wildcard);
                found.AddRange(
                    token == Template.Wildcard
                        ? ValuesOf(ownWildcards, wildcard)
                        : [new EventValue(wildcard, token, _count)]
                );
            }

            ownWildcards += token == Template.Wildcard ? 1 : 0;
        }

        return found;
    }

    /// <param name="Seen">How often the value came since it was last taken in.</param>
    /// <param name="Credit">It is dropped when this runs out.</param>
    private readonly record struct Tally(long Seen, long Credit);
}
