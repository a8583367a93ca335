using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SequenceModels.Ngram;

/// <summary>Moves discounts up the gradient of the log-probability of events, by AdaGrad. For one thread.</summary>
/// <param name="batchSize">How many events make a step.</param>
internal sealed class DiscountLearner(Discounts discounts, int depth, int batchSize, double rate)
{
    /// <summary>A probability below this has lost its digits, and its gradient with them.</summary>
    private const double LeastProbability = 1e-280;
    private readonly Vector256<double>[] _gradient = new Vector256<double>[Discounts.EntryCount];
    private readonly Vector256<double>[] _squares = new Vector256<double>[Discounts.EntryCount];
    private readonly LevelWeights[] _weights = new LevelWeights[depth + 1];

    // The event's probability below each level, and at last above them all.
    private readonly double[] _probabilities = new double[depth + 2];
    private int _inBatch;

    /// <summary>Of the events since the last step, in the order of <see cref="Discounts.ToArray"/>.</summary>
    public double Gradient(int index) => _gradient[index / Discounts.Lanes][index % Discounts.Lanes];

    /// <summary>Learns from one event, and returns the probability that it had.</summary>
    /// <param name="levels">With the counts of the symbol that came.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Learn(ReadOnlySpan<ContextLevel> levels)
    {
        // How the unseen symbols share their probability does not change the gradient.
        double probability = levels[0].Count == 0 ? 1 : 0;
        _probabilities[0] = probability;
        for (int k = 0; k < levels.Length; k++)
        {
            LevelWeights weights = discounts.Weigh(levels, k);
            probability = weights.Own(levels[k].Count, levels[k].Extensions) + weights.Backoff * probability;
            _weights[k] = weights;
            _probabilities[k + 1] = probability;
        }
        if (probability > LeastProbability)
        {
            AddGradient(levels, probability);
        }
        _inBatch++;
        if (_inBatch == batchSize)
        {
            Step();
        }
        return probability;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddGradient(ReadOnlySpan<ContextLevel> levels, double probability)
    {
        Vector256<double>[] gradient = _gradient;
        // The derivative of the log-probability by the probability at the level in hand.
        double slope = 1 / probability;
        for (int k = levels.Length - 1; k >= 0; k--)
        {
            ref readonly ContextLevel level = ref levels[k];
            ref readonly LevelWeights weights = ref _weights[k];
            double shorter = _probabilities[k];
            double here = _probabilities[k + 1];
            double byD = level.Distinct * shorter - Math.Min(1, level.Count);
            double byA = shorter - here;
            double byW = level.Count - level.Extensions - here * (level.Total - level.TotalExtensions);
            Vector256<double> byZ =
                Vector256.Create(
                    byD * weights.D * (1 - weights.D),
                    byA * weights.A,
                    byW * weights.W * (1 - weights.W),
                    0
                ) * (slope * weights.Scale);
            var (length, distinct, total, shape) = Discounts.EntriesOf(levels, k);
            gradient[0] += byZ;
            gradient[length] += byZ;
            gradient[distinct] += byZ;
            gradient[total] += byZ;
            gradient[shape] += byZ;
            slope *= weights.Backoff;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step()
    {
        for (int entry = 0; entry < _gradient.Length; entry++)
        {
            Vector256<double> gradient = _gradient[entry];
            _squares[entry] += gradient * gradient;
            discounts.Move(entry, rate * gradient / Vector256.Sqrt(_squares[entry] + Vector256<double>.One));
        }
        Array.Clear(_gradient);
        _inBatch = 0;
    }
}
