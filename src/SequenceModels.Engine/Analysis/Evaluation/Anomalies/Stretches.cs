using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <summary>Data cut into short stretches and shuffled, so that its start is a fair sample of any size.</summary>
internal sealed class Stretches
{
    /// <summary>Most sessions stay whole, and a long sequence is sampled in many places.</summary>
    private const int MostLength = 500;

    private readonly (Sequence Source, int Start, int Length)[] _stretches;

    /// <param name="first">The index in each sequence from which it counts.</param>
    public Stretches(Sequence[] sequences, int first)
    {
        var stretches = new List<(Sequence Source, int Start, int Length)>();
        foreach (Sequence sequence in sequences)
        {
            for (int start = first; start < sequence.Length; start += MostLength)
            {
                stretches.Add((sequence, start, Math.Min(MostLength, sequence.Length - start)));
            }
        }
        _stretches = [.. stretches];
        // The seed is fixed, so the same data always gives the same samples.
        var random = new Rng(seed: 1);
        for (int i = _stretches.Length - 1; i > 0; i--)
        {
            int other = random.Next(i + 1);
            (_stretches[i], _stretches[other]) = (_stretches[other], _stretches[i]);
        }
    }

    /// <summary>The first stretches that together have a length, or all of them.</summary>
    public Sequence[] Take(long length)
    {
        var taken = new List<Sequence>();
        long total = 0;
        foreach (var (source, start, count) in _stretches)
        {
            if (total >= length)
            {
                break;
            }
            taken.Add(count == source.Length ? source : source.Slice(start + 1, count));
            total += count;
        }
        return [.. taken];
    }
}
