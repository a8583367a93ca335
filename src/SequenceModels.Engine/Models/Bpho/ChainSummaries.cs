using System.Runtime.CompilerServices;

namespace SequenceModels.Bpho;

/// <summary>The posterior of the sum of one group's coefficients for one class.</summary>
public sealed class BphoCoefficient
{
    private readonly PatternIndex? _index;
    private readonly DrawSummary _summary;

    internal BphoCoefficient(PatternIndex? index, ChainHeader header, int group, int code, DrawSummary summary)
    {
        _index = index;
        Group = group + 1;
        Class = header.Classes[code]!;
        CoefficientId = header.IdOf(group, code);
        _summary = summary;
    }

    public int Group { get; }

    public object Class { get; }

    /// <summary>The group's first pattern of the lowest order; empty when only the chain file was read.</summary>
    public string Pattern => _index?.NameOf(Group - 1) ?? "";

    public double Median => _summary.Median;

    /// <summary>With <see cref="Upper"/>, the central 95% interval.</summary>
    public double Lower => _summary.Lower;

    public double Upper => _summary.Upper;

    public double? Ess => _summary.Ess;

    public double? RHat => _summary.RHat;

    /// <summary>The group and the class as one number from 0, as R's id_beta.</summary>
    public long CoefficientId { get; }
}

/// <summary>Summarises chains.</summary>
internal static class ChainSummaries
{
    public static DrawSummary OfLogLikelihood(BphoChain chain)
    {
        ChainState[] states = StatesOf(chain, SampleWindow.SecondHalf(chain.Iterations.Count, int.MaxValue));
        DrawSummarizer summarizer = SummarizerOf(chain, states);
        for (int i = 0; i < states.Length; i++)
        {
            summarizer.Draws[i] = states[i].Summary.LogLikelihood;
        }
        return summarizer.Summarize();
    }

    /// <summary>A row for each of the groups and classes, all given as indices from 0.</summary>
    public static BphoCoefficient[] OfCoefficients(
        BphoChain chain,
        PatternIndex? patterns,
        int[] groups,
        int[] classes,
        SampleWindow window,
        Work work
    )
    {
        ChainState[] states = StatesOf(chain, window);
        var rows = new BphoCoefficient[groups.Length * classes.Length];
        work.ForBlocks(
            rows.Length,
            (start, end) =>
            {
                DrawSummarizer summarizer = SummarizerOf(chain, states);
                for (int row = start; row < end; row++)
                {
                    work.Report("Summarising coefficients", (double)row / rows.Length);
                    int group = groups[row / classes.Length];
                    int code = classes[row % classes.Length];
                    Fill(summarizer.Draws, states, chain.Header.IndexOf(group, code));
                    rows[row] = new BphoCoefficient(patterns, chain.Header, group, code, summarizer.Summarize());
                }
            },
            blockSize: 256
        );
        return rows;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(double[] draws, ChainState[] states, int coefficient)
    {
        for (int i = 0; i < draws.Length; i++)
        {
            draws[i] = coefficient < 0 ? 0 : states[i].Betas[coefficient];
        }
    }

    /// <summary>A chain after another.</summary>
    private static ChainState[] StatesOf(BphoChain chain, SampleWindow window)
    {
        int[] kept = window.Select(chain.Iterations.Count);
        return
        [
            .. Enumerable
                .Range(0, chain.Header.Settings.ChainCount)
                .SelectMany(c => kept.Select(iteration => chain.Iterations[iteration][c])),
        ];
    }

    private static DrawSummarizer SummarizerOf(BphoChain chain, ChainState[] states) =>
        new(chain.Header.Settings.ChainCount, states.Length / chain.Header.Settings.ChainCount);
}
