namespace SequenceModels.Panels;

/// <summary>Checks the survey weights of sequences. Only their ratios count.</summary>
internal static class SequenceWeights
{
    /// <summary>A weight for each sequence, of which the largest is 1.</summary>
    /// <param name="given">A value for each sequence; null for equal weights.</param>
    public static double[] Read(Corpus corpus, IReadOnlyList<object?>? given)
    {
        var weights = new double[corpus.SequenceCount];
        if (given is null)
        {
            Array.Fill(weights, 1);
            return weights;
        }

        foreach (var (i, value) in given.Index())
        {
            if (
                value is null
                || !Symbol.TryReadNumber(value, out weights[i])
                || weights[i] is not (>= 0 and < double.PositiveInfinity)
            )
            {
                string shown = value is null ? "missing" : $"'{SafeText.Shorten(Symbol.Text(value))}'";
                throw Fault.Data(
                    "InvalidWeight",
                    $"The weight of sequence {corpus.IdOf(i)} is {shown}, and must be a number of 0 or more. "
                        + $"Correct it, or leave the sequence out."
                );
            }
        }

        if (
            !Enumerable
                .Range(0, weights.Length)
                .Any(i => weights[i] > 0 && corpus.CodesOf(i).ContainsAnyExcept(Symbol.Gap))
        )
        {
            throw Fault.Data("InvalidWeight", $"Every sequence that holds a symbol has the weight 0. Check -Weight.");
        }

        double largest = weights.Max();
        return Array.ConvertAll(weights, weight => weight / largest);
    }
}
