using System.Buffers;
using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Parts a line of free text into its header and its message. The time anchors the header, which then runs on through
/// whatever is not prose: a host and a tag as in syslog, or a level among numbers, brackets and a logger's name.
/// </summary>
internal ref partial struct HeaderReader(ReadOnlySpan<char> line, LogEntry entry, LogClock clock)
{
    private const int MostTokensBeforeTime = 5;
    private const int MostTokensBeforeLevel = 7;
    private const int MostTokensBeforeTag = 3;
    private static readonly SearchValues<char> NotInLoggerName = SearchValues.Create("(=/\"',");
    private readonly ReadOnlySpan<char> _line = line;
    private readonly LogClock _clock = clock;
    private readonly FieldSet _fields = entry.Fields;
    private int _at;
    private bool _hasLevel;
    private bool _hasProcess;
    private bool _hasPid;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read()
    {
        bool hasTime = ReadTime(out Stamp stamp);
        if (hasTime)
        {
            Stamp last = ReadRelayedTime(ref stamp);
            entry.Time = _clock.Place(stamp);
            if (_hasLevel || !(ReadMarkedLevel() || ReadSyslogNames(last)))
            {
                ReadLevel(MostTokensBeforeLevel);
                ReadNames();
            }
        }
        else if (!ReadJoinedLevel() && !ReadSlashedLevel() && ReadLevel(1))
        {
            ReadNames();
        }
        entry.HasHeader = hasTime || _hasLevel;
        ReadOnlySpan<char> message = _line[Peek().Start..];
        int colon = message[..Math.Min(message.Length, 9)].IndexOf(':');
        if (!_hasLevel && colon > 0 && LogLevel.IsName(message[..colon]))
        {
            _fields.Add(LogField.Level, message[..colon]);
        }
        else if (!_hasLevel && _line.Contains('%') && LogLevel.OfMnemonic(_line) is { } level)
        {
            _fields.Add(LogField.Level, level);
        }
        _fields.Add(LogField.Message, message);
    }

    /// <summary>The level that a token names, as in INFO, [warn], [core:error] and daemon.info; else empty.</summary>
    private static ReadOnlySpan<char> LevelOf(HeaderToken token)
    {
        ReadOnlySpan<char> word = token.Core.Trim("<>,]");
        int last = word.LastIndexOfAny(':', '.');
        if (last >= 0 && (token.IsGroup || word[..last].IndexOfAny(':', '.') < 0))
        {
            word = word[(last + 1)..];
        }
        bool isOnlyInGroup = LogLevel.IsLetter(word) || token.Text is "[System]";
        if (LogLevel.IsName(word) || (token.IsGroup && isOnlyInGroup) || token.Text is "fail:")
        {
            return word;
        }
        return token.IsGroup ? LevelAmong(token.Core) : default;
    }

    /// <summary>A level in capitals among the other words of a group: [main INFO app.Pool] or [INFO:app].</summary>
    private static ReadOnlySpan<char> LevelAmong(ReadOnlySpan<char> words)
    {
        foreach (Range part in words.SplitAny(' ', ':'))
        {
            if (words[part] is [>= 'A' and <= 'Z', >= 'A' and <= 'Z', ..] or "verbose" && LogLevel.IsName(words[part]))
            {
                return words[part];
            }
        }
        return default;
    }

    /// <summary>A dotted name such as app.db.Pool, or a place in the source such as main.go:17.</summary>
    private static bool IsLoggerName(HeaderToken token) =>
        token.Core is [var first, .., not '.']
        && char.IsAsciiLetter(first)
        && token.Core.Contains('.')
        && !token.Core.ContainsAny(NotInLoggerName);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly HeaderToken Peek() => new(_line, _at);

    /// <summary>
    /// Reads "host tag[pid]:". Only syslog's own stamps vouch for a host and a tag without a process id.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadSyslogNames(in Stamp stamp)
    {
        HeaderToken host = Peek();
        bool isLevel = LogLevel.IsName(host.Core) || (LogLevel.IsLetter(host.Text) && stamp.Date == StampDate.Whole);
        if (host.IsEmpty || host.IsGroup || host.IsSeparator || host.IsNumber || isLevel)
        {
            return false;
        }
        bool isClassic = stamp.HasMonthName && stamp.Date == StampDate.NoYear;
        HeaderToken token = host;
        ReadOnlySpan<char> level = default;
        for (int i = 0; i <= MostTokensBeforeTag && !token.IsEmpty; i++)
        {
            int open = token.Text.LastIndexOf('[');
            bool hasPid = open > 0 && token.Core is [.., ']'] && HeaderToken.IsDigits(token.Core[(open + 1)..^1]);
            bool followsHost = i == (level.IsEmpty ? 1 : 2) || (i == 0 && isClassic);
            bool isVouchedFor =
                isClassic || (stamp.Offset is not null && !(host.IsProse && Words.IsOutcome(token.Core)));
            if (hasPid ? token.EndsWithColon || i == 1 : token.EndsWithColon && followsHost && isVouchedFor)
            {
                _fields.Add(LogField.Host, i == 0 ? default : host.Text);
                _fields.Add(LogField.Process, hasPid ? token.Text[..open] : token.Core);
                _fields.Add(LogField.Pid, hasPid ? token.Core[(open + 1)..^1] : default);
                if (!level.IsEmpty)
                {
                    SetLevel(level);
                }
                _at = token.End;
                return true;
            }
            if (token.EndsWithColon)
            {
                break;
            }
            if (i == 1)
            {
                level = LevelOf(token);
            }
            token = new HeaderToken(_line, token.End);
        }
        if (!isClassic || Words.IsOutcome(host.Core) || new HeaderToken(_line, host.End).IsEmpty)
        {
            return false;
        }
        _fields.Add(LogField.Host, host.Text);
        _at = host.End;
        return true;
    }

    /// <summary>A level that is joined to a name or a number, straight after the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadMarkedLevel()
    {
        ReadOnlySpan<char> rest = _line[_at..].TrimStart();
        if (rest is [_, _, '(', ..] && LogLevel.OfEsxi(new LineScanner(rest).Word().TrimEnd("[+]")) is { } level)
        {
            SetLevel(level);
            _at = Peek().End;
            ReadNames();
            return true;
        }

        // Most lines have neither a slash nor a colon in their first word.
        int end = rest.IndexOfAny(' ', '/', ':');
        return end > 0 && rest[end] != ' ' && (ReadSlashedLevel() || ReadJoinedLevel());
    }

    /// <summary>Android's "W/Camera( 41): text", and Icinga's "warning/Checker: text".</summary>
    private bool ReadSlashedLevel()
    {
        ReadOnlySpan<char> rest = _line[_at..].TrimStart();
        int slash = rest.IndexOfAny('/', ' ');
        int end = slash > 0 && rest[slash] == '/' ? rest.IndexOf(": ") : -1;
        if (end <= slash || slash <= 0 || !(LogLevel.IsLetter(rest[..slash]) || LogLevel.IsName(rest[..slash])))
        {
            return false;
        }

        // "I/O error: disk" has a space in what would be its tag.
        var name = new LineScanner(rest[(slash + 1)..end]);
        ReadOnlySpan<char> tag = name.Until('(').TrimEnd();
        ReadOnlySpan<char> pid = name.Until(')').Trim();
        if (tag is "O" || (tag.Contains(' ') && !HeaderToken.IsDigits(pid)))
        {
            return false;
        }

        SetLevel(rest[..slash]);
        SetProcess(tag);
        entry.AddKnown(LogField.Pid, pid);
        _at = _line.Length - rest.Length + end + 1;
        return true;
    }

    /// <summary>Python's default: WARNING:app.db:message.</summary>
    private bool ReadJoinedLevel()
    {
        ReadOnlySpan<char> text = Peek().Text;
        int first = text.IndexOf(':');
        int second = text[(first + 1)..].IndexOf(':');
        if (first <= 0 || second <= 0 || !LogLevel.IsName(text[..first]))
        {
            return false;
        }
        SetLevel(text[..first]);
        SetProcess(text.Slice(first + 1, second));
        _at = Peek().Start + first + second + 2;
        return true;
    }

    /// <summary>Reads up to a level, if one comes before any prose and has a message after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadLevel(int mostTokens)
    {
        HeaderToken token = Peek();
        int proseCount = 0;
        bool afterNumber = false;
        for (int i = 0; i < mostTokens && !_hasLevel && !token.IsEmpty && proseCount < 2; i++)
        {
            var next = new HeaderToken(_line, token.End);
            // MongoDB puts a letter straight after the time, and no sentence follows it as in "I am up".
            bool followsTime = i == 0 && _at > 0 && (!next.IsProse || next.EndsWithColon);
            bool isLetter = (afterNumber || followsTime) && LogLevel.IsLetter(token.Text);
            ReadOnlySpan<char> level = isLetter ? token.Text : LevelOf(token);
            // In "error reading file" the word starts the message.
            bool isSetApart = !token.IsProse || token.EndsColumn || token.EndsWithColon || !next.IsProse;
            bool isSureWord = level is "info" or "Info" or "debug" or "Debug" or "warn" or [_];
            if (
                !level.IsEmpty
                && !next.IsEmpty
                && (isSetApart || isSureWord)
                && (isLetter || !token.IsProse || proseCount == 0)
            )
            {
                for (
                    HeaderToken before = Peek();
                    before.Start < token.Start;
                    before = new HeaderToken(_line, before.End)
                )
                {
                    Note(before);
                }
                if (token.IsGroup && token.Core.Contains(' '))
                {
                    Note(token);
                }
                SetLevel(level);
                _at = token.End;
                return true;
            }
            proseCount += token.IsProse ? 1 : 0;
            afterNumber = token.IsNumber;
            token = next;
        }
        return false;
    }

    /// <summary>Reads the brackets, separators and the one name that stand between a level and its message.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadNames()
    {
        bool hasName = false;
        for (HeaderToken token = Peek(); !token.IsEmpty; token = Peek())
        {
            var next = new HeaderToken(_line, token.End);
            if (next.IsEmpty)
            {
                return;
            }
            bool endsAtBar = _line[token.End..next.Start].Contains('|');
            bool isColumn =
                endsAtBar || (!token.IsProse && (next.Text is "-" or "---" || (token.EndsColumn && !hasName)));
            bool isName =
                !hasName
                && (
                    IsLoggerName(token)
                    || (_hasLevel && !_hasProcess && token.EndsWithColon && !Words.IsOutcome(token.Core))
                );
            if (!token.IsGroup && !token.IsSeparator && !isColumn && !isName)
            {
                return;
            }
            hasName |= !token.IsGroup && !token.IsSeparator && !token.IsNumber;
            Note(token);
            // Where only values follow, this token is what tells the event: Order.Created id=5.
            if (
                !token.IsSeparator
                && (next.Text.Contains('=') || !_line[next.Start..].ContainsAnyInRange('A', char.MaxValue))
            )
            {
                return;
            }
            _at = token.End;
            if (token.EndsWithColon || (token.IsSeparator && _hasProcess && hasName))
            {
                return;
            }
        }
    }

    /// <summary>The first number of a header is taken for the process id, and its first name for the process.</summary>
    private void Note(HeaderToken token)
    {
        ReadOnlySpan<char> text = token.Core;
        ReadOnlySpan<char> number = text.StartsWith("pid ") ? text[4..] : text;
        // Apache and nginx add the thread: [pid 7:tid 9] and 7#9.
        int thread = number.IndexOfAny(text.Length > number.Length ? ':' : '#', '#');
        number = thread > 0 ? number[..thread] : number;
        if (HeaderToken.IsDigits(number))
        {
            if (!_hasPid)
            {
                _fields.Add(LogField.Pid, number);
            }
            _hasPid = true;
        }
        else if (token.IsGroup)
        {
            if (_fields.IndexOf("Context") < 0)
            {
                _fields.Add("Context", text);
            }
        }
        else if (!_hasProcess && !text.IsEmpty && (char.IsLetter(text[0]) || char.IsLetter(text[^1])))
        {
            SetProcess(text.TrimEnd(']'));
        }
    }

    private void SetLevel(ReadOnlySpan<char> level)
    {
        _fields.Add(LogField.Level, level);
        _hasLevel = true;
    }

    private void SetProcess(ReadOnlySpan<char> name)
    {
        _fields.Add(LogField.Process, name);
        _hasProcess = true;
    }
}
