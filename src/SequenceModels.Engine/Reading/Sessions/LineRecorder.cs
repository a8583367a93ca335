using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>
/// Notes the file and line of each row as files are read, in the form that an <see cref="OriginTable"/> keeps.
/// </summary>
internal sealed class LineRecorder
{
    private readonly List<SourceFile> _files = [];
    private readonly ChunkList<uint> _lines = new();
    private long _linesBefore;
    private long _lastLine;

    public IReadOnlyList<SourceFile> Files => _files;

    /// <summary>The rows from now on come from this file.</summary>
    public void BeginFile(string path)
    {
        _linesBefore = _lastLine;
        _files.Add(new SourceFile(path, _linesBefore, FileMarks.Take(path)));
    }

    /// <summary>Gives a line of the present file to each row that has none yet, up to a count of rows.</summary>
    /// <param name="line">0 when it is not known.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Record(int rowCount, long line)
    {
        long counted = _linesBefore + line;
        _lastLine = Math.Max(_lastLine, counted);
        uint stored = line > 0 && counted <= uint.MaxValue ? (uint)counted : 0;
        while (_lines.Count < rowCount)
        {
            _lines.Add(stored);
        }
    }

    /// <summary>The lines of the rows in a new order; null when none was recorded.</summary>
    public uint[]? InOrder(int rowCount, int[]? order) =>
        _lines.Count == rowCount ? _lines.Take(new RowSet(null, 0, order?.Length ?? rowCount, order)) : null;
}
