using SequenceModels.Binary;
using SequenceModels.Ngram;

namespace SequenceModels.Storage;

/// <summary>
/// Stores an n-gram model as its distinct n-grams, from which it is counted again, and its discounts.
/// </summary>
internal static class NgramCodec
{
    public static void Write(SaveContext saving, NgramModel model)
    {
        NgramText text = model.Text.Compact(model.Depth, saving.Work);
        BlockWriter writer = saving.Writer.Alphabet(model.Symbols).Value(model.IsSession).Value(model.Depth);
        writer.Array<ushort>(text.Codes).Array<int>(text.Weights).Array<double>(model.Discounts.ToArray());
        writer.Value(model.TakesGapForStart);
        saving.Training(model.Training, corpus => writer.Corpus(corpus));
    }

    public static NgramModel Read(BlockReader reader, Work work)
    {
        Alphabet symbols = reader.Alphabet();
        bool isSession = SessionCodec.ReadFlag(reader, symbols);
        int depth = reader.Between(0, Limits.Depth);
        ushort[] codes = reader.Version >= 3 ? reader.Array<ushort>() : reader.Codes(symbols);
        var text = new NgramText(codes, reader.Array<int>(codes.Length));
        reader.Require(codes is [Symbol.Gap, ..] && text.Count is > 0 and <= Limits.Length);
        reader.Require(codes.Zip(text.Weights).All(at => IsSound(at.First, at.Second, symbols)));
        double[] entries = reader.Array<double>(Discounts.EntryCount * Discounts.Lanes);
        reader.Require(Array.TrueForAll(entries, entry => Math.Abs(entry) <= Discounts.LargestEntry));
        bool takesGapForStart = reader.Version < 3 || reader.Flag();
        Corpus? training = SessionCodec.ReadTraining(reader, symbols, isSession);
        return new NgramModel(
            symbols,
            isSession,
            text,
            NgramTrie.Of(text, depth, work),
            new Discounts(entries),
            training
        )
        {
            TakesGapForStart = takesGapForStart,
        };
    }

    /// <summary>Only a symbol is counted; a gap and the unknown symbol behind it are not.</summary>
    private static bool IsSound(ushort code, int weight, Alphabet symbols) =>
        code < symbols.Count ? weight >= 0 : code >= NgramText.Unknown && weight == 0;
}
