using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Panels;

/// <summary>What one gap may have held.</summary>
/// <param name="Index">Its place in the sequence, from 0.</param>
/// <param name="Probabilities">By code.</param>
internal sealed record GapEstimate(int Sequence, int Index, double[] Probabilities)
{
    public ushort Likeliest => (ushort)Arrays.ArgMax(Probabilities);
}

/// <summary>
/// Tells what the gaps of some sequences held, from a chain that it learns from those same sequences.
/// </summary>
internal sealed class GapFiller
{
    // All gaps together may follow about so many branches, which take a few seconds. Within the limits below, that is
    // exact for a small job or few symbols. Otherwise the unlikely branches are sampled.
    private const double BranchBudget = 8e6;
    private const int FewestPaths = 256;
    private const int MostPaths = 100_000;

    // A branch is kept until its run of gaps has been read backwards.
    private const int BytesPerBranch = 48;

    private readonly Corpus _corpus;
    private readonly PositionChain _chain;
    private readonly Work _work;
    private readonly long _gapCount;
    private readonly int _mostPaths;

    public GapFiller(Corpus corpus, Work work)
    {
        _corpus = corpus;
        _work = work;
        _chain = new PositionChain(corpus, work);

        IEnumerable<int> all = Enumerable.Range(0, corpus.SequenceCount);
        _gapCount = all.Sum(sequence => (long)corpus.LengthOf(sequence)) - corpus.SymbolCount;
        _mostPaths = (int)Math.Clamp(BranchBudget / Math.Max(1, _gapCount), FewestPaths, MostPaths);

        int blank = all.Count(i => corpus.LengthOf(i) > 0 && !corpus.CodesOf(i).ContainsAnyExcept(Symbol.Gap));
        if (blank > 0)
        {
            work.Warn(
                $"{blank:N0} of the sequences are all gaps, so what is filled in there comes from the others alone."
            );
        }

        if (_gapCount == 0)
        {
            work.Warn(
                $"The data has no gaps. If a code such as NA or -9 marks them, name it with -Missing of "
                    + $"Import-Sequence."
            );
        }
    }

    /// <summary>For each sequence, its gaps in order.</summary>
    public GapEstimate[][] Estimate()
    {
        Limits.RequireMemory(8.0 * _gapCount * _chain.Size, "Leave out -Detailed.");
        return ForEach(sequence => Estimate(sequence).ToArray());
    }

    /// <summary>The codes of each sequence, with the likeliest in each gap.</summary>
    public ushort[][] Fill() =>
        ForEach(sequence =>
        {
            ushort[] codes = _corpus.CodesOf(sequence).ToArray();
            foreach (GapEstimate gap in Estimate(sequence))
            {
                codes[gap.Index] = gap.Likeliest;
            }

            return codes;
        });

    /// <summary>For each sequence, so many completions. The gaps of one are drawn together.</summary>
    public ushort[][][] Draw(int count, long seed)
    {
        Limits.RequireMemory(count * (2.0 * _corpus.Codes.Length + 500.0 * _corpus.SequenceCount), "Lower -Count.");
        var ranks = new int[_corpus.SequenceCount];
        foreach (var (rank, sequence) in ContentOrder.ThenById(_corpus).Index())
        {
            ranks[sequence] = rank;
        }

        return ForEach(sequence =>
        {
            var random = new Rng(seed, ranks[sequence]);
            ushort[][] completions = [.. Enumerable.Range(0, count).Select(_ => _corpus.CodesOf(sequence).ToArray())];
            foreach (var (gaps, sum) in Stretches(sequence, random))
            {
                foreach (ushort[] codes in completions)
                {
                    _work.Check();
                    foreach (var (index, code) in gaps.Zip(sum.History!.Draw(sum.Paths, random)))
                    {
                        codes[index] = code;
                    }
                }
            }

            return completions;
        });
    }

    private T[] ForEach<T>(Func<int, T> answer)
    {
        var answers = new T[_corpus.SequenceCount];
        _work.For(answers.Length, sequence =>
        {
            _work.Report("Filling the gaps", (double)sequence / answers.Length);
            answers[sequence] = answer(sequence);
        });
        return answers;
    }

    /// <summary>Where branches are sampled it is with fixed draws, so that the answer needs no seed.</summary>
    private IEnumerable<GapEstimate> Estimate(int sequence) =>
        Stretches(sequence, new Rng(0))
            .SelectMany(stretch =>
                stretch.Gaps.Zip(stretch.Sum.History!.Distributions(stretch.Sum.Paths, _chain.Size), (index, chances) =>
                    new GapEstimate(sequence, index, chances[.._chain.Marker])
                )
            );

    /// <summary>
    /// The gaps of a sequence in stretches, each summed over. A stretch ends once as many symbols are known as the
    /// chain remembers, since nothing later can tell of it.
    /// </summary>
    private IEnumerable<(List<int> Gaps, GapSum Sum)> Stretches(int sequence, Rng random)
    {
        int end = 0;
        while (_corpus.CodesOf(sequence)[end..].IndexOf(Symbol.Gap) is >= 0 and var skipped)
        {
            List<int> gaps = GapsFrom(_corpus.CodesOf(sequence), end + skipped);
            yield return (gaps, Sum(_corpus.CodesOf(sequence), gaps, random));
            end = gaps[^1] + 1;
        }
    }

    private List<int> GapsFrom(ReadOnlySpan<ushort> codes, int first)
    {
        List<int> gaps = [first];
        for (int index = first + 1; index < codes.Length && index <= gaps[^1] + _chain.Depth; index++)
        {
            if (codes[index] == Symbol.Gap)
            {
                gaps.Add(index);
            }
        }

        return gaps;
    }

    private GapSum Sum(ReadOnlySpan<ushort> codes, List<int> gaps, Rng random)
    {
        int last = Math.Min(gaps[^1] + _chain.Depth, _chain.HasEnd ? codes.Length : codes.Length - 1);
        double branches = Math.Min(_mostPaths, Math.Pow(_chain.Marker, _chain.Depth + 1));
        Limits.RequireMemory(
            BytesPerBranch * branches * (last - gaps[0]),
            "Cut the longest run of gaps out of the data."
        );

        var start = new PositionPredictor(_chain, gaps[0], _chain.PastOf(codes, gaps[0]).State);
        var sum = new GapSum(start, _chain.Size, _mostPaths, random, _work)
        {
            End = _chain.Marker,
            History = new GapHistory(),
        };
        for (int position = gaps[0]; position <= last; position++)
        {
            sum.Step(_chain.CodeAt(codes, position));
        }

        return sum;
    }
}
