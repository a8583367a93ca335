using SequenceModels.Reading;

namespace SequenceModels.Commands.Data;

/// <summary>
/// Holds the matches of Select-String back where they may come from a rotated log, since a listing gives app.log.10
/// before app.log.2. Other input is not held.
/// </summary>
internal sealed class RotatedMatches
{
    private readonly List<(string Path, object? Row)> _held = [];

    /// <summary>By folder, the families of names that several of its files have.</summary>
    private readonly Dictionary<string, HashSet<string>> _families = [];
    private string? _lastPath;

    public bool TryHold(object? row)
    {
        string path = LogArguments.IsMatch(row)
            ? PSObject.AsPSObject(row).Properties["Path"].Value as string ?? ""
            : "";
        bool holds = _held.Count > 0 || (path != _lastPath && HasSiblings(path));
        _lastPath = path;
        if (holds)
        {
            _held.Add((path, row));
        }
        return holds;
    }

    /// <summary>
    /// What was held, oldest part first. If the files' matches were mixed, their order is the user's own.
    /// </summary>
    public object?[] Release(ImportOptions options, Work work)
    {
        ILookup<string, object?> byPath = _held.ToLookup(match => match.Path, match => match.Row);
        int changes = _held.Zip(_held.Skip(1)).Count(pair => pair.First.Path != pair.Second.Path);
        object?[] rows =
            changes >= byPath.Count
                ? [.. _held.Select(match => match.Row)]
                :
                [
                    .. InputSet
                        .InOrder(byPath.Select(file => file.Key), options, new LogFiles(), work)
                        .SelectMany(path => byPath[path]),
                ];
        _held.Clear();
        return rows;
    }

    private bool HasSiblings(string path)
    {
        if (!Path.IsPathRooted(path) || Path.GetDirectoryName(path) is not { } folder || !Directory.Exists(folder))
        {
            return false;
        }

        if (!_families.TryGetValue(folder, out HashSet<string>? families))
        {
            IEnumerable<string> files = Directory.EnumerateFiles(
                folder,
                "*",
                new EnumerationOptions { IgnoreInaccessible = true }
            );
            families =
            [
                .. files
                    .CountBy(file => PartName.Of(file).Family)
                    .Where(family => family.Value > 1)
                    .Select(family => family.Key),
            ];
            _families[folder] = families;
        }
        return families.Contains(PartName.Of(path).Family);
    }
}
