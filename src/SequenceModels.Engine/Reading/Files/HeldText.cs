namespace SequenceModels.Reading;

/// <summary>Text in memory. While it is open, whole lines may be added to it.</summary>
internal sealed class HeldText : TextInput
{
    private readonly List<long> _latestNumbers = [];
    private long _lastCounted;

    /// <summary>Text that has ended.</summary>
    public HeldText(string text, string name, long firstLine)
        : base(name)
    {
        Ready = text.AsMemory();
        FirstLine = firstLine;
    }

    /// <summary>The first lines of a text that goes on.</summary>
    public HeldText(LogLine[] lines)
        : base(lines[0].Path)
    {
        IsOpen = true;
        Ready = string.Concat(lines.Select(line => line.Text + "\n")).AsMemory();
        FirstLine = lines[0].Number;
        _latestNumbers.AddRange(lines.Select(line => line.Number));
        _lastCounted = FirstLine + lines.Length - 1;
    }

    protected override bool IsExhausted => true;

    public void Append(LogLine line)
    {
        Ready = string.Concat(Ready.Span, line.Text, "\n").AsMemory();
        _latestNumbers.Clear();
        _latestNumbers.Add(line.Number);
        _lastCounted++;
    }

    public void Close() => IsOpen = false;

    /// <summary>A record that began before the latest lines is taken to have no lines left out.</summary>
    public override long NumberOf(long counted)
    {
        long index = counted - _lastCounted + _latestNumbers.Count - 1;
        return index >= 0 ? _latestNumbers[(int)index] : _latestNumbers[0] + index;
    }

    protected override bool Fill() => !Ready.IsEmpty;
}
