using SequenceModels.Binary;
using SequenceModels.Evaluation;
using SequenceModels.Models;

namespace SequenceModels.Storage;

/// <summary>Stores a row of a comparison with its model, so that it still serves as one after a job.</summary>
internal static class ComparisonCodec
{
    public static void Write(SaveContext saving, ModelComparison row)
    {
        BlockWriter writer = saving.Writer.Text(row.Family).Value(row.Seconds).Text(row.Note).Value(row.Seed);
        writer.Optional(row.Score, score =>
        {
            writer
                .Value(score.LogLoss)
                .OptionalValue(score.StandardError)
                .OptionalValue(score.ErrorRate)
                .Value(score.Count);
            ModelFile.WriteContent(saving, row.GetModel(saving.Work));
        });
    }

    public static ModelComparison Read(BlockReader reader, Work work)
    {
        string family = reader.Text();
        double seconds = reader.Number();
        string note = reader.Text();
        long seed = reader.Value<long>();
        if (!reader.Flag())
        {
            return new ModelComparison(family, null, null, seconds, note, seed);
        }
        var score = new HoldoutScore(
            reader.Value<double>(),
            reader.OptionalValue<double>(),
            reader.OptionalValue<double>(),
            reader.Value<int>()
        );
        ISequenceModel model = ModelFile.ReadContent<ISequenceModel>(reader, work);
        return new ModelComparison(family, _ => model, score, seconds, note, seed);
    }
}
