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
            return sequences.Any(sequence => sequence.HasTextColumn)
                ? EmissionFamily.Mixed
                : EmissionFamily.MultivariateNormal;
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
        return AreMostlyNumbers(sequences.First(sequence => !sequence.ReadsAsNumbers).Coded.Alphabet)
            ? EmissionFamily.Normal
            : EmissionFamily.Categorical;
    }

    public static bool AreMostlyNumbers(Alphabet labels) =>
        !labels.IsDeclaredText
        && labels.Count > 50
        && labels.Numbers.Values.Count(value => value is not null) > 0.9 * labels.Count;

    public static Observations Read(
        IReadOnlyList<Sequence> sequences,
        EmissionForm form,
        HmmFitOptions options,
        Work work
    )
    {
        if (options.Alphabet is not null && form.Family != EmissionFamily.Categorical)
        {
            throw Fault.Argument(
                "AlphabetWithNumbers",
                $"-Alphabet declares symbols, and -Family {form.Family} models numbers. Leave out one of them."
            );
        }
        return form.Family switch
        {
            EmissionFamily.Categorical => Observations.OfSymbols(Corpus.ForFitting(sequences, options.Alphabet, work)),
            EmissionFamily.Poisson => PoissonEmission.RequireCounts(Observations.OfNumbers(sequences, 1)),
            EmissionFamily.Normal or EmissionFamily.Autoregressive => Observations
                .OfNumbers(sequences, 1)
                .WithLag(options.Lag),
            EmissionFamily.MultivariateNormal => ReadVectors(sequences),
            EmissionFamily.Mixed => ReadMixed(sequences, form.Columns, work),
            _ => throw Fault.Argument(
                "CustomNeedsStart",
                $"A custom emission cannot choose its own start. "
                    + $"Build it with New-HmmEmission and New-HmmSpec, and give that with -Start."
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

    private static Observations ReadVectors(IReadOnlyList<Sequence> sequences)
    {
        int dimension = sequences.Select(sequence => sequence.Dimension).DefaultIfEmpty(1).Max();
        if (sequences.All(sequence => sequence.Columns is null))
        {
            return Observations.OfNumbers(sequences, dimension);
        }
        SequenceColumn[] columns =
        [
            .. EmissionForm.ColumnsOf(sequences, dimension).Select(column => column with { Levels = null }),
        ];
        return Observations.OfNumbers(
            [.. sequences.Select(sequence => ColumnMatcher.Match(sequence, columns))],
            dimension
        );
    }

    /// <summary>Reads as an emission of one state and of the same families would.</summary>
    private static Observations ReadMixed(IReadOnlyList<Sequence> sequences, EmissionFamily[] families, Work work)
    {
        IReadOnlyList<SequenceColumn> columns = EmissionForm.ColumnsOf(sequences, families.Length);
        HmmEmission Part(EmissionFamily family, int column)
        {
            if (family != EmissionFamily.Categorical)
            {
                return family == EmissionFamily.Poisson ? new PoissonEmission([1]) : new NormalEmission([0], [1]);
            }
            Alphabet levels = ColumnMatcher.LevelsOf(sequences, columns, column);
            if (levels.Count > 20 && levels.Count > 0.5 * sequences.Sum(sequence => (long)sequence.Length))
            {
                work.Warn(
                    $"The column '{columns[column].Name}' has {levels.Count:N0} distinct values, "
                        + $"and most occur once. If it is a time, an id or a message, leave it out."
                );
            }
            return new CategoricalEmission([Uniform(levels.Count)], levels);
        }
        return new MixedEmission([.. columns.Select(column => column.Name)], [.. families.Select(Part)]).Read(
            sequences
        );
    }
}
