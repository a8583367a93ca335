namespace SequenceModels.Runtime;

/// <summary>What kind of thing went wrong; the cmdlets turn it into an error category.</summary>
internal enum ErrorKind
{
    InvalidArgument,
    InvalidData,
    InvalidOperation,
    LimitsExceeded,
    ObjectNotFound,
    ResourceExists,
    ReadError,
    WriteError,
}

/// <summary>An error whose message tells the user what is wrong, where, and what to do.</summary>
public sealed class SequenceModelException : Exception
{
    internal SequenceModelException(ErrorKind kind, string id, InvariantText message, Exception? inner = null)
        : base(SafeText.Escape(Invariant(message)), inner)
    {
        Kind = kind;
        Id = id;
    }

    /// <summary>The stable identifier that starts the error record's FullyQualifiedErrorId.</summary>
    public string Id { get; }

    internal ErrorKind Kind { get; }
}
