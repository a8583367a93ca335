using SequenceModels.Numerics;
using SequenceModels.Panels;
using static SequenceModels.Tests.PanelSamples;

namespace SequenceModels.Tests;

public class GapFillerTests
{
    private const int Symbols = 3;

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    [InlineData(3, true)]
    public void EachGapHasTheDistributionThatAllCompletionsGive(int seed, bool lengthsDiffer)
    {
        ushort[][] all = Gappy(seed, lengthsDiffer);
        var plain = new PlainChain(all, lengthsDiffer);

        GapEstimate[][] estimates = new GapFiller(Of(Symbols, all), new Work()).Estimate();

        foreach (var (sequence, codes) in all.Index())
        {
            var completions = plain.Completions(codes);
            Assert.Equal(codes.Count(code => code == Symbol.Gap), estimates[sequence].Length);
            foreach (GapEstimate gap in estimates[sequence])
            {
                double[] expected = Many(Symbols, code =>
                    completions.Where(one => one.Codes[gap.Index] == code).Sum(one => one.Chance)
                );
                Assert.Equal(expected, gap.Probabilities, (left, right) => Math.Abs(left - right) < 1e-10);
            }
        }
    }

    [Fact]
    public void CompletionsAreDrawnWithTheirJointChances()
    {
        const int Draws = 4000;
        ushort[][] whole = [.. Gappy(4, lengthsDiffer: false).Where(codes => !codes.Contains(Symbol.Gap))];
        ushort[][] all =
        [
            [0, Symbol.Gap, Symbol.Gap, 1, Symbol.Gap, 2, 0, 1, 2],
            .. whole,
        ];

        ushort[][] drawn = new GapFiller(Of(Symbols, all), new Work()).Draw(Draws, 1)[0];

        foreach (var (codes, chance) in new PlainChain(all, hasEnd: false).Completions(all[0]))
        {
            double share = (double)drawn.Count(one => one.SequenceEqual(codes)) / Draws;
            Assert.Equal(chance, share, 4 * Math.Sqrt(chance / Draws) + 0.001);
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(60)]
    public void ProbabilitiesSayHowOftenTheSymbolIsRight(int ring)
    {
        var random = new Rng(5);
        ushort[][] truth = Many(1500, _ => Walk(random, 1, 20, ring: ring));
        ushort[][] hidden =
        [
            .. truth.Select(codes => Array.ConvertAll(codes, code => random.Next(16) == 0 ? Symbol.Gap : code)),
        ];

        IEnumerable<GapEstimate> gaps = new GapFiller(Of(ring, hidden), new Work()).Estimate().SelectMany(own => own);

        foreach (var bin in gaps.GroupBy(gap => gap.Probabilities.Max() > 0.8))
        {
            double right = bin.Average(gap => gap.Likeliest == truth[gap.Sequence][gap.Index] ? 1 : 0);
            Assert.Equal(right, bin.Average(gap => gap.Probabilities.Max()), 0.07);
        }
    }

    [Fact]
    public void NeitherOrderNorThreadsChangeTheDraws()
    {
        ushort[][] all = [.. Gappy(6, lengthsDiffer: true).DistinctBy(codes => string.Join(' ', codes))];

        ushort[][][] forward = new GapFiller(Of(Symbols, all), new Work(1)).Draw(3, 9);
        ushort[][][] backward = new GapFiller(Of(Symbols, Enumerable.Reverse(all)), new Work(3)).Draw(3, 9);

        Assert.Equal(forward, Enumerable.Reverse(backward));
    }

    private static ushort[][] Gappy(int seed, bool lengthsDiffer)
    {
        var random = new Rng(seed);
        ushort[] Hide(ushort[] codes) => Array.ConvertAll(codes, code => random.Next(5) == 0 ? Symbol.Gap : code);
        return Many(40, _ => Hide(Walk(random, 1, lengthsDiffer ? 1 + random.Next(9) : 9, ring: Symbols)));
    }

    /// <summary>The formulas of the method's page, as they stand there, with every completion listed.</summary>
    private sealed class PlainChain(ushort[][] all, bool hasEnd)
    {
        private const int Depth = 3;

        private readonly Dictionary<string, double> _known = [];
        private readonly (int Position, ushort[] Codes)[] _windows =
        [
            .. all.SelectMany(codes => Windows(codes, hasEnd)),
        ];

        public (ushort[] Codes, double Chance)[] Completions(ushort[] codes)
        {
            IEnumerable<ushort[]> filled =
            [
                [],
            ];
            foreach (ushort code in codes)
            {
                ushort[] options = code == Symbol.Gap ? Many(Symbols, i => (ushort)i) : [code];
                filled = filled.SelectMany(start => options.Select(ushort[] (next) => [.. start, next]));
            }

            var weighed = filled
                .Select(one =>
                    (
                        one,
                        Weight: Windows(one, hasEnd)
                            .Aggregate(1.0, (product, at) => product * Step(at.Position, at.Codes))
                    )
                )
                .ToArray();
            double total = weighed.Sum(pair => pair.Weight);
            return [.. weighed.Select(pair => (pair.one, pair.Weight / total))];
        }

        private static (int Position, ushort[] Codes)[] Windows(ushort[] codes, bool hasEnd)
        {
            ushort[] marked = [Symbols, Symbols, Symbols, .. codes, Symbols];
            return Many(codes.Length + (hasEnd ? 1 : 0), position =>
                (position, marked[position..(position + Depth + 1)])
            );
        }

        private double Step(int position, ushort[] window)
        {
            double Weight(ushort next)
            {
                ushort[][] alike =
                [
                    .. _windows
                        .Where(at =>
                            at.Position == position && at.Codes[^2] == window[^2] && at.Codes[^1] != Symbol.Gap
                        )
                        .Select(at => at.Codes),
                ];
                double expected = alike.Sum(codes =>
                    Chain(codes[(Array.LastIndexOf(codes, Symbol.Gap) + 1)..^1], next)
                );
                return Chain(window[..^1], next) * (alike.Count(codes => codes[^1] == next) + 0.5) / (expected + 0.5);
            }

            return Remember($"{position}: {string.Join(' ', window)}", () =>
                Weight(window[^1]) / Many(Symbols + 1, i => Weight((ushort)i)).Sum()
            );
        }

        private double Chain(ushort[] context, ushort next) => Remember($"{string.Join(' ', context)} > {next}", () =>
            {
                ushort[] followers =
                [
                    .. _windows
                        .Where(at => at.Codes[^1] != Symbol.Gap && at.Codes.AsSpan(..^1).EndsWith(context))
                        .Select(at => at.Codes[^1]),
                ];
                double shorter = context.Length == 0 ? 1.0 / (Symbols + 1) : Chain(context[1..], next);
                return (followers.Count(code => code == next) + 10 * shorter) / (followers.Length + 10);
            });

        private double Remember(string key, Func<double> workOut) =>
            _known.TryGetValue(key, out double value) ? value : _known[key] = workOut();
    }
}
