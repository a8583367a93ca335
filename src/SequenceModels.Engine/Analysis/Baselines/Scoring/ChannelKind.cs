namespace SequenceModels.Baselines.Scoring;

/// <summary>One respect in which sessions are compared.</summary>
/// <param name="Weight">Several channels of one kind share it.</param>
/// <param name="LeastUnit">With <paramref name="MostUnit"/>, the limits of <see cref="ChannelScale"/>'s unit.</param>
internal sealed record ChannelKind(string Name, double Weight, double LeastUnit, double MostUnit)
{
    public static ChannelKind Events { get; } = new(nameof(Events), 1, 0.001, 1e9);
    public static ChannelKind MeanStep { get; } = new(nameof(MeanStep), 0.1, 0.001, 1e9);
    public static ChannelKind WorstStep { get; } = new(nameof(WorstStep), 0.1, 0.001, 1e9);
    public static ChannelKind Category { get; } = new(nameof(Category), 1, 0.5, 1e9);
    public static ChannelKind EventCategory { get; } = new(nameof(EventCategory), 0.2, 0.5, 2);
    public static ChannelKind Error { get; } = new(nameof(Error), 1, 0.5, 1);
    public static ChannelKind Number { get; } = new(nameof(Number), 1, 0.5, 1e9);
    public static ChannelKind Gap { get; } = new(nameof(Gap), 1, 0.5, 1e9);
    public static ChannelKind Duration { get; } = new(nameof(Duration), 0.5, 0.1, 1e9);
}
