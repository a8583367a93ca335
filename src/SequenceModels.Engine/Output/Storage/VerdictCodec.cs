using SequenceModels.Baselines;
using SequenceModels.Baselines.Reasons;
using SequenceModels.Binary;

namespace SequenceModels.Storage;

/// <summary>Stores a verdict with its session and the nearest normal one, and nothing else of the baseline.</summary>
internal static class VerdictCodec
{
    private static readonly BlockFormat Format = ModelFile.Format with
    {
        Name = "verdict",
        Signature = "SQMVERDT",
        Remedy = "Run Test-Sequence again.",
    };

    public static byte[] ToBytes(VerdictDetails verdict, Work work)
    {
        var saving = new SaveContext(new BlockWriter(), IncludeTraining: false, work);
        BlockWriter writer = saving.Writer;
        Sequence session = WithUsedSymbols(verdict.Sequence);
        SharedAlphabet.Write(saving, session.Coded.Alphabet);
        SequenceCodec.Write(saving, session);
        SessionPair pair = verdict.GetPair();
        writer.Alphabet(pair.Alphabet).Array<ushort>(pair.Session).Array<ushort>(pair.Nearest);
        writer.Label(verdict.SequenceId).OptionalValue(verdict.IsAnomaly).Value(verdict.PValue).Value(verdict.Score);
        writer.Optional(verdict.Kind, kind => writer.Text(kind));
        writer.List(verdict.Reason.Parts, part =>
            writer
                .Optional(part.Text, text => writer.Text(text))
                .Value(part.Count)
                .Value(part.IsTimes)
                .OptionalValue(part.Amount)
                .Value(part.IsSeconds)
        );
        writer.Value(verdict.Index ?? -1);
        writer.Optional(verdict.Expected, label => writer.Label(label)).Value(verdict.ComparedCount);
        writer.Optional(verdict.Attribute, name => writer.Text(name));
        writer.Optional(verdict.Measurement, measured => WriteMeasurement(writer, measured));

        using var stream = new MemoryStream();
        var file = new BlockStream(stream, "", Format);
        file.WriteStart();
        file.Write(writer);
        return stream.ToArray();
    }

    /// <param name="name">What messages call the bytes.</param>
    public static VerdictDetails FromBytes(byte[] bytes, string name)
    {
        using var stream = new MemoryStream(bytes, writable: false);
        var file = new BlockStream(stream, name, Format);
        return file.TryReadStart() ? file.Read(Read) : throw file.Damaged();
    }

    private static VerdictDetails Read(BlockReader reader)
    {
        Sequence session = SequenceCodec.Read(reader, SharedAlphabet.Read(reader));
        Alphabet alphabet = reader.Alphabet();
        var pair = new SessionPair(alphabet, reader.Codes(alphabet), reader.Codes(alphabet));
        reader.Require(pair.Session.Length == session.Length);
        return new VerdictDetails(() => pair)
        {
            Sequence = session,
            SequenceId = reader.Label(),
            IsAnomaly = reader.Flag() ? reader.Flag() : null,
            PValue = reader.Number(0, 1),
            Score = reader.Number(),
            Kind = reader.Optional(reader.Text),
            Reason = ReadReason(reader),
            Index = ReadIndex(reader, session.Length),
            Expected = reader.Optional(reader.Label),
            ComparedCount = reader.Between(1, int.MaxValue),
            Attribute = reader.Version < 3 ? null : reader.Optional(reader.Text),
            Measurement = reader.Version < 3 ? null : reader.Optional(() => ReadMeasurement(reader)),
        };
    }

    private static void WriteMeasurement(BlockWriter writer, Measurement measured)
    {
        UsualRange usual = measured.Usual;
        writer.Value(measured.Value).Value(usual.Least).Value(usual.Low).Value(usual.Median).Value(usual.High);
        writer.Value(usual.Most).Value(measured.IsSeconds);
    }

    private static Measurement ReadMeasurement(BlockReader reader) =>
        new(
            reader.Number(),
            new UsualRange(reader.Number(), reader.Number(), reader.Number(), reader.Number(), reader.Number()),
            reader.Flag()
        );

    private static Sentence ReadReason(BlockReader reader) =>
        reader.Version < 3
            ? Sentence.Of(reader.Text())
            : new Sentence(
                reader.List(() =>
                    new SentencePart(
                        reader.Optional(reader.Text),
                        reader.Value<long>(),
                        reader.Flag(),
                        reader.OptionalValue<double>(),
                        reader.Flag()
                    )
                )
            );

    private static int? ReadIndex(BlockReader reader, int length)
    {
        int index = reader.Between(-1, length - 1);
        return index < 0 ? null : index;
    }

    /// <summary>A log's alphabet may be a hundred times the size of one session.</summary>
    private static Sequence WithUsedSymbols(Sequence session)
    {
        CodedSymbols own = session.Coded;
        var used = Alphabet.Sorted(own.Codes.Distinct().Select(code => own.Alphabet[code]).OfType<object>());
        if (own.Alphabet.IsTemplates)
        {
            used = used.DeclareTemplates();
        }
        else if (own.Alphabet.IsDeclaredText)
        {
            used = used.DeclareText();
        }
        var codes = new ushort[own.Codes.Length];
        Recoder.Apply(Recoder.Map(own.Alphabet, used), own.Codes, codes);
        return new Sequence(new CodedSymbols(used, codes), session.Key).WithOrigins(session.Origins);
    }
}
