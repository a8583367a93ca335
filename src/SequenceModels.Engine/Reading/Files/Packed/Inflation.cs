namespace SequenceModels.Reading;

/// <summary>Counts what comes out of a packed file, and stops one that unpacks without end.</summary>
/// <param name="packedSize">0 to go by the bytes that were read so far, as a pipe must.</param>
internal sealed class Inflation(string name, long packedSize)
{
    /// <summary>Logs pack to between a tenth and a hundredth. Gzip packs mere padding to a thousandth.</summary>
    public const int MostRatio = 500;

    /// <summary>This much is read in a moment, so it passes however well it was packed.</summary>
    public const long HarmlessSize = 1 << 27;
    private double _unpacked;

    /// <param name="consumed">The packed bytes that were read so far.</param>
    public void Add(double unpacked, long consumed = 0)
    {
        _unpacked += unpacked;
        long size = packedSize > 0 ? packedSize : consumed;
        if (_unpacked > HarmlessSize && _unpacked > (double)MostRatio * size)
        {
            throw Fault.Limit(
                "ArchiveTooLarge",
                $"'{name}' unpacks to more than {HarmlessSize >> 20} MB and {MostRatio} times its size. "
                    + $"If you trust it, unpack it first."
            );
        }
    }
}
