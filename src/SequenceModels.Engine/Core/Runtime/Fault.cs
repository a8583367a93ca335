namespace SequenceModels.Runtime;

/// <summary>Builds the common kinds of error. Numbers in a message are formatted invariantly.</summary>
internal static class Fault
{
    public static SequenceModelException Argument(string id, InvariantText message) =>
        new(ErrorKind.InvalidArgument, id, message);

    public static SequenceModelException Data(string id, InvariantText message) =>
        new(ErrorKind.InvalidData, id, message);

    public static SequenceModelException Operation(string id, InvariantText message) =>
        new(ErrorKind.InvalidOperation, id, message);

    public static SequenceModelException Limit(string id, InvariantText message) =>
        new(ErrorKind.LimitsExceeded, id, message);
}
