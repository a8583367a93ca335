using SequenceModels.Baselines;

namespace SequenceModels.Binding;

/// <summary>Reads verdicts, whether they were made here or came through remoting, a job or Clixml.</summary>
internal static class VerdictInput
{
    /// <summary>Null for anything but a verdict.</summary>
    public static VerdictDetails? Read(object? item) =>
        Values.Unwrap(item) switch
        {
            Verdict verdict => VerdictDetails.Of(verdict),
            PSObject bag => StateConverter.RebuildVerdict(bag),
            _ => null,
        };

    /// <summary>The host that sent it, if any.</summary>
    public static string? ComputerOf(object? item) =>
        Values.Unwrap((item as PSObject)?.Properties["PSComputerName"]?.Value) as string;
}
