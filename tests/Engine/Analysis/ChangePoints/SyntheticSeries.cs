using SequenceModels.Numerics;

namespace SequenceModels.Tests;

/// <summary>Seeded sequences of 400 values, by name. Where they change, they do so at position 201.</summary>
internal static class SyntheticSeries
{
    public const int Length = 400;
    public const int ChangeAt = 201;

    public static Sequence Make(string name, int seed)
    {
        var random = new Rng(seed);
        var countRandom = new Random(seed);
        double last = 0;
        int state = 0;
        double Normal() => random.NextNormal();
        double Autoregressive(double memory) => last = memory * last + Normal();
        int Step(double chance, int size, int states) =>
            state = (state + (random.NextDouble() < chance ? size : 0)) % states;
        double StudentT() => Normal() / Math.Sqrt(Enumerable.Range(0, 3).Average(_ => Math.Pow(Normal(), 2)));
        double Poisson(double mean) => MathNet.Numerics.Distributions.Poisson.Sample(countRandom, mean);
        double Sometimes(double chance, double value) => random.NextDouble() < chance ? value : 0;
        return name switch
        {
            "rare counts" => Numbers(_ => Poisson(0.5)),
            "overdispersed counts" => Numbers(_ => Poisson(0.3 * random.NextExponential())),
            "rare amounts" => Numbers(_ => Sometimes(0.2, Math.Exp(2 * Normal()))),
            "rare dips" => Numbers(_ => 100 - Sometimes(0.1, random.NextExponential())),
            "bursts of counts" => Numbers(_ => Step(state == 0 ? 0.05 : 0.3, 1, 2) * (1 + Poisson(2))),
            "tenfold rate" => Numbers(i => Sometimes(0.03 + 0.27 * After(i), 1 + random.Next(4))),
            "tenfold amounts" => Numbers(i => Sometimes(0.2, (1 + random.Next(4)) * (1 + 9 * After(i)))),
            "rare to common counts" => Numbers(i => Poisson(0.1 + 20 * After(i))),
            "spread among zeros" => Numbers(i => Sometimes(0.5, Normal() * (1 + 3 * After(i)))),
            "200 symbols" => Codes(_ => random.Next(200)),
            "runs of 200 symbols" => Codes(_ => Step(0.3, random.Next(200), 200)),
            "50 other symbols" => Codes(i => random.Next(50) + 50 * After(i)),
            "normal" => Numbers(_ => Normal()),
            "heavy tails" => Numbers(_ => StudentT()),
            "lognormal" => Numbers(_ => Math.Exp(Normal())),
            "rare ones" => Numbers(_ => random.NextDouble() < 0.05 ? 1 : 0),
            "AR 0.5" => Numbers(_ => Autoregressive(0.5)),
            "AR 0.9" => Numbers(_ => Autoregressive(0.9)),
            "random walk" => Numbers(_ => Autoregressive(1)),
            "trend with a gap" => Numbers(i => i is > 100 and < 180 ? double.NaN : 0.2 * i + Normal()),
            "step" => Numbers(i => Normal() + After(i)),
            "step with outliers" => Numbers(i => random.NextDouble() < 0.02 ? 1e4 : Normal() + 2 * After(i)),
            "step in AR 0.5" => Numbers(i => Autoregressive(0.5) + 3 * After(i)),
            "bend" => Numbers(i => Normal() + 0.05 * (i - ChangeAt) * After(i)),
            "doubled spread" => Numbers(i => Normal() * (1 + After(i))),
            "step and spread" => Numbers(i => Normal() * (1 + 2 * After(i)) + 4 * After(i)),
            "uniform symbols" => Symbols(_ => random.Next(4)),
            "long runs" => Symbols(_ => Step(0.05, 1, 2)),
            "shares" => Symbols(i => random.NextDouble() < 0.5 + 0.4 * After(i) ? 0 : 1),
            "order" => Symbols(i => Step(0.8, 1 + After(i), 3)),
            "new symbols" => Symbols(i => Step(0.8, 1, 3) + 3 * After(i)),
            _ => throw new ArgumentException(name),
        };
    }

    private static int After(int position) => position >= ChangeAt ? 1 : 0;

    private static Sequence Numbers(Func<int, double> at) => new([.. Enumerable.Range(1, Length).Select(at)]);

    private static Sequence Codes(Func<int, int> at)
    {
        CodedSymbols coded = Numbers(i => at(i)).Coded;
        return new Sequence(coded with { Alphabet = coded.Alphabet.DeclareText() });
    }

    private static Sequence Symbols(Func<int, int> at) =>
        new(TextCoder.Encode(string.Concat(Enumerable.Range(1, Length).Select(i => (char)('a' + at(i))))));
}
