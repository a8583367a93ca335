using System.Text;

namespace SequenceModels.Reading;

/// <summary>The slow query log of MySQL and MariaDB. A statement and the comments above it are one entry.</summary>
internal sealed class MySqlSlowFormat : MultilineFormat
{
    private const string TimeStart = "# Time: ";
    private const string UserStart = "# User@Host: ";
    private const string Timestamp = "timestamp=";
    private const string CommandStart = "# administrator command: ";

    /// <summary>More than any server writes above a statement.</summary>
    private const int MostFields = 200;
    private readonly StringBuilder _statement = new();
    private string? _writtenTime;
    private LogClock? _clock;

    public override LineSample[] Samples =>
        [
            new(
                "# Time: 260105 11:00:02\n# User@Host: ann[ann] @ web1 [192.0.2.1]  Id:     8\n"
                    + "# Query_time: 2.500000  Lock_time: 0.000100 Rows_sent: 1\nuse shop;\nSET timestamp=1767607200;\n"
                    + "SELECT\n  total FROM orders;",
                "2026-01-05T10:00:00",
                "SELECT total FROM orders;",
                "User=ann|Client=192.0.2.1|Duration=2.5|Rows_sent=1|Pid=8|Schema=shop"
            ),
        ];

    public override bool MayStartWith(char first) => first == '#';

    public override bool TryRead(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        if (!IsStart(line))
        {
            return false;
        }

        _clock = clock;
        _writtenTime = null;
        _statement.Clear();
        ReadComment(line, entry);
        entry.State = EntryState.Open;
        return true;
    }

    public override bool TryReadMore(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
    {
        bool isSecondUser = line.StartsWith(UserStart) && entry.Fields.IndexOf("User") >= 0;
        if (line.StartsWith(TimeStart) || isSecondUser || IsBanner(line))
        {
            return false;
        }

        line = line.Trim();
        if (_statement.Length > 0 || !TryReadPreamble(line, entry))
        {
            _statement.Append(_statement.Length > 0 ? " " : "").Append(line.TrimStart("# "));
            bool isWhole = line[^1] == ';' || _statement.Length > LogParser.LongestLine;
            entry.State = isWhole ? EntryState.Whole : EntryState.Open;
        }
        return true;
    }

    public override void Close(LogEntry entry)
    {
        // The statement's own timestamp is preferred, since it is in UTC and every entry has one.
        entry.Time ??= _clock!.Read(_writtenTime);
        entry.Fields.Add(LogField.Message, _statement.ToString());
    }

    public override bool Continues(ReadOnlySpan<char> line) => !IsStart(line) && !IsBanner(line);

    private static bool IsStart(ReadOnlySpan<char> line) =>
        line.StartsWith(UserStart)
        || (line.StartsWith(TimeStart) && StampReader.Read(line[TimeStart.Length..], out _) > 0);

    /// <summary>What the server writes when it opens the log.</summary>
    private static bool IsBanner(ReadOnlySpan<char> line) => line.EndsWith("started with:");

    private bool TryReadPreamble(ReadOnlySpan<char> line, LogEntry entry)
    {
        if (line[0] == '#' && !line.StartsWith(CommandStart))
        {
            ReadComment(line, entry);
            return true;
        }
        if (line.StartsWith("use ") && entry.Time is null)
        {
            entry.Fields.Add("Schema", line["use ".Length..].Trim("`;"));
            return true;
        }

        // Other settings may come first: SET insert_id=7,timestamp=1767607200;
        int at = line.StartsWith("SET ") && entry.Time is null ? line.IndexOf(Timestamp) : -1;
        if (at >= 0 && EpochTime.Read(line[(at + Timestamp.Length)..], out DateTime time) > 0)
        {
            entry.Time = time;
        }
        return at >= 0;
    }

    private void ReadComment(ReadOnlySpan<char> line, LogEntry entry)
    {
        FieldSet fields = entry.Fields;
        if (line.StartsWith(TimeStart))
        {
            _writtenTime = line[TimeStart.Length..].ToString();
            return;
        }

        var scanner = new LineScanner(line[1..]);
        if (line.StartsWith(UserStart))
        {
            // ann[ann] @ web1 [192.0.2.1]  Id: 8
            scanner.Word();
            fields.Add("User", scanner.Until('['));
            scanner.Until('@');
            ReadOnlySpan<char> host = scanner.Until('[').Trim();
            ReadOnlySpan<char> address = scanner.Until(']');
            fields.Add(LogField.Client, address.IsEmpty ? host : address);
        }

        // A name whose value is empty is followed by the next name.
        ReadOnlySpan<char> name = default;
        while (!scanner.Rest.IsEmpty && fields.Count < MostFields)
        {
            ReadOnlySpan<char> word = scanner.Word();
            if (name is [_, .., ':'] && word is not [.., ':'])
            {
                fields.Add(name is "Id:" or "Thread_id:" ? LogField.Pid : fields.Share(name[..^1]), word);
            }
            if (name is "Query_time:")
            {
                entry.AddDuration(word, perSecond: 1);
            }
            name = word;
        }
    }
}
