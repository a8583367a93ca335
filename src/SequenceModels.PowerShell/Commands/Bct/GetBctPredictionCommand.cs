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
    )
    {
        Predictions predictions = prequential.Predict(stretches, work);
        return Raw ? [new PredictionTable(predictions, work)] : PredictionRow.All(predictions);
    }

    private protected override int RowWidth(Alphabet alphabet) => alphabet.Count;
}
