namespace SequenceModels.Reports;

/// <summary>Names the files of a report, each with its folder only if another has the same name.</summary>
internal sealed class FileNames
{
    private readonly Dictionary<string, string> _names;

    public FileNames(IEnumerable<string?> paths)
    {
        string[] distinct = [.. paths.OfType<string>().Distinct()];
        ILookup<string, string> byName = distinct.ToLookup(LastPart);
        _names = distinct.ToDictionary(
            path => path,
            path => byName[LastPart(path)].Count() == 1 ? LastPart(path) : path
        );
    }

    public IReadOnlyCollection<string> All => _names.Values;

    public string Of(string path) => _names.GetValueOrDefault(path) ?? LastPart(path);

    /// <summary>Such as "app.log, line 12"; empty if neither is known.</summary>
    public string PlaceOf(Origin origin)
    {
        string? file = origin.Path is null ? null : Of(origin.Path);
        string? line = origin.Line is null ? null : Invariant($"line {origin.Line:N0}");
        return string.Join(", ", new[] { file, line }.OfType<string>());
    }

    // The path may be one of another operating system.
    private static string LastPart(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];
}
