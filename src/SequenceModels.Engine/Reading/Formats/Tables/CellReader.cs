using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Splits text into rows of trimmed cells. It holds one cell at a time, so a row may be of any length. A quote
/// counts only at the start of a cell, so that the one in <c>5" disk</c> cannot swallow the rows after it.
/// </summary>
/// <param name="delimiter"><see cref="WhiteSpace"/>, <see cref="None"/> or any other text.</param>
/// <param name="strict">
/// Whether a quoted cell may span lines, and a faulty one is an error. If not, the quotes of such a cell are text.
/// </param>
internal sealed class CellReader(TextReader text, string delimiter, Place start, bool strict = true)
{
    public const string WhiteSpace = " ";
    public const string None = "\n";
    private const int LongestCell = 1 << 24;
    private readonly bool _spaces = delimiter == WhiteSpace;
    private readonly char _first = delimiter[0];
    private char[] _buffer = new char[1 << 14];
    private int _at;
    private int _end;
    private int _cellAt;
    private int _cellLength;
    private long _line = start.Number;
    private long _rowLine;
    private bool _ended;
    private bool _inRow;

    /// <summary>Valid until the next cell is read.</summary>
    public ReadOnlySpan<char> Cell
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _buffer.AsSpan(_cellAt, _cellLength).Trim();
    }

    /// <summary>The same, but one character in quotes is kept even if it is a space, which may be a symbol.</summary>
    public ReadOnlySpan<char> Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => WasQuoted && _cellLength == 1 ? _buffer.AsSpan(_cellAt, 1) : Cell;
    }

    public bool WasQuoted { get; private set; }

    /// <summary>Where the present row starts.</summary>
    public Place Place => new(start.File, _rowLine);

    /// <summary>Moves to the next row, which has at least one cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextRow()
    {
        while (_inRow)
        {
            NextCell();
        }
        _rowLine = _line;
        return _inRow = Has(0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool NextCell()
    {
        if (!_inRow)
        {
            return false;
        }
        SkipPadding();
        int length = Has(0) && _buffer[_at] == '"' ? ScanQuoted() : -1;
        WasQuoted = length >= 0;
        if (!WasQuoted)
        {
            length = ScanPlain(0);
        }
        bool last = !Has(length) || _buffer[_at + length] == '\n';
        // Looking past the cell may move the buffer, so offsets count from the cell's start until here.
        int next = last ? length : length + delimiter.Length;
        while (_spaces && !last && Has(next) && IsSpace(_buffer[_at + next]))
        {
            next++;
        }
        if (_spaces && !last)
        {
            last = !Has(next) || _buffer[_at + next] == '\n';
        }
        if (last && Has(next))
        {
            next++;
            _line++;
        }
        (_cellAt, _cellLength) = WasQuoted ? (_at, Unquote(_buffer.AsSpan(_at, length))) : (_at, length);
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
        while (Has(0) && IsSpace(_buffer[_at]) && (_spaces || !IsDelimiter(0)))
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
            ReadOnlySpan<char> rest = _buffer.AsSpan(_at + offset, _end - _at - offset);
            int found = _spaces ? IndexOfWhiteSpace(rest) : rest.IndexOfAny(_first, '\n');
            offset = found < 0 ? _end - _at : offset + found;
            if (found < 0)
            {
                continue;
            }
            if (delimiter.Length == 1 || _buffer[_at + offset] == '\n' || IsDelimiter(offset))
            {
                break;
            }
            offset++;
        }
        return offset;
    }

    /// <summary>As <see cref="ScanPlain"/>, or -1 when the quote is only text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ScanQuoted()
    {
        int offset = 1;
        for (; ; offset++)
        {
            if (!Has(offset) || (!strict && _buffer[_at + offset] == '\n'))
            {
                return BadQuote("is never closed");
            }
            char c = _buffer[_at + offset];
            if (c == '\n')
            {
                _line++;
            }
            else if (c == '"' && !(Has(++offset) && _buffer[_at + offset] == '"'))
            {
                break;
            }
        }
        int end = ScanPlain(offset);
        return _buffer.AsSpan(_at + offset, end - offset).IsWhiteSpace()
            ? end
            : BadQuote("closes before the end of its cell");
    }

    private bool IsDelimiter(int offset) =>
        Has(offset + delimiter.Length - 1) && _buffer.AsSpan(_at + offset).StartsWith(delimiter);

    /// <summary>Whether there is a character at an offset from the cell's start, reading more if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Has(int offset) => _at + offset < _end || Refill(offset);

    private bool Refill(int offset)
    {
        while (!_ended && _at + offset >= _end)
        {
            Array.Copy(_buffer, _at, _buffer, 0, _end - _at);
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
            if (_end == _buffer.Length)
            {
                Array.Resize(ref _buffer, 2 * _end);
            }
            int read = text.Read(_buffer.AsSpan(_end));
            _end += read;
            _ended = read == 0;
        }
        return _at + offset < _end;
    }

    private int BadQuote(string fault) =>
        !strict
            ? -1
            : throw Fault.Data(
                "InvalidQuote",
                $"The quote that opens a cell at {Place} {fault}. "
                    + $"Write a quote inside a quoted cell twice, or give the right -Delimiter."
            );
}
