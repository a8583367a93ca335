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
                writer.List(data.ToSequences(), sequence => writer.Sequence(sequence));
            }
            else
            {
                writer.Corpus(Corpus.Encode(data.ToSequences(), data.Alphabet));
            }
        });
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
        return new HmmModel(parameters, fit, training is null ? null : parameters.Emission.Read(training), labels);
    }

    public static void WriteEmission(SaveContext saving, HmmEmission emission)
    {
        BlockWriter writer = saving.Writer.Value(emission.Family);
        _ = emission switch
        {
            NormalEmission normal => writer.Array<double>(normal.Mean).Array<double>(normal.Variance),
            MultivariateNormalEmission normal => writer
                .Matrix(normal.Mean)
                .List(normal.Covariance, matrix => writer.Matrix(matrix)),
            PoissonEmission poisson => writer.Array<double>(poisson.Lambda),
            CategoricalEmission categorical => writer.Matrix(categorical.Probability).Alphabet(categorical.Symbols!),
            _ => throw Fault.Argument(
                "ScriptBlocksNotSaved",
                $"A model whose emission is made of script blocks cannot be saved, "
                    + $"since loading never runs code. "
                    + $"Keep its Initial, Transition and Emission.Parameter, "
                    + $"and build it again with New-HmmEmission and New-HmmSpec."
            ),
        };
    }

    public static HmmEmission ReadEmission(BlockReader reader)
    {
        EmissionFamily family = reader.Member<EmissionFamily>();
        reader.Require(family != EmissionFamily.Custom);
        return family switch
        {
            EmissionFamily.Normal => new NormalEmission(reader.Array<double>(), reader.Array<double>()),
            EmissionFamily.MultivariateNormal => new MultivariateNormalEmission(
                reader.Matrix(),
                reader.List(reader.Matrix)
            ),
            EmissionFamily.Poisson => new PoissonEmission(reader.Array<double>()),
            _ => new CategoricalEmission(reader.Matrix(), reader.Alphabet()),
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

    private static BlockWriter Matrix(this BlockWriter writer, double[][] rows) =>
        writer.List(rows, row => writer.Array<double>(row));

    private static double[][] Matrix(this BlockReader reader)
    {
        double[][] rows = reader.List(() => reader.Array<double>());
        reader.Require(rows.Length > 0 && rows.All(row => row.Length > 0 && row.Length == rows[0].Length));
        return rows;
    }
}
