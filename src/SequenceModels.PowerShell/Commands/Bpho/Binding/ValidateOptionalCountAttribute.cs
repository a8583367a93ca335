namespace SequenceModels.Commands.Bpho;

/// <summary>Requires whole numbers from 1 to a limit. Unlike ValidateRange, it lets an unset parameter pass.</summary>
internal sealed class ValidateOptionalCountAttribute(int most) : ValidateArgumentsAttribute
{
    protected override void Validate(object? arguments, EngineIntrinsics engineIntrinsics)
    {
        int[] counts = arguments switch
        {
            int[] several => several,
            int one => [one],
            _ => [],
        };
        foreach (int count in counts)
        {
            if (count < 1 || count > most)
            {
                throw new ValidationMetadataException(Invariant($"{count} is not a number from 1 to {most:N0}."));
            }
        }
    }
}
