using System.Buffers;
using System.Text.RegularExpressions;

namespace SequenceModels.Reports;

/// <summary>
/// The line of each odd step, and which sessions have the addresses in those lines. So a search for an address that
/// the page shows finds all its sessions, and the page gives away no other.
/// </summary>
internal sealed partial class SessionQuotes
{
    /// <summary>Noting more lines of a file than this would take hundreds of megabytes.</summary>
    private const int MostLinesWithAddress = 2_000_000;

    private readonly Dictionary<ReportedSession, string> _lines = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, Dictionary<long, string[]>> _addresses = [];

    public SessionQuotes(IEnumerable<ReportedSession> quoted, IEnumerable<ReportedSession> all, Work work)
    {
        foreach (var file in quoted.Where(session => session.Actual is not null).GroupBy(FileOf))
        {
            if (file.Key is not null)
            {
                ReadLines(file.Key, [.. file], work);
            }
        }

        HashSet<string> shown =
        [
            .. _lines.Values.SelectMany(line => Address().Matches(line), (_, found) => found.Value),
        ];
        if (shown.Count == 0)
        {
            return;
        }

        foreach (SourceFile file in all.Select(FileOf).OfType<SourceFile>().DistinctBy(file => file.Path))
        {
            _addresses[file.Path] = FindAddresses(file, shown, work);
        }
    }

    /// <summary>Whether the addresses were looked for in only the first part of a file.</summary>
    public bool IsCutShort => _addresses.Values.Any(lines => lines.Count == MostLinesWithAddress);

    public string? LineOf(ReportedSession session) => _lines.GetValueOrDefault(session);

    public string[] AddressesOf(Sequence events)
    {
        string[] At(Origin origin) =>
            origin is { Path: { } path, Line: { } line }
                ? _addresses.GetValueOrDefault(path)?.GetValueOrDefault(line) ?? []
                : [];

        return _addresses.Count == 0
            ? []
            : [.. Enumerable.Range(0, events.Length).Select(events.Origins.At).SelectMany(At).Distinct()];
    }

    private static SourceFile? FileOf(ReportedSession session) =>
        session is { Judge: not null, Events: { Length: > 0 } events }
        && events.Origins.FileAt((session.Position ?? 1) - 1) is { } file
            ? file with
            {
                LinesBefore = 0,
            }
            : null;

    private static Dictionary<long, string[]> FindAddresses(SourceFile file, HashSet<string> shown, Work work)
    {
        var anyShown = SearchValues.Create([.. shown], StringComparison.Ordinal);
        var lookup = shown.GetAlternateLookup<ReadOnlySpan<char>>();
        var lines = new Dictionary<long, string[]>();
        bool Note(long number, ReadOnlySpan<char> line)
        {
            if (!line.ContainsAny(anyShown))
            {
                return true;
            }

            foreach (ValueMatch found in Address().EnumerateMatches(line))
            {
                if (lookup.TryGetValue(line.Slice(found.Index, found.Length), out string? address))
                {
                    lines[number] = [.. lines.GetValueOrDefault(number, []).Union([address])];
                }
            }

            return lines.Count < MostLinesWithAddress;
        }

        SourceLines.Walk(file, Note, work);
        return lines;
    }

    /// <summary>Of IPv4, of IPv6 or a network card, and of mail.</summary>
    [GeneratedRegex(
        @"\b(\d{1,3}(\.\d{1,3}){3}"
            + @"|[0-9a-fA-F]{1,4}((:[0-9a-fA-F]{1,4}){4,7}|(:[0-9a-fA-F]{1,4}){0,5}:(:[0-9a-fA-F]{1,4}){1,6})"
            + @"|[\w.+-]{1,64}@[\w-]{1,63}(\.[\w-]{1,63}){1,8})\b",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Address();

    private void ReadLines(SourceFile file, ReportedSession[] sessions, Work work)
    {
        Dictionary<long, string> lines = SourceLines.Read(
            file,
            [.. sessions.Select(session => session.Origin.Line!.Value)],
            work
        );
        foreach (ReportedSession session in sessions)
        {
            if (
                lines.TryGetValue(session.Origin.Line!.Value, out string? line)
                && SourceLines.Holds(line, session.Actual!)
            )
            {
                _lines[session] = SourceLines.Quote(line);
            }
        }
    }
}
