namespace SequenceModels.Hmm;

/// <summary>An imaginary count of each initial state, transition and symbol.</summary>
/// <param name="KeepsZeros">Whether a probability of 0 is part of the model's structure, and gets none.</param>
internal readonly record struct Smoothing(double Amount, bool KeepsZeros = false)
{
    /// <summary>The probabilities that counts give; the former ones when there are no counts.</summary>
    /// <param name="except">An index whose probability is 0 whatever was counted.</param>
    public double[] Normalize(double[] counts, double[] former, int except = -1)
    {
        var smoothed = new double[counts.Length];
        for (int i = 0; i < smoothed.Length; i++)
        {
            if (i != except)
            {
                smoothed[i] = counts[i] + (KeepsZeros && former[i] == 0 ? 0 : Amount);
            }
        }
        return Checks.Normalize(smoothed, former);
    }
}
