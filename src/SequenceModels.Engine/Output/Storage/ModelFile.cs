using SequenceModels.Baselines;
using SequenceModels.Bct;
using SequenceModels.Binary;
using SequenceModels.Bpho;
using SequenceModels.ContextTrees;
using SequenceModels.Covlmc;
using SequenceModels.Evaluation;
using SequenceModels.Hmm;
using SequenceModels.Models;
using SequenceModels.Ngram;
using SequenceModels.Vlmc;

namespace SequenceModels.Storage;

/// <summary>
/// Saves and loads a model, a tree or one of their parts. docs/formats/model-file.md gives the layout.
/// </summary>
internal static class ModelFile
{
    public static readonly BlockFormat Format = new(
        "model file",
        "SQMMODEL",
        3,
        "Restore it from a copy, or export the model again."
    );

    /// <summary>
    /// All that can be stored, a derived type before its base. The names stand in files, and never change.
    /// </summary>
    private static readonly Kind[] Kinds =
    [
        Kind.Of<VlmcModel>("Vlmc", VlmcCodec.Write, VlmcCodec.Read),
        Kind.Of<CovlmcModel>("Covlmc", CovlmcCodec.Write, CovlmcCodec.Read),
        Kind.Of<BctModel>("Bct", BctCodec.WriteModel, BctCodec.ReadModel),
        Kind.Of<BctTree>("BctTree", BctCodec.WriteTree, BctCodec.ReadTree),
        Kind.Of<HmmModel>("Hmm", HmmCodec.WriteModel, HmmCodec.ReadModel),
        Kind.Of<HmmEmission>("HmmEmission", HmmCodec.WriteEmission, HmmCodec.ReadEmission),
        Kind.Of<HmmSojourn>("HmmSojourn", HmmCodec.WriteSojourn, HmmCodec.ReadSojourn),
        Kind.Of<BphoModel>("Bpho", BphoCodec.Write, BphoCodec.Read),
        Kind.Of<NgramModel>("Ngram", NgramCodec.Write, NgramCodec.Read),
        Kind.Of<SessionModel>("Session", SessionCodec.Write, SessionCodec.Read),
        Kind.Of<SequenceBaseline>("Baseline", LogBaselineCodec.Write, LogBaselineCodec.Read),
        Kind.Of<ContextTree>("ContextTree", TreeCodec.Write, TreeCodec.ReadPlain),
        Kind.Of<Sequence>("Sequence", SequenceCodec.Write, reader => SequenceCodec.Read(reader, null)),
        Kind.Of<Alphabet>("Alphabet", SharedAlphabet.Write, SharedAlphabet.Read),
        Kind.Of<ModelComparison>("Comparison", ComparisonCodec.Write, ComparisonCodec.Read),
    ];

    public static void Save(Stream stream, object content, bool includeTraining, Work work)
    {
        Alphabet? symbols = (content as ISequenceModel)?.Symbols ?? (content as ContextTree)?.Symbols;
        if (symbols?.ToArray().FirstOrDefault(label => !LabelCodec.KeepsType(label)) is { } other)
        {
            work.Warn(
                $"Symbols of the enum {other.GetType().Name} are saved as their names, and come back as text. "
                    + $"They still match the enum's values in new data."
            );
        }
        var saving = new SaveContext(new BlockWriter(), includeTraining, work);
        WriteContent(saving, content);
        var file = new BlockStream(stream, "", Format);
        file.WriteStart();
        file.Write(saving.Writer);
    }

    public static byte[] ToBytes(object content, bool includeTraining, Work work)
    {
        using var stream = new MemoryStream();
        Save(stream, content, includeTraining, work);
        return stream.ToArray();
    }

    public static object Load(string path, Work work) => BlockStream.Read(path, Format, file => Read(file, work));

    /// <param name="name">What messages call the bytes.</param>
    /// <param name="alphabet">For a sequence of symbols, the alphabet that was stored beside it.</param>
    public static object FromBytes(byte[] bytes, string name, Work work, Alphabet? alphabet = null)
    {
        using var stream = new MemoryStream(bytes, writable: false);
        return Read(new BlockStream(stream, name, Format), work, alphabet);
    }

    /// <summary>Writes the name of an object's kind, and then the object.</summary>
    public static void WriteContent(SaveContext saving, object content)
    {
        Kind kind = Kinds.First(candidate => candidate.Type.IsInstanceOfType(content));
        saving.Writer.Text(kind.Name);
        kind.Write(saving, content);
    }

    /// <summary>Reads what <see cref="WriteContent"/> wrote, which must be of a given type.</summary>
    public static T ReadContent<T>(BlockReader reader, Work work, Alphabet? alphabet = null)
    {
        string name = reader.Text();
        Kind? kind = Array.Find(Kinds, candidate => candidate.Name == name);
        reader.Require(kind is not null && kind.Type.IsAssignableTo(typeof(T)));
        return (T)(kind.Type == typeof(Sequence) ? SequenceCodec.Read(reader, alphabet) : kind.Read(reader, work));
    }

    private static object Read(BlockStream file, Work work, Alphabet? alphabet = null)
    {
        if (!file.TryReadStart())
        {
            throw file.Damaged();
        }
        object content = file.Read(reader =>
        {
            try
            {
                return ReadContent<object>(reader, work, alphabet);
            }
            catch (SequenceModelException error)
                when (error.Kind is ErrorKind.InvalidArgument or ErrorKind.InvalidData or ErrorKind.ObjectNotFound)
            {
                // A constructor refused what was stored; its advice is for those who typed the values.
                throw file.Damaged();
            }
        });
        return file.IsAtEnd ? content : throw file.Damaged();
    }

    private sealed record Kind(
        string Name,
        Type Type,
        Action<SaveContext, object> Write,
        Func<BlockReader, Work, object> Read
    )
    {
        public static Kind Of<T>(string name, Action<SaveContext, T> write, Func<BlockReader, Work, T> read)
            where T : class => new(name, typeof(T), (saving, content) => write(saving, (T)content), read);

        public static Kind Of<T>(string name, Action<SaveContext, T> write, Func<BlockReader, T> read)
            where T : class => Of(name, write, (reader, _) => read(reader));
    }
}

/// <summary>Where a codec writes, and what it was asked for.</summary>
internal sealed record SaveContext(BlockWriter Writer, bool IncludeTraining, Work Work)
{
    /// <summary>Training data, as an optional item that is there only when it was asked for.</summary>
    public void Training<T>(T? data, Action<T> write)
        where T : class => Writer.Optional(IncludeTraining ? data : null, write);
}
