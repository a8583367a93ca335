using System.Collections.ObjectModel;
using SequenceModels.Reading;

namespace SequenceModels.Binding;

/// <summary>Binds -Path, -LiteralPath and -StatePath for a cmdlet that follows files, which need not exist yet.</summary>
internal sealed class FollowedPaths(PSCmdlet cmdlet, string[]? paths, string[]? literalPaths)
{
    public LogLocation[] Locations { get; } =
    [
        .. (paths ?? []).Select(path => Locate(cmdlet.SessionState, path, isLiteral: false)),
        .. (literalPaths ?? []).Select(path => Locate(cmdlet.SessionState, path, isLiteral: true)),
    ];

    /// <summary>Locks the state; null without -StatePath.</summary>
    /// <inheritdoc cref="StateOwner" path="/param"/>
    public StateFile? OpenState(string? statePath, ulong baseline, ulong settings)
    {
        if (statePath is null)
        {
            return null;
        }

        string[] followed = [.. Locations.Select(location => location.Text)];
        string path = Paths.Literal(cmdlet.SessionState, statePath);
        return followed.Contains(path)
            ? throw Fault.Argument("InvalidPath", $"-StatePath names the log itself. Give a file of its own.")
            : new StateFile(path, new StateOwner(cmdlet.MyInvocation.MyCommand.Name, followed, baseline, settings));
    }

    private static LogLocation Locate(SessionState session, string path, bool isLiteral)
    {
        string full = Paths.Literal(session, path);
        if (Directory.Exists(full))
        {
            throw Fault.Argument("PathIsFolder", $"'{full}' is a folder. Name a file, or several with a wildcard.");
        }

        if (isLiteral || File.Exists(full) || !WildcardPattern.ContainsWildcardCharacters(path))
        {
            return SpecialFile.IsAt(full) || Packings.WithoutExtension(full) != full
                ? throw Fault.Argument(
                    "CannotFollow",
                    $"Only a plain text file can be followed, which '{full}' is not. "
                        + $"Leave out -Wait and -StatePath, or pipe in its lines."
                )
                : LogLocation.OfFile(full);
        }

        string folder = Path.GetDirectoryName(full)!;
        var name = WildcardPattern.Get(Path.GetFileName(full), WildcardOptions.IgnoreCase);
        bool matchesHidden = Path.GetFileName(full).StartsWith('.');
        bool hasWildFolder = WildcardPattern.ContainsWildcardCharacters(Path.GetDirectoryName(path));
        try
        {
            name.IsMatch("");
        }
        catch (WildcardPatternException error)
        {
            throw Fault.Argument("InvalidPath", $"'{path}' is not a usable path: {error.Message}");
        }

        return new LogLocation(
            full,
            () => hasWildFolder ? Resolve(session, folder) : [folder],
            own => name.IsMatch(own) && (matchesHidden || !own.StartsWith('.'))
        );
    }

    private static Collection<string> Resolve(SessionState session, string folders)
    {
        try
        {
            return session.Path.GetResolvedProviderPathFromPSPath(folders, out _);
        }
        catch (Exception error) when (error is ItemNotFoundException or WildcardPatternException)
        {
            return [];
        }
    }
}
