using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <param name="Mean">Of all the events and the end, in nats.</param>
/// <param name="Worst">Of the least likely step to an event that is not new.</param>
internal readonly record struct SessionSurprise(double Mean, double Worst);

/// <summary>How unlikely a session's steps are, under Witten-Bell smoothing of the counts.</summary>
internal sealed class StepSurprises(StepCounts counts)
{
    public SessionSurprise Of(ushort[] codes) => Of(codes, counts.StepsOf(codes));

    /// <summary>
    /// Scores a session that is among those counted without itself. No other thread may use the counts meanwhile.
    /// </summary>
    public SessionSurprise OfMember(ushort[] codes)
    {
        StepContext[] steps = counts.StepsOf(codes);
        counts.Reweigh(steps, -1);
        SessionSurprise surprise = Of(codes, steps);
        counts.Reweigh(steps, 1);
        return surprise;
    }

    /// <summary>The surprise of one symbol, which then joins the context.</summary>
    public double Step(ref StepContext context, int symbol, out bool isNew)
    {
        StepContext before = context;
        StepContext runs = counts.RunsAfter(before, symbol);
        context = StepCounts.ContextAfter(runs);
        isNew = symbol != Symbol.Gap && IsNew(runs);
        return symbol == Symbol.Gap ? 0 : Surprise(before, runs);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SessionSurprise Of(ushort[] codes, StepContext[] steps)
    {
        StepContext context = StepCounts.AtStart();
        double sum = 0;
        double worst = 0;
        int scored = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            bool isEnd = i == codes.Length;
            if (isEnd || codes[i] != Symbol.Gap)
            {
                double surprise = Surprise(context, steps[i]);
                sum += surprise;
                scored++;
                worst = isEnd || IsNew(steps[i]) ? worst : Math.Max(worst, surprise);
            }
            context = StepCounts.ContextAfter(steps[i]);
        }
        return new SessionSurprise(sum / scored, worst);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNew(in StepContext runs) => runs[0] < 0 || counts[runs[0]].Occurrences == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Surprise(in StepContext context, in StepContext runs)
    {
        double probability = 1.0 / (counts.SymbolCount + 1);
        for (int order = 0; order <= StepCounts.Order && context[order] >= 0; order++)
        {
            long followers = counts[context[order]].Followers;
            long kinds = counts[context[order]].FollowerKinds;
            long occurrences = runs[order] < 0 ? 0 : counts[runs[order]].Occurrences;
            if (followers > 0)
            {
                probability = (occurrences + kinds * probability) / (followers + kinds);
            }
        }
        return -Math.Log(probability);
    }
}
