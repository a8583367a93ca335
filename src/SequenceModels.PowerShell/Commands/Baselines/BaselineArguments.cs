using SequenceModels.Baselines;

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

    /// <summary>Reads verdicts, sessions and ids.</summary>
    public static BadSession[] ReadExcluded(object[]? items) =>
        [.. (items ?? []).Where(item => Values.Unwrap(item) is not null).Select(ReadBad)];

    /// <summary>The sessions of piped verdicts stand for themselves, so that false alarms can be accepted.</summary>
    public static object? SessionOf(object? item) => VerdictInput.Read(item)?.Sequence ?? item;

    private static BadSession ReadBad(object item)
    {
        if (VerdictInput.Read(item) is { } verdict)
        {
            return BadSession.Of(verdict);
        }

        object value = Values.Unwrap(item)!;
        if (value is Sequence { Id: { } id })
        {
            return new BadSession(id);
        }

        return value is not Sequence && Values.TryScalar(value, out object? scalar) && scalar is not null
            ? new BadSession(scalar)
            : throw Fault.Argument(
                "InvalidExclude",
                $"-Exclude takes verdicts of Test-Sequence or the ids of sessions, "
                    + $"and got a {Values.TypeName(value)} that has no id."
            );
    }
}
