using System.Xml;

namespace SequenceModels.Reading;

/// <summary>
/// Streams an event log of IEEE 1849 (XES). Each trace is a sequence. The columns are its events' attributes, and its
/// own with "case:" in front.
/// </summary>
internal sealed class XesReader(TextInput file, ColumnOptions options, RecordSink sink, Work work) : RecordReader
{
    private const string NameKey = "concept:name";
    private const string TimeKey = "time:timestamp";
    private const string StageKey = "lifecycle:transition";
    private const string CasePrefix = "case:";
    private const int MostDepth = 64;
    private readonly XesClassifiers _classifiers = new();
    private readonly string[] _wanted = [.. options.AllNames];
    private readonly FieldSet _trace = new();
    private readonly FieldSet _event = new();
    private bool _hasBegun;
    private RecordColumns? _columns;

    // The activities of the present trace that have started, until one has been seen to go on.
    private HashSet<string>? _started;

    /// <summary>The attributes of the standard's own extensions that most logs have.</summary>
    public static string[] StandardColumns => [NameKey, StageKey, "org:resource", TimeKey, CasePrefix + NameKey];

    /// <summary>XmlReader cannot pause inside a document, so text that goes on is read when it has ended.</summary>
    public override void ReadAvailable()
    {
        if (file.IsOpen)
        {
            return;
        }
        var text = new MeteredReader(file);
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        sink.NoteNumbers('.', hasSemicolons: false);
        try
        {
            using var reader = XmlReader.Create(text, settings);
            Read(reader, text);
        }
        catch (XmlException error)
        {
            string cause = error.Message.Contains("DTD", StringComparison.Ordinal)
                ? "It has a DTD, which is never read."
                : SafeText.Shorten(error.Message, 200);
            throw Fault.Data("InvalidXes", $"'{file.Name}' is not valid XES. {cause} Export it again.");
        }
        _columns?.RequireFound(file.Name);
    }

    private void Read(XmlReader reader, MeteredReader text)
    {
        // The elements that enclose the present one, by depth. Attributes of attributes are passed over.
        var open = new string[MostDepth];
        Place place = default;
        while (reader.Read())
        {
            text.Reset();
            if (reader.NodeType == XmlNodeType.Element)
            {
                if (reader.Depth >= MostDepth)
                {
                    throw new XmlException($"Its elements are nested more than {MostDepth} deep.");
                }
                open[reader.Depth] = reader.LocalName;
                if (reader.LocalName == "event")
                {
                    place = new Place(file.Name, file.FirstLine - 1 + ((IXmlLineInfo)reader).LineNumber);
                    _event.Clear();
                }
                else if (reader.LocalName == "classifier" && reader.GetAttribute("scope") != "trace")
                {
                    _classifiers.Declare(reader.GetAttribute("name"), reader.GetAttribute("keys"));
                }
                else if (reader.Depth > 0 && reader.GetAttribute("key") is { } key)
                {
                    AddAttribute(open[reader.Depth - 1], key, reader.GetAttribute("value"));
                }
            }
            bool ends = reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement;
            if (ends && reader.LocalName == "event")
            {
                AddEvent(place);
            }
            else if (reader.LocalName == "trace")
            {
                _trace.Clear();
                _started?.Clear();
                _hasBegun = false;
            }
        }
    }

    /// <summary>Only the wanted attributes of a trace are kept, as each of its events takes a copy of them.</summary>
    private void AddAttribute(string owner, string key, string? value)
    {
        ReadOnlySpan<char> text = value.AsSpan().Trim();
        if (owner == "event" && (_event.Count < JsonFields.MostFields && _event.TextLength < MeteredReader.LongestNode))
        {
            _event.Add(key, text);
        }
        else if (
            owner == "trace"
            && _trace.IndexOf(CasePrefix + key) < 0
            && (key == NameKey || _wanted.Contains(CasePrefix + key, StringComparer.OrdinalIgnoreCase))
        )
        {
            _trace.Add(CasePrefix + key, text);
        }
    }

    private void AddEvent(Place place)
    {
        if (!_hasBegun)
        {
            ReadOnlySpan<char> id = _trace[CasePrefix + NameKey];
            sink.BeginPart(id.IsEmpty ? null : id.ToString());
        }
        _hasBegun = true;

        for (int i = 0; i < _trace.Count; i++)
        {
            _event.Add(_trace.NameAt(i), _trace.ValueAt(i));
        }

        _columns ??= ChooseColumns();
        foreach (string name in _columns.Names)
        {
            _classifiers.AddColumn(name, _event);
        }
        WarnOfStages(place);

        bool hasTime = StampReader.Read(_event[TimeKey], out Stamp stamp) > 0;
        sink.Add(_columns.Take(_event, file, place.Number, hasTime ? stamp.ToTime(DateOrder.MonthFirst) : null));
    }

    /// <summary>Where the first event has no name, the log's first classifier says what tells events apart.</summary>
    private RecordColumns ChooseColumns()
    {
        string[] classifiers = [.. _classifiers.Names];
        string column = _event.IndexOf(NameKey) < 0 && classifiers is [var first, ..] ? first : NameKey;
        if (options.Columns.Count == 0 && column != NameKey && classifiers.Length > 1)
        {
            work.Warn(
                $"The events of '{file.Name}' have no {NameKey}, so the first of its classifiers was read. "
                    + $"Choose among {SafeText.List(classifiers)} with -Column."
            );
        }

        _started = options.Columns.Count == 0 && column == NameKey ? [] : null;
        return new RecordColumns(new DataRecord(options.OrDefault(() => column)) { HasOwnTimes = true }, []);
    }

    /// <summary>An activity that starts and completes ran once, but its name alone shows it twice.</summary>
    private void WarnOfStages(Place place)
    {
        if (_started is null || _event[StageKey].IsEmpty)
        {
            return;
        }

        string activity = _event[NameKey].ToString();
        if (!_event[StageKey].Equals("complete", StringComparison.OrdinalIgnoreCase))
        {
            _started.Add(activity);
        }
        else if (_started.Contains(activity))
        {
            work.Warn(
                $"'{SafeText.Shorten(activity)}' ({place}) has an event for each stage of its lifecycle, "
                    + $"so it seems to run more than once. Give -Column '{NameKey}{XesClassifiers.Joiner}{StageKey}' "
                    + $"to tell the stages apart, or -Column {NameKey} to confirm."
            );
            _started = null;
        }
    }

    /// <summary>XmlReader holds a whole node in memory, however long. This stops it at a limit.</summary>
    private sealed class MeteredReader(TextInput file) : TextReader
    {
        public const int LongestNode = 1 << 22;
        private int _count;

        public void Reset() => _count = 0;

        public override int Read(char[] buffer, int index, int count)
        {
            int read = file.Read(buffer.AsSpan(index, count));
            _count += read;
            return _count <= LongestNode
                ? read
                : throw new XmlException($"An element is longer than {LongestNode >> 20} million characters.");
        }
    }
}
