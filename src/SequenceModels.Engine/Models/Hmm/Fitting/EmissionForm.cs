namespace SequenceModels.Hmm;

/// <summary>What kind of emission a fit without a starting model is to have.</summary>
/// <param name="Columns">The family of each column of a mixed emission; else empty.</param>
internal sealed record EmissionForm(EmissionFamily Family, EmissionFamily[] Columns, CovarianceType CovarianceType)
{
    /// <summary>Follows the options, and the data where they are silent. Refuses what does not go together.</summary>
    public static EmissionForm Choose(IReadOnlyList<Sequence> sequences, HmmFitOptions options)
    {
        int dimension = sequences.Select(sequence => sequence.Dimension).DefaultIfEmpty(1).Max();
        EmissionFamily family = options.Family ?? ObservationReader.ChooseFamily(sequences, options.Alphabet);
        bool isOfOneColumn = family is EmissionFamily.Normal or EmissionFamily.Poisson or EmissionFamily.Categorical;
        if (options.ColumnFamilies.Length > 0 || (dimension > 1 && isOfOneColumn))
        {
            family = EmissionFamily.Mixed;
        }
        if (options.Lag > 0 || family == EmissionFamily.Autoregressive)
        {
            RequireOneSeries(family, dimension, options.Lag);
            family = EmissionFamily.Autoregressive;
        }
        RequireCovariances(family, options.CovarianceType);
        return new EmissionForm(
            family,
            family == EmissionFamily.Mixed ? ColumnFamilies(sequences, dimension, options) : [],
            options.CovarianceType ?? CovarianceType.Full
        );
    }

    /// <summary>The columns as the first sequence that has names has them, or else numbered.</summary>
    public static IReadOnlyList<SequenceColumn> ColumnsOf(IReadOnlyList<Sequence> sequences, int dimension) =>
        sequences.FirstOrDefault(sequence => sequence.Columns?.Count == dimension)?.Columns
        ?? [.. Enumerable.Range(1, dimension).Select(i => new SequenceColumn(Invariant($"Observation{i}"), null))];

    public static void RequireCovariances(EmissionFamily family, CovarianceType? type)
    {
        bool holdsAnyway = family == EmissionFamily.Mixed && type == CovarianceType.Diagonal;
        if (type is not null && family != EmissionFamily.MultivariateNormal && !holdsAnyway)
        {
            throw Fault.Argument(
                "ConflictingParameters",
                $"-CovarianceType {type} is for vectors of numbers with -Family MultivariateNormal, "
                    + $"and this model's family is {family}, which has no covariances. Leave it out."
            );
        }
    }

    /// <summary>
    /// An emission whose states are all alike and on the scale of the data, to be updated from weights.
    /// </summary>
    public HmmEmission Neutral(Observations data, int states) =>
        Family == EmissionFamily.Mixed
            ? new MixedEmission(
                [.. data.Columns!.Select(column => column.Name)],
                [.. Columns.Select((family, i) => Neutral(family, data.Column(i), states))]
            )
            : Neutral(Family, data, states);

    private static void RequireOneSeries(EmissionFamily family, int dimension, int lag)
    {
        if (lag == 0)
        {
            throw Fault.Argument("LagNeeded", $"-Family Autoregressive needs -Lag, the number of past values to use.");
        }
        if (dimension > 1 || family is not (EmissionFamily.Normal or EmissionFamily.Autoregressive))
        {
            string found = dimension > 1 ? Invariant($"has {dimension} columns") : $"is read as {family}";
            throw Fault.Argument(
                "ConflictingParameters",
                $"-Lag is for one column of measurements, and the data {found}. "
                    + $"Leave it out; for symbols that depend on their past, use New-Vlmc."
            );
        }
    }

    private static EmissionFamily[] ColumnFamilies(
        IReadOnlyList<Sequence> sequences,
        int dimension,
        HmmFitOptions options
    )
    {
        IReadOnlyList<SequenceColumn> columns = ColumnsOf(sequences, dimension);
        EmissionFamily[] given = options.ColumnFamilies;
        if (dimension == 1 || (given.Length > 0 && given.Length != dimension))
        {
            string names = dimension > 1 ? $" ({SafeText.List([.. columns.Select(column => column.Name)])})" : "";
            throw Checks.SizeMismatch(
                $"-Family does not match the data, which has {dimension} column(s){names}. "
                    + $"Give one family, or one for each column."
            );
        }
        foreach (var (family, column) in given.Zip(columns))
        {
            MixedEmission.RequireColumnFamily(family, column.Name);
        }
        EmissionFamily Guess(SequenceColumn column, int index)
        {
            if (
                sequences.Any(sequence =>
                    sequence.Columns?.Any(own => own.Name == column.Name && own.Levels is not null) == true
                )
            )
            {
                // Many numbers with a stray word among them are a faulty column of measurements, which reading them
                // reports.
                return column.Levels is { } levels && ObservationReader.AreMostlyNumbers(levels)
                    ? EmissionFamily.Normal
                    : EmissionFamily.Categorical;
            }
            if (options.Family is { } family and not EmissionFamily.Mixed)
            {
                return family;
            }
            bool isBinary = sequences
                .Where(sequence => sequence.Dimension == dimension)
                .All(sequence => ColumnMatcher.CellsOf(sequence, index).All(value => value is 0 or 1 or double.NaN));
            return isBinary ? EmissionFamily.Categorical : EmissionFamily.Normal;
        }
        return given.Length > 0 ? given : [.. columns.Select(Guess)];
    }

    private HmmEmission Neutral(EmissionFamily family, Observations data, int states)
    {
        T[] Each<T>(T value) => [.. Enumerable.Repeat(value, states)];
        if (data.Alphabet is { } alphabet)
        {
            return new CategoricalEmission(Each(ObservationReader.Uniform(alphabet.Count)), alphabet);
        }
        double[] mean = [.. data.Resolutions.Select(scale => scale.Median)];
        double[] variance = [.. data.Resolutions.Select(scale => Math.Max(1e-290, scale.Spread * scale.Spread))];
        if (!variance.All(double.IsFinite))
        {
            throw Observations.TooLarge();
        }
        double[][] diagonal =
        [
            .. variance.Select((value, i) => variance.Select((_, j) => i == j ? value : 0).ToArray()),
        ];
        return family switch
        {
            EmissionFamily.Poisson => new PoissonEmission(Each(mean[0] + 0.5)),
            EmissionFamily.Normal => new NormalEmission(Each(mean[0]), variance),
            EmissionFamily.Autoregressive => new AutoregressiveEmission(
                mean,
                Each(new double[data.Lag]),
                variance,
                mean[0]
            ),
            _ => new MultivariateNormalEmission(Each(mean), [diagonal], CovarianceType),
        };
    }
}
