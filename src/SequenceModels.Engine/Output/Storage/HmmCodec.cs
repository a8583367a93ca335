using SequenceModels.Binary;
using SequenceModels.Hmm;

namespace SequenceModels.Storage;

/// <summary>
/// Stores hidden Markov and semi-Markov models and their parts. The constructors check the parameters, as they do a
/// user's.
/// </summary>
internal static class HmmCodec
{
    public static void WriteModel(SaveContext saving, HmmModel model)
    {
        BlockWriter writer = saving.Writer.Array<double>(model.Initial).Matrix(model.Transition);
        WriteEmission(saving, model.Emission);
        writer.Optional(model.Sojourn, sojourn => WriteSojourn(saving, sojourn));
        writer.Optional(model.Fit, fit =>
            writer
                .Array<double>(fit.History)
                .Value(fit.Converged)
                .List(fit.Candidates, row =>
                    writer
                        .Value(row.StateCount)
                        .Value(row.LogLikelihood)
                        .Value(row.ParameterCount)
                        .Value(row.Aic)
                        .Value(row.Bic)
                        .Value(row.Iterations)
                        .Value(row.Converged)
                        .Value(row.IsBest)
                )
                .OptionalValue(fit.Seed)
        );
        writer.Optional(model.Labels, labels => writer.Alphabet(labels));
        saving.Training(model.Training, data =>
        {
            if (data.Alphabet is null)
            {
                writer.List((data with { Columns = null }).ToSequences(), sequence => writer.Sequence(sequence));
            }
            else
            {
                writer.Corpus(Corpus.Encode(data.ToSequences(), data.Alphabet));
            }
        });
        writer.Optional(model.ColumnNames, names => writer.List(names, name => writer.Text(name)));
        writer.Optional(model.Parameters.Slopes, slopes => WriteSlopes(writer, slopes));
        writer.Optional(model.Opening, opening =>
            writer.Array<double>(opening.Initial).OptionalValue(opening.TrainingHash)
        );
        writer.Value((int)(model.Fit?.Locks ?? HmmLocks.None));
        saving.Training(model.Training?.Covariates, rows =>
            Array.ForEach(model.Covariates!, name => writer.Sequence(rows.Table[name]))
        );
        saving.Training(model.Training?.KnownStates, states => writer.Array<ushort>(states));
        saving.Training(model.Training?.CountedStates, states => writer.Array<ushort>(states));
    }

    public static HmmModel ReadModel(BlockReader reader)
    {
        var parameters = new HmmParameters(
            reader.Array<double>(),
            reader.Matrix(),
            ReadEmission(reader),
            reader.Optional(() => ReadSojourn(reader))
        );
        HmmFit? fit = reader.Optional(() =>
            new HmmFit(
                reader.Array<double>(),
                reader.Flag(),
                reader.List(() =>
                    new HmmCandidate(
                        reader.Value<int>(),
                        reader.Value<double>(),
                        reader.Value<long>(),
                        reader.Value<double>(),
                        reader.Value<double>(),
                        reader.Value<int>(),
                        reader.Flag(),
                        reader.Flag()
                    )
                ),
                reader.OptionalValue<long>()
            )
        );
        Alphabet? labels = reader.Optional(reader.Alphabet);
        Sequence[]? training = reader.Optional(() =>
            parameters.Emission.Symbols is { } symbols
                ? reader.Corpus(symbols).ToSequences()
                : reader.List(reader.Sequence)
        );
        reader.Require(
            fit is not { History: [] } && (labels is null || labels.Count == parameters.States) && training is not []
        );
        Observations? data = training is null ? null : ReadTraining(reader, parameters.Emission, training);
        var model = new HmmModel(parameters, fit, data, labels);
        return reader.Version >= 2
            ? ReadAdditions(reader, model)
            : new HmmModel(parameters, fit, data, labels) { Opening = OpeningOf(model) };
    }

    public static void WriteEmission(SaveContext saving, HmmEmission emission)
    {
        BlockWriter writer = saving.Writer.Value(emission.Family);
        _ = emission switch
        {
            NormalEmission normal => writer.Array<double>(normal.Mean).Array<double>(normal.Variance),
            MultivariateNormalEmission normal => writer
                .Matrix(normal.Mean)
                .List(normal.Covariance, matrix => writer.Matrix(matrix))
                .Value(normal.CovarianceType),
            PoissonEmission poisson => writer.Array<double>(poisson.Lambda),
            CategoricalEmission categorical => writer
                .Matrix(categorical.Probability)
                .Alphabet(categorical.Symbols!)
                .Value(categorical.ShowsState),
            AutoregressiveEmission lagged => writer
                .Array<double>(lagged.Intercept)
                .Matrix(lagged.Coefficient)
                .Array<double>(lagged.Variance)
                .Value(lagged.Level),
            MixedEmission mixed => writer
                .List(mixed.Columns, column => writer.Text(column.Name))
                .List(mixed.Parts, part => WriteEmission(saving, part)),
            _ => throw Fault.Argument(
                "ScriptBlocksNotSaved",
                $"A model whose emission is made of script blocks cannot be saved, "
                    + $"since loading never runs code. "
                    + $"Keep its Initial, Transition and Emission.Parameter, "
                    + $"and build it again with New-HmmEmission and New-HmmSpec."
            ),
        };
    }

