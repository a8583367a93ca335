using System.Text;

namespace SequenceModels.Reading;

/// <summary>One output of a container. It joins the pieces of each line, and reads that as a file of its own.</summary>
internal sealed class ContainerStream(EntryReader reader, CutLines cuts)
{
    /// <summary>Docker cuts a line at 16 KB, which are at least so many characters.</summary>
    private const int ShortestCutPiece = 4096;
    private readonly StringBuilder _pieces = new();
    private Wrapping _wrapping;
    private Place _place;
    private bool _isOpen;

    // Set once a line has grown too long, until its last piece.
    private bool _isCut;

    /// <param name="mayLackEnds">
    /// Whether a collector may have taken the line feeds off, as some do with Docker's.
    /// </param>
    public void Read(ContainerPiece piece, FieldSet fields, bool mayLackEnds, Place place, IEntrySink sink)
    {
        bool isAnotherLine = _pieces.Length < ShortestCutPiece && !piece.EndsLine && piece.Time != _wrapping.Time;
        if (_isOpen && mayLackEnds && isAnotherLine)
        {
            EndLine(sink);
        }
        if (_isCut)
        {
            _isCut = !piece.EndsLine;
            return;
        }
        if (!_isOpen && piece.EndsLine)
        {
            reader.Read(piece.Text, place, sink, new Wrapping(piece.Time, fields));
            return;
        }

        if (!_isOpen)
        {
            _wrapping = new Wrapping(piece.Time, fields).Copy();
            _place = place;
            _isOpen = true;
        }
        _pieces.Append(piece.Text);
        _isCut = _pieces.Length > LogParser.LongestLine && !piece.EndsLine;
        if (piece.EndsLine || _isCut)
        {
            EndLine(sink);
        }
    }

    public void End(IEntrySink sink)
    {
        if (_isOpen)
        {
            EndLine(sink);
        }
        reader.End(sink);
    }

    private void EndLine(IEntrySink sink)
    {
        string line = _pieces.ToString();
        _pieces.Clear();
        _isOpen = false;
        reader.Read(cuts.Limit(line, _place), _place, sink, _wrapping);
    }
}

/// <summary>What a container's runtime says of a line. The default stands for a line that is not wrapped.</summary>
internal readonly record struct Wrapping(DateTime Time, FieldSet? Fields)
{
    /// <summary>One that outlasts its line.</summary>
    public Wrapping Copy()
    {
        var copy = new FieldSet();
        for (int i = 0; i < Fields!.Count; i++)
        {
            copy.Add(Fields.NameAt(i), Fields.ValueAt(i));
        }
        return this with { Fields = copy };
    }

    /// <summary>The runtime's time replaces the container's own, since it always has a year and a zone.</summary>
    public void ApplyTo(LogEntry entry)
    {
        entry.Time = Time;
        for (int i = 0; i < Fields!.Count; i++)
        {
            if (entry.Fields.IndexOf(Fields.NameAt(i)) < 0)
            {
                entry.Fields.Add(Fields.NameAt(i), Fields.ValueAt(i).Trim());
            }
        }
    }
}
