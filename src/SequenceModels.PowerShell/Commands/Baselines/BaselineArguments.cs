namespace SequenceModels.Commands.Baselines;

/// <summary>Reads the parameters that the cmdlets for verdicts share.</summary>
internal static class BaselineArguments
{
    public static double? ReadRate(double? rate) =>
        rate is null or (> 0 and < 1)
            ? rate
            : throw Fault.Argument(
                "InvalidRate",
                $"-FalseAlarmRate is {rate}, and must lie between 0 and 1. For one session in a hundred, give 0.01."
            );

    public static string[] ReadIgnored(object[]? events) =>
        [.. (events ?? []).Select(Values.Unwrap).OfType<object>().Select(Symbol.Text)];

    /// <summary>The sessions of piped verdicts stand for themselves, so that false alarms can be accepted.</summary>
    public static object? SessionOf(object? item) => VerdictInput.Read(item)?.Sequence ?? item;
}
