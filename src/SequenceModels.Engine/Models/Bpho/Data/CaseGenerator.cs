using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

internal sealed record HmmDataOptions(
    int Count,
    int Length,
    int HiddenStateCount,
    int OutputStateCount,
    double HiddenStay,
    double OutputStay
);

/// <summary>
/// Simulates cases. A seed must give the same cases in every release, so the order of the draws may not change.
/// </summary>
internal static class CaseGenerator
{
    private const string Remedy = "Lower -Count or -Length.";

    /// <summary>
    /// Each case is its own run of a hidden Markov chain, from a uniform start; the last output is the response.
    /// </summary>
    public static Cases FromHmm(HmmDataOptions options, long seed, Work work)
    {
        var (count, length, hidden, outputs, hiddenStay, outputStay) = options;
        if (!(hiddenStay is >= 0 and <= 1 && outputStay is >= 0 and <= 1))
        {
            throw Fault.Argument(
                "InvalidProbability",
                $"-HiddenStay and -OutputStay are probabilities, from 0 to 1, and are {hiddenStay} and {outputStay}."
            );
        }
        var random = new Rng(seed);
        double[,] moves = Limits.Matrix(hidden, hidden, "Lower -HiddenStateCount.");
        for (int from = 0; from < hidden; from++)
        {
            work.Check();
            for (int to = 0; to < hidden; to++)
            {
                moves[from, to] = from == to ? 0 : random.NextOpen();
            }
        }
        ushort[][] columns = Cases.Allocate(count, length + 1, Remedy);
        for (int i = 0; i < count; i++)
        {
            work.Check();
            for (int lag = length, state = random.Next(hidden); lag >= 0; lag--)
            {
                int usual = (state + 1) % outputs;
                columns[lag][i] = (ushort)(
                    outputs == 1 || random.NextDouble() < outputStay
                        ? usual
                        : (usual + 1 + random.Next(outputs - 1)) % outputs
                );
                if (hidden > 1 && random.NextDouble() >= hiddenStay)
                {
                    state = random.NextIndex(moves.Row(state));
                }
            }
        }
        return LagData.Assemble(Cases.Integers(outputs), columns);
    }

    /// <summary>Independent uniform features, without a response.</summary>
    public static Cases Uniform(int count, int[] levelCounts, Rng random, Work work)
    {
        ushort[][] columns = Cases.Allocate(count, levelCounts.Length, Remedy);
        for (int i = 0; i < count; i++)
        {
            work.Check();
            for (int j = 0; j < columns.Length; j++)
            {
                columns[j][i] = (ushort)random.Next(levelCounts[j]);
            }
        }
        var levels = levelCounts.Distinct().ToDictionary(size => size, Cases.Integers);
        return Cases.Numbered(
            count,
            [.. columns.Select((codes, j) => new CodedSymbols(levels[levelCounts[j]], codes))],
            null
        );
    }

    /// <summary>-LevelCount for each feature, where one number stands for all.</summary>
    public static int[] PerFeature(int[] levelCounts, int features)
    {
        if (levelCounts.Length == features)
        {
            return levelCounts;
        }
        if (levelCounts is [var all])
        {
            return [.. Enumerable.Repeat(all, features)];
        }
        throw Fault.Argument(
            "WrongLength",
            $"-LevelCount has {levelCounts.Length} values, and there are {features} features. "
                + $"Give one for each, or one for all."
        );
    }
}
