namespace SequenceModels.Hmm;

/// <summary>Reads data for a fit that has no starting model to say how.</summary>
internal static class ObservationReader
{
    /// <summary>Numbers are measurements, unless they are bins, characters of a text, or only 0 and 1.</summary>
    public static EmissionFamily ChooseFamily(IReadOnlyList<Sequence> sequences, Alphabet? declared)
    {
        static bool IsText(Sequence sequence) =>
            !sequence.IsNumeric
            && sequence.Coded.Alphabet.IsCharacters
            && sequence.Alphabet!.All(label => label is string or char);
        static bool IsBinary(Sequence sequence) => sequence.Numbers.All(value => value is 0 or 1 or double.NaN);
        if (sequences.Any(sequence => sequence.Dimension > 1))
        {
            return EmissionFamily.MultivariateNormal;
        }
        if (
            declared is not null
            || sequences.Any(sequence =>
                sequence.Breaks is not null || sequence is { IsNumeric: false, Coded.Alphabet.IsDeclaredText: true }
            )
        )
        {
            return EmissionFamily.Categorical;
        }
        if (sequences.All(sequence => sequence.ReadsAsNumbers))
        {
            return sequences.All(IsText) || sequences.All(IsBinary)
                ? EmissionFamily.Categorical
                : EmissionFamily.Normal;
        }
        // Many numbers with a stray word among them are a faulty column of measurements, which reading them reports.
        object[] labels = sequences.First(sequence => !sequence.ReadsAsNumbers).Alphabet!;
        return labels.Length > 50 && labels.Count(label => Symbol.TryReadNumber(label, out _)) > 0.9 * labels.Length
            ? EmissionFamily.Normal
            : EmissionFamily.Categorical;
    }

    public static Observations Read(
        IReadOnlyList<Sequence> sequences,
        EmissionFamily family,
        Alphabet? declared,
        Work work
    )
    {
        if (declared is not null && family != EmissionFamily.Categorical)
        {
            throw Fault.Argument(
                "AlphabetWithNumbers",
                $"-Alphabet declares symbols, and -Family {family} models numbers. Leave out one of them."
            );
        }
        return family switch
        {
            EmissionFamily.Categorical => Observations.OfSymbols(Corpus.ForFitting(sequences, declared, work)),
            EmissionFamily.Poisson => new PoissonEmission([1]).Read(sequences),
            EmissionFamily.Normal => Observations.OfNumbers(sequences, 1),
            EmissionFamily.MultivariateNormal => Observations.OfNumbers(
                sequences,
                sequences.Select(sequence => sequence.Dimension).DefaultIfEmpty(1).Max()
            ),
            _ => throw Fault.Argument(
                "CustomNeedsStart",
                $"A custom emission cannot choose its own start. "
                    + $"Build it with New-HmmEmission and New-HmmSpec, and give that with -Start."
            ),
        };
    }

    /// <summary>
    /// An emission whose states are all alike and on the scale of the data, to be updated from weights.
    /// </summary>
    public static HmmEmission Neutral(Observations data, EmissionFamily family, int states)
    {
        T[] Each<T>(T value) => [.. Enumerable.Repeat(value, states)];
        if (data.Alphabet is { } alphabet)
        {
            return new CategoricalEmission(Each(Uniform(alphabet.Count)), alphabet);
        }
        double[] mean = [.. data.Resolutions.Select(scale => scale.Median)];
        double[] variance = [.. data.Resolutions.Select(scale => Math.Max(1e-290, scale.Spread * scale.Spread))];
        if (!variance.All(double.IsFinite))
        {
            throw Observations.TooLarge();
        }
        return family switch
        {
            EmissionFamily.Poisson => new PoissonEmission(Each(mean[0] + 0.5)),
            EmissionFamily.Normal => new NormalEmission(Each(mean[0]), variance),
            _ => new MultivariateNormalEmission(
                Each(mean),
                [
                    [.. variance.Select((value, i) => variance.Select((_, j) => i == j ? value : 0).ToArray())],
                ]
            ),
        };
    }

    public static double[] Uniform(int count) => [.. Enumerable.Repeat(1.0 / count, count)];

    /// <summary>Transitions that stay with one probability and share the rest equally.</summary>
    public static double[][] Sticky(int states, double stay) =>
        states == 1
            ?
            [
                [1],
            ]
            :
            [
                .. Enumerable
                    .Range(0, states)
                    .Select(i =>
                        Enumerable.Range(0, states).Select(j => i == j ? stay : (1 - stay) / (states - 1)).ToArray()
                    ),
            ];
}
