using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Splits text into rows of trimmed cells. A quote counts only at the start of a cell, so that the one in
/// <c>5" disk</c> cannot swallow the rows after it.
/// </summary>
/// <param name="delimiter"><see cref="WhiteSpace"/>, <see cref="None"/> or any other text.</param>
/// <param name="strict">
/// Whether a quoted cell may span lines, and a faulty one is an error. If not, the quotes of such a cell are text.
/// </param>
internal sealed class CellReader(TextInput text, string delimiter, bool strict = true) : CellSource
{
    public const string WhiteSpace = " ";
    public const string None = "\n";
    private const int LongestCell = 1 << 24;

    /// <summary>In text that goes on, a quote that is never closed may hold back no more rows than fill this.</summary>
    private const int LongestWait = 1 << 16;
    private const int NotQuoted = -1;
    private readonly bool _spaces = delimiter == WhiteSpace;
    private readonly char _first = delimiter[0];

    private int _at;
    private int _end;

    private long _line = text.FirstLine;

    // How far into its cell a quote that is still open has been scanned.
    private int _scanned;
    private bool _ended;
    private bool _inRow;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool NextRow()
    {
        while (NextCell()) { }
        Place = new Place(text.Name, _line);
        return _inRow = Has(0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool NextCell()
    {
        if (!_inRow)
        {
            return false;
        }
        SkipPadding();
        int length = Has(0) && Characters[_at] == '"' ? ScanQuoted() : NotQuoted;
        if (IsWaiting)
        {
            return false;
        }
        WasQuoted = length >= 0;
        if (!WasQuoted)
        {
            length = ScanPlain(0);
        }
        bool last = !Has(length) || Characters[_at + length] == '\n';
        // Looking past the cell may move the buffer, so offsets count from the cell's start until here.
        int next = last ? length : length + delimiter.Length;
        while (_spaces && !last && Has(next) && IsSpace(Characters[_at + next]))
        {
            next++;
        }
        if (_spaces && !last)
        {
            last = !Has(next) || Characters[_at + next] == '\n';
        }
        if (last && Has(next))
        {
            next++;
            _line++;
        }
        CellAt = _at;
        CellLength = WasQuoted ? Unquote(Characters.AsSpan(_at, length)) : length;
        _at += next;
        _inRow = !last;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSpace(char c) => c != '\n' && char.IsWhiteSpace(c);

    /// <summary>On words this is far quicker than SearchValues, whose search for so wide a set starts unoptimised.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOfWhiteSpace(ReadOnlySpan<char> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsWhiteSpace(text[i]))
            {
                return i;
            }
        }
        return -1;
    }

    private static int Unquote(Span<char> cell)
    {
        int length = 0;
        int close = cell.LastIndexOf('"');
        for (int i = 1; i < close; i += cell[i] == '"' ? 2 : 1)
        {
            cell[length++] = cell[i];
        }
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipPadding()
    {
        while (Has(0) && IsSpace(Characters[_at]) && (_spaces || !IsDelimiter(0)))
        {
            _at++;
        }
    }

    /// <summary>The offset of the delimiter or line end that closes the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ScanPlain(int offset)
    {
        while (Has(offset))
        {
            ReadOnlySpan<char> rest = Characters.AsSpan(_at + offset, _end - _at - offset);
            int found = _spaces ? IndexOfWhiteSpace(rest) : rest.IndexOfAny(_first, '\n');
            offset = found < 0 ? _end - _at : offset + found;
            if (found < 0)
            {
                continue;
            }
            if (delimiter.Length == 1 || Characters[_at + offset] == '\n' || IsDelimiter(offset))
            {
                break;
            }
            offset++;
        }
        return offset;
    }

    /// <summary>As <see cref="ScanPlain"/>, or <see cref="NotQuoted"/> when the quote is only text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ScanQuoted()
    {
        int offset = IsWaiting ? _scanned : 1;
        IsWaiting = false;
        for (; ; offset++)
        {
            if (text.IsOpen && !Has(offset) && offset < LongestWait)
            {
                _scanned = offset;
                IsWaiting = true;
                return NotQuoted;
            }
            if (!Has(offset) || (!strict && Characters[_at + offset] == '\n'))
            {
                return BadQuote("is never closed", offset);
            }
            char c = Characters[_at + offset];
            if (c == '\n')
            {
                _line++;
            }
            else if (c == '"' && !(Has(++offset) && Characters[_at + offset] == '"'))
            {
                break;
            }
        }
        int end = ScanPlain(offset);
        return Characters.AsSpan(_at + offset, end - offset).IsWhiteSpace()
            ? end
            : BadQuote("closes before the end of its cell", offset);
    }

    private bool IsDelimiter(int offset) =>
        Has(offset + delimiter.Length - 1) && Characters.AsSpan(_at + offset).StartsWith(delimiter);

    /// <summary>Whether there is a character at an offset from the cell's start, reading more if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Has(int offset) => _at + offset < _end || Refill(offset);

    private bool Refill(int offset)
    {
        while (!_ended && _at + offset >= _end)
        {
            Array.Copy(Characters, _at, Characters, 0, _end - _at);
            _end -= _at;
            _at = 0;
            if (_end >= LongestCell)
            {
                throw Fault.Limit(
                    "CellTooLong",
                    $"A value at {Place} is longer than {LongestCell:N0} characters. "
                        + $"Look for a quote that is never closed, or give the right -Delimiter or -Format."
                );
            }
            if (_end == Characters.Length)
            {
                Characters = [.. Characters, .. new char[_end]];
            }
            int read = text.Read(Characters.AsSpan(_end));
            _end += read;
            if (read == 0)
            {
                _ended = !text.IsOpen;
                break;
            }
        }
        return _at + offset < _end;
    }

    /// <param name="offset">How far the cell was scanned.</param>
    private int BadQuote(string fault, int offset)
    {
        if (!strict)
        {
            return NotQuoted;
        }
        SequenceModelException error = Fault.Data(
            "InvalidQuote",
            $"The quote that opens a cell at {Place} {fault}. "
                + $"Write a quote inside a quoted cell twice, or give the right -Delimiter."
        );
        Complain(error);
        _line -= Characters.AsSpan(_at, offset).Count('\n');
        return NotQuoted;
    }
}
