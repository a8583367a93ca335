using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Reads a file's lines without making strings. It keeps the start of a long line and drops the rest.
/// </summary>
internal sealed class LineReader(TextInput file, int longest)
{
    private readonly char[] _buffer = new char[longest + TextDecoder.BlockSize];
    private int _at;
    private int _end;
    private int _lineAt;
    private int _lineLength;

    /// <summary>Valid until the next line is read.</summary>
    public ReadOnlySpan<char> Line => _buffer.AsSpan(_lineAt, Math.Min(_lineLength, longest));

    public long Number { get; private set; } = file.FirstLine - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        int searched = 0;
        while (true)
        {
            int found = _buffer.AsSpan(_at + searched, _end - _at - searched).IndexOf('\n');
            if (found >= 0)
            {
                return Take(searched + found, ending: 1);
            }
            searched = Math.Min(_end - _at, longest);
            Array.Copy(_buffer, _at, _buffer, 0, searched);
            _at = 0;
            _end = searched + file.Read(_buffer.AsSpan(searched));
            if (_end == searched)
            {
                return searched > 0 && Take(searched, ending: 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(int length, int ending)
    {
        _lineAt = _at;
        _lineLength = length;
        _at += length + ending;
        Number++;
        return true;
    }
}
