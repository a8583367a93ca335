using System.Runtime.CompilerServices;
using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Bct;

/// <summary>Consecutive codes of one sequence to be predicted.</summary>
/// <param name="Past">What comes before them; null when they follow the last stretch.</param>
internal readonly record struct CodesToPredict(
    object SequenceId,
    int FirstPosition,
    ReadOnlyMemory<ushort> Codes,
    ReadOnlyMemory<ushort>? Past = null
);

/// <summary>The running mean of a loss after each symbol. A gap has no row.</summary>
internal sealed record Losses(IReadOnlyList<RowRange> Ranges, double[] Means);

/// <summary>
/// Predicts stretches of data in turn, learning from each symbol once it has been predicted. It is the fast path for
/// what a <see cref="Scorer"/> gives with a <see cref="LearningPredictor"/>.
/// </summary>
internal sealed class Prequential(Alphabet alphabet, BctLearner learner)
{
    private readonly double[] _probabilities = new double[alphabet.Count];
    private double _lossSum;
    private long _lossCount;

    public Alphabet Alphabet => alphabet;

    /// <summary>The same learner for a <see cref="Scorer"/>, once the training data is its past.</summary>
    public SymbolPredictor AsPredictor(CodesToPredict next)
    {
        Enter(next);
        return new LearningPredictor(learner);
    }

    /// <summary>Trains on the first positions of every sequence, and leaves the rest of each to predict.</summary>
    public static (Prequential, CodesToPredict[]) AfterTraining(
        Corpus corpus,
        int depth,
        double? beta,
        int trainSize,
        Work work
    )
    {
        Sequence[] heads =
        [
            .. corpus.ToSequences().Select(sequence => sequence.Slice(1, Math.Min(trainSize, sequence.Length))),
        ];
        var windows = new Windows(Corpus.Encode(heads, corpus.Alphabet).Codes);
        ContextTrie trie = TrieBuilder
            .Build(corpus.Alphabet, new BctPrior(corpus.Alphabet.Count, depth, beta), windows, work)
            .Trie;
        return (new Prequential(corpus.Alphabet, new BctLearner(trie)), Rest(corpus, trainSize, null));
    }

    /// <summary>Starts from a copy of a model, and leaves all of the corpus to predict.</summary>
    public static (Prequential, CodesToPredict[]) AfterModel(
        BctModel model,
        Corpus corpus,
        bool independent,
        Work work
    ) =>
        (
            new Prequential(model.Symbols, new BctLearner(model.Trie.Clone(work))),
            Rest(corpus, 0, model.PastOf(corpus.SequenceCount, independent))
        );

    /// <param name="longest">The length of the longest sequence; null while it is not known.</param>
    public static void RequireTrainSize(int trainSize, int depth, int? longest)
    {
        if (longest <= depth)
        {
            throw BctFitter.TooShort(depth, longest.Value);
        }
        if (trainSize >= depth && !(trainSize >= longest))
        {
            return;
        }
        string upper = longest is null
            ? "one less than the length of the data"
            : Invariant($"{longest - 1} (which leaves one symbol to predict)");
        throw Fault.Argument(
            "TrainSizeOutOfRange",
            $"-TrainSize is {trainSize}, and must be from {depth} (the depth) to {upper}."
        );
    }

