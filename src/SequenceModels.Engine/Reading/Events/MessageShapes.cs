using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Numbers the shapes of messages as they are read: their words, with whatever looks like a value masked. A line of a
/// known shape costs one pass and one look-up. The shapes become events once all have been seen.
/// </summary>
internal sealed class MessageShapes(KnownTemplates? known)
{
    public const int MostShapes = 500_000;

    /// <summary>What a shape takes in memory for each character, with its tokens and its place in an index.</summary>
    private const int BytesPerCharacter = 60;
    private readonly TextTable _numbers = new();
    private readonly TextTable _statedNumbers = new();
    private readonly char[] _key = new char[2 * MessageTokens.LongestMessage + 2];

    /// <summary>By a shape's number; null where the event was stated.</summary>
    private readonly List<Template?> _templates = [];

    /// <summary>
    /// By a shape's number: the event if stated or known, and else what the last learning made of it.
    /// </summary>
    private readonly List<string> _events = [];
    private readonly List<int> _unknown = [];
    private long _characters;

    public int Count => _events.Count;

    /// <summary>Whether any event was made from a message, rather than stated.</summary>
    public bool HasTemplates => _templates.Exists(template => template is not null);

    /// <summary>A shape's event. Until <see cref="Learn"/> is called, a new shape is an event of its own.</summary>
    public string this[int number] => _events[number];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(LogEntry entry) => entry.StatedEvent is { } stated ? AddStated(stated) : Add(entry.Message);

    /// <summary>Only a message of a new shape is searched for secrets, since no text is kept of any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(ReadOnlySpan<char> message)
    {
        if (_numbers.TryFind(KeyOf(message), out int number))
        {
            return number;
        }

        string masked = Secrets.Mask(message[..Math.Min(message.Length, MessageTokens.LongestMessage + 1)].ToString());
        ReadOnlySpan<char> key = KeyOf(masked);
        return _numbers.TryFind(key, out number) ? number : AddNew(key, masked);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<char> KeyOf(ReadOnlySpan<char> message)
    {
        Span<char> key = _key;
        int length = 0;
        bool afterValue = false;
        var tokens = new MessageTokens(message);
        while (tokens.MoveNext())
        {
            if (!tokens.IsValue)
            {
                tokens.Current.CopyTo(key[length..]);
                length += tokens.Current.Length;
                key[length++] = ' ';
            }
            else if (!afterValue)
            {
                key[length++] = '<';
            }
            afterValue = tokens.IsValue;
        }
        return key[..length];
    }

    /// <summary>Merges the shapes that no known template fits into events.</summary>
    public void Learn(Work work)
    {
        work.Report("Finding events");
        Template[] merged = TemplateMerger.Merge([.. _unknown.Select(number => _templates[number]!)], work);
        for (int i = 0; i < merged.Length; i++)
        {
            _events[_unknown[i]] = merged[i].Text;
        }
    }

    private int AddNew(ReadOnlySpan<char> key, ReadOnlySpan<char> message)
    {
        var template = Template.OfMessage(message);
        int found = known?.Find(template) ?? -1;
        int number = Append(template, found < 0 ? template.Text : known!.Texts[found]);
        if (found < 0)
        {
            _unknown.Add(number);
        }
        _numbers.Add(key.ToString(), number);
        return number;
    }

    public int AddStated(string text)
    {
        if (_statedNumbers.TryFind(text, out int number))
        {
            return number;
        }

        string masked = Secrets.Mask(text);
        if (!_statedNumbers.TryFind(masked, out number))
        {
            number = Append(null, masked);
            _statedNumbers.Add(masked, number);
        }
        return number;
    }

    private int Append(Template? template, string text)
    {
        _characters += template?.Text.Length ?? text.Length;
        if (Count == MostShapes || _characters * BytesPerCharacter > Limits.Memory)
        {
            throw Fault.Limit(
                "TooManyEvents",
                $"The log has more than {Count:N0} kinds of message, which is too many to find events in. "
                    + $"Name the part that tells the event with -Pattern, as in '(?<Event>\\w+):'."
            );
        }
        _templates.Add(template);
        _events.Add(text);
        return Count - 1;
    }
}
