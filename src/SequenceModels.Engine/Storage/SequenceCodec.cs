using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>Stores data: sequences on their own, and the training data of models.</summary>
internal static class SequenceCodec
{
    public static void Write(SaveContext saving, Sequence sequence) =>
        saving.Writer.Sequence(sequence).OptionalValue((sequence as SimulatedSequence)?.Seed);

    public static Sequence Read(BlockReader reader)
    {
        Sequence sequence = reader.Sequence();
        return reader.OptionalValue<long>() is { } seed ? new SimulatedSequence(sequence.Coded, seed) : sequence;
    }

    public static BlockWriter Sequence(this BlockWriter writer, Sequence sequence)
    {
        writer.Id(sequence.Id).Value(sequence.IsNumeric);
        return sequence.IsNumeric
            ? writer.Value(sequence.Dimension).Array<double>(sequence.Numbers)
            : writer.Coded(sequence.Coded).Optional(sequence.Breaks, breaks => writer.Array<double>(breaks));
    }

    public static Sequence Sequence(this BlockReader reader)
    {
        object? id = reader.Optional(reader.Label);
        if (!reader.Flag())
        {
            return new Sequence(reader.Coded(), id, reader.Optional(() => reader.Array<double>()));
        }
        int dimension = reader.Between(1, int.MaxValue);
        double[] numbers = reader.Array<double>();
        reader.Require(numbers.Length % dimension == 0);
        return new Sequence(numbers, dimension, id);
    }

    public static BlockWriter Coded(this BlockWriter writer, CodedSymbols coded) =>
        writer.Alphabet(coded.Alphabet).Array<ushort>(coded.Codes);

    public static CodedSymbols Coded(this BlockReader reader)
    {
        Alphabet alphabet = reader.Alphabet();
        return new CodedSymbols(alphabet, reader.Codes(alphabet));
    }

    /// <summary>Codes of an alphabet, and gaps.</summary>
    public static ushort[] Codes(this BlockReader reader, Alphabet alphabet)
    {
        ushort[] codes = reader.Array<ushort>();
        reader.Require(
            alphabet.Count == Symbol.Gap
                || !codes.AsSpan().ContainsAnyInRange((ushort)alphabet.Count, (ushort)(Symbol.Gap - 1))
        );
        return codes;
    }

    /// <summary>Without its alphabet, which is the model's.</summary>
    public static BlockWriter Corpus(this BlockWriter writer, Corpus corpus) =>
        writer.List([.. Enumerable.Range(0, corpus.SequenceCount)], i =>
            writer.Id(corpus.IdOf(i)).Array(corpus.CodesOf(i))
        );

    public static Corpus Corpus(this BlockReader reader, Alphabet alphabet)
    {
        Corpus corpus = Sequences.Corpus.Encode(
            reader.List(() =>
            {
                object? id = reader.Optional(reader.Label);
                return new Sequence(new CodedSymbols(alphabet, reader.Codes(alphabet)), id);
            }),
            alphabet
        );
        reader.Require(corpus.SymbolCount > 0);
        return corpus;
    }

    private static BlockWriter Id(this BlockWriter writer, object? id) =>
        writer.Optional(Symbol.IsGap(id) ? null : id, label => writer.Label(label));
}
