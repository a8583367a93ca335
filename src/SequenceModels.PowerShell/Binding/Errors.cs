namespace SequenceModels.Binding;

/// <summary>The one place that builds error records.</summary>
internal static class Errors
{
    public static ErrorRecord ToRecord(SequenceModelException error, object? target = null) =>
        new(
            error,
            error.Id,
            error.Kind switch
            {
                ErrorKind.InvalidArgument => ErrorCategory.InvalidArgument,
                ErrorKind.InvalidData => ErrorCategory.InvalidData,
                ErrorKind.LimitsExceeded => ErrorCategory.LimitsExceeded,
                ErrorKind.ObjectNotFound => ErrorCategory.ObjectNotFound,
                ErrorKind.ResourceExists => ErrorCategory.ResourceExists,
                ErrorKind.ReadError => ErrorCategory.ReadError,
                ErrorKind.WriteError => ErrorCategory.WriteError,
                _ => ErrorCategory.InvalidOperation,
            },
            target
        );

    /// <summary>For an allocation that failed although the estimate allowed it.</summary>
    public static ErrorRecord OutOfMemory() =>
        ToRecord(
            Fault.Limit(
                "NotEnoughMemory",
                $"The process ran out of memory. "
                    + $"Work on less data at a time, or lower the parameter that sets the size of the model or "
                    + $"result (a depth, order, length or count)."
            )
        );
}
