using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using SequenceModels.Baselines.Scoring;

namespace SequenceModels.Panels;

/// <summary>An entropy rate in nats, its 95% interval, and the length of the contexts that it rests on.</summary>
internal sealed record EntropyEstimate(double Rate, double Lower, double Upper, int Depth);

/// <summary>
/// Estimates an entropy rate with a smoothed Markov model that grows deeper while that predicts better. The mean
/// surprise of the symbols is too low when each is in the counts, and about as much too high when each is left out. The
/// estimate lies midway, and the interval allows for both.
/// </summary>
internal sealed class EntropyEstimator
{
    private const int Deepest = 16;

    // A symbol may depend on one that lies this far beyond all that have told something.
    private const int Patience = 3;

    // A deeper model must gain so many nats in all, which chance alone seldom gives.
    private const double LeastGain = 3;

    // The weight of a context's prior is chosen on about so many positions.
    private const int TuningPositions = 50_000;

    // The data is cut into at least so many blocks, whose means vary as independent samples would.
    private const int FewestBlocks = 30;

    // Longer data is sampled, in pieces. So many positions give the rate to about 0.002, in bounded time and memory.
    private const int MostPositions = 1_000_000;
    private const int PieceLength = 10_000;

    // Once this share of the contexts is distinct, longer ones have nothing to be compared with.
    private const double MostDistinct = 0.9;

    private const int NoContext = -1;

    private static readonly double[] Strengths = [0.01, 0.1, 0.5, 2, 8, 32, 128, 512];

    private readonly ushort[] _codes;
    private readonly int[] _starts;
    private readonly float[] _weights;
    private readonly int _symbolCount;
    private readonly Work _work;

    // For each position at the current depth: the numbers of its context and of that with its symbol, and the symbol's
    // probability with itself in the counts and left out.
    private readonly int[] _contexts;
    private readonly int[] _grams;
    private readonly float[] _fitted;
    private readonly float[] _leftOut;

    private readonly List<double> _contextCounts = [];
    private readonly List<double> _gramCounts = [];

    private EntropyEstimator(Corpus corpus, int[] sequences, double[] weights, Work work)
    {
        _work = work;

        // Each piece has a gap before it, so that no context reaches into another.
        Piece[] pieces = Sample(corpus, sequences);
        _starts = new int[pieces.Length + 1];
        foreach (var (i, piece) in pieces.Index())
        {
            _starts[i + 1] = _starts[i] + 1 + piece.Length;
        }

        int length = _starts[^1];
        _codes = new ushort[length];
        _weights = new float[length];
        double meanWeight = pieces.Average(piece => weights[piece.Sequence]);
        foreach (var (i, piece) in pieces.Index())
        {
            _codes[_starts[i]] = Symbol.Gap;
            corpus.CodesOf(piece.Sequence).Slice(piece.Start, piece.Length).CopyTo(_codes.AsSpan(_starts[i] + 1));
            _weights.AsSpan(_starts[i].._starts[i + 1]).Fill((float)(weights[piece.Sequence] / meanWeight));
        }

        _symbolCount = _codes.Distinct().Count(code => code != Symbol.Gap);
        _contexts = Array.ConvertAll(_codes, code => code == Symbol.Gap ? NoContext : 0);
        _grams = new int[length];
        _fitted = new float[length];
        Array.Fill(_fitted, 1f / _symbolCount);
        _leftOut = [.. _fitted];
    }

    /// <summary>Null where there are fewer than two symbols to go by.</summary>
    /// <param name="sequences">Those to measure, each of a weight above 0.</param>
    public static EntropyEstimate? Estimate(Corpus corpus, int[] sequences, double[] weights, Work work) =>
        new EntropyEstimator(corpus, sequences, weights, work).Estimate();

    /// <summary>
    /// The sequences whole, or if they are too long in all, pieces of them that are drawn the same way each time.
    /// </summary>
    private static Piece[] Sample(Corpus corpus, int[] sequences)
    {
        long total = sequences.Sum(sequence => (long)corpus.LengthOf(sequence));
        if (total <= MostPositions)
        {
            return Array.ConvertAll(sequences, sequence => new Piece(sequence, 0, corpus.LengthOf(sequence)));
        }

        Piece[] pieces =
        [
            .. from sequence in sequences
            let length = corpus.LengthOf(sequence)
            from index in Enumerable.Range(0, (length + PieceLength - 1) / PieceLength)
            select new Piece(sequence, index * PieceLength, Math.Min(PieceLength, length - index * PieceLength)),
        ];
        var random = new Numerics.Rng(0);
        return [.. pieces.OrderBy(_ => random.NextBits()).Take(1 + (int)((long)pieces.Length * MostPositions / total))];
    }

    private EntropyEstimate? Estimate()
    {
        int known = _codes.Length - _codes.AsSpan().Count(Symbol.Gap);
        if (known < 2)
        {
            return null;
        }

        Count(depth: 0);
        Smooth();
        EntropyEstimate best = Summarize(0);

        double gain = 0;
        for (int depth = 1; depth <= Math.Min(Deepest, best.Depth + Patience); depth++)
        {
            _work.Report("Estimating the entropy rate");

            // A depth that most positions lack the past for would describe only the few long sequences.
            int positions = Count(depth);
            if (positions < Math.Max(2, known / 2.0) || _contextCounts.Count > MostDistinct * positions)
            {
                break;
            }

            gain += Smooth();
            if (gain > LeastGain)
            {
                best = Summarize(depth);
                gain = 0;
            }
        }

        return best;
    }

