namespace SequenceModels.Reading;

/// <summary>The names of the columns that every log has, and of those that web logs add.</summary>
internal static class LogField
{
    public const string Time = "Time";
    public const string Host = "Host";
    public const string Process = "Process";
    public const string Pid = "Pid";
    public const string Level = "Level";
    public const string Event = "Event";
    public const string Message = "Message";
    public const string Path = "Path";
    public const string Line = "Line";
    public const string Client = "Client";
    public const string Method = "Method";
    public const string UriPath = "UriPath";
    public const string Status = "Status";

    /// <summary>In seconds.</summary>
    public const string Duration = "Duration";

    public static IReadOnlyList<string> Common { get; } = [Time, Host, Process, Pid, Level, Event, Message, Path, Line];

    public static bool Is(string name, string field) => name.Equals(field, StringComparison.OrdinalIgnoreCase);
}
