using System.Text;
using System.Xml;

namespace SequenceModels.Reading;

/// <summary>Reads the XML of one Windows event as fields, which have the names that Get-WinEvent gives them.</summary>
internal sealed class EventXmlFields
{
    private const int MostDepth = 64;

    /// <summary>Goes before the name of a value where that would hide a field of every event.</summary>
    private const string DataPrefix = "Data.";

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        CheckCharacters = false,
        IgnoreWhitespace = true,
    };

    /// <summary>For each element of System that matters: its field, and the attribute with the value, if any.</summary>
    private static readonly ILookup<string, (string Field, string? Attribute)> SystemFields = new (
        string Element,
        string Field,
        string? Attribute
    )[]
    {
        ("Provider", WindowsEvent.Provider, "Name"),
        ("EventID", WindowsEvent.Id, null),
        ("Level", LogField.Level, null),
        ("Task", "Task", null),
        ("Opcode", "Opcode", null),
        ("Keywords", "Keywords", null),
        ("TimeCreated", WindowsEvent.Time, "SystemTime"),
        ("EventRecordID", "RecordId", null),
        ("Correlation", "ActivityId", "ActivityID"),
        ("Execution", LogField.Pid, "ProcessID"),
        ("Execution", "ThreadId", "ThreadID"),
        ("Channel", "LogName", null),
        ("Computer", WindowsEvent.Machine, null),
        ("Security", "UserId", "UserID"),
    }.ToLookup(known => known.Element, known => (known.Field, known.Attribute));

    private static readonly HashSet<string> TakenNames = new(
        LogField.Common.Concat(SystemNames),
        StringComparer.OrdinalIgnoreCase
    );
    private readonly FieldSet _fields;
    private readonly StringBuilder _values = new();
    private string _section = "";

    /// <summary>The field that the next text belongs to; null if it is not kept.</summary>
    private string? _name;
    private int _unnamed;

    private EventXmlFields(FieldSet fields) => _fields = fields;

    public static IEnumerable<string> SystemNames =>
        SystemFields.SelectMany(element => element).Select(known => known.Field);

    private bool IsInData => _section is "EventData" or "UserData";

    /// <exception cref="XmlException">The event is not valid.</exception>
    public static void Read(string xml, FieldSet fields) => new EventXmlFields(fields).Read(xml);

    private void Read(string xml)
    {
        // These make the fields known as an event's, even where it lacks them.
        _fields.Add(WindowsEvent.Time, "");
        _fields.Add(WindowsEvent.Provider, "");

        using var reader = XmlReader.Create(new StringReader(xml), Settings);
        while (reader.Read() && _fields.Count < JsonFields.MostFields)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                BeginElement(reader);
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && _name is not null)
            {
                AddText(_name, reader.Value.AsSpan().Trim());
            }
        }

        if (_fields[WindowsEvent.Id].IsEmpty)
        {
            throw new XmlException("It has no EventID.");
        }
        if (_fields[LogField.Message].IsEmpty)
        {
            _fields.Add(LogField.Message, _values.ToString());
        }
    }

    private void BeginElement(XmlReader reader)
    {
        _name = null;
        if (reader.Depth > MostDepth)
        {
            throw new XmlException("It is nested too deeply.");
        }

        if (reader.Depth <= 1)
        {
            _section = reader.LocalName;
        }
        else if (_section == "System")
        {
            foreach (var (field, attribute) in SystemFields[reader.LocalName])
            {
                _name = attribute is null ? field : null;
                _fields.Add(field, attribute is null ? "" : reader.GetAttribute(attribute));
            }
        }
        else if (IsInData)
        {
            string name =
                reader.LocalName == "Data"
                    ? reader.GetAttribute("Name") ?? Invariant($"Data{++_unnamed}")
                    : reader.LocalName;
            _name = _fields.Share(TakenNames.Contains(name) ? DataPrefix + name : name);
        }
        else if (_section == "RenderingInfo" && reader.LocalName == "Message")
        {
            _name = LogField.Message;
        }
    }

    private void AddText(string name, ReadOnlySpan<char> value)
    {
        _fields.Add(name, value);
        if (IsInData)
        {
            _values.Append(_values.Length > 0 ? " " : "").Append(name).Append('=').Append(value);
        }
    }
}
