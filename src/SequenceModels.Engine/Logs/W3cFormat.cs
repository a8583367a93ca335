namespace SequenceModels.Logs;

/// <summary>
/// The W3C extended format of IIS, CloudFront and others. Each #Fields line names the values below it.
/// </summary>
internal sealed class W3cFormat
{
    private const string FieldsDirective = "#Fields:";
    private static readonly string[] Directives =
    [
        FieldsDirective,
        "#Software:",
        "#Version:",
        "#Date:",
        "#Start-Date:",
        "#End-Date:",
        "#Remark:",
    ];
    private static readonly (string Common, string Own)[] CommonNames =
    [
        (LogField.Client, "c-ip"),
        (LogField.Status, "sc-status"),
        (LogField.Host, "s-computername"),
    ];
    private string[] _names = [];
    private string _date = "";

    public static bool IsDirective(ReadOnlySpan<char> line)
    {
        foreach (string directive in Directives)
        {
            if (line.StartsWith(directive, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }
        return false;
    }

    public bool TryReadDirective(ReadOnlySpan<char> line)
    {
        if (line.StartsWith(FieldsDirective, StringComparison.OrdinalIgnoreCase))
        {
            _names = line[FieldsDirective.Length..]
                .ToString()
                .Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);
        }
        else if (line.StartsWith("#Date:", StringComparison.OrdinalIgnoreCase))
        {
            _date = new LineScanner(line["#Date:".Length..]).Word().ToString();
        }
        return _names.Length > 0 || IsDirective(line);
    }

    /// <summary>A line with another number of values than there are names is not of this format.</summary>
    public bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (_names.Length == 0)
        {
            return false;
        }
        FieldSet fields = entry.Fields;
        var scanner = new LineScanner(line);
        while (fields.Count < _names.Length && !scanner.Rest.IsEmpty)
        {
            fields.Add(_names[fields.Count], LineScanner.Known(scanner.Value()));
        }
        if (fields.Count < _names.Length || !scanner.Rest.IsEmpty)
        {
            fields.Clear();
            return false;
        }
        ReadOnlySpan<char> date = fields["date"].IsEmpty ? _date : fields["date"];
        // The format's times are in UTC.
        if (clock.Read($"{date} {fields["time"]}".AsSpan().Trim()) is { } time)
        {
            entry.Time = DateTime.SpecifyKind(time, DateTimeKind.Utc);
        }
        foreach (var (common, own) in CommonNames)
        {
            fields.Add(common, fields[own]);
        }
        ReadOnlySpan<char> target = fields["cs-uri-stem"].IsEmpty ? fields["cs-uri"] : fields["cs-uri-stem"];
        if (!target.IsEmpty)
        {
            WebFormat.AddRequest(entry, fields["cs-method"], target);
        }
        fields.Add(LogField.Message, line);
        return true;
    }
}
