namespace SequenceModels.Evaluation;

/// <summary>
/// Puts mean surprises of different lengths on one scale. The scale is the signed root of the large-deviation rate of a
/// mean of values drawn from all the surprises. It reads as a number of standard deviations, but unlike one it does not
/// overrate a short sequence when surprises are skewed.
/// </summary>
internal sealed class LengthScale
{
    private const int BinCount = 1024;

    /// <summary>The correction is the first term of a series, and overshoots where surprises are very skewed.</summary>
    private const double LargestCorrection = 0.5;

    // The tilts run over a grid that is even near 0 and geometric beyond it.
    private const int TiltsEachSide = 200;
    private const double TiltStep = 0.05;
    private const double FirstTiltScale = 0.01;

    // For each tilt of the distribution of surprises, in rising order: its mean, and the signed root of twice its rate.
    private readonly List<double> _means = [];
    private readonly List<double> _roots = [];

    // Barndorff-Nielsen's correction to each root, which matters for short sequences.
    private readonly List<double> _corrections = [];

    public LengthScale(IReadOnlyCollection<double[]> surprises)
    {
        (double Value, double Weight)[] bins = Bin(surprises);
        double mean = bins.Sum(bin => bin.Weight * bin.Value);
        double deviation = Math.Sqrt(bins.Sum(bin => bin.Weight * (bin.Value - mean) * (bin.Value - mean)));
        if (!(deviation > 1e-9))
        {
            return;
        }
        for (int step = -TiltsEachSide; step <= TiltsEachSide; step++)
        {
            double tilt = FirstTiltScale * Math.Sinh(step * TiltStep) / deviation;
            double anchor = tilt < 0 ? bins[0].Value : bins[^1].Value;
            double total = bins.Sum(bin => bin.Weight * Math.Exp(tilt * (bin.Value - anchor)));
            double tiltedMean = bins.Sum(bin => bin.Weight * bin.Value * Math.Exp(tilt * (bin.Value - anchor))) / total;
            double rate = Math.Max(0, tilt * (tiltedMean - anchor) - Math.Log(total));
            if (_means.Count > 0 && tiltedMean <= _means[^1] + 1e-6 * deviation)
            {
                continue;
            }
            _means.Add(tiltedMean);
            double root = Math.Sign(tilt) * Math.Sqrt(2 * rate);
            _roots.Add(root);
            double variance =
                bins.Sum(bin =>
                    bin.Weight * Math.Pow(bin.Value - tiltedMean, 2) * Math.Exp(tilt * (bin.Value - anchor))
                ) / total;
            double correction = Math.Log(tilt * Math.Sqrt(variance) / root) / root;
            // Only the upper side needs it, and it breaks down at the very top. Held from falling, it keeps the score
            // rising with the mean.
            double least = _corrections.LastOrDefault();
            bool isSound = tilt > 0 && double.IsFinite(correction);
            _corrections.Add(isSound ? Math.Clamp(correction, least, LargestCorrection) : least);
        }
    }

    /// <summary>The score of a mean of so many values; 0 when all surprises are equal.</summary>
    public double Score(double mean, int count)
    {
        if (_means.Count < 2)
        {
            return 0;
        }
        int found = _means.BinarySearch(mean);
        int upper = Math.Clamp(found >= 0 ? found : ~found, 1, _means.Count - 1);
        double share = Math.Clamp((mean - _means[upper - 1]) / (_means[upper] - _means[upper - 1]), 0, 1);
        double root = double.Lerp(_roots[upper - 1], _roots[upper], share);
        double correction = double.Lerp(_corrections[upper - 1], _corrections[upper], share);
        return root * Math.Sqrt(count) + correction / Math.Sqrt(count);
    }

    /// <summary>
    /// The surprises rounded to a grid, in rising order. Whole counts make it independent of the order of the data.
    /// </summary>
    private static (double Value, double Weight)[] Bin(IReadOnlyCollection<double[]> surprises)
    {
        IEnumerable<double> all = surprises.SelectMany(values => values).Where(double.IsFinite);
        double least = all.DefaultIfEmpty().Min();
        double width = Math.Max(1e-12, (all.DefaultIfEmpty().Max() - least) / BinCount);
        var counts = new long[BinCount + 1];
        foreach (double value in all)
        {
            counts[(int)Math.Round((value - least) / width)]++;
        }
        double total = counts.Sum();
        return
        [
            .. counts.Index().Where(bin => bin.Item > 0).Select(bin => (least + bin.Index * width, bin.Item / total)),
        ];
    }
}
