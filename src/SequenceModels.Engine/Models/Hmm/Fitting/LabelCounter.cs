namespace SequenceModels.Hmm;

/// <summary>Counts what known states did. A position without a label is left out.</summary>
/// <param name="data">With its <see cref="Observations.CountedStates"/>.</param>
internal sealed class LabelCounter(Observations data)
{
    public StateRun[] Stays { get; } = [.. StateRun.All(data, offset => data.CountedStates![offset])];

    /// <summary>The counts, with censored sojourns and missing components completed from the parameters.</summary>
    public Expectations Count(HmmParameters parameters, Work work, bool withEmissions = true)
    {
        var chain = new KernelParameters(parameters);
        var counts = Expectations.For(chain, parameters.Emission.Bind(data, chain.Kernels, work), data);
        CountStays(parameters, counts);
        if (counts.Moves is not null)
        {
            MarkMoves(chain.States, counts.Moves);
        }
        if (withEmissions)
        {
            CountEmissions(chain, counts, work);
        }
        return counts;
    }

    private void MarkMoves(int states, double[] moves)
    {
        foreach (StateRun stay in Stays.Where(stay => stay.State != Symbol.Gap))
        {
            for (int offset = stay.Start; offset < stay.Start + stay.Length - (stay.Closes ? 1 : 0); offset++)
            {
                int next = data.CountedStates![offset + 1];
                if (next != Symbol.Gap)
                {
                    moves[(offset * states + stay.State) * states + next] = 1;
                }
            }
        }
    }

    private void CountStays(HmmParameters parameters, Expectations counts)
    {
        StateRun[] stays = Stays;
        HmmSojourn? sojourn = parameters.Sojourn;
        double[][] censored = Checks.Copy(counts.Durations);
        for (int i = 0; i < stays.Length; i++)
        {
            var (state, _, length, opens, closes) = stays[i];
            if (state == Symbol.Gap)
            {
                continue;
            }
            bool beginSeen = opens || stays[i - 1].State != Symbol.Gap;
            bool endSeen = !closes && stays[i + 1].State != Symbol.Gap;
            if (opens)
            {
                counts.Initial[state]++;
            }
            if (endSeen)
            {
                counts.Transitions[state][stays[i + 1].State]++;
            }
            if (sojourn is null)
            {
                counts.Transitions[state][state] += length - 1;
            }
            else if (!parameters.LastsForEver(state))
            {
                (beginSeen && endSeen ? counts.Durations : censored)[state][length - 1]++;
            }
        }
        for (int state = 0; sojourn is not null && state < censored.Length; state++)
        {
            Complete(censored[state], sojourn.LogRowOf(state), counts.Durations[state]);
        }
    }

    /// <summary>
    /// Spreads the stays that lasted at least each duration over that and the longer ones, as the present estimate
    /// does.
    /// </summary>
    private static void Complete(double[] censored, double[] logMass, double[] counts)
    {
        var hazards = new double[logMass.Length];
        double tail = Logs.Zero;
        double waiting = 0;
        for (int d = logMass.Length - 1; d >= 0; d--)
        {
            tail = Logs.Sum([tail, logMass[d]]);
            if (tail == Logs.Zero)
            {
                hazards[d] = 1;
            }
            else
            {
                hazards[d] = Math.Exp(logMass[d] - tail);
            }
        }
        for (int d = 0; d < hazards.Length; d++)
        {
            waiting += censored[d];
            counts[d] += waiting * hazards[d];
            waiting *= 1 - hazards[d];
        }
    }

    private void CountEmissions(KernelParameters chain, Expectations counts, Work work)
    {
        var weights = new double[chain.Kernels.BlockLength * chain.Stride];
        foreach (StateRun stay in Stays.Where(stay => stay.State != Symbol.Gap))
        {
            work.Check();
            int rows = Math.Min(stay.Length, chain.Kernels.BlockLength);
            for (int t = 0; t < rows; t++)
            {
                weights[t * chain.Stride + stay.State] = 1;
            }
            for (int done = 0; done < stay.Length; done += rows)
            {
                counts.Emitter.Accumulate(
                    stay.Start + done,
                    Math.Min(rows, stay.Length - done),
                    weights,
                    counts.Emissions
                );
            }
            Array.Clear(weights, 0, rows * chain.Stride);
        }
    }
}
