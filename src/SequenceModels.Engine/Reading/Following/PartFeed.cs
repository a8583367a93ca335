namespace SequenceModels.Reading;

/// <summary>
/// Gives the lines of one part to its log's parser, and keeps the part's note of where to go on. Another process goes
/// on at the last record that was given, so that lines which the parser was still holding are not lost.
/// </summary>
/// <param name="skip">The number of lines to pass over at its top.</param>
internal sealed class PartFeed(FollowedPart part, PartReader reader, RecordStream stream, int skip)
{
    // As many as a header may lie down.
    private const int MostPreambleLines = 20;

    // More blocks without a record only make the restart earlier than it need be.
    private const int MostBlockStarts = 1000;

    private const string FieldsDirective = "#Fields:";

    private readonly Queue<PartPlace> _blockStarts = [];
    private readonly List<string> _firstLines = [];

    // What an earlier process has given already.
    private readonly long _givenBefore = part.LastRecordLine;
    private string[] _block = [];
    private int _next;
    private long _linesBeforeBlock;
    private LiveLines? _lines;

    public FollowedPart Part => part;

    /// <summary>Whether the last <see cref="Fill"/> found that the file no longer holds the part.</summary>
    public bool WasOvertaken { get; private set; }

    /// <summary>The parser knows the part by one name, whatever rotation does to it.</summary>
    public string Name { get; } = part.Path;

    public bool HasLine => _next < _block.Length;

    public LogLine NextLine => new(_block[_next], Name, _linesBeforeBlock + _next + 1);

    /// <summary>Reads on until there is a line to give. False if the file has none.</summary>
    public bool Fill(OpenLogFile file, long limit, bool isComplete)
    {
        WasOvertaken = false;
        if (!part.HasUnfedLines && HasNothingNew(file, limit))
        {
            return false;
        }

        while (!HasLine)
        {
            PartPlace start = reader.Place;
            _block = reader.Read(file, limit, isComplete);
            _linesBeforeBlock = start.Lines;
            _next = (int)Math.Clamp(Math.Max(_givenBefore - 1, skip) - start.Lines, 0, _block.Length);
            if (reader.Place == start)
            {
                WasOvertaken = reader.WasOvertaken;
                part.HasUnfedLines &= WasOvertaken;
                return false;
            }

            part.HasUnfedLines = true;
            if (_blockStarts.Count < MostBlockStarts)
            {
                _blockStarts.Enqueue(start);
            }
        }

        return true;
    }

    /// <summary>A parser for the part's lines that has seen its preamble.</summary>
    public LiveLines Begin(RecordStream target)
    {
        var lines = new LiveLines(target);
        foreach (var (index, text) in part.Preamble.Index())
        {
            lines.Add(new LogLine(text, Name, index + 1));
        }

        return lines;
    }

    public void FeedLine()
    {
        LogLine line = NextLine;
        _next++;
        if (part.LastRecordLine == 0 && _firstLines.Count < MostPreambleLines)
        {
            _firstLines.Add(line.Text);
        }
        else if (line.Text.StartsWith(FieldsDirective, StringComparison.Ordinal))
        {
            part.Preamble = [line.Text];
        }

        (_lines ??= Begin(stream)).Add(line);
    }

    /// <summary>Notes that the parser has made a record. False if an earlier process has given it.</summary>
    public bool NoteRecord(long line)
    {
        if (line <= _givenBefore)
        {
            return false;
        }

        if (part.LastRecordLine == 0)
        {
            string[] preamble =
            [
                .. _firstLines.Take((int)Math.Min(line - 1 - skip, MostPreambleLines)).Select(Secrets.Mask),
            ];
            part.Preamble = preamble.All(string.IsNullOrWhiteSpace) ? part.Preamble : preamble;
            _firstLines.Clear();
        }

        part.LastRecordLine = Math.Clamp(
            line,
            part.LastRecordLine,
            Math.Max(part.LastRecordLine, _linesBeforeBlock + _next)
        );
        while (_blockStarts.TryPeek(out PartPlace start) && start.Lines < part.LastRecordLine)
        {
            part.Restart = _blockStarts.Dequeue();
        }

        return true;
    }

    /// <summary>Makes the parser give what it holds. Lines that come after all get a new one.</summary>
    public void End()
    {
        LiveLines? ended = _lines;
        _lines = null;
        ended?.End();
    }

    /// <summary>Drops a parser that a faulty line has left in the middle of a record.</summary>
    public void Reset() => _lines = null;

    private bool HasNothingNew(OpenLogFile file, long limit) =>
        file.IsPacked
            ? file.Size == part.PackedSize
            : limit <= part.Mark.Length || file.Read(part.Mark.Length, stackalloc byte[1]) == 0;
}
