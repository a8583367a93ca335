using System.Globalization;
using static SequenceModels.Reports.ReportText;

namespace SequenceModels.Reports;

/// <summary>
/// The JSON behind the table of sessions, which table.js reads. It fills a given room, the most unusual sessions
/// first: with their rows, then with their events, and then with the times and lines of those.
/// </summary>
internal sealed class TableData
{
    private const int MostEvents = 300;
    private const int MostWithSource = 1000;

    // The rows leave at least this much room for events.
    private const long LeastEventBytes = 500_000;
    private readonly ReportContent _content;
    private readonly long _firstSecond;
    private readonly JsonList _texts = new();
    private readonly JsonList _findings = new();
    private readonly JsonList _rows = new();
    private readonly JsonList _runs = new();
    private readonly JsonList _details = new();
    private readonly JsonList _origins = new();
    private readonly Dictionary<string, int> _textIndexes = [];
    private readonly LikeSessions _likes;
    private readonly SessionQuotes _quotes;

    public TableData(ReportContent content, long room, bool quotesSource, Work work)
    {
        _content = content;
        _likes = new LikeSessions(content);
        _firstSecond = BarAxis.Seconds(content.Sessions.Min(session => session.Origin.Time)) ?? 0;
        var groups = new Dictionary<ReportedSession, int>(ReferenceEqualityComparer.Instance);
        foreach ((int index, FindingGroup group) in content.Groups.Index())
        {
            Array.ForEach(group.Sessions, session => groups[session] = index);
        }
        foreach (ReportedSession session in content.Sessions.TakeWhile(_ => Bytes < room - LeastEventBytes))
        {
            work.Check();
            AddRow(session, groups.GetValueOrDefault(session, -1));
        }

        IEnumerable<ReportedSession> quoted = content.Sessions.Take(quotesSource ? MostWithSource : 0);
        _quotes = new SessionQuotes(quoted.Where(session => session.IsUnusual), content.Sessions, work);
        foreach (ReportedSession session in content.Sessions.Take(RowCount).TakeWhile(_ => Bytes < room))
        {
            work.Report("Writing the sessions", (double)_details.Count / RowCount);
            AddDetail(session);
            if (session.IsUnusual && _origins.Count < MostWithSource)
            {
                AddOrigins(session);
            }
        }

        foreach (
            ReportedSession session in content.Sessions[_origins.Count.._details.Count].TakeWhile(_ => Bytes < room)
        )
        {
            work.Check();
            AddOrigins(session);
        }
    }

    public int RowCount => _rows.Count;

    private long Bytes => _texts.Bytes + _findings.Bytes + _rows.Bytes + _runs.Bytes + _details.Bytes + _origins.Bytes;

    public string ToJson() =>
        Invariant(
            $"{{\"firstSecond\":{_firstSecond},\n\"texts\":{_texts},\n\"findings\":{_findings},\n\"rows\":{_rows},\n"
                + $"\"runs\":{_runs},\n\"details\":{_details},\n\"origins\":{_origins},\n"
                + $"\"sessionCount\":{_content.Sessions.Length},\"zone\":\"{(_content.IsUtc ? "Z" : "")}\","
                + $"\"hasAllAddresses\":{(_quotes.IsCutShort ? "false" : "true")}}}"
        );

    private static double? Round(double? value) =>
        value is null ? null : double.Parse(Invariant($"{value:G4}"), CultureInfo.InvariantCulture);

    /// <summary>The index from which a long session is shown, so that its odd step is in the middle.</summary>
    private static int FirstShown(int length, int? position) =>
        Math.Clamp((position ?? 0) - MostEvents / 2, 0, Math.Max(0, length - MostEvents));

    private int? Text(string? text)
    {
        if (text is null)
        {
            return null;
        }
        if (!_textIndexes.TryGetValue(text, out int index))
        {
            index = _texts.IndexOf(Plain(text));
            _textIndexes[text] = index;
        }
        return index;
    }

    private long? Second(Origin origin) => BarAxis.Seconds(origin.Time) - _firstSecond;

    /// <summary>A row holds what is the session's own, and points to what it may share with others.</summary>
    private void AddRow(ReportedSession session, int group)
    {
        string? path = session.Origin.Path;
        object?[] finding =
        [
            group,
            session.IsAnomaly,
            Text(session.Kind),
            session.IsUnusual ? Text(KindName(session.Kind)) : null,
            Text(session.Reason),
            Text(session.Actual),
            Text(session.Expected),
            session.Position,
            path is null ? null : Text(_content.Files.Of(path)),
        ];
        object?[] row =
        [
            Plain(session.Id),
            _findings.IndexOf(finding),
            Round(session.Score),
            Round(session.PValue),
            session.Length,
            Second(session.Origin),
            session.Origin.Line,
            _likes.NumberOf(session, group),
        ];
        _rows.Append(row);
    }

    private void AddDetail(ReportedSession session)
    {
        if (session.Details is not { } verdict)
        {
            _details.Append(null);
            return;
        }

        Sequence events = verdict.Sequence;
        string[] addresses = _quotes.AddressesOf(events);
        List<object?> detail =
        [
            Run(session.IsUnusual ? verdict.GetRespeltSequence() : events, session),
            Array.ConvertAll(addresses, Text),
        ];

        // Finding the nearest session is a search, which only the unusual ones are worth.
        if (session.IsUnusual)
        {
            Sequence nearest = verdict.GetNearest();
            StepMark? mark = StepMark.Of(session);
            detail.Add(Run(nearest, session));
            detail.Add(Text(NameOf(_likes.FindNormal(nearest))));
            detail.Add(Text(_quotes.LineOf(session)));
            detail.Add(Text(mark?.Had));
            detail.Add(Text(mark?.Usual));
        }

        _details.Append(detail);
    }

    /// <summary>The id of a normal session, and where it begins.</summary>
    private string? NameOf(ReportedSession? normal)
    {
        if (normal?.Events is not { Length: > 0 } events)
        {
            return normal?.Id;
        }

        string place = _content.Files.PlaceOf(events.Origins.At(0));
        return place.Length == 0 ? normal.Id : $"{normal.Id} ({place})";
    }

    /// <summary>The seconds and the lines of the shown events, each counted from the row's own to save room.</summary>
    private void AddOrigins(ReportedSession session)
    {
        Origin own = session.Origin;
        Origin[] origins = session.Events is { } events ? [.. Shown(events, session).Select(events.Origins.At)] : [];
        long?[] seconds = Array.ConvertAll(origins, origin => Second(origin) - (Second(own) ?? 0));
        long?[] lines = Array.ConvertAll(origins, origin => origin.Path == own.Path ? origin.Line - own.Line : null);
        _origins.Append(
            new[] { seconds, lines }.Select(values => values.Any(value => value is not null) ? values : [])
        );
    }

    private static IEnumerable<int> Shown(Sequence events, ReportedSession session) =>
        Enumerable.Range(FirstShown(events.Length, session.Position), Math.Min(events.Length, MostEvents));

    /// <summary>
    /// The index of a run of events: the session's length, the index of the first shown, and their texts.
    /// </summary>
    private int Run(Sequence events, ReportedSession session)
    {
        (Alphabet alphabet, ushort[] codes) = events.Coded;
        int?[] run =
        [
            events.Length,
            FirstShown(events.Length, session.Position),
            .. Shown(events, session)
                .Select(index => codes[index] == Symbol.Gap ? null : Text(alphabet.Texts[codes[index]])),
        ];
        return _runs.IndexOf(run);
    }
}
