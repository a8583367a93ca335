using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Panels;

/// <summary>
/// A smoothed Markov chain whose steps are made likelier or less so by their position, as leaving school is by the
/// month. A <i>state</i> is the last symbols as the digits of a number, the latest lowest. Safe to share between
/// threads.
/// </summary>
internal sealed class PositionChain
{
    // The depth is the greatest, up to the deepest, whose table of chances would have at most so many cells.
    private const int Deepest = 3;
    private const int MostCells = 100_000;

    // The weight of the shorter context, in observations.
    private const double Strength = 10;

    // Added to both the observed and the expected count of a step at a position, so that a few steps change little.
    private const double Caution = 0.5;

    // The chances that are kept for reuse take at most about 100 MB.
    private const int MostKeptCells = 10_000_000;
    private const int CellsOfAnEntry = 16;

    private readonly Corpus _corpus;
    private readonly int[] _longestFirst;
    private readonly long[] _powers;

    // By depth: how often each state occurred, and each state with the symbol that followed.
    private readonly NumberTable<int>[] _contexts;
    private readonly NumberTable<int>[] _grams;

    private readonly ConcurrentDictionary<(int Position, long State), double[]> _chances = [];
    private readonly ConcurrentDictionary<int, ILookup<int, SeenStep>> _seenAt = [];
    private long _keptCells;

    public PositionChain(Corpus corpus, Work work)
    {
        _corpus = corpus;
        _longestFirst = [.. Enumerable.Range(0, corpus.SequenceCount).OrderByDescending(corpus.LengthOf)];
        Size = corpus.Alphabet.Count + 1;
        Depth = Enumerable.Range(1, Deepest).LastOrDefault(depth => Math.Pow(Size, depth + 1) <= MostCells, 1);
        _powers = [.. Enumerable.Range(0, Depth + 1).Select(depth => (long)Math.Pow(Size, depth))];

        // In a panel, where all sequences are equally long, the end says nothing.
        HasEnd = corpus.LengthOf(_longestFirst[0]) != corpus.LengthOf(_longestFirst[^1]);

        _contexts = [.. _powers.Select(_ => new NumberTable<int>())];
        _grams = [.. _powers.Select(_ => new NumberTable<int>())];
        for (int sequence = 0; sequence < corpus.SequenceCount; sequence++)
        {
            work.Report("Counting", (double)sequence / corpus.SequenceCount);
            Count(corpus.CodesOf(sequence), work);
        }
    }

    /// <summary>The number of symbols, and 1 for the marker.</summary>
    public int Size { get; }

    /// <summary>The code of the start and of the end.</summary>
    public int Marker => Size - 1;

    public int Depth { get; }

    public bool HasEnd { get; }

    /// <summary>The code at a position from 0, with the marker before and after the sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CodeAt(ReadOnlySpan<ushort> codes, int position) =>
        position >= 0 && position < codes.Length ? codes[position] : Marker;

    /// <summary>The symbols before a position, as far back as there is no gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long State, int Depth) PastOf(ReadOnlySpan<ushort> codes, int position)
    {
        long state = 0;
        int depth = 0;
        while (depth < Depth && !IsGap(codes, position - depth - 1))
        {
            state += _powers[depth] * CodeAt(codes, position - depth - 1);
            depth++;
        }

        return (state, depth);
    }

    public long After(long state, int code) => (state * Size + code) % _powers[Depth];

    /// <summary>
    /// The chance of each code at a position from 0, after a state of full depth. Never write to them.
    /// </summary>
    public double[] Chances(int position, long state)
    {
        if (!_chances.TryGetValue((position, state), out double[]? chances))
        {
            chances = WorkOut(position, state);
            MakeRoom(Size + CellsOfAnEntry);
            _chances[(position, state)] = chances;
        }

        return chances;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsGap(ReadOnlySpan<ushort> codes, int position) =>
        position >= 0 && position < codes.Length && codes[position] == Symbol.Gap;

    private int StepsOf(int length) => length + (HasEnd ? 1 : 0);

    private void MakeRoom(long cells)
    {
        if (Interlocked.Add(ref _keptCells, cells) > MostKeptCells)
        {
            Interlocked.Exchange(ref _keptCells, 0);
            _chances.Clear();
            _seenAt.Clear();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(ReadOnlySpan<ushort> codes, Work work)
    {
        for (int position = 0; position < StepsOf(codes.Length); position++)
        {
            if ((position & 0xFFFF) == 0)
            {
                work.Check();
            }

            if (IsGap(codes, position))
            {
                continue;
            }

            var (state, known) = PastOf(codes, position);
            for (int depth = 0; depth <= known; depth++)
            {
                long context = state % _powers[depth];
                _contexts[depth].GetOrAdd(context)++;
                _grams[depth].GetOrAdd(context * Size + CodeAt(codes, position))++;
            }
        }
    }

    /// <summary>The chances of the chain itself, whatever the position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Smooth(long state, int known, Span<double> chances)
    {
        chances.Fill(1.0 / Size);
        for (int depth = 0; depth <= known; depth++)
        {
            long context = state % _powers[depth];
            int total = _contexts[depth].Get(context);
            for (int code = 0; total > 0 && code < Size; code++)
            {
                chances[code] =
                    (_grams[depth].Get(context * Size + code) + Strength * chances[code]) / (total + Strength);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] WorkOut(int position, long state)
    {
        var chances = new double[Size];
        var observed = new double[Size];
        var expected = new double[Size];
        (long State, int Depth) smoothed = (0, -1);
        foreach (SeenStep step in _seenAt.GetOrAdd(position, ListSteps)[(int)(state % Size)])
        {
            if (smoothed != (step.State, step.Depth))
            {
                smoothed = (step.State, step.Depth);
                Smooth(step.State, step.Depth, chances);
            }

            observed[step.Code] += step.Count;
            for (int code = 0; code < Size; code++)
            {
                expected[code] += step.Count * chances[code];
            }
        }

        Smooth(state, Depth, chances);
        double total = 0;
        for (int code = 0; code < Size; code++)
        {
            chances[code] *= (observed[code] + Caution) / (expected[code] + Caution);
            total += chances[code];
        }

        for (int code = 0; code < Size; code++)
        {
            chances[code] /= total;
        }

        return chances;
    }

    /// <summary>
    /// The known steps into a position, by the symbol that they leave. Their order follows from their content.
    /// </summary>
    private ILookup<int, SeenStep> ListSteps(int position)
    {
        var counts = new Dictionary<(long State, int Depth, int Code), int>();
        foreach (int sequence in _longestFirst.TakeWhile(sequence => position < StepsOf(_corpus.LengthOf(sequence))))
        {
            ReadOnlySpan<ushort> codes = _corpus.CodesOf(sequence);
            var (state, depth) = PastOf(codes, position);
            if (depth > 0 && !IsGap(codes, position))
            {
                var key = (state, depth, CodeAt(codes, position));
                counts[key] = counts.GetValueOrDefault(key) + 1;
            }
        }

        MakeRoom(CellsOfAnEntry * (counts.Count + 1L));
        return counts
            .OrderBy(pair => pair.Key)
            .ToLookup(
                pair => (int)(pair.Key.State % Size),
                pair => new SeenStep(pair.Key.State, pair.Key.Depth, pair.Key.Code, pair.Value)
            );
    }

    private readonly record struct SeenStep(long State, int Depth, int Code, int Count);
}
