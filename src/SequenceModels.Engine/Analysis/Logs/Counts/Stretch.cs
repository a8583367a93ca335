namespace SequenceModels.Logs;

/// <summary>A part of a log, in seconds since the year 1. In a log without times, it counts entries instead.</summary>
/// <param name="End">The first second after it.</param>
internal readonly record struct Stretch(long Start, long End)
{
    public long Length => End - Start;

    public static long SecondOf(DateTime time) => time.Ticks / TimeSpan.TicksPerSecond;

    public bool Contains(long second) => second >= Start && second < End;

    /// <summary>The length that both share. It is negative, by their distance, if they are apart.</summary>
    public long Overlap(Stretch other) => Math.Min(End, other.End) - Math.Max(Start, other.Start);

    public Stretch Widen(long margin) => new(Start - margin, End + margin);

    public Stretch Move(long seconds) => new(Start + seconds, End + seconds);
}
