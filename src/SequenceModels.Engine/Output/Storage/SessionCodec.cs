using SequenceModels.Binary;
using SequenceModels.Bpho;
using SequenceModels.Hmm;
using SequenceModels.Models;

namespace SequenceModels.Storage;

/// <summary>Stores a <see cref="SessionModel"/>, and reads what the session models of all families share.</summary>
internal static class SessionCodec
{
    public static void Write(SaveContext saving, SessionModel model)
    {
        saving.Writer.Value(model.Inner is HmmModel);
        ModelFile.WriteContent(saving, model.Inner);
        saving.Writer.Value(model.Starts);
        saving.Training(model.Training, corpus => saving.Writer.Corpus(corpus));
    }

    public static SessionModel Read(BlockReader reader, Work work)
    {
        // Naming the types keeps a damaged file from nesting models without end.
        ISequenceModel inner = reader.Flag()
            ? ModelFile.ReadContent<HmmModel>(reader, work)
            : ModelFile.ReadContent<BphoModel>(reader, work);
        reader.Require(inner.Symbols is { Count: > 1 });
        int starts = reader.Between(0, Limits.Depth);
        return new SessionModel(inner, starts, ReadTraining(reader, inner.Symbols, isSession: true));
    }

    /// <summary>Whether a model is of sessions, which none was in version 1.</summary>
    public static bool ReadFlag(BlockReader reader, Alphabet symbols)
    {
        bool isSession = reader.Version >= 2 && reader.Flag();
        reader.Require(!isSession || symbols.Count > 1);
        return isSession;
    }

    /// <summary>Training data, which holds no markers.</summary>
    public static Corpus? ReadTraining(BlockReader reader, Alphabet symbols, bool isSession) =>
        reader.Optional(() => reader.Corpus(isSession ? SessionCoding.WithoutEnd(symbols) : symbols));
}
