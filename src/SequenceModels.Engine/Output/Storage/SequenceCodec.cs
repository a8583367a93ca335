using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>Stores data: sequences on their own, and the training data of models.</summary>
internal static class SequenceCodec
{
    /// <summary>A sequence on its own. Its alphabet is left out, to be stored once for all that share it.</summary>
    public static void Write(SaveContext saving, Sequence sequence)
    {
        BlockWriter writer = saving.Writer.Value(sequence.IsNumeric);
        if (sequence.IsNumeric)
        {
            writer.Sequence(sequence);
        }
        else
        {
            writer
                .Id(sequence.Id)
                .Array<ushort>(sequence.Coded.Codes)
                .Optional(sequence.Breaks, breaks => writer.Array<double>(breaks));
        }
        writer.OptionalValue((sequence as SimulatedSequence)?.Seed);
        writer.Optional(sequence.Origins.Table?.Copy(sequence.Origins.Start, sequence.Length), table =>
            WriteOrigins(writer, table)
        );
        writer.Optional(sequence.Key as SessionKey, key => writer.List(key.Parts, part => writer.Text(part)));
        writer.Value(sequence.Origins.IsCutShort);
    }

    /// <param name="shared">The alphabet that was stored beside it, if any.</param>
    public static Sequence Read(BlockReader reader, Alphabet? shared)
    {
        Sequence sequence = reader.Version < 2 || reader.Flag() ? reader.Sequence() : ReadSymbols(reader, shared);
        long? seed = reader.OptionalValue<long>();
        OriginTable? origins = reader.Version < 2 ? null : reader.Optional(() => ReadOrigins(reader, sequence.Length));
        SessionKey? key =
            reader.Version < 3
                ? KeyWithEmptyPart(sequence.Id)
                : reader.Optional(() => new SessionKey(reader.List(reader.Text)));
        bool isCutShort = reader.Version >= 3 && reader.Flag();

        return seed is null
            ? sequence.WithId(key ?? sequence.Id).WithOrigins(new OriginRange(origins, 0, isCutShort))
            : new SimulatedSequence(sequence.Coded, seed.Value);
    }

    public static BlockWriter Sequence(this BlockWriter writer, Sequence sequence)
    {
        writer.Id(sequence.Id).Value(sequence.IsNumeric);
        if (!sequence.IsNumeric)
        {
            return writer.Coded(sequence.Coded).Optional(sequence.Breaks, breaks => writer.Array<double>(breaks));
        }
        writer.Value(sequence.Dimension).Array<double>(sequence.Numbers);
        return writer.Optional(sequence.Columns, columns => writer.Columns(columns));
    }

    public static BlockWriter Columns(this BlockWriter writer, IReadOnlyList<SequenceColumn> columns) =>
        writer.List(columns, column =>
            writer.Text(column.Name).Optional(column.Levels, levels => writer.Alphabet(levels))
        );

    public static SequenceColumn[] Columns(this BlockReader reader) =>
        reader.List(() => new SequenceColumn(reader.Text(), reader.Optional(reader.Alphabet)));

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
        SequenceColumn[]? columns = reader.Version >= 2 ? reader.Optional(reader.Columns) : null;
        reader.Require(columns is null || (dimension > 1 && columns.Length == dimension));
        for (int i = 0; columns is not null && i < numbers.Length; i++)
        {
            if (columns[i % dimension].Levels is { } levels && !double.IsNaN(numbers[i]))
            {
                reader.Require(double.IsInteger(numbers[i]) && numbers[i] >= 0 && numbers[i] < levels.Count);
            }
        }
        return new Sequence(numbers, dimension, id, columns);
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

    /// <summary>Before version 3 a key was stored joined, and an empty part marked entries of no session.</summary>
    private static SessionKey? KeyWithEmptyPart(object? id)
    {
        string[] parts = (id as string)?.Split(", ") ?? [];
        return parts.Length > 1 && parts.Contains("") ? new SessionKey(parts) : null;
    }

    private static Sequence ReadSymbols(BlockReader reader, Alphabet? alphabet)
    {
        reader.Require(alphabet is not null);
        object? id = reader.Optional(reader.Label);
        return new Sequence(
            new CodedSymbols(alphabet, reader.Codes(alphabet)),
            id,
            reader.Optional(() => reader.Array<double>())
        );
    }

    private static void WriteOrigins(BlockWriter writer, OriginTable table)
    {
        writer.List(table.Files, file => writer.Text(file.Path).Value(file.LinesBefore));
        writer.Optional(table.Lines, lines => writer.Array<uint>(lines));
        writer.Optional(table.Times, times => writer.Array<long>(Array.ConvertAll(times, time => time.ToBinary())));
        writer.List(table.Attributes, column =>
            writer.Text(column.Name).List(column.Labels, label => writer.Label(label)).Array<int>(column.Codes)
        );
    }

    private static OriginTable ReadOrigins(BlockReader reader, int length)
    {
        SourceFile[] files = reader.List(() => new SourceFile(reader.Text(), reader.Value<long>()));
        uint[]? lines = reader.Optional(() => reader.Array<uint>(length));
        reader.Require(files.Length > 0 || !lines.AsSpan().ContainsAnyExcept(0u));
        DateTime ReadTime(long stored)
        {
            // The top two bits are the time's kind.
            reader.Require((stored & (long.MaxValue >> 1)) <= DateTime.MaxValue.Ticks);
            return DateTime.FromBinary(stored);
        }
        return new OriginTable(
            files,
            lines,
            reader.Optional(() => Array.ConvertAll(reader.Array<long>(length), ReadTime))
        )
        {
            Attributes = reader.Version < 3 ? [] : reader.List(() => ReadAttribute(reader, length)),
        };
    }

    private static AttributeColumn ReadAttribute(BlockReader reader, int length)
    {
        var column = new AttributeColumn(reader.Text(), reader.List(reader.Label), reader.Array<int>(length));
        reader.Require(
            !column.Codes.AsSpan().ContainsAnyExceptInRange(AttributeColumn.Empty, column.Labels.Length - 1)
        );
        return column;
    }

    private static BlockWriter Id(this BlockWriter writer, object? id) =>
        writer.Optional(Symbol.IsGap(id) ? null : id, label => writer.Label(label));
}
