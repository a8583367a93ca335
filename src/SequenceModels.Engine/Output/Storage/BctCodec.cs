using SequenceModels.Bct;
using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>
/// Stores a BCT model as its distinct windows, from which it is counted again, and one of its trees as any tree.
/// </summary>
internal static class BctCodec
{
    public static void WriteModel(SaveContext saving, BctModel model)
    {
        Windows windows = model.CompactWindows(saving.Work);
        BlockWriter writer = saving.Writer.Alphabet(model.Symbols).Value(model.Depth).OptionalValue(model.GivenBeta);
        writer
            .Array<ushort>(windows.Text)
            .Array<int>(windows.Weights)
            .Optional(model.Tail, tail => writer.Array<ushort>(tail));
        writer.Value(model.IsSession);
        saving.Training(model.Training, corpus => writer.Corpus(corpus));
        writer.Optional(model.Starts, starts => writer.Array<ushort>(starts.Heads));
    }

    public static BctModel ReadModel(BlockReader reader, Work work)
    {
        Alphabet alphabet = reader.Alphabet();
        int depth = reader.Between(0, Limits.Depth);
        double? beta = reader.OptionalValue<double>();
        ushort[] text = reader.Codes(alphabet);
        var windows = new Windows(text, reader.Array<int>(text.Length));
        reader.Require(
            alphabet.Count > 0
                && !windows.Weights.AsSpan().ContainsAnyExceptInRange(0, Limits.Length)
                && windows.Count(alphabet, depth) is > 0 and <= Limits.Length
        );
        ushort[]? tail = reader.Optional(() => reader.Codes(alphabet));
        reader.Require(tail is null || (tail.Length <= depth && !tail.Contains(Symbol.Gap)));
        bool isSession = SessionCodec.ReadFlag(reader, alphabet);
        Corpus? training = SessionCodec.ReadTraining(reader, alphabet, isSession);
        return new BctModel(
            alphabet,
            depth,
            beta,
            windows,
            tail,
            training,
            work,
            ReadStarts(reader, alphabet, depth, training),
            isSession
        );
    }

    private static PaddedStarts? ReadStarts(BlockReader reader, Alphabet alphabet, int depth, Corpus? training)
    {
        if (reader.Version < 2)
        {
            return training is null ? null : PaddedStarts.Of(training, depth);
        }
        ushort[]? heads = reader.Optional(() => reader.Codes(alphabet));
        reader.Require(heads is null || (depth > 0 && alphabet.Count < Limits.Symbols));
        return heads is null ? null : new PaddedStarts(heads);
    }

    public static void WriteTree(SaveContext saving, BctTree tree)
    {
        TreeCodec.Write(saving, tree);
        saving.Writer.Value(tree.Rank).Value(tree.LogPrior).Value(tree.LogPosterior).Value(tree.Standing.LogOdds);
    }

    public static BctTree ReadTree(BlockReader reader)
    {
        var (alphabet, nodes, training) = TreeCodec.Read(reader, out bool isSession);
        reader.Require(TreeCodec.IsFull(nodes, alphabet));
        return new BctTree(
            alphabet,
            nodes,
            training,
            new BctTreeRank(reader.Between(1, int.MaxValue), reader.Number(), reader.Number(), reader.Number()),
            isSession
        );
    }
}
