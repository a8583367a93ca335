namespace SequenceModels.Reading;

/// <summary>
/// A call that AWS CloudTrail recorded, as its log files and lookup-events write it, or with the spaced names of its
/// console's CSV. The name of the call is the event.
/// </summary>
internal static class CloudTrailEvent
{
    /// <summary>The property of a log file that holds the events.</summary>
    public const string Wrapper = "Records";

    /// <summary>A record is known by its first names too, since a long identity may stand before its call.</summary>
    public static bool HasNames(Func<string, bool> has) =>
        (has("eventName") && has("eventSource") && has("eventTime"))
        || (has("Event name") && has("Event source") && has("Event time"))
        || (has("eventVersion") && has("userIdentity"));

    /// <summary>Whether the fields are a call's. If so, the common ones were added.</summary>
    public static bool TryInterpret(LogEntry entry, LogClock clock)
    {
        FieldSet fields = entry.Fields;
        if (!HasNames(name => fields.IndexOf(name) >= 0))
        {
            return false;
        }

        string call = ExportedEntries.FirstOf(fields, "eventName", "Event name").ToString();
        string code = ExportedEntries.FirstOf(fields, "errorCode", "Error code").ToString();
        string failure = $"{code} {fields["errorMessage"]}".Trim();

        entry.StatedEvent = call;
        entry.Time = clock.Read(ExportedEntries.FirstOf(fields, "eventTime", "Event time"));
        fields.Add(LogField.Message, failure.Length == 0 ? call : $"{call} failed: {failure}");
        fields.Add(LogField.Level, failure.Length == 0 ? "info" : "error");
        fields.Add(LogField.Process, ExportedEntries.FirstOf(fields, "eventSource", "Event source"));
        fields.Add(LogField.Client, ExportedEntries.FirstOf(fields, "sourceIPAddress", "Source IP address"));
        fields.Add(
            "User",
            ExportedEntries.FirstOf(
                fields,
                "userIdentity.userName",
                "userIdentity.arn",
                "userIdentity.invokedBy",
                "Username",
                "User name"
            )
        );
        return true;
    }
}