    public static HmmEmission ReadEmission(BlockReader reader) => ReadEmission(reader, reader.Member<EmissionFamily>());

    private static HmmEmission ReadEmission(BlockReader reader, EmissionFamily family)
    {
        reader.Require(family < EmissionFamily.Custom || (family > EmissionFamily.Custom && reader.Version >= 2));
        return family switch
        {
            EmissionFamily.Normal => new NormalEmission(reader.Array<double>(), reader.Array<double>()),
            EmissionFamily.MultivariateNormal => new MultivariateNormalEmission(
                reader.Matrix(),
                reader.List(reader.Matrix),
                reader.Version >= 2 ? reader.Member<CovarianceType>() : CovarianceType.Full
            ),
            EmissionFamily.Autoregressive => new AutoregressiveEmission(
                reader.Array<double>(),
                reader.Matrix(),
                reader.Array<double>(),
                reader.Number()
            ),
            EmissionFamily.Mixed => ReadMixed(reader),
            EmissionFamily.Poisson => new PoissonEmission(reader.Array<double>()),
            _ => ReadCategorical(reader),
        };
    }

    public static void WriteSojourn(SaveContext saving, HmmSojourn sojourn)
    {
        BlockWriter writer = saving.Writer.Value(sojourn.Family);
        if (sojourn.Family == SojournFamily.Table)
        {
            writer.Matrix(sojourn.Probability);
        }
        else
        {
            writer
                .List(sojourn.Laws, law => writer.Value(law.First).Value(law.Second).Value(law.Shift))
                .Value(sojourn.MaxDuration)
                .Value(sojourn.HasFixedCap);
        }
    }

    public static HmmSojourn ReadSojourn(BlockReader reader)
    {
        SojournFamily family = reader.Member<SojournFamily>();
        if (family == SojournFamily.Table)
        {
            return new HmmSojourn(reader.Matrix());
        }
        SojournLaw[] laws = reader.List(() =>
            new SojournLaw(family, reader.Number(), reader.Number(0), reader.Between(0, HmmSojourn.LongestDuration))
        );
        reader.Require(
            laws.Length is > 0 and <= Checks.MostStates
                && laws.All(law =>
                    family switch
                    {
                        SojournFamily.Gamma => law is { First: > 0, Second: > 0 },
                        SojournFamily.LogNormal => law.Second > 0,
                        SojournFamily.Poisson => law.First >= 0,
                        _ => law.First > 0,
                    }
                )
        );
        return new HmmSojourn(laws, reader.Between(1, HmmSojourn.LongestDuration), reader.Flag());
    }

    private static CategoricalEmission ReadCategorical(BlockReader reader)
    {
        var emission = new CategoricalEmission(reader.Matrix(), reader.Alphabet());
        bool showsState = reader.Version >= 3 && reader.Flag();
        reader.Require(!showsState || emission.StateCount == emission.Symbols.Count);
        return showsState ? CategoricalEmission.OfStateNumbers(emission.StateCount) : emission;
    }

    private static MixedEmission ReadMixed(BlockReader reader)
    {
        string[] names = reader.List(reader.Text);
        HmmEmission[] parts = reader.List(() =>
        {
            EmissionFamily family = reader.Member<EmissionFamily>();
            reader.Require(family != EmissionFamily.Mixed);
            return ReadEmission(reader, family);
        });
        reader.Require(names.Length == parts.Length);
        return new MixedEmission(names, parts);
    }

    /// <summary>
    /// Training data is stored as bare numbers, in which a text is the code of its level in the emission.
    /// </summary>
    private static Observations ReadTraining(BlockReader reader, HmmEmission emission, Sequence[] training)
    {
        if (emission is not MixedEmission mixed)
        {
            return emission.Read(training);
        }
        bool IsValid(double cell, int index) =>
            mixed.Columns[index % mixed.Dimension].Levels is not { } levels
            || double.IsNaN(cell)
            || (double.IsInteger(cell) && cell >= 0 && cell < levels.Count);
        reader.Require(
            training.All(one =>
                one.IsNumeric && one.Dimension == mixed.Dimension && !one.Numbers.Select(IsValid).Contains(false)
            )
        );
        return mixed.Read([.. training.Select(one => new Sequence(one.Numbers, one.Dimension, one.Id, mixed.Columns))]);
    }

