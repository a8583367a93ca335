using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>An event, a window or a whole sequence, and how much it surprised a model.</summary>
/// <param name="Position">Of the event, of a window's first value, or of a sequence's most surprising event.</param>
/// <param name="Surprise">Minus the log-probability, as a mean per value.</param>
/// <param name="Percentile">The share, out of 100, of the events, windows or sequences that score no higher.</param>
/// <param name="Length">How many positions the row stands for.</param>
/// <param name="UnseenCount">How many of them the model held impossible.</param>
public sealed record Anomaly(
    object SequenceId,
    int Position,
    string Context,
    object? Actual,
    object? Expected,
    double Surprise,
    double Percentile,
    int Length,
    int UnseenCount
)
{
    /// <summary>
    /// What the rows are ranked by: the surprise, or for a whole sequence how unusual that is for its length.
    /// </summary>
    public double Score { get; init; }

    /// <summary>When the value at <see cref="Position"/> was recorded, if that is known.</summary>
    public DateTime? Time { get; init; }

    /// <summary>The file that it came from, if any.</summary>
    public string? Path { get; init; }

    public long? Line { get; init; }

    internal DisplayAlphabet Symbols { get; init; }

    /// <summary>With the origin of its position; for an end, that of the last value.</summary>
    /// <param name="contextLength">How many values before the position its context shows.</param>
    /// <param name="isSession">Whether the sequence holds the end of a session as its last value.</param>
    internal Anomaly In(Sequence sequence, int contextLength, bool isSession)
    {
        int values = sequence.Length - (isSession ? 1 : 0);
        Origin origin = sequence.Origins.At(Math.Min(Position, values) - 1);
        string context = Context;
        if (isSession && contextLength == Position - 1)
        {
            string start = SessionCoding.Marker("start", sequence.Coded.Alphabet);
            context = contextLength == 0 ? start : $"{start} > {Context}";
        }
        var symbols = new DisplayAlphabet(sequence.IsNumeric ? null : sequence.Coded.Alphabet);
        return this with
        {
            Symbols = symbols,
            Context = context,
            Time = origin.Time,
            Path = origin.Path,
            Line = origin.Line,
        };
    }

    /// <summary>One value as itself, and several as their text.</summary>
    internal static object? Show(Sequence values) =>
        values is { Length: 1, Dimension: 1 } ? values.ValueAt(0) : values.ToString();
}
