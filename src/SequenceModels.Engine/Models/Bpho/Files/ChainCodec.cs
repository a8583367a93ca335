using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using SequenceModels.Binary;

namespace SequenceModels.Bpho;

/// <summary>Stores a chain: its header, and its iterations one by one.</summary>
internal static class ChainCodec
{
    public static BlockWriter Write(BlockWriter writer, ChainHeader header)
    {
        var (prior, modes, widths, initial, beta, sigma, chains) = header.Settings;
        writer
            .Spec(header.Spec)
            .Value(header.Patterns)
            .Value(header.GroupCount)
            .Text(header.ResponseName)
            .Alphabet(header.Classes)
            .Value(header.Responses);
        writer.Value((int)prior).Array<double>(modes).Array<double>(widths).Array<double>(initial);
        foreach (SweepPlan plan in (ReadOnlySpan<SweepPlan>)[beta, sigma])
        {
            writer.Value(plan.Sweeps).Value(plan.Step).Value(plan.MaxSteps);
        }
        return writer.Value(chains).Value(header.Seed);
    }

    public static ChainHeader ReadHeader(BlockReader reader)
    {
        SweepPlan Plan() => new(reader.Value<int>(), reader.Value<double>(), reader.Value<int>());
        var header = new ChainHeader(
            reader.Spec(),
            reader.Value<ulong>(),
            reader.Between(1, int.MaxValue),
            reader.Text(),
            reader.Alphabet(),
            reader.Value<ulong>(),
            new ChainSettings(
                (BphoPrior)reader.Value<int>(),
                reader.Array<double>(),
                reader.Array<double>(),
                reader.Array<double>(),
                Plan(),
                Plan(),
                reader.Value<int>()
            ),
            reader.Value<long>()
        );
        reader.Require(header.Classes.Count > 0 && header.Settings.Problem(header.Spec.Order) is null);
        return header;
    }

    /// <summary>The bytes that an iteration takes.</summary>
    public static long SizeOfIteration(ChainHeader header) =>
        4
        + header.Settings.ChainCount
            * (8 + Unsafe.SizeOf<ChainSummary>() + 8 * (header.CoefficientCount + header.Spec.Order + 1));

    /// <param name="number">Counted from 1.</param>
    public static BlockWriter Write(BlockWriter writer, int number, ChainState[] states)
    {
        writer.Value(number);
        foreach (ChainState state in states)
        {
            writer.Array<double>(state.Betas).Array<double>(state.LogSigmas).Value(state.Summary);
        }
        return writer;
    }

    public static ChainState[] ReadIteration(BlockReader reader, int number, ChainHeader header)
    {
        reader.Between(number, number);
        var states = new ChainState[header.Settings.ChainCount];
        for (int chain = 0; chain < states.Length; chain++)
        {
            ChainState state = states[chain] = new(
                reader.Array<double>(header.CoefficientCount),
                reader.Array<double>(header.Spec.Order + 1),
                reader.Value<ChainSummary>()
            );
            var (a, b, c, d, e) = state.Summary;
            reader.Require(
                IsWithin(state.Betas, 1e100)
                    && IsWithin(state.LogSigmas, ChainSettings.LogSigmaLimit)
                    && IsWithin([a, b, c, d, e], 1e300)
            );
        }
        return states;
    }

    private static bool IsWithin(ReadOnlySpan<double> values, double limit) =>
        values.IsEmpty || Math.Abs(TensorPrimitives.MaxMagnitude(values)) <= limit;
}
