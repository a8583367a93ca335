using SequenceModels.Logs;

namespace SequenceModels.Commands.Logs;

/// <summary>
/// Tells the user something that is neither output nor a warning. -InformationAction Ignore silences it.
/// </summary>
internal static class Notes
{
    private const int MostNamedFiles = 3;

    public static void Show(PSCmdlet cmdlet, string text) =>
        cmdlet.WriteInformation(new HostInformationMessage { Message = SafeText.Escape(text) }, ["PSHOST"]);

    /// <summary>
    /// The Import-Sequence command that reads the same sessions, with the paths as the user gave them.
    /// </summary>
    public static string CommandFor(PSCmdlet cmdlet, LogReading reading, string[] files)
    {
        Dictionary<string, object> bound = cmdlet.MyInvocation.BoundParameters;
        string[]? given = (bound.GetValueOrDefault("Path") ?? bound.GetValueOrDefault("LiteralPath")) as string[];
        string command = reading.CommandFor(given ?? files.Take(MostNamedFiles));
        return bound.ContainsKey("LiteralPath") ? command.Insert(command.IndexOf(' '), " -LiteralPath") : command;
    }
}
