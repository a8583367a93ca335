namespace SequenceModels.Plots;

/// <summary>
/// Puts like sequences together, without comparing pairs: by the shade that fills most of each, then that of each half,
/// quarter and so on.
/// </summary>
internal static class StripeOrder
{
    // Finer parts than sixteenths hardly move a stripe.
    private const int MostParts = 16;

    public static int[] Of(Corpus corpus, int[] sequences, StateColors colors, Work work)
    {
        int longest = sequences.Max(corpus.LengthOf);
        (int Sequence, byte[] Key)[] keyed = Array.ConvertAll(sequences, sequence =>
        {
            work.Check();
            return (sequence, KeyOf(corpus.CodesOf(sequence), longest, colors));
        });

        Array.Sort(keyed, (left, right) =>
            left.Key.AsSpan().SequenceCompareTo(right.Key) is not 0 and var order
                ? order
                : corpus.CodesOf(left.Sequence).SequenceCompareTo(corpus.CodesOf(right.Sequence))
        );
        return Array.ConvertAll(keyed, one => one.Sequence);
    }

    private static byte[] KeyOf(ReadOnlySpan<ushort> codes, int longest, StateColors colors)
    {
        var key = new List<byte>(2 * MostParts);
        Span<int> counts = stackalloc int[colors.Count];
        for (int parts = 1; parts <= MostParts; parts *= 2)
        {
            for (long part = 0; part < parts; part++)
            {
                int start = (int)Math.Min(codes.Length, part * longest / parts);
                int end = (int)Math.Min(codes.Length, (part + 1) * longest / parts);
                counts.Clear();
                foreach (ushort code in codes[start..end])
                {
                    counts[colors.ShadeOf(code)]++;
                }

                int commonest = 0;
                for (int shade = 1; shade < counts.Length; shade++)
                {
                    commonest = counts[shade] > counts[commonest] ? shade : commonest;
                }

                key.Add(start == end ? byte.MaxValue : (byte)commonest);
            }
        }

        return [.. key];
    }
}