    /// <summary>Cuts stretches into batches of at most so many rows.</summary>
    public static IEnumerable<CodesToPredict[]> Batches(IEnumerable<CodesToPredict> stretches, int rows)
    {
        List<CodesToPredict> batch = [];
        int room = rows;
        foreach (CodesToPredict whole in stretches)
        {
            for (int done = 0, taken; done < whole.Codes.Length; done += taken)
            {
                taken = Math.Min(room, whole.Codes.Length - done);
                batch.Add(
                    new CodesToPredict(
                        whole.SequenceId,
                        whole.FirstPosition + done,
                        whole.Codes.Slice(done, taken),
                        done == 0 ? whole.Past : null
                    )
                );
                room -= taken;
                if (room > 0)
                {
                    continue;
                }
                yield return [.. batch];
                batch = [];
                room = rows;
            }
        }
        if (batch.Count > 0)
        {
            yield return [.. batch];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Predictions Predict(CodesToPredict[] stretches, Work work)
    {
        var actual = new ushort[stretches.Sum(stretch => stretch.Codes.Length)];
        double[,] probabilities = Limits.Matrix(actual.Length, Alphabet.Count, Limits.RawRemedy);
        int row = 0;
        foreach (CodesToPredict stretch in stretches)
        {
            ReadOnlySpan<ushort> codes = Enter(stretch);
            for (int i = 0; i < codes.Length; i++)
            {
                learner.LookAhead(codes, i);
                if ((row & 0x3FF) == 0)
                {
                    work.Report("Predicting", (double)row / actual.Length);
                }
                learner.Predict(probabilities.Row(row));
                learner.Observe(actual[row++] = codes[i]);
            }
        }
        RowRange[] ranges =
        [
            .. stretches.Select(stretch => new RowRange(
                stretch.SequenceId,
                stretch.FirstPosition,
                stretch.Codes.Length
            )),
        ];
        return new DensePredictions(Alphabet, ranges, actual, probabilities);
    }

    /// <summary>The mean runs on from one call to the next.</summary>
    /// <param name="zeroOne">
    /// Whether the loss is 1 for a wrong guess and 0 for a right one, rather than minus the log-probability.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Losses Lose(CodesToPredict[] stretches, bool zeroOne, Work work)
    {
        int count = stretches.Sum(stretch => stretch.Codes.Length - stretch.Codes.Span.Count(Symbol.Gap));
        double[] means = HugePages.Allocate<double>(count);
        List<RowRange> ranges = [];
        int row = 0;
        foreach (CodesToPredict stretch in stretches)
        {
            ReadOnlySpan<ushort> codes = Enter(stretch);
            for (int i = 0; i < codes.Length; i++)
            {
                int first = i;
                for (; i < codes.Length && codes[i] != Symbol.Gap; i++)
                {
                    if ((row & 0x3FF) == 0)
                    {
                        work.Report("Predicting", (double)row / means.Length);
                    }
                    learner.LookAhead(codes, i);
                    _lossSum += zeroOne ? Miss(codes[i]) : -Math.Log(learner.Observe(codes[i]));
                    means[row++] = _lossSum / ++_lossCount;
                }
                if (i > first)
                {
                    ranges.Add(new RowRange(stretch.SequenceId, stretch.FirstPosition + first, i - first));
                }
                if (i < codes.Length)
                {
                    learner.Observe(Symbol.Gap);
                }
            }
        }
        return new Losses(ranges, means);
    }

    /// <summary>Sets the past, where the stretch has one of its own, and gives its codes.</summary>
    private ReadOnlySpan<ushort> Enter(CodesToPredict stretch)
    {
        if (stretch.Past is { } past)
        {
            learner.Restart(past.Span);
        }
        return stretch.Codes.Span;
    }

    private static CodesToPredict[] Rest(Corpus corpus, int skip, ushort[]? past) =>
        [
            .. Enumerable
                .Range(0, corpus.SequenceCount)
                .Select(i =>
                {
                    ReadOnlyMemory<ushort> codes = corpus.Codes.AsMemory(corpus.StartOf(i), corpus.LengthOf(i));
                    int head = Math.Min(skip, codes.Length);
                    return new CodesToPredict(
                        corpus.IdOf(i),
                        head + 1,
                        codes[head..],
                        past is null ? codes[..head] : new ReadOnlyMemory<ushort>(past)
                    );
                }),
        ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Miss(ushort code)
    {
        learner.Predict(_probabilities);
        learner.Observe(code);
        return Arrays.ArgMax(_probabilities) == code ? 0 : 1;
    }
}
