using System.Runtime.CompilerServices;
using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Vlmc;

internal static class VlmcLikelihood
{
    public static ModelScore Score(VlmcModel model, Corpus corpus, InitialHandling? initial, Work work)
    {
        // By default the Vlmc convention scores every position, yet counts the parameters of contexts only.
        bool all = initial == InitialHandling.Extended || (initial is null && model.Convention == VlmcConvention.Vlmc);
        long parameters =
            (model.Symbols.Count - 1L) * (initial == InitialHandling.Extended ? model.Nodes.Count : model.ContextCount);
        var scores = new SequenceScore[corpus.SequenceCount];
        work.For(scores.Length, i =>
        {
            var (logLikelihood, scored, skipped) = Sum(model, corpus.CodesOf(i), all ? 0 : model.Depth, work);
            scores[i] = new SequenceScore(
                corpus.IdOf(i),
                logLikelihood,
                scored,
                initial == InitialHandling.Specific ? skipped : 0
            );
        });
        if (Array.Exists(scores, score => double.IsNegativeInfinity(score.LogLikelihood)))
        {
            work.Warn(
                $"The data has a symbol that the model never saw in that context, so its likelihood is 0. "
                    + $"Fit with -Smoothing 0.5 to give such symbols a chance."
            );
        }
        return new ModelScore(parameters, scores);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double, long, long) Sum(VlmcModel model, ReadOnlySpan<ushort> codes, int skip, Work work)
    {
        ContextAutomaton automaton = model.Automaton;
        double sum = 0;
        double product = 1;
        long scored = 0;
        long skipped = 0;
        bool omitsFirst = model.Settings.LeftOut is not null;
        for (int i = 0, state = TreeNodes.Root, past = 0; i < codes.Length; state = automaton.Next(state, codes[i++]))
        {
            if ((i & 0xFFFFF) == 0)
            {
                work.Check();
            }
            if (codes[i] == Symbol.Gap)
            {
                past = 0;
            }
            else if (past++ < skip)
            {
                skipped++;
            }
            else if (omitsFirst && past == 1)
            {
                // R's VLMC takes the first symbol as given, yet counts it among the observations.
                scored++;
            }
            else
            {
                scored++;
                // One logarithm for a run of probabilities.
                product *= model.Distributions.Probability(automaton.NodeOf(state), codes[i]);
                if (product < 1e-100)
                {
                    sum += Math.Log(product);
                    product = 1;
                }
            }
        }
        return (sum + Math.Log(product), scored, skipped);
    }
}
