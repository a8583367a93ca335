using SequenceModels.Binary;
using SequenceModels.ContextTrees;
using SequenceModels.Vlmc;

namespace SequenceModels.Storage;

internal static class VlmcCodec
{
    public static void Write(SaveContext saving, VlmcModel model)
    {
        TreeCodec.Write(saving, model);
        BlockWriter writer = saving
            .Writer.Value(model.Cutoff)
            .Value(model.Alpha)
            .Value(model.Convention)
            .Value(model.Smoothing);
        writer.Optional(model.Settings.LeftOut, leftOut => writer.Array<int>(leftOut.Counts));
        writer.List(model.Candidates, row =>
            writer
                .Value(row.Cutoff)
                .Value(row.Alpha)
                .Value(row.Depth)
                .Value(row.ContextCount)
                .Value(row.LogLikelihood)
                .Value(row.ParameterCount)
                .Value(row.Aic)
                .Value(row.Bic)
                .Value(row.IsBest)
        );
    }

    public static VlmcModel Read(BlockReader reader)
    {
        var (alphabet, nodes, training) = TreeCodec.Read(reader, out bool isSession);
        reader.Require(Enumerable.Range(0, nodes.Count).All(node => nodes.TotalOf(node) > 0));
        var settings = new VlmcSettings(
            reader.Number(0, double.PositiveInfinity),
            reader.Number(0, 1),
            reader.Member<VlmcConvention>(),
            reader.Number(0, 1e12),
            isSession,
            reader.Version < 2 ? null : reader.Optional(() => ReadFirstSymbols(reader, alphabet, nodes))
        );
        return new VlmcModel(
            alphabet,
            nodes,
            training,
            settings,
            reader.List(() =>
                new VlmcCandidate(
                    reader.Value<double>(),
                    reader.Value<double>(),
                    reader.Value<int>(),
                    reader.Value<int>(),
                    reader.Value<double>(),
                    reader.Value<long>(),
                    reader.Value<double>(),
                    reader.Value<double>(),
                    reader.Flag()
                )
            )
        );
    }

    private static FirstSymbols ReadFirstSymbols(BlockReader reader, Alphabet alphabet, TreeNodes nodes)
    {
        int[] counts = reader.Array<int>(alphabet.Count);
        long total = counts.Sum(count => (long)count) + nodes.TotalOf(TreeNodes.Root);
        reader.Require(counts.Min() >= 0 && total <= Limits.Length);
        return new FirstSymbols(counts);
    }
}
