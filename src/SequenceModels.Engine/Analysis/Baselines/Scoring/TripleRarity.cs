using System.Runtime.CompilerServices;

namespace SequenceModels.Baselines.Scoring;

/// <summary>
/// How few sessions hold the runs of three that a session has, as the mean of minus the logarithm of their shares. Each
/// run counts once, so a long loop of usual events does not hide a few strange ones. For one thread.
/// </summary>
internal sealed class TripleRarity(StepCounts counts)
{
    // Keeps a run that no session holds from being infinitely rare.
    private const double AddedSessions = 0.5;

    private const int SymbolBits = 17;

    // For each run, the number of the last session in which it was counted.
    private readonly NumberTable<int> _lastSeen = new();
    private readonly int _sessionCount = counts.SessionsWith(StepCounts.Start);
    private int _number;

    /// <param name="isMember">Whether the session was counted, and must be left out.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Of(SessionRuns session, bool isMember)
    {
        int own = isMember ? 1 : 0;
        Span<int> triples = session.Runs(2);
        long first = StepCounts.Start;
        long second = StepCounts.Start;
        double sum = 0;
        int distinct = 0;
        _number++;

        for (int step = 0; step < triples.Length; step++)
        {
            long third = session.SymbolAt(step);
            bool hasGap = first == Symbol.Gap || second == Symbol.Gap || third == Symbol.Gap;
            ref int lastSeen = ref _lastSeen.GetOrAdd((((first << SymbolBits) + second) << SymbolBits) + third);
            if (!hasGap && lastSeen != _number)
            {
                // The first step has only the start before it.
                int node = step == 0 ? session.Runs(1)[0] : triples[step];
                sum -= Math.Log((node < 0 ? 0 : counts[node].Sessions - own) + AddedSessions);
                distinct++;
                lastSeen = _number;
            }

            first = second;
            second = third;
        }

        // The same for members and others, so that a run which nobody else has is equally rare in both.
        return distinct == 0 ? 0 : sum / distinct + Math.Log(_sessionCount);
    }
}
