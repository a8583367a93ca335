using SequenceModels.Bct;
using SequenceModels.Models;
using SequenceModels.Rows;

namespace SequenceModels.Commands.Bct;

[Cmdlet(VerbsCommon.Get, "BctPrediction", DefaultParameterSetName = nameof(Depth))]
[OutputType(typeof(PredictionRow), typeof(PredictionTable))]
public sealed class GetBctPredictionCommand : PrequentialCmdlet
{
    private protected override IEnumerable<object> Answer(
        Prequential prequential,
        CodesToPredict[] stretches,
        Work work
    ) => Output(prequential.Predict(stretches, work), work);

    private protected override IEnumerable<object> Answer(ScoredBatch batch, Work work) =>
        Output(batch.ToPredictions(), work);

    private protected override int RowWidth(Alphabet alphabet) => alphabet.Count;

    private IEnumerable<object> Output(Predictions predictions, Work work) =>
        Raw ? [new PredictionTable(predictions, work)] : PredictionRow.All(predictions);
}
