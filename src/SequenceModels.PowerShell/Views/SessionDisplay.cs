using System.ComponentModel;
using SequenceModels.Evaluation;
using SequenceModels.Rows;

namespace SequenceModels.Views;

/// <summary>What the view of predictions calls. It is public only because views are scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SessionDisplay
{
    private const double LeastShown = 0.005;

    /// <summary>The second likeliest symbol with its probability; empty when it has next to none.</summary>
    public static string RunnerUp(SequencePredictionRow row, int width)
    {
        var batch = (PredictionBatch)row.Source;
        object? label = null;
        double probability = 0;
        if (batch.Top > 1)
        {
            label = batch.TopLabel(row.Index, 1);
            probability = batch.TopProbability(row.Index, 1);
        }
        foreach (var (symbol, share) in row.GetProbabilities().Index())
        {
            if (share > probability && symbol != batch.Predicted(row.Index))
            {
                label = batch.Alphabet[symbol];
                probability = share;
            }
        }
        return probability < LeastShown
            ? ""
            : Invariant($"{Display.SymbolIn(row, label, width - 5)}={probability:0.00}");
    }
}
