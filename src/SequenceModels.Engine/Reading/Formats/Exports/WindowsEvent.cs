namespace SequenceModels.Reading;

/// <summary>
/// An event of Windows, in the property names of Get-WinEvent or Get-EventLog. Its id is the event, since its message
/// may be missing and is in the language of the machine.
/// </summary>
internal static class WindowsEvent
{
    public const string Id = "Id";
    public const string Time = "TimeCreated";
    public const string Provider = "ProviderName";
    public const string Machine = "MachineName";

    /// <summary>The properties that hold one plain value.</summary>
    public static IReadOnlyList<string> Properties { get; } =
    [
        Id,
        Time,
        Provider,
        Machine,
        "LogName",
        "RecordId",
        "ProcessId",
        "ThreadId",
        "UserId",
        "ActivityId",
        "Keywords",
        "Task",
        "Opcode",
        "LevelDisplayName",
        "TaskDisplayName",
        "OpcodeDisplayName",
        "ContainerLog",
        "EventID",
        "TimeGenerated",
        "Source",
        "EntryType",
        "UserName",
        LogField.Level,
        LogField.Message,
    ];

    /// <summary>Whether a record's names are those of an event, of which a user may have selected only a few.</summary>
    public static bool HasNames(Func<string, bool> has)
    {
        if (!has(Id))
        {
            return has("EventID") && has("TimeGenerated");
        }

        return has(Provider)
            ? has(Time) || has("RecordId")
            : has(Time) && (has("LevelDisplayName") || has("LogName") || has(LogField.Message));
    }

    /// <summary>Whether the fields are an event's. If so, the common ones were added.</summary>
    public static bool TryInterpret(LogEntry entry, LogClock clock)
    {
        FieldSet fields = entry.Fields;
        if (!HasNames(name => fields.IndexOf(name) >= 0))
        {
            return false;
        }

        entry.StatedEvent = PlainId(ExportedEntries.FirstOf(fields, Id, "EventID"));
        entry.Time = clock.Read(ExportedEntries.FirstOf(fields, Time, "TimeGenerated"));
        fields.Add(LogField.Level, LevelOf(fields));
        fields.Add(LogField.Host, ExportedEntries.FirstOf(fields, Machine, "Computer"));
        fields.Add(LogField.Process, ExportedEntries.FirstOf(fields, Provider, "Source"));
        fields.Add(LogField.Pid, ExportedEntries.FirstOf(fields, LogField.Pid, "ProcessId"));
        if (fields[LogField.Message].IsEmpty)
        {
            fields.Add(LogField.Message, $"Event {entry.StatedEvent}");
        }
        return true;
    }

    /// <summary>An id is a whole number, however a spreadsheet has saved it: 7036.0, 7,036 or 7.036.</summary>
    private static string PlainId(ReadOnlySpan<char> id)
    {
        foreach (char mark in ".,")
        {
            if (
                id.ContainsAnyExceptInRange('0', '9')
                && NumberText.TryParse(id, mark, out double number)
                && double.IsInteger(number)
            )
            {
                return Symbol.Text(number);
            }
        }
        return id.ToString();
    }

    /// <summary>
    /// The number means the same in every language. Event Viewer shows 0, which audits have, as information.
    /// </summary>
    private static ReadOnlySpan<char> LevelOf(FieldSet fields) =>
        fields[LogField.Level] switch
        {
            "1" => "Critical",
            "2" => "Error",
            "3" => "Warning",
            "0" or "4" => "Information",
            "5" => "Verbose",
            _ => ExportedEntries.FirstOf(fields, "LevelDisplayName", "EventLevelName") is { IsEmpty: false } name
                ? name
                : EntryTypeOf(fields),
        };

    /// <summary>Get-EventLog has numbers of its own, which show in JSON.</summary>
    private static ReadOnlySpan<char> EntryTypeOf(FieldSet fields) =>
        fields["EntryType"] switch
        {
            "1" => "Error",
            "2" => "Warning",
            "0" or "4" => "Information",
            "8" => "SuccessAudit",
            "16" => "FailureAudit",
            _ => ExportedEntries.FirstOf(fields, "EntryType", LogField.Level),
        };
}
