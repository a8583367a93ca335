namespace SequenceModels.Hmm;

/// <summary>What a user should know about a finished fit.</summary>
internal static class FitWarnings
{
    public static void AboutStates(HmmParameters parameters, IReadOnlyList<CollapsedState> collapsed, Work work)
    {
        parameters.Sojourn?.WarnOfCut(work, parameters.LastsForEver);
        foreach (CollapsedState one in collapsed.OrderBy(one => one.State))
        {
            int state = one.State + 1;
            var mixed = parameters.Emission as MixedEmission;
            string column = mixed is null ? "" : $" of '{mixed.Columns[one.Column].Name}'";
            switch (mixed?.Parts[one.Column] ?? parameters.Emission)
            {
                case NormalEmission normal:
                    work.Warn(
                        $"State {state} collapsed onto the value {normal.Mean[one.State]:G6}{column}, "
                            + $"and its variance is held at a floor of {normal.Variance[one.State]:G3}. "
                            + $"Use fewer states, or -Family Poisson or Categorical for counts or codes."
                    );
                    break;
                case AutoregressiveEmission lagged:
                    work.Warn(
                        $"State {state} collapsed onto values that it predicts exactly, "
                            + $"and its variance is held at a floor of {lagged.Variance[one.State]:G3}. "
                            + $"Use fewer states or a shorter -Lag."
                    );
                    break;
                default:
                    work.Warn(
                        $"The covariance of state {state} became singular, and is held at a floor. "
                            + $"Use fewer states, or leave out a column that is constant or fixed by the "
                            + $"others. For a column of flags or codes, give each column its own -Family, "
                            + $"and that one Categorical."
                    );
                    break;
            }
        }
    }

    /// <summary>EM treats states that start alike in the same way, and may never part them.</summary>
    public static void AboutTwins(HmmEmission start, HmmEmission fitted, Work work)
    {
        ILookup<int?, Estimate> before = start.Estimates(null).ToLookup(estimate => estimate.State);
        ILookup<int?, Estimate> after = fitted.Estimates(null).ToLookup(estimate => estimate.State);
        static bool AreAlike(ILookup<int?, Estimate> states, int i, int j) =>
            states[i].Any()
            && states[i]
                .Zip(states[j])
                .All(pair => Math.Abs(pair.First.Value - pair.Second.Value) <= 0.02 * pair.First.Scale);
        for (int j = 1; j < fitted.StateCount; j++)
        {
            work.Check();
            int twin = Enumerable.Range(0, j).FirstOrDefault(i => AreAlike(after, i, j) && AreAlike(before, i, j), -1);
            if (twin >= 0)
            {
                work.Warn(
                    $"States {twin + 1} and {j + 1} of -Start emit alike, and the fit could not part them. "
                        + $"Give them different starting values, or use -StateCount in place of -Start."
                );
                return;
            }
        }
    }

    /// <summary>For data whose family of numbers was guessed.</summary>
    public static void AboutNames(Observations data, Work work)
    {
        for (int i = 0; i < data.Dimension && data.Alphabet is null; i++)
        {
            double[] values = data.Dimension == 1 ? data.Values : data.Column(i).Values;
            if (NameLikeNumbers.AreNames(values))
            {
                string where = data.Columns is null ? "" : $" in '{data.Columns[i].Name}'";
                work.Warn(
                    $"The whole numbers{where}, such as {values.First(value => value > 0)}, "
                        + $"behave like names, and were modelled as measurements. "
                        + $"If they are ids or codes, read them with -AsText or give -Family Categorical; "
                        + $"any -Family silences this."
                );
            }
        }
    }
}