    /// <summary>
    /// Version 1 does not store how a model begins on new data, so that is worked out from what it does store.
    /// </summary>
    private static HmmOpening? OpeningOf(HmmModel model)
    {
        bool hadNoStart = model.Fit is { Seed: not null } or { IsCounted: true };
        if (!hadNoStart)
        {
            return null;
        }
        return model.Training is { } data
            ? new HmmOpening(HmmOpening.Of(model.Parameters, data, new Work()).Initial, TrainingHash: null)
            : HmmOpening.FromParameters(model.Parameters);
    }

    /// <summary>Reads what version 2 stores after the fields of version 1.</summary>
    private static HmmModel ReadAdditions(BlockReader reader, HmmModel model)
    {
        string[]? names = reader.Optional(() => reader.List(reader.Text));
        reader.Require(names is null || (names.Length == model.Emission.Dimension && names.Length > 1));
        IReadOnlyList<SequenceColumn>? columns = model.Columns
            ?? names?.Select(name => new SequenceColumn(name, null)).ToArray();
        TransitionSlopes? slopes = reader.Optional(() => ReadSlopes(reader, model.StateCount));
        HmmOpening? opening = reader.Optional(() =>
            new HmmOpening(
                Checks.Distribution(reader.Array<double>(model.StateCount), "the opening"),
                reader.OptionalValue<ulong>()
            )
        );
        var locks = (HmmLocks)reader.Between(0, 7);
        reader.Require(slopes is null || model.Sojourn is null);
        Observations? data = model.Training;
        CovariateRows? covariates = reader.Optional(() =>
        {
            reader.Require(slopes is not null && data is not null);
            var table = new Table(slopes.Coding.Names, Array.ConvertAll(slopes.Coding.Columns, _ => reader.Sequence()));
            reader.Require(table.Columns.All(column => column.Length == table.RowCount && column.Dimension == 1));
            return slopes.Coding.Code(table, data.Length, new Work());
        });
        reader.Require(data is null || slopes is null || covariates is not null);
        ushort[] ReadStates()
        {
            reader.Require(data is not null);
            ushort[] states = reader.Array<ushort>(data.Length);
            reader.Require(states.All(state => state < model.StateCount || state == Symbol.Gap));
            return states;
        }
        ushort[]? known = reader.Optional(ReadStates);
        ushort[]? counted = reader.Optional(ReadStates);
        return new HmmModel(
            model.Parameters with
            {
                Slopes = slopes,
            },
            model.Fit is null ? null : model.Fit with { Locks = locks },
            data is null
                ? null
                : data with
                {
                    Columns = columns,
                    Covariates = covariates,
                    KnownStates = known,
                    CountedStates = counted,
                },
            model.Labels,
            columns
        )
        {
            Opening = opening,
        };
    }

    private static void WriteSlopes(BlockWriter writer, TransitionSlopes slopes) =>
        writer
            .List(slopes.Coding.Columns, column =>
                writer.Text(column.Name).Value(column.Kind).List(column.Levels, level => writer.Text(level))
            )
            .Array<double>(slopes.Coding.Centres)
            .Array<double>(slopes.Coding.Scales)
            .List(slopes.Slopes, matrix => writer.Matrix(matrix));

    private static TransitionSlopes ReadSlopes(BlockReader reader, int states)
    {
        Covariate[] columns = reader.List(() =>
            new Covariate(reader.Text(), reader.Member<CovariateKind>(), reader.List(reader.Text))
        );
        reader.Require(columns.Length > 0 && columns.All(column => column.Width > 0));
        int width = columns.Sum(column => column.Width);
        var coding = new CovariateCoding(columns, reader.Array<double>(width), reader.Array<double>(width));
        double[][][] slopes = reader.List(reader.Matrix);
        reader.Require(
            coding.Centres.All(double.IsFinite) && coding.Scales.All(scale => scale > 0 && double.IsFinite(scale))
        );
        reader.Require(
            slopes.Length == states && slopes.All(matrix => matrix.Length == states && matrix[0].Length == width)
        );
        reader.Require(
            slopes.SelectMany(matrix => matrix).SelectMany(row => row).All(slope => Math.Abs(slope) < 1e100)
        );
        return new TransitionSlopes(coding, slopes);
    }

    private static BlockWriter Matrix(this BlockWriter writer, double[][] rows) =>
        writer.List(rows, row => writer.Array<double>(row));

    private static double[][] Matrix(this BlockReader reader)
    {
        double[][] rows = reader.List(() => reader.Array<double>());
        reader.Require(rows.Length > 0 && rows.All(row => row.Length > 0 && row.Length == rows[0].Length));
        return rows;
    }
}
