using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>Divides a series where the size of its residuals changes.</summary>
internal sealed class SpreadFit
{
    private const int PenaltiesPerChange = 3;
    private const int LeastLength = 10;
    private const int MostRounds = 6;
    private const double LoneFactor = 6;

    // A little below that of the sizes of normal residuals, which is 0.57.
    private const double LeastDispersion = 0.5;

    private readonly SpreadCost _cost;

    /// <param name="levels">The segments of all the values, about which the residuals are taken.</param>
    public SpreadFit(double[] values, int[] indices, LevelFit levels, double parameterPenalty, int minLength, Work work)
    {
        minLength = Math.Max(minLength, LeastLength);
        Penalty = PenaltiesPerChange * parameterPenalty;
        double[] sizes = SizesOfResiduals(values, indices, levels);
        // The sizes of autocorrelated normal residuals correlate about as the square.
        double leastAutocorrelation = Math.Pow(levels.Noise.Autocorrelation, 2);
        _cost = new SpreadCost(sizes) { Dispersion = LeastDispersion };
        Edges = [0, values.Length];
        // About a series that wanders, the residuals show how far it strays from the lines, and not its noise.
        if (levels.Segments.Length > 1 && levels.Wanders())
        {
            return;
        }
        for (int round = 0; round < MostRounds; round++)
        {
            Edges = PartitionSearch.Run(_cost, Penalty, minLength, work);
            if (Edges.Length == 2)
            {
                return;
            }
            Noise noise = NoiseOf(sizes);
            noise = noise with { Autocorrelation = Math.Max(noise.Autocorrelation, leastAutocorrelation) };
            double dispersion = Math.Max(LeastDispersion, noise.Variance) * noise.Inflation;
            if (Math.Abs(dispersion / _cost.Dispersion - 1) < 0.01 || round == MostRounds - 1)
            {
                break;
            }
            _cost.Dispersion = dispersion;
        }
        MoveToLevelChanges(levels.Edges, minLength);
    }

    /// <summary>0, the cuts, and the number of values.</summary>
    public int[] Edges { get; }

    /// <summary>What a change must gain.</summary>
    public double Penalty { get; }

    /// <summary>What the cut before a part gains.</summary>
    public double GainBefore(int part) => _cost.Gain(Edges[part - 1], Edges[part], Edges[part + 1]);

    /// <summary>Scaled to at most about 1, with the largest clipped and none zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] SizesOfResiduals(double[] values, int[] indices, LevelFit levels)
    {
        double[] sizes = HugePages.Allocate<double>(values.Length);
        int i = 0;
        foreach (FittedSegment segment in levels.Segments)
        {
            for (int end = i + segment.Count; i < end; i++)
            {
                sizes[i] = Math.Abs(values[i] - segment.At(indices[i]));
            }
        }
        ClipLoneSizes(sizes);
        double[] sample = Noise.SortedSample(sizes.Length, at => sizes[at]);
        double clip = Math.Max(sample[^Math.Max(3, sample.Length / 100)], levels.LeastDeviation);
        if (clip == 0)
        {
            Array.Fill(sizes, 1);
            return sizes;
        }
        double floor = 0.05 * sample.Average(size => Math.Min(size, clip) / clip) + levels.LeastDeviation / clip;
        foreach (ref double size in sizes.AsSpan())
        {
            size = double.MinNative(size, clip) / clip + floor;
        }
        return sizes;
    }

    /// <summary>An outlier is large beside both the usual size and its neighbours; a noisy stretch is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ClipLoneSizes(double[] sizes)
    {
        double[] sample = Noise.SortedSample(sizes.Length, at => sizes[at]);
        double usual = sample[sample.Length / 2];
        double[] nearby = RunningMedian.Of(sizes, reach: 2);
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = double.MinNative(sizes[i], LoneFactor * double.MaxNative(usual, nearby[i]));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Noise NoiseOf(double[] sizes)
    {
        double[] relative = HugePages.Allocate<double>(sizes.Length);
        for (int part = 0; part < Edges.Length - 1; part++)
        {
            double mean = _cost.Mean(Edges[part], Edges[part + 1]);
            for (int i = Edges[part]; i < Edges[part + 1]; i++)
            {
                relative[i] = sizes[i] / mean - 1;
            }
        }
        return Noise.Of(relative);
    }

    /// <summary>
    /// Level and spread often change at once, and should then make one change, not two close together.
    /// </summary>
    private void MoveToLevelChanges(int[] levelEdges, int minLength)
    {
        for (int part = 1; part < Edges.Length - 1; part++)
        {
            int start = Edges[part - 1];
            int end = Edges[part + 1];
            int found = Array.BinarySearch(levelEdges, Edges[part]);
            if (found >= 0)
            {
                continue;
            }
            double enough = GainBefore(part) - Penalty / 2;
            foreach (int cut in levelEdges.AsSpan(~found - 1, 2))
            {
                if (cut - start >= minLength && end - cut >= minLength && _cost.Gain(start, cut, end) > enough)
                {
                    enough = _cost.Gain(start, cut, end);
                    Edges[part] = cut;
                }
            }
        }
    }
}
