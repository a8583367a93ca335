#nullable enable

using System;
using System.Collections.Generic;
using System.Linq;

/// <summary>
/// Seeded sequences whose truth is known. The scripts beside this compile it, as loops in PowerShell are slow.
/// </summary>
public static class Generators
{
    /// <summary>Two groups of 50 sequences of 32 symbols. Each sequence has its own habit of staying.</summary>
    /// <param name="difference">None, Transitions, Shares or Timing.</param>
    public static int[][] Groups(string difference, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, 100).Select(i => Member(difference, i >= 50, random))];
    }

    /// <summary>
    /// Survey weights for those groups: heavier and more varied in the second, and in both heavier for sequences with
    /// more of the first symbol. That last factor is the same in both, so the weighted groups still do not differ.
    /// </summary>
    public static double[] Weights(int[][] sequences, int seed)
    {
        var random = new Random(1_000_000 + seed);
        return
        [
            .. sequences.Select(
                (sequence, i) =>
                    (1 + sequence.Count(symbol => symbol == 0) / 16.0)
                    * (i < 50 ? 1 : 5 * Math.Exp(2 * random.NextDouble()))
            ),
        ];
    }

    /// <summary>
    /// Sequences in which a symbol repeats the one some way back, or else is any of the others. After the first few
    /// symbols, the entropy rate is <see cref="EchoRate"/>.
    /// </summary>
    public static int[][] Echoes(int count, int length, int symbols, int lag, double repeat, int seed)
    {
        var random = new Random(seed);
        int[][] all = [.. Enumerable.Range(0, count).Select(_ => new int[length])];
        foreach (int[] sequence in all)
        {
            for (int i = 0; i < length; i++)
            {
                int shift = random.NextDouble() < repeat ? 0 : 1 + random.Next(symbols - 1);
                sequence[i] = i < lag ? random.Next(symbols) : (sequence[i - lag] + shift) % symbols;
            }
        }

        return all;
    }

    public static double EchoRate(int symbols, double repeat) =>
        -repeat * Math.Log(repeat) - (1 - repeat) * Math.Log((1 - repeat) / (symbols - 1));

    /// <summary>
    /// 100 texts of 80 words on one topic, in no order. The 2,000 words follow Zipf's law, the topic makes 15% of them
    /// eight times as common, and a text repeats one of its own words 30% of the time.
    /// </summary>
    public static int[][] Topic(int seed)
    {
        var random = new Random(seed);
        double[] weights = [.. Enumerable.Range(1, 2000).Select(rank => (random.NextDouble() < 0.15 ? 8.0 : 1) / rank)];
        int[][] texts = [.. Enumerable.Range(0, 100).Select(_ => new int[80])];
        foreach (int[] text in texts)
        {
            for (int i = 0; i < text.Length; i++)
            {
                text[i] = i > 0 && random.NextDouble() < 0.3 ? text[random.Next(i)] : Draw(weights, random);
            }
        }

        return texts;
    }

    /// <summary>The adjusted Rand index of two labellings.</summary>
    public static double AdjustedRand(string[] left, string[] right)
    {
        static double Pairs<T>(IEnumerable<T> labels) =>
            labels.GroupBy(label => label).Sum(same => same.Count() * (same.Count() - 1.0) / 2);

        double expected = Pairs(left) * Pairs(right) / (left.Length * (left.Length - 1.0) / 2);
        return (Pairs(left.Zip(right)) - expected) / ((Pairs(left) + Pairs(right)) / 2 - expected);
    }

    private static int[] Member(string difference, bool isSecond, Random random)
    {
        double stay = 0.6 + 0.3 * random.NextDouble();
        var path = new int[32];
        path[0] = random.Next(4);
        for (int t = 1; t < path.Length; t++)
        {
            double[] weights = [1, 1, 1, 1];
            if ((difference == "Shares" && isSecond) || (difference == "Timing" && (t >= 16) == isSecond))
            {
                weights[0] = 3;
            }

            if (difference == "Transitions" && isSecond)
            {
                weights[(path[t - 1] + 1) % 4] = 3;
            }

            weights[path[t - 1]] = 0;
            path[t] = random.NextDouble() < stay ? path[t - 1] : Draw(weights, random);
        }

        return path;
    }

    private static int Draw(double[] weights, Random random)
    {
        double rest = random.NextDouble() * weights.Sum();
        int index = 0;
        while (index < weights.Length - 1 && rest >= weights[index])
        {
            rest -= weights[index];
            index++;
        }

        return index;
    }
}
