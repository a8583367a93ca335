using System.Globalization;

namespace SequenceModels.Benchmarks;

/// <summary>
/// Seeded inputs of any length, made without the module. A shorter input is the start of a longer one.
/// </summary>
public static class Generated
{
    private const int Seed = 2026;

    /// <summary>One line of symbols from a random context tree, whose leaves lie at depths 2 to 8.</summary>
    public static void WriteSymbols(string path, int length, string alphabet)
    {
        var random = new Random(Seed);
        Node Grow(int depth) =>
            depth < 2 || (depth < 8 && random.NextDouble() < 1.0 / alphabet.Length)
                ? new Node([.. alphabet.Select(_ => Grow(depth + 1))], [])
                : new Node([], [.. alphabet.Select(_ => Exponential(random) + Exponential(random))]);
        Node root = Grow(0);
        using var file = new StreamWriter(path);
        // A byte per past symbol, the most recent lowest.
        ulong past = 0;
        for (int i = 0; i < length; i++)
        {
            Node node = root;
            for (ulong rest = past; node.Children.Length > 0; rest >>= 8)
            {
                node = node.Children[(byte)rest];
            }
            int symbol = node.Draw(random);
            past = (past << 8) | (uint)symbol;
            file.Write(alphabet[symbol]);
        }
        file.Write('\n');
    }

    /// <summary>
    /// A number per line from an HMM with means 0, 2, 4 and so on, variance 1, and a chance of 0.9 to stay.
    /// </summary>
    public static void WriteNumbers(string path, int length, int states)
    {
        var random = new Random(Seed);
        using var file = new StreamWriter(path);
        for (int i = 0, state = 0; i < length; i++)
        {
            if (random.NextDouble() < 0.1)
            {
                state = (state + random.Next(1, states)) % states;
            }
            file.WriteLine((2 * state + Normal(random)).ToString("F5", CultureInfo.InvariantCulture));
        }
    }

    /// <summary>A table of a persistent two-valued state, which depends on a drifting voltage.</summary>
    public static void WriteReadings(string path, int length)
    {
        var random = new Random(Seed);
        using var file = new StreamWriter(path);
        file.WriteLine("high,voltage");
        double drift = 0;
        for (int i = 0, last = 0, before = 0; i < length; i++)
        {
            double score = -2.5 + 4 * last + before - 0.2 * drift;
            before = last;
            last = random.NextDouble() * (1 + Math.Exp(-score)) < 1 ? 1 : 0;
            drift = 0.9 * drift + Normal(random);
            file.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{last},{241 + drift:F2}"));
        }
    }

    /// <summary>A number per line, whose mean moves between 0 and 2 after every thousand.</summary>
    public static void WriteLevels(string path, int length)
    {
        var random = new Random(Seed);
        using var file = new StreamWriter(path);
        for (int i = 0; i < length; i++)
        {
            file.WriteLine((i / 1000 % 2 * 2 + Normal(random)).ToString("F5", CultureInfo.InvariantCulture));
        }
    }

    private static double Exponential(Random random) => -Math.Log(1 - random.NextDouble());

    private static double Normal(Random random) =>
        Math.Sqrt(2 * Exponential(random)) * Math.Cos(Math.Tau * random.NextDouble());

    private sealed record Node(Node[] Children, double[] Weights)
    {
        private readonly double _total = Weights.Sum();

        public int Draw(Random random)
        {
            int symbol = 0;
            double rest = random.NextDouble() * _total;
            while (symbol < Weights.Length - 1 && rest >= Weights[symbol])
            {
                rest -= Weights[symbol];
                symbol++;
            }
            return symbol;
        }
    }
}
