using System.Collections;

namespace SequenceModels.Commands.Bpho;

/// <summary>
/// Leaves a parameter unset when it is given an empty array, which is how BPHO's manual asks for a default. $null and
/// empty text are refused, since they usually come from a mistyped variable.
/// </summary>
internal sealed class EmptyMeansDefaultAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Values.Unwrap(inputData) switch
        {
            null or "" => throw new ArgumentTransformationMetadataException(
                "The argument is null or empty text. Give a value, or @() for the default."
            ),
            ICollection { Count: 0 } => null,
            _ => inputData,
        };
}
