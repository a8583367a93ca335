using SequenceModels.Models;

namespace SequenceModels.Vlmc;

public enum ResidualType
{
    /// <summary>Per symbol, its indicator less its probability.</summary>
    Classwise,

    /// <summary>The root of -2 ln p(actual), negative unless the response residual is positive.</summary>
    Deviance,

    /// <summary>The index of the actual symbol less that of the predicted.</summary>
    Response,
}

/// <summary>Residuals of predictions; NaN for a row that lacks a symbol or a prediction.</summary>
internal static class Residuals
{
    public static double Classwise(Predictions predictions, int row, int symbol) =>
        predictions.Actual[row] == Symbol.Gap
            ? double.NaN
            : (predictions.Actual[row] == symbol ? 1 : 0) - predictions.Probability(row, symbol);

    public static double Single(Predictions predictions, int row, ResidualType type)
    {
        int actual = predictions.Actual[row];
        int predicted = predictions.Predicted(row);
        if (actual == Symbol.Gap || predicted == Symbol.Gap)
        {
            return double.NaN;
        }
        if (type == ResidualType.Response)
        {
            return actual - predicted;
        }
        double size = Math.Sqrt(Math.Abs(2 * Math.Log(predictions.Probability(row, actual))));
        return actual > predicted ? size : 0 - size;
    }
}