    /// <summary>
    /// Makes each context a symbol longer and counts them. Returns how many positions have such a past.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Count(int depth)
    {
        static int NumberOf(NumberTable<int> numbers, List<double> counts, int context, ushort code, double weight)
        {
            ref int numberPlusOne = ref numbers.GetOrAdd(((long)context << 16) + code);
            if (numberPlusOne == 0)
            {
                counts.Add(0);
                numberPlusOne = counts.Count;
            }

            counts[numberPlusOne - 1] += weight;
            return numberPlusOne - 1;
        }

        var contextNumbers = new NumberTable<int>();
        var gramNumbers = new NumberTable<int>();
        _contextCounts.Clear();
        _gramCounts.Clear();
        int positions = 0;
        for (int i = 0; i < _codes.Length; i++)
        {
            if ((i & 0xFFFF) == 0)
            {
                _work.Check();
            }

            if (_contexts[i] == NoContext || _codes[i - depth] == Symbol.Gap)
            {
                _contexts[i] = NoContext;
                continue;
            }

            ushort oldest = depth == 0 ? default : _codes[i - depth];
            _contexts[i] = NumberOf(contextNumbers, _contextCounts, _contexts[i], oldest, _weights[i]);
            _grams[i] = NumberOf(gramNumbers, _gramCounts, _contexts[i], _codes[i], _weights[i]);
            positions++;
        }

        return positions;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Chance(int i, double own, double strength, double prior) =>
        (Math.Max(0, _gramCounts[_grams[i]] - own) + strength * prior)
        / (Math.Max(0, _contextCounts[_contexts[i]] - own) + strength);

    /// <summary>
    /// Moves the probabilities to the current depth, and returns what the left-out ones gain in nats.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Smooth()
    {
        double strength = Strengths.MaxBy(LeftOutLikelihood);
        double gain = 0;
        for (int i = 0; i < _codes.Length; i++)
        {
            if (_contexts[i] != NoContext)
            {
                float chance = Math.Max(float.Epsilon, (float)Chance(i, _weights[i], strength, _leftOut[i]));
                gain += _weights[i] * Math.Log((double)chance / _leftOut[i]);
                _leftOut[i] = chance;
                _fitted[i] = Math.Max(float.Epsilon, (float)Chance(i, 0, strength, _fitted[i]));
            }
        }

        return gain;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double LeftOutLikelihood(double strength)
    {
        // A fixed stride could fall in step with the length of the sequences.
        var random = new Numerics.Rng(0);
        int mostSkipped = 2 * (_codes.Length / TuningPositions);
        double sum = 0;
        for (long i = 0; i < _codes.Length; i += 1 + random.Next(mostSkipped + 1))
        {
            if (_contexts[i] != NoContext)
            {
                sum += _weights[i] * Math.Log(Chance((int)i, _weights[i], strength, _leftOut[i]));
            }
        }

        return sum;
    }

    /// <summary>Averages over the positions that have a past of the current depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private EntropyEstimate Summarize(int depth)
    {
        int positions = _contexts.Length - _contexts.AsSpan().Count(NoContext);
        var blocks = new List<(double Surprise, double Weight)>();
        double optimism = 0;
        foreach (var (start, end) in Blocks())
        {
            double surprise = 0;
            double weight = 0;
            for (int i = start; i < end; i++)
            {
                if (_contexts[i] != NoContext)
                {
                    double low = -Math.Log(_fitted[i]);
                    double high = -Math.Log(_leftOut[i]);
                    surprise += _weights[i] * (low + high) / 2;
                    optimism += _weights[i] * (high - low) / 2;
                    weight += _weights[i];
                }
            }

            if (weight > 0)
            {
                blocks.Add((surprise, weight));
            }
        }

        double total = blocks.Sum(block => block.Weight);
        double rate = blocks.Sum(block => block.Surprise) / total;
        double most = Math.Log(_symbolCount);
        double margin = most;
        if (blocks.Count > 1)
        {
            double squares = blocks.Sum(block => Math.Pow(block.Surprise - rate * block.Weight, 2));
            double error = Math.Sqrt(squares * blocks.Count / (blocks.Count - 1)) / total;
            margin = double.Hypot(
                StudentT.InvCDF(0, 1, Math.Min(blocks.Count - 1, 1000), 0.975) * error,
                optimism / total
            );
        }

        // Where surprises are rare, data that happens to have few of them also shows too small an error. This is about
        // what two more of them would add.
        double unseen = 2 * Math.Log(positions) / positions;
        rate = Math.Clamp(rate, 0, most);
        return new EntropyEstimate(rate, Math.Max(0, rate - margin), Math.Min(most, rate + margin + unseen), depth);
    }

    /// <summary>Each sequence is a block, unless it is too large a part of the data.</summary>
    private IEnumerable<(int Start, int End)> Blocks()
    {
        int longest = Math.Max(1, (_codes.Length + FewestBlocks - 1) / FewestBlocks);
        for (int sequence = 0; sequence + 1 < _starts.Length; sequence++)
        {
            for (long start = _starts[sequence]; start < _starts[sequence + 1]; start += longest)
            {
                yield return ((int)start, (int)Math.Min(start + longest, _starts[sequence + 1]));
            }
        }
    }

    private readonly record struct Piece(int Sequence, int Start, int Length);
}
