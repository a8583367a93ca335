using System.Runtime.CompilerServices;

namespace SequenceModels.ChangePoints;

/// <summary>At least five numbers, standardised, with each outlier replaced by the median around it.</summary>
internal sealed class CleanSeries
{
    public const int LeastLength = 2 * LeastReach + 1;
    private const int LeastReach = 2;
    private const int MostReach = 10;
    private const double RareClusters = 0.005;
    private const double OutlierDeviations = 3;

    // The median distance between two normal values, in standard deviations.
    private const double MedianStep = 0.9539;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public CleanSeries(double[] raw)
    {
        double[] values = RunningMedian.Of(raw, LeastReach);
        double[] steps = Noise.SortedSample(raw.Length - 1, i => Math.Abs(raw[i + 1] - raw[i]));
        // Counts and rounded readings often repeat, and their smallest step is no outlier however rare it is.
        double resolution = steps[steps.Length / 4] == 0 ? Array.Find(steps, step => step > 0) : 0;
        double shortDeviation = steps[steps.Length / 2] / MedianStep;
        double deviation = Math.Max(shortDeviation, DeviationAboutLine(values));
        double limit = OutlierDeviations * Math.Max(deviation, resolution / 2);
        int reach = ReachOfMedian(raw, values, 1.3 * limit);
        if (reach > LeastReach)
        {
            values = RunningMedian.Of(raw, reach);
        }
        bool flickers = false;
        int outlierCount = 0;
        double mean = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double distance = Math.Abs(raw[i] - values[i]);
            if (distance <= limit)
            {
                flickers |= distance > 0;
                values[i] = raw[i];
            }
            else
            {
                outlierCount++;
            }
            mean += (values[i] - values[0]) / values.Length;
        }
        Offset = values[0] + mean;
        Scale = Standardize(values, Offset);
        Values = values;
        Resolution = flickers && Scale > 0 ? resolution / Scale : 0;
        if (reach > LeastReach && Scale > 0)
        {
            OutlierVariance = Math.Pow(OutlierDeviations * shortDeviation / Scale, 2) * outlierCount / raw.Length;
        }
    }

    /// <summary>A raw value is <see cref="Offset"/> plus <see cref="Scale"/> times one of these.</summary>
    public double[] Values { get; }

    public double Offset { get; }

    /// <summary>0 for a constant series.</summary>
    public double Scale { get; }

    /// <summary>The standardised step by which values that often repeat go to and fro; 0 for other values.</summary>
    public double Resolution { get; }

    /// <summary>
    /// Where outliers are common they are the tail of the noise, and replacing them makes it look tamer than it is.
    /// This is the standardised variance that they would add if they were only clipped.
    /// </summary>
    public double OutlierVariance { get; }

    /// <returns>The standard deviation that they had about the offset.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Standardize(double[] values, double offset)
    {
        double largest = LargestDistance(values, offset);
        if (largest == 0)
        {
            return 0;
        }
        double squares = 0;
        foreach (double value in values)
        {
            double share = (value - offset) / largest;
            squares += share * share;
        }
        double scale = largest * Math.Sqrt(squares / values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (values[i] - offset) / scale;
        }
        return scale;
    }

    // Values are divided by this before they are squared, lest they overflow or vanish.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LargestDistance(double[] values, double from)
    {
        double largest = 0;
        foreach (double value in values)
        {
            largest = double.MaxNative(largest, Math.Abs(value - from));
        }
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double DeviationAboutLine(double[] values)
    {
        double largest = LargestDistance(values, values[0]);
        if (largest == 0)
        {
            return 0;
        }
        double count = values.Length;
        double sum = 0;
        double squares = 0;
        double products = 0;
        for (int i = 0; i < values.Length; i++)
        {
            double y = (values[i] - values[0]) / largest;
            sum += y;
            squares += y * y;
            products += y * (i - (count - 1) / 2);
        }
        double left = squares - sum * sum / count - 12 * products * products / (count * (count * count - 1));
        return largest * Math.Sqrt(Math.Max(0, left) / count);
    }

    /// <summary>
    /// Where outliers are common, as in response times, some come together by chance. The median must reach far enough
    /// to outvote the longest cluster that is to be expected.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ReachOfMedian(double[] raw, double[] medians, double far)
    {
        int above = 0;
        int below = 0;
        for (int i = 0; i < raw.Length; i++)
        {
            above += raw[i] - medians[i] > far ? 1 : 0;
            below += medians[i] - raw[i] > far ? 1 : 0;
        }
        double share = (double)Math.Max(above, below) / raw.Length;
        int reach = LeastReach;
        // A majority of 2 reach + 1 values can be chosen in about 4^reach / sqrt(reach) ways.
        double ExpectedClusters() => raw.Length * Math.Pow(4 * share, reach) * share / Math.Sqrt(reach);
        while (reach < Math.Min(MostReach, raw.Length / 10) && ExpectedClusters() > RareClusters)
        {
            reach++;
        }
        return reach;
    }
}
