namespace SequenceModels.Reading;

/// <summary>Tells the lines of a stack trace that are not indented from the entries that follow it.</summary>
internal sealed class TraceLines
{
    private const string PythonStart = "Traceback (";
    private const string GoStart = "goroutine ";
    private static readonly string[] Starts =
    [
        PythonStart,
        GoStart,
        "Caused by",
        "During handling of",
        "The above exception",
        "--- End of",
        "Stack trace",
        "[stacktrace]",
        "[previous exception]",
        "\"}",
    ];
    private bool _isInPython;
    private bool _isInGo;

    /// <summary>Whether a line belongs to the trace above it.</summary>
    /// <param name="followsHeader">Without a header above, a line that names an exception is an entry.</param>
    public bool Continues(ReadOnlySpan<char> line, bool hasHeader, bool followsHeader)
    {
        // Python ends with the exception, whatever it is called. Go names each function on a line of its own.
        bool isAwaited = _isInPython || (_isInGo && (line is [.., ')'] || line.StartsWith("created by ")));
        bool continues = (isAwaited && !hasHeader) || (followsHeader && IsTraceLine(line));

        _isInPython = line.StartsWith(PythonStart);
        _isInGo = line.StartsWith(GoStart) || (_isInGo && continues);
        return continues;
    }

    /// <summary>Notes an entry, whose own message may start a trace.</summary>
    public void Begin(ReadOnlySpan<char> line)
    {
        _isInPython = line is [.., ')', ':'] && line.Contains(PythonStart, StringComparison.Ordinal);
        _isInGo = line is ['g', .., ':'] && line.StartsWith(GoStart);
    }

    private static bool IsTraceLine(ReadOnlySpan<char> line)
    {
        foreach (string start in Starts)
        {
            if (line.StartsWith(start))
            {
                return true;
            }
        }
        ReadOnlySpan<char> word = new HeaderToken(line, 0).Core;
        return line is ['}' or ']' or ')', ..] or ['#', >= '0' and <= '9', ..]
            || (word.Length > "Exception".Length && word.EndsWith("Exception"))
            || (word.Length > "Error".Length && word.EndsWith("Error"));
    }
}
