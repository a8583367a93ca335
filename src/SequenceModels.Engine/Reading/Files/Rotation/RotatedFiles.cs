namespace SequenceModels.Reading;

/// <summary>
/// What names alone tell of the logs that files belong to. <see cref="LogParts"/> also reads their times.
/// </summary>
internal static class RotatedFiles
{
    /// <summary>The parts of each log together, oldest first. The logs stay in the order given.</summary>
    public static string[] InOrder(IEnumerable<string> paths) =>
        [.. paths.Select(PartName.Of).GroupBy(part => part.Log).SelectMany(PartName.InOrder).Select(part => part.Path)];

    /// <summary>The path that all the parts of a log have in common.</summary>
    public static string LogOf(string path) => PartName.Of(path).Log;

    /// <summary>Whether a name is that of a log, whatever the file holds.</summary>
    public static bool HasLogName(string path)
    {
        string name = Path.GetFileName(LogOf(path)).ToUpperInvariant();
        return name is "MESSAGES" or "SYSLOG" or "SECURE" or "MAILLOG"
            || name.EndsWith(".LOG", StringComparison.Ordinal)
            || name.EndsWith("_LOG", StringComparison.Ordinal);
    }
}
