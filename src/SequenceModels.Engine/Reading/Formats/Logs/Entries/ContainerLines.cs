using System.Runtime.CompilerServices;

namespace SequenceModels.Reading;

/// <summary>A piece of what a container wrote, as its runtime logged it.</summary>
internal readonly ref struct ContainerPiece(ReadOnlySpan<char> text, DateTime time, bool isError, bool endsLine)
{
    public ReadOnlySpan<char> Text { get; } = text;

    public DateTime Time { get; } = time;

    /// <summary>Whether it went to the standard error, rather than to the standard output.</summary>
    public bool IsError { get; } = isError;

    public bool EndsLine { get; } = endsLine;
}

/// <summary>Takes the wrapping of CRI and of Docker's json-file driver off a line.</summary>
internal sealed class ContainerLines
{
    private const string StreamName = "stream";
    private const string TextName = "log";

    // 2026-01-05T10:00:00Z, and the same with nanoseconds and an offset.
    private const int ShortestTime = 20;
    private const int LongestTime = 35;
    private readonly JsonFields _json = new();

    /// <summary>Of the latest wrapping.</summary>
    public FieldSet Fields { get; } = new();

    /// <summary>Turns nearly every line of other logs away.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayWrap(ReadOnlySpan<char> line) =>
        line.Length > ShortestTime
        && (line[0] == '{' ? line.Contains("\"stream\":", StringComparison.Ordinal) : line[10] == 'T');

    public bool TryRead(ReadOnlySpan<char> line, out ContainerPiece piece) =>
        line[0] == '{' ? TryReadDocker(line, out piece) : TryReadCri(line, out piece);

    private static bool IsStream(ReadOnlySpan<char> name) => name is "stdout" or "stderr";

    private static DateTime? TimeOf(ReadOnlySpan<char> text) =>
        StampReader.Read(text, out Stamp stamp) > 0 ? stamp.ToTime(DateOrder.YearFirst) : null;

    /// <summary>
    /// Reads: time stream tags text. The first tag is P for a piece that goes on, and F for the last.
    /// </summary>
    private bool TryReadCri(ReadOnlySpan<char> line, out ContainerPiece piece)
    {
        piece = default;
        int space = line.IndexOf(' ');
        if (
            space is < ShortestTime or > LongestTime
            || line[(space + 1)..] is not ['s', _, _, _, _, _, ' ', 'P' or 'F', .. var rest]
            || !IsStream(line.Slice(space + 1, "stdout".Length))
            || rest is not ([] or [' ' or ':', ..])
            || TimeOf(line[..space]) is not { } time
        )
        {
            return false;
        }

        ReadOnlySpan<char> stream = line.Slice(space + 1, "stdout".Length);
        Fields.Clear();
        Fields.Add(StreamName, stream);
        ReadOnlySpan<char> text = rest.Contains(' ') ? rest[(rest.IndexOf(' ') + 1)..] : default;
        piece = new ContainerPiece(text, time, stream is "stderr", endsLine: line[^(rest.Length + 1)] == 'F');
        return true;
    }

    private bool TryReadDocker(ReadOnlySpan<char> line, out ContainerPiece piece)
    {
        piece = default;
        if (
            !line.Contains("\"log\":", StringComparison.Ordinal)
            || !_json.TryRead(line, Fields, trimsValues: false)
            || Fields.IndexOf(TextName) < 0
            || !IsStream(Fields[StreamName])
            || TimeOf(Fields["time"]) is not { } time
        )
        {
            return false;
        }

        ReadOnlySpan<char> text = Fields[TextName];
        bool endsLine = text is [.., '\n'];
        piece = new ContainerPiece(endsLine ? text[..^1] : text, time, Fields[StreamName] is "stderr", endsLine);
        return true;
    }
}
