using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>
/// Averages the class probabilities of a case over posterior samples. The draws for a case depend only on the seed and
/// the patterns that it expresses, never on the other cases or the thread. Safe to share between threads.
/// </summary>
internal sealed class PosteriorPredictor
{
    private const int SamplesAtOnce = 64;
    private readonly ChainHeader _header;
    private readonly ChainState[] _samples;
    private readonly long _seed;

    /// <summary>[sample][order]: the spread of one coefficient.</summary>
    private readonly double[][] _spreads;

    public PosteriorPredictor(PatternIndex index, BphoChain chain, SampleWindow window, long seed)
    {
        // The complement keeps these streams apart from the sampler's.
        Index = index;
        _header = chain.Header;
        _seed = ~seed;
        _samples = [.. window.Select(chain.Iterations.Count).SelectMany(iteration => chain.Iterations[iteration])];
        _spreads = Array.ConvertAll(_samples, state =>
            Array.ConvertAll(state.LogSigmas, logSigma => _header.Settings.Prior.SpreadOf(logSigma))
        );
    }

    public PatternIndex Index { get; }

    public Alphabet Classes => _header.Classes;

    /// <summary>A row of probabilities per case. Cases with the same patterns are worked out once.</summary>
    public double[,] Predict(Cases cases, Work work)
    {
        ushort[][] columns = [.. Index.Source.Levels.Select((levels, j) => Cases.Recode(cases.Features[j], levels))];
        double[,] probabilities = Limits.Matrix(cases.Count, Classes.Count, "Predict fewer cases at a time.");
        ushort[] ValuesOf(int row) => Array.ConvertAll(columns, column => column[row]);

        var firstWithKey = new Dictionary<long, int>();
        var twins = new int[cases.Count];
        for (int row = 0; row < twins.Length; row++)
        {
            work.Check();
            long key = Index.KeyOf(ValuesOf(row));
            twins[row] = firstWithKey.TryAdd(key, row) ? row : firstWithKey[key];
        }
        int[] distinct = [.. firstWithKey.Values];
        work.For(distinct.Length, i =>
        {
            work.Report("Predicting", (double)i / distinct.Length);
            Predict(ValuesOf(distinct[i]), probabilities.Row(distinct[i]), work);
        });
        for (int row = 0; row < twins.Length; row++)
        {
            probabilities.Row(twins[row]).CopyTo(probabilities.Row(row));
        }
        return probabilities;
    }

    /// <param name="values">A code per feature, in the levels of the patterns.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(ReadOnlySpan<ushort> values, Span<double> probabilities, Work work)
    {
        Expression expression = Index.Express(values);
        var random = new Rng(_seed, Index.KeyOf(values));
        int classes = probabilities.Length;
        var buffer = new double[Math.Min(SamplesAtOnce, _samples.Length) * classes];
        probabilities.Clear();
        for (int first = 0; first < _samples.Length; first += SamplesAtOnce)
        {
            int count = Math.Min(SamplesAtOnce, _samples.Length - first);
            Span<double> weights = buffer.AsSpan(0, count * classes);
            for (int i = 0; i < count; i++)
            {
                work.Check();
                DrawScores(expression, first + i, weights.Slice(i * classes, classes), random);
            }
            LogisticKernels.Exp(weights);
            for (int at = 0; at < weights.Length; at += classes)
            {
                double total = 0;
                for (int k = 0; k < classes; k++)
                {
                    total += weights[at + k];
                }
                for (int k = 0; k < classes; k++)
                {
                    probabilities[k] += weights[at + k] / total;
                }
            }
        }
        foreach (ref double probability in probabilities)
        {
            probability /= _samples.Length;
        }
    }

    /// <summary>Writes the scores less the highest, and not so low that a probability would be 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawScores(Expression expression, int sample, Span<double> all, Rng random)
    {
        double[] betas = _samples[sample].Betas;
        double[] spreads = _spreads[sample];
        BphoPrior prior = _header.Settings.Prior;
        all.Clear();
        Span<double> scores = all[_header.FirstClass..];
        foreach (int group in expression.Whole)
        {
            for (int k = 0; k < scores.Length; k++)
            {
                scores[k] += betas[group * scores.Length + k];
            }
        }
        foreach (var (group, part, others) in expression.Partial)
        {
            double own = part.Spread(spreads);
            double rest = others.Spread(spreads);
            for (int k = 0; k < scores.Length; k++)
            {
                scores[k] += prior.Split(betas[group * scores.Length + k], own, rest, random);
            }
        }
        if (!expression.Unseen.IsEmpty)
        {
            double scale = prior.ScaleOf(Math.Min(expression.Unseen.Spread(spreads), 1e250));
            foreach (ref double score in scores)
            {
                score += scale * prior.Draw(random);
            }
        }
        double highest = all[Arrays.ArgMax(all)];
        foreach (ref double score in all)
        {
            score = Math.Max(score - highest, -650);
        }
    }
}
