using System.Xml;

namespace SequenceModels.Reading;

/// <summary>
/// Cuts the text into events, and parses each apart. So an event is given as soon as it has arrived, no enclosing
/// element is needed, and a damaged event costs no other.
/// </summary>
internal sealed class EventXmlReader(TextInput text, RecordStream stream) : RecordReader
{
    /// <summary>Windows allows an event 64 KB, which its rendering may multiply.</summary>
    public const int LongestEvent = 1 << 22;
    private const string StartTag = "<Event";
    private const string EndTag = "</Event>";
    private const string DocumentType = "<!DOCTYPE";
    private readonly ExportedEntries _entries = new(text, stream);
    private char[] _buffer = new char[TextDecoder.BlockSize];
    private int _at;
    private int _end;

    /// <summary>How far the event at <see cref="_at"/> has been searched for its end; 0 between events.</summary>
    private int _searched;
    private long _line = text.FirstLine;

    public override string Layout => ", of Windows events in XML";

    private Span<char> Rest => _buffer.AsSpan(_at.._end);

    private Place Place => new(text.Name, text.NumberOf(_line));

    public override void ReadAvailable()
    {
        while (Refill())
        {
            while ((_searched > 0 || FindStart()) && FindEnd() is > 0 and var length)
            {
                Parse(Rest[..length]);
                Advance(length);
                _searched = 0;
            }
        }
    }

    public override void Finish()
    {
        if (_searched > 0)
        {
            stream.Work.Warn($"The last event, at {Place}, is cut short and was left out.");
        }
    }

    /// <summary>Other names begin alike, such as Events and EventData.</summary>
    private static int IndexOfStart(ReadOnlySpan<char> xml)
    {
        for (int at = 0; xml[at..].IndexOf(StartTag) is >= 0 and var found; )
        {
            at += found + StartTag.Length;
            if (xml[at..] is [' ' or '\n' or '\t' or '>', ..])
            {
                return at - StartTag.Length;
            }
        }
        return -1;
    }

    private bool FindStart()
    {
        int start = IndexOfStart(Rest);
        ReadOnlySpan<char> between = start < 0 ? Rest : Rest[..start];
        if (between.Contains(DocumentType, StringComparison.Ordinal))
        {
            throw Fault.Data("InvalidXml", $"'{text.Name}' has a DTD, which is never read. Export the events again.");
        }
        if (between.Contains(EndTag, StringComparison.Ordinal))
        {
            _entries.WarnOnce($"An event after {Place} lacks its start. Such events were left out.");
        }

        // The end of the text may be the first half of a tag.
        int lastTag = between.LastIndexOfAny('<', '>');
        bool isTagCut =
            start < 0 && lastTag >= 0 && between[lastTag] == '<' && between.Length - lastTag < DocumentType.Length;
        Advance(isTagCut ? lastTag : between.Length);
        _searched = start < 0 ? 0 : StartTag.Length;
        return start >= 0;
    }

    /// <summary>
    /// The length of the event, or 0 if its end has not arrived. One that lacks its end stops at the next.
    /// </summary>
    private int FindEnd()
    {
        ReadOnlySpan<char> unsearched = Rest[_searched..];
        int end = unsearched.IndexOf(EndTag);
        int next = IndexOfStart(end < 0 ? unsearched : unsearched[..end]);
        if (next >= 0 || end >= 0)
        {
            return _searched + (next >= 0 ? next : end + EndTag.Length);
        }

        _searched = Math.Max(_searched, Rest.Length - EndTag.Length);
        return 0;
    }

    private void Parse(Span<char> xml)
    {
        // Windows writes the control characters of a value as they are, though XML forbids them.
        foreach (ref char c in xml)
        {
            c = c is (< ' ' and not ('\n' or '\t')) or >= '\uFFFE' ? ' ' : c;
        }

        try
        {
            EventXmlFields.Read(xml.ToString(), _entries.Fields);
        }
        catch (XmlException)
        {
            _entries.Fields.Clear();
            _entries.WarnOnce($"The event at {Place} is not valid XML. Such events were left out.");
            return;
        }
        _entries.Add(_line);
    }

    private void Advance(int length)
    {
        _line += Rest[..length].Count('\n');
        _at += length;
    }

    private bool Refill()
    {
        if (Rest.Length >= LongestEvent)
        {
            throw Fault.Limit(
                "RecordTooLong",
                $"The event at {Place} is longer than {LongestEvent >> 20} million characters, or never ends. "
                    + $"Export the events again."
            );
        }

        if (_at > 0)
        {
            Rest.CopyTo(_buffer);
            _end -= _at;
            _at = 0;
        }
        if (_end == _buffer.Length)
        {
            Array.Resize(ref _buffer, 2 * _end);
        }

        int read = text.Read(_buffer.AsSpan(_end));
        _end += read;
        return read > 0;
    }
}
