using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SequenceModels.Numerics;
using static SequenceModels.Panels.PanelWords;

namespace SequenceModels.Panels;

/// <summary>Says in a few words what sets each cluster apart from all the others together.</summary>
internal static class ClusterDescriber
{
    private const int MostPatterns = 3;

    // Cohen's h of a small effect. Below it, only the best pattern is named.
    private const double LeastContrast = 0.2;

    // What a cluster has describes it better than what it lacks.
    private const double WeightOfLack = 0.4;

    // A share of the positions is the easiest pattern to read, and its contrast is smaller than that of a step.
    private const double WeightOfShare = 2;

    // A cluster's sequences are called long or short from this ratio of mean lengths.
    private const double NotableLengthRatio = 1.5;

    // So many symbols settle the few clearest patterns, and bound the memory for rare steps.
    private const int MostSymbols = 2_000_000;

    public static string[] Describe(SequenceClusters clusters, Work work)
    {
        work.Report("Describing the clusters");
        Corpus corpus = clusters.Corpus;
        Tally[] tallies = [.. clusters.Typical.Select(_ => new Tally(corpus.Alphabet.Count))];
        var all = new Tally(corpus.Alphabet.Count);

        // Every nth sequence of each cluster is counted, beginning with its first.
        int stride = 1 + corpus.SymbolCount / MostSymbols;
        var met = new int[tallies.Length];
        foreach (int sequence in ContentOrder.Of(corpus))
        {
            work.Check();
            int cluster = clusters.Labels[sequence];
            if (corpus.CodesOf(sequence).ContainsAnyExcept(Symbol.Gap) && met[cluster]++ % stride == 0)
            {
                tallies[cluster].Add(corpus.CodesOf(sequence));
                all.Add(corpus.CodesOf(sequence));
            }
        }

        return tallies.Length == 1
            ? [DescribeOnly(all, corpus.Alphabet)]
            : Array.ConvertAll(tallies, own => Describe(own, all, corpus.Alphabet));
    }

    private static string DescribeOnly(Tally all, Alphabet alphabet)
    {
        int commonest = Arrays.ArgMax(all.Symbols);
        return $"All the sequences, of which {Name(alphabet, commonest)} fills "
            + $"{Percent(all.Symbols[commonest] / all.Length)}";
    }

    private static string Describe(Tally own, Tally all, Alphabet alphabet)
    {
        Pattern[] symbols =
        [
            .. SymbolPatterns(own, all, alphabet).OrderByDescending(pattern => pattern.Contrast).Take(2),
        ];
        Pattern[] steps = [.. StepPatterns(own, all, alphabet).OrderByDescending(pattern => pattern.Contrast).Take(2)];
        IEnumerable<Pattern> best = symbols
            .Concat(steps)
            .Concat(LengthPatterns(own, all))
            .OrderByDescending(pattern => pattern.Contrast)
            .Where((pattern, rank) => rank == 0 || pattern.Contrast >= LeastContrast)
            .Take(MostPatterns);
        return string.Join("; ", best.Select(pattern => pattern.Text()));
    }

    private static IEnumerable<Pattern> SymbolPatterns(Tally own, Tally all, Alphabet alphabet) =>
        Enumerable
            .Range(0, alphabet.Count)
            .Select(code =>
            {
                Rates share = Rates.Of(own.Symbols[code], own.Length, all.Symbols[code], all.Length);
                return new Pattern(WeightOfShare * share.Contrast, () => $"{Name(alphabet, code)} fills {share}");
            });

    /// <summary>
    /// Each change of symbol, by the sequences that have it. Where that tells less, as in sequences so long that they
    /// all have every step, it is by how often the second follows the first.
    /// </summary>
    private static IEnumerable<Pattern> StepPatterns(Tally own, Tally all, Alphabet alphabet)
    {
        foreach (var ((from, to), everywhere) in all.Steps)
        {
            StepTally here = own.Steps.GetValueOrDefault((from, to));
            Rates held = Rates.Of(here.Holders, own.Count, everywhere.Holders, all.Count);
            Rates taken = Rates.Of(here.Times, own.Leaving[from], everywhere.Times, all.Leaving[from]);

            // A rate tells only as much as both sides have the chance to show it.
            double ownChances = own.Leaving[from] / own.Count;
            double otherChances = (all.Leaving[from] - own.Leaving[from]) / (all.Count - own.Count);
            double reach = Math.Min(1, Math.Min(ownChances, otherChances)) * Math.Max(held.Own, held.Others);
            if (reach * taken.Contrast > held.Contrast)
            {
                yield return new Pattern(reach * taken.Contrast, () =>
                    $"{Name(alphabet, to)} follows {Name(alphabet, from)} in {taken}"
                );
            }
            else if (from != to)
            {
                yield return new Pattern(held.Contrast, () => $"{Step(alphabet, from, to)} occurs in {held}");
            }
        }
    }

    private static IEnumerable<Pattern> LengthPatterns(Tally own, Tally all)
    {
        double here = own.Length / own.Count;
        double elsewhere = (all.Length - own.Length) / (all.Count - own.Count);
        double contrast = Math.Abs(Math.Log(here / elsewhere));
        if (contrast >= Math.Log(NotableLengthRatio))
        {
            yield return new Pattern(contrast, () => Invariant($"mean length {here:0.#} (others {elsewhere:0.#})"));
        }
    }

    private sealed record Pattern(double Contrast, Func<string> Text);

    private readonly record struct Rates(double Own, double Others)
    {
        public double Contrast
        {
            get
            {
                double difference = 2 * (Math.Asin(Math.Sqrt(Own)) - Math.Asin(Math.Sqrt(Others)));
                return difference > 0 ? difference : -WeightOfLack * difference;
            }
        }

        public static Rates Of(double part, double whole, double allParts, double allWholes) =>
            new(part / Math.Max(1, whole), (allParts - part) / Math.Max(1, allWholes - whole));

        public override string ToString() => $"{Percent(Own)} (others {Percent(Others)})";
    }

    private struct StepTally
    {
        public int Times;
        public int Holders;
        public int LastHolder;
    }

    private sealed class Tally(int symbolCount)
    {
        public int Count { get; private set; }

        public double Length { get; private set; }

        public double[] Symbols { get; } = new double[symbolCount];

        public double[] Leaving { get; } = new double[symbolCount];

        public Dictionary<(int From, int To), StepTally> Steps { get; } = [];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Add(ReadOnlySpan<ushort> codes)
        {
            Count++;
            for (int i = 0; i < codes.Length; i++)
            {
                if (codes[i] == Symbol.Gap)
                {
                    continue;
                }

                Length++;
                Symbols[codes[i]]++;
                if (i > 0 && codes[i - 1] != Symbol.Gap)
                {
                    Leaving[codes[i - 1]]++;
                    ref StepTally step = ref CollectionsMarshal.GetValueRefOrAddDefault(
                        Steps,
                        (codes[i - 1], codes[i]),
                        out _
                    );
                    step.Times++;
                    step.Holders += step.LastHolder == Count ? 0 : 1;
                    step.LastHolder = Count;
                }
            }
        }
    }
}
