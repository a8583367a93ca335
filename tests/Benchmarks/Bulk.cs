using System.Globalization;

namespace SequenceModels.Benchmarks;

/// <summary>Untimed loops over millions of values, which would take a script longer than the benchmark.</summary>
public static class Bulk
{
    public static double[] ReadNumbers(string path) =>
        [.. File.ReadLines(path).Select(line => double.Parse(line, CultureInfo.InvariantCulture))];

    public static double Sum(int[] values) => values.Sum(value => (double)value);

    /// <summary>How often each distinct text occurs in a list of arrays.</summary>
    public static int[] CountTexts(object[][] arrays) =>
        [.. arrays.SelectMany(array => array).CountBy(value => $"{value}").Select(pair => pair.Value)];

    /// <summary>The chance that two draws, from kinds with these counts, are of the same kind.</summary>
    public static double ChanceOfSame(int[] counts) =>
        counts.Sum(count => (double)count * count) / Math.Pow(Sum(counts), 2);

    /// <summary>The sum of the squares of all cells but NaN. It does not depend on the order of the columns.</summary>
    public static double SumOfSquares(double[,] cells)
    {
        double sum = 0;
        foreach (double cell in cells)
        {
            sum += double.IsNaN(cell) ? 0 : cell * cell;
        }
        return sum;
    }

    /// <summary>The share of the positions at which a word starts.</summary>
    public static double Share(string text, string word)
    {
        int count = 0;
        for (
            int at = text.IndexOf(word, StringComparison.Ordinal);
            at >= 0;
            at = text.IndexOf(word, at + 1, StringComparison.Ordinal)
        )
        {
            count++;
        }
        return (double)count / text.Length;
    }
}
