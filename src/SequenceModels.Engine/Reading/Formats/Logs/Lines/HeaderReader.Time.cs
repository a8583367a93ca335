using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

// Finds the time that anchors a header, and what stands before it.
internal ref partial struct HeaderReader
{
    /// <summary>A time further on counts only after what cannot be a sentence, as a message may mention one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTime(out Stamp stamp)
    {
        if (ReadTimeAt(0, out stamp))
        {
            return true;
        }
        HeaderToken first = Peek();
        if (first.Text is [_, _, _, _, _] && LogLevel.IsLetter(first.Text[..1]) && ReadGlogTime(first, out stamp))
        {
            return true;
        }
        // Newer versions add the year: I20240301 10:15:00.000123.
        if (first.Text.Length == "I20240301".Length && LogLevel.IsLetter(first.Text[..1]) && ReadTimeAt(1, out stamp))
        {
            ReadGlogRest(first);
            return true;
        }

        HeaderToken token = first;
        bool startsWithProse = first.IsProse && LevelOf(first).IsEmpty;
        int proseCount = 0;
        for (int i = 0; i < MostTokensBeforeTime && !token.IsEmpty; i++)
        {
            proseCount += token.IsProse ? 1 : 0;
            if (proseCount > (startsWithProse ? 1 : 3) || token.Text is "at" or "on" or "since" or "until")
            {
                break;
            }
            token = new HeaderToken(_line, token.End);
            if (ReadTimeAt(token.Start, out stamp) && !Peek().IsEmpty)
            {
                // The date may be joined to the word before the time.
                int end = _at;
                if (stamp.Date == StampDate.None && ReadJoinedTime(out Stamp whole))
                {
                    stamp = whole;
                    return true;
                }

                _at = end;
                ReadPrefix(token.Start);
                NoteUnreadDate(stamp, token.Start);
                return true;
            }
            _at = 0;
        }
        return ReadJoinedTime(out stamp);
    }

    /// <summary>
    /// A whole date and time that no space sets apart, or that stands within the first brackets:
    /// "main::INFO::2024-03-01 10:15:00" and "[WARN 2024-03-01 10:15:00 main]".
    /// </summary>
    private bool ReadJoinedTime(out Stamp stamp)
    {
        const int LongestPrefix = 60;
        bool isInGroup = _line is ['[', ..];
        for (int at = 1; at < Math.Min(_line.Length, LongestPrefix); at++)
        {
            char before = _line[at - 1];
            isInGroup &= before != ']';
            if (before is '"' or '=' or '{' || (before == ' ' && !isInGroup))
            {
                break;
            }

            bool mayStart = before is ':' or ' ' or ',' && char.IsAsciiDigit(_line[at]);
            if (mayStart && ReadTimeAt(at, out stamp) && stamp.Date is StampDate.Whole or StampDate.Unordered)
            {
                ReadJoinedPrefix(_line[..at]);
                return true;
            }
            _at = 0;
        }

        stamp = default;
        return false;
    }

    private void ReadJoinedPrefix(ReadOnlySpan<char> prefix)
    {
        const string Separators = "[:, ";
        foreach (Range part in prefix.SplitAny(Separators.AsSpan()))
        {
            if (!_hasLevel && LogLevel.IsName(prefix[part]))
            {
                SetLevel(prefix[part]);
            }
        }
        _fields.Add("Prefix", prefix.Trim(Separators));
    }

    /// <summary>A time alone is given a day, which is wrong if its date stands before it in an unknown form.</summary>
    private readonly void NoteUnreadDate(in Stamp stamp, int start)
    {
        if (stamp.Date != StampDate.None)
        {
            return;
        }

        // A process id, or a name such as web1, is one word with one number.
        ReadOnlySpan<char> prefix = _line[..start].Trim(" \t|[(");
        int numbers = 0;
        for (int i = 0; i < prefix.Length; i++)
        {
            numbers += char.IsDigit(prefix[i]) && (i == 0 || !char.IsDigit(prefix[i - 1])) ? 1 : 0;
        }
        if (numbers > 1 || (numbers == 1 && prefix.Contains(' ')))
        {
            _clock.NoteUnread(_line[.._at]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTimeAt(int start, out Stamp stamp)
    {
        bool isEnclosed = _line[start..] is ['[' or '(' or '<' or '"', ..];
        int from = isEnclosed ? start + 1 : start;
        int length = _clock.Find(_line[from..], out stamp);
        // Hours and minutes alone are as often a duration or a score.
        bool isVague = !stamp.HasTime || (stamp.Date == StampDate.None && length < "0:00:00".Length);
        if (length == 0 || (isVague && start > 0))
        {
            return false;
        }
        _at = from + length;
        while (_at < _line.Length && _line[_at] is ']' or ')' or '>' or '"' or ',' or ':' or ';')
        {
            _at++;
        }
        return true;
    }

    /// <summary>Google's libraries join the level, month and day: I0301 10:15:00.000123.</summary>
    private bool ReadGlogTime(HeaderToken first, out Stamp stamp)
    {
        stamp = default;
        if (!HeaderToken.IsDigits(first.Text[1..]) || !ReadTimeAt(new HeaderToken(_line, first.End).Start, out stamp))
        {
            return false;
        }
        if (stamp.Date == StampDate.None)
        {
            stamp.Date = StampDate.NoYear;
            stamp.Month = 10 * (first.Text[1] - '0') + first.Text[2] - '0';
            stamp.Day = 10 * (first.Text[3] - '0') + first.Text[4] - '0';
        }
        ReadGlogRest(first);
        return true;
    }

    /// <summary>The letter of the level, and the thread after the time.</summary>
    private void ReadGlogRest(HeaderToken first)
    {
        SetLevel(first.Text[..1]);
        if (Peek().IsNumber)
        {
            Note(Peek());
            _at = Peek().End;
        }
    }

    /// <summary>
    /// Keeps what stands before the time, which differs too much between logs to be named part by part.
    /// </summary>
    private void ReadPrefix(int end)
    {
        for (HeaderToken token = new(_line, 0); token.Start < end; token = new HeaderToken(_line, token.End))
        {
            if (
                !_hasLevel
                && (token.Start == 0 || !token.IsProse)
                && !token.Core.Contains('.')
                && !LevelOf(token).IsEmpty
            )
            {
                SetLevel(LevelOf(token));
            }
        }

        // CUPS writes a letter for the level, and nothing else.
        if (!_hasLevel && LogLevel.IsLetter(_line[..end].TrimEnd()))
        {
            SetLevel(_line[..end].TrimEnd());
        }
        _fields.Add("Prefix", _line[..end].TrimEnd(" \t|"));
    }

    /// <summary>A collector puts its own time before the line that it was sent. Returns the last stamp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Stamp ReadRelayedTime(ref Stamp stamp)
    {
        if (stamp.Date != StampDate.Whole || stamp.Offset is null)
        {
            return stamp;
        }
        int start = _at;
        HeaderToken token = Peek();
        for (int i = 0; i < MostTokensBeforeTag && !token.IsEmpty; i++)
        {
            if (ReadTimeAt(token.Start, out Stamp second) && second.Date != StampDate.None)
            {
                return second;
            }
            _at = start;
            if (token.IsProse || token.EndsWithColon)
            {
                break;
            }
            token = new HeaderToken(_line, token.End);
        }
        return stamp;
    }
}
