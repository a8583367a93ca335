using SequenceModels.Reading;

namespace SequenceModels.Logs;

/// <summary>How to read a log or a table: all that the user said, and the rest as it was chosen.</summary>
/// <param name="Options">As Import-Sequence would have them: with the event's column, the key and the time.</param>
internal sealed record LogReading(ImportOptions Options)
{
    /// <summary>The text of <see cref="ImportOptions.Pattern"/>.</summary>
    public string? Pattern { get; init; }

    /// <summary>
    /// Whether the records are rows with columns, rather than entries with a level and a time of their own.
    /// </summary>
    public bool IsTable { get; init; }

    /// <summary>Whether the event's column holds sentences, whose values must be masked.</summary>
    public bool HasMessages { get; init; }

    public string? LevelColumn { get; init; }

    public string? StatusColumn { get; init; }

    /// <summary>Whether the format itself parts the sessions, as XES does.</summary>
    public bool HasOwnSessions { get; init; }

    public bool HasSessions => (HasOwnSessions || Options.Cells.GroupBy.Count > 0) && !HasMessages;

    /// <summary>The place of the level in a record that is read <see cref="ForCounting"/>, or -1.</summary>
    public int LevelCell => LevelColumn is null ? -1 : 1;

    public int StatusCell => StatusColumn is null ? -1 : Math.Max(LevelCell, 0) + 1;

    public LogReading WithKey(string column, string? pattern) =>
        this with
        {
            Pattern = pattern ?? Pattern,
            Options = Options with
            {
                Cells = Options.Cells with { GroupBy = [column] },
                Pattern = pattern is null ? Options.Pattern : new LinePattern(pattern),
            },
        };

    public LogReading WithoutKey() =>
        this with
        {
            HasOwnSessions = false,
            Options = Options with { Cells = Options.Cells with { GroupBy = [] } },
        };

    /// <summary>With all that the user has said in place of what was chosen before.</summary>
    public LogReading Overridden(LogReading given)
    {
        static IReadOnlyList<string> Either(IReadOnlyList<string> first, IReadOnlyList<string> second) =>
            first.Count > 0 ? first : second;

        ImportOptions said = given.Options;
        ColumnOptions cells = said.Cells with
        {
            Columns = Either(said.Cells.Columns, Options.Cells.Columns),
            GroupBy = Either(said.Cells.GroupBy, Options.Cells.GroupBy),
            SortBy = Either(said.Cells.SortBy, Options.Cells.SortBy),
            Attributes = Either(said.Cells.Attributes, Options.Cells.Attributes),
            DateFormat = said.Cells.DateFormat ?? Options.Cells.DateFormat,
            Culture = said.Cells.Culture ?? Options.Cells.Culture,
        };

        // A pattern notes whether it has matched, so each reading has its own.
        string? pattern = given.Pattern ?? Pattern;
        return this with
        {
            Pattern = pattern,
            Options = said with
            {
                Cells = cells,
                Pattern = pattern is null ? said.Pattern : new LinePattern(pattern),
                Format = said.Format ?? Options.Format,
                Delimiter = said.Delimiter ?? Options.Delimiter,
                Encoding = said.Encoding ?? Options.Encoding,
                HasHeader = said.HasHeader ?? Options.HasHeader,
                Skip = said.Skip ?? Options.Skip,
                Sheet = said.Sheet ?? Options.Sheet,
            },
        };
    }

    /// <summary>Without the key, and without a pattern that only finds the key.</summary>
    public ImportOptions ForCounting()
    {
        ColumnOptions cells = Options.Cells;
        bool onlyFindsKey =
            Options.Pattern?.Names is [var only] && cells.GroupBy.Contains(only) && !cells.Columns.Contains(only);
        return Options with
        {
            Pattern = onlyFindsKey ? null : Options.Pattern,
            Cells = cells with
            {
                Columns = [.. cells.Columns, .. new[] { LevelColumn, StatusColumn }.OfType<string>()],
                GroupBy = [],
                Attributes = [],
                SortBy = !IsTable && cells.SortBy is [var time] && LogField.Is(time, LogField.Time) ? [] : cells.SortBy,
            },
        };
    }

    /// <summary>The parameters that make Import-Sequence read the same.</summary>
    public override string ToString()
    {
        ColumnOptions cells = Options.Cells;
        (string Name, IReadOnlyList<string?> Values)[] parameters =
        [
            ("Format", [Options.Format?.ToString()]),
            ("Column", cells.Columns),
            ("GroupBy", cells.GroupBy),
            ("SortBy", cells.SortBy),
            ("Attribute", cells.Attributes),
            ("Pattern", [Pattern]),
            ("Delimiter", [Options.Delimiter?.Replace("\t", @"\t", StringComparison.Ordinal)]),
            ("Encoding", [Options.Encoding?.WebName]),
            ("Sheet", [Options.Sheet]),
            ("Skip", [Options.Skip is { } skip ? Invariant($"{skip}") : null]),
            ("DateFormat", [cells.DateFormat]),
            ("Culture", [cells.Culture?.Name]),
        ];
        IEnumerable<string> written = parameters
            .Where(parameter => parameter.Values is [not null, ..])
            .Select(parameter =>
                $"-{parameter.Name} {string.Join(", ", parameter.Values.Select(value => Quote(value!)))}"
            );
        string[] header = Options.HasHeader is { } hasHeader ? [hasHeader ? "-HasHeader" : "-NoHeader"] : [];
        return string.Join(' ', written.Concat(header));
    }

    /// <summary>The command that reads some files into the same sessions.</summary>
    public string CommandFor(IEnumerable<string> paths) =>
        $"Import-Sequence {string.Join(", ", paths.Select(Quote))} {this}";

    /// <summary>As PowerShell reads it back. It takes typographic quotes for plain ones.</summary>
    private static string Quote(string text)
    {
        bool isPlain =
            text is [not ('-' or (>= '0' and <= '9')), ..]
            && text.All(c => char.IsAsciiLetterOrDigit(c) || "._-/*".Contains(c));
        return isPlain
            ? text
            : $"'{string.Concat(text.Select(c => c is '\'' or (>= '\u2018' and <= '\u201B') ? $"{c}{c}" : $"{c}"))}'";
    }
}
