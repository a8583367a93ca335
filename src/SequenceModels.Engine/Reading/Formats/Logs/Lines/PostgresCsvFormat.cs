using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>PostgreSQL's csvlog, which has no header. A quoted value may run over several lines.</summary>
internal sealed class PostgresCsvFormat : LineFormat
{
    private const int LevelColumn = 11;
    private const int MessageColumn = 13;

    /// <summary>The columns that every version has.</summary>
    private static readonly string[] Names =
    [
        .. "log_time user_name database_name process_id connection_from session_id session_line_num".Split(' '),
        .. "command_tag session_start_time virtual_transaction_id transaction_id error_severity".Split(' '),
        .. "sql_state_code message detail hint internal_query internal_query_pos context query query_pos".Split(' '),
        .. "location application_name".Split(' '),
    ];
    private bool _isInQuotes;

    public override LineSample[] Samples =>
        [
            new(
                "2026-01-05 10:00:00.120 UTC,\"ann\",\"shop\",41,\"192.0.2.1:5000\",695b.29,1,\"SELECT\","
                    + "2026-01-05 09:59:00 UTC,3/7,0,ERROR,22012,\"division by "
                    + "zero\",,,,,,\"SELECT\n1 / 0\",,,\"psql\"",
                "2026-01-05T10:00:00",
                "division by zero",
                "Level=ERROR|Pid=41|user_name=ann"
            ),
        ];

    public override bool MayStartWith(char first) => first == '2';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock) =>
        MayBeRow(line) && TryReadRow(line, entry, clock);

    public override bool Continues(ReadOnlySpan<char> line)
    {
        // A row that was cut short must not swallow the rest of the log.
        if (!_isInQuotes || MayBeRow(line))
        {
            return false;
        }
        _isInQuotes = line.Count('"') % 2 == 0;
        return true;
    }

    /// <summary>A row starts with 2026-01-05 10:00:00.120 and a zone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeRow(ReadOnlySpan<char> line) =>
        line.Length > 40
        && line[19] == '.'
        && line[23] == ' '
        && line[24..32].Contains(',')
        && line.Count(',') >= MessageColumn;

    private bool TryReadRow(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        FieldSet fields = entry.Fields;
        var scanner = new LineScanner(line);
        while (fields.Count < Names.Length && !scanner.Rest.IsEmpty)
        {
            fields.Add(Names[fields.Count], scanner.Cell());
        }

        ReadOnlySpan<char> level = fields.Count > MessageColumn ? fields.ValueAt(LevelColumn) : default;
        if (!LogLevel.IsName(level))
        {
            fields.Clear();
            return false;
        }

        entry.Time = clock.Read(fields.ValueAt(0));
        fields.Add(LogField.Level, level);
        fields.Add(LogField.Pid, fields["process_id"]);
        fields.Add(LogField.Message, fields.ValueAt(MessageColumn).Trim());
        PostgresFormat.AddDuration(entry);
        _isInQuotes = line.Count('"') % 2 == 1;
        return true;
    }
}
