using System.Globalization;
using System.Text.Json.Nodes;
using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

/// <summary>
/// Reads what Get-WinEvent and Get-EventLog emit. It goes by their properties, so that objects from another machine,
/// from Import-Clixml and from Select-Object are known too.
/// </summary>
internal static class WindowsEventObjects
{
    public static bool Is(object? item) =>
        Values.Unwrap(item) is not (null or string or ValueType or Rows.LogRow)
        && WindowsEvent.HasNames(name => PSObject.AsPSObject(item).Properties[name] is not null);

    public static void Fill(object item, LogEntry entry, LogClock clock)
    {
        entry.Clear();
        foreach (var (name, text) in FieldsOf(item))
        {
            entry.Fields.Add(name, text);
        }
        WindowsEvent.TryInterpret(entry, clock);
    }

    /// <summary>The event as a line of an export, for a cmdlet that holds its input as lines.</summary>
    public static string ToLine(object item) =>
        new JsonObject(
            FieldsOf(item).Select(field => KeyValuePair.Create(field.Name, (JsonNode?)field.Text))
        ).ToJsonString();

    private static IEnumerable<(string Name, string Text)> FieldsOf(object item) =>
        WindowsEvent
            .Properties.Select(name => (name, Property: PSObject.AsPSObject(item).Properties[name]))
            .Where(known => known.Property is not null)
            .Select(known => (known.name, TextOf(known.Property)));

    private static string TextOf(PSPropertyInfo property)
    {
        try
        {
            return Values.Unwrap(property.Value) switch
            {
                // A local time is written with its offset, and so means the same moment as in the XML.
                DateTime time => time.ToString("o", CultureInfo.InvariantCulture),
                DateTimeOffset time => time.ToString("o", CultureInfo.InvariantCulture),
                var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
            };
        }
        catch (GetValueException)
        {
            // Display names come from the provider, which may not be installed.
            return "";
        }
    }
}
