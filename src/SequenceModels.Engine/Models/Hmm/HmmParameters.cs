namespace SequenceModels.Hmm;

/// <summary>The numbers that define a model. Nothing may write to the arrays.</summary>
internal sealed record HmmParameters(
    double[] Initial,
    double[][] Transition,
    HmmEmission Emission,
    HmmSojourn? Sojourn = null
)
{
    /// <summary>Null unless the transitions depend on covariates.</summary>
    public TransitionSlopes? Slopes { get; init; }

    public int States => Initial.Length;

    /// <summary>The number of free parameters.</summary>
    public long Count =>
        States
        - 1
        + States * (States - (Sojourn is null ? 1L : 2L))
        + Emission.ParameterCount
        + (Sojourn?.ParameterCount ?? 0)
        + (Slopes?.ParameterCount ?? 0)
        - Enumerable.Range(0, States).Count(LastsForEver) * (States - 2 + (Sojourn?.ParameterCount ?? 0) / States);

    /// <summary>Whether a state is a last one of a semi-Markov model. Its sojourn is then not used.</summary>
    public bool LastsForEver(int state) => Sojourn is not null && Transition[state][state] == 1;

    public static SequenceModelException OneSemiMarkovState() =>
        Fault.Argument(
            "TooFewStates",
            $"A semi-Markov model moves to another state when a sojourn ends, so it needs at least 2 states. "
                + $"Add a state, or leave out the sojourn."
        );

    /// <summary>The parameters, if they make a model; else an error that names the row or the state.</summary>
    public HmmParameters Checked()
    {
        int states = Transition.Length;
        Checks.RequireStateCount(states);
        double[][] transition = Checks.Distributions(Transition, nameof(Transition), states, "rows; it must be square");
        HmmEmission emission = Emission is CustomEmission custom ? custom.ForStates(states) : Emission;
        foreach (
            var (name, count) in new[]
            {
                (nameof(Initial), States),
                (nameof(Emission), emission.StateCount),
                (nameof(Sojourn), Sojourn?.StateCount ?? states),
            }
        )
        {
            if (count != states)
            {
                throw Checks.SizeMismatch(
                    $"-{name} is for {count} state(s), and -Transition for {states}. Give both the same number."
                );
            }
        }
        if (Sojourn is not null && states == 1)
        {
            throw OneSemiMarkovState();
        }
        for (int j = 0; j < states && Sojourn is not null; j++)
        {
            if (transition[j][j] is not (0 or 1))
            {
                throw Fault.Argument(
                    "DiagonalNotZero",
                    $"The diagonal of -Transition is {transition[j][j]} in row {j + 1}, "
                        + $"and must be 0 in a semi-Markov model, where the sojourn says how long a state lasts. "
                        + $"Set it to 0 and scale the row to sum to 1, "
                        + $"or set it to 1 for a last state that lasts for ever."
                );
            }
        }
        return new HmmParameters(Checks.Distribution(Initial, "-Initial"), transition, emission, Sojourn)
        {
            Slopes = Slopes,
        };
    }

    /// <summary>The same model, whose state i is this one's state order[i].</summary>
    public HmmParameters Reorder(int[] order) =>
        new(
            Checks.Pick(Initial, order),
            [.. order.Select(i => Checks.Pick(Transition[i], order))],
            Emission.Reorder(order),
            Sojourn?.Reorder(order)
        )
        {
            Slopes = Slopes?.Reorder(order),
        };
}
