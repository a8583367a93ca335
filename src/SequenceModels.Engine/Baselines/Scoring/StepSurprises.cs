using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <param name="Mean">Of all the events and the end, in nats.</param>
/// <param name="Worst">Of the least likely step to an event that is not new.</param>
internal readonly record struct SessionSurprise(double Mean, double Worst);

/// <summary>How unlikely a session's steps are, under Witten-Bell smoothing of the counts. For one thread.</summary>
internal sealed class StepSurprises(StepCounts counts)
{
    // What the session that is being left out has added to each node.
    private readonly NumberTable<OwnCounts> _own = new();

    /// <param name="isMember">Whether the session is among those counted, and must be scored without itself.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SessionSurprise Of(ushort[] codes, bool isMember)
    {
        if (isMember)
        {
            CountOwn(codes);
        }
        StepContext context = counts.AtStart();
        double sum = 0;
        double worst = 0;
        foreach (ushort code in codes)
        {
            double surprise = Step(ref context, code, out bool isNew);
            sum += surprise;
            worst = isNew ? worst : Math.Max(worst, surprise);
        }
        sum += Step(ref context, StepCounts.End, out _);
        _own.Clear();
        return new SessionSurprise(sum / (codes.Length - codes.AsSpan().Count(Symbol.Gap) + 1), worst);
    }

    /// <summary>The surprise of one symbol, which then joins the context.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Step(ref StepContext context, int symbol, out bool isNew)
    {
        StepContext before = context;
        context = StepCounts.AfterGap();
        isNew = false;
        if (symbol == Symbol.Gap)
        {
            return 0;
        }
        double probability = 1.0 / (counts[StepCounts.Root].FollowerKinds + 1);
        for (int order = 0; order <= StepCounts.Order && before[order] >= 0; order++)
        {
            int run = counts.Child(before[order], symbol);
            if (order < StepCounts.Order)
            {
                context[order + 1] = run;
            }
            OwnCounts ownContext = _own.Get(before[order]);
            long followers = counts[before[order]].Followers - ownContext.Followers;
            long kinds = counts[before[order]].FollowerKinds - ownContext.FollowerKinds;
            long occurrences = run < 0 ? 0 : counts[run].Occurrences - _own.Get(run).Occurrences;
            isNew |= order == 0 && occurrences == 0;
            if (followers > 0)
            {
                probability = (occurrences + kinds * probability) / (followers + kinds);
            }
        }
        return -Math.Log(probability);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountOwn(ushort[] codes)
    {
        StepContext context = counts.AtStart();
        for (int position = 0; position <= codes.Length; position++)
        {
            int symbol = position < codes.Length ? codes[position] : StepCounts.End;
            StepContext next = StepCounts.AfterGap();
            for (int order = 0; symbol != Symbol.Gap && order <= StepCounts.Order && context[order] >= 0; order++)
            {
                int run = counts.Child(context[order], symbol);
                int occurrences = ++_own.GetOrAdd(run).Occurrences;
                ref OwnCounts parent = ref _own.GetOrAdd(context[order]);
                parent.Followers++;
                if (occurrences == counts[run].Occurrences)
                {
                    parent.FollowerKinds++;
                }
                if (order < StepCounts.Order)
                {
                    next[order + 1] = run;
                }
            }
            context = next;
        }
    }

    private struct OwnCounts
    {
        public int Occurrences;
        public int Followers;
        public int FollowerKinds;
    }
}
