using System.Runtime.CompilerServices;

namespace SequenceModels.Sequences;

/// <summary>Turns numbers into the symbols 1, 2, 3... A value equal to a break belongs to the bin below it.</summary>
internal sealed class Binning
{
    private readonly int _quantiles;
    private readonly double[]? _breaks;

    private Binning(int quantiles, double[]? breaks)
    {
        _quantiles = quantiles;
        _breaks = breaks;
    }

    /// <summary>Checks -Quantile and -Break; null when neither is given.</summary>
    public static Binning? From(int? quantiles, double[]? breaks)
    {
        if (quantiles is not null && breaks is not null)
        {
            throw Fault.Argument("ConflictingParameters", $"-Quantile and -Break both set the bins. Give one of them.");
        }
        if (quantiles is < 2 or > Limits.Symbols || breaks?.Length >= Limits.Symbols)
        {
            throw Fault.Argument(
                "InvalidBins",
                $"There must be from 2 to {Limits.Symbols:N0} bins. Change -{(breaks is null ? "Quantile" : "Break")}."
            );
        }
        if (breaks is null)
        {
            return quantiles is { } count ? new Binning(count, null) : null;
        }
        for (int i = 0; i < breaks.Length; i++)
        {
            if (double.IsNaN(breaks[i]) || (i > 0 && breaks[i] <= breaks[i - 1]))
            {
                throw Fault.Argument(
                    "InvalidBins",
                    $"-Break must be numbers that increase, and value {i + 1} ({breaks[i]}) does not. "
                        + $"Sort them, and give each once."
                );
            }
        }
        // The outer bins are open already, so infinite limits add nothing.
        return new Binning(0, Array.FindAll(breaks, double.IsFinite));
    }

    /// <summary>
    /// Bins sequences together: they get one set of breaks and one alphabet, which holds empty bins too.
    /// </summary>
    public Sequence[] Apply(IReadOnlyList<Sequence> sequences, Work work)
    {
        if (sequences.Any(sequence => sequence.Dimension > 1))
        {
            throw OfVectors();
        }
        work.Report("Binning");
        double[] breaks = _breaks ?? Quantiles(sequences, work);
        var alphabet = new Alphabet(Enumerable.Range(1, breaks.Length + 1).Cast<object>());
        return
        [
            .. sequences.Select(sequence =>
                new Sequence(
                    new CodedSymbols(alphabet, Encode(sequence.Numbers, breaks, work)),
                    sequence.Key,
                    breaks
                ).WithOrigins(sequence.Origins)
            ),
        ];
    }

    public static SequenceModelException OfVectors() =>
        Fault.Argument(
            "ConflictingParameters",
            $"-Quantile and -Break bin one column, and the data has several. Bin each column by itself."
        );

    private static ushort[] Encode(double[] numbers, double[] breaks, Work work)
    {
        var codes = new ushort[numbers.Length];
        work.ForBlocks(numbers.Length, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (start, end) =>
        {
            for (int i = start; i < end; i++)
            {
                int found = breaks.AsSpan().BinarySearch(numbers[i]);
                codes[i] = double.IsNaN(numbers[i]) ? Symbol.Gap : (ushort)(found < 0 ? ~found : found);
            }
        });
        return codes;
    }

    /// <summary>Interpolates between order statistics, as R's quantile does by default.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Quantiles(IReadOnlyList<Sequence> sequences, Work work)
    {
        long total = sequences.Sum(sequence => (long)sequence.Length);
        Limits.RequireLength(total);
        Limits.RequireMemory(16.0 * total, "Give -Break in place of -Quantile.");
        var values = new double[total];
        int count = 0;
        foreach (Sequence sequence in sequences)
        {
            foreach (double number in sequence.Numbers)
            {
                if (double.IsFinite(number))
                {
                    values[count++] = number;
                }
            }
        }
        if (count == 0)
        {
            throw Fault.Data("NoData", $"There are no numbers to take quantiles of: every value is missing.");
        }
        Span<double> sorted = values.AsSpan(0, count);
        sorted.Sort();
        work.Check();

        // A break at the maximum would leave the top bin empty, so it moves to the value below.
        int belowTop = sorted.IndexOf(sorted[^1]) - 1;
        var breaks = new List<double>();
        for (int bin = 1; bin < _quantiles && belowTop >= 0; bin++)
        {
            var (index, rest) = Math.DivRem((count - 1L) * bin, _quantiles);
            double low = sorted[(int)index];
            double high = sorted[(int)index + 1];
            double limit = low == high ? low : Math.Clamp(double.Lerp(low, high, (double)rest / _quantiles), low, high);
            if (limit == sorted[^1])
            {
                limit = sorted[belowTop];
            }
            if (breaks.Count == 0 || limit > breaks[^1])
            {
                breaks.Add(limit);
            }
        }
        if (breaks.Count + 1 < _quantiles)
        {
            work.Warn(
                $"So many values are equal that -Quantile {_quantiles} gave only {breaks.Count + 1} "
                    + $"{(breaks.Count == 0 ? "bin" : "bins")}. "
                    + $"Set the limits yourself with -Break if you need more."
            );
        }
        return [.. breaks];
    }
}
