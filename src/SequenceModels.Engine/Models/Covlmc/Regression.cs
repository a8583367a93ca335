using System.Runtime.CompilerServices;

namespace SequenceModels.Covlmc;

/// <summary>A context's multinomial logistic model, in the covariates' own units.</summary>
/// <param name="Coefficients">
/// [symbol - 1, term]. The terms are the intercept, then the coded columns at lag 1, at lag 2 and so on.
/// </param>
/// <param name="StandardErrors">Beside the coefficients; NaN where there is none.</param>
internal sealed record Regression(int Lags, double[] Coefficients, double[] StandardErrors)
{
    // However far covariates stray from those seen, a probability stays above 0 and its logarithm finite.
    private const double LowestScore = -700;

    /// <summary>
    /// A symbol that never occurred has probability 0 whatever the covariates, so its equation is not counted. Where
    /// only one occurred, pseudo-counts give every symbol an intercept.
    /// </summary>
    public static long CountParameters(int symbols, int seenSymbols, int termsPerSymbol) =>
        ((seenSymbols > 1 ? seenSymbols : symbols) - 1L) * termsPerSymbol;

    /// <summary>Writes the distribution at a row, from the rows before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(CodedCovariates covariates, int row, Span<double> probabilities)
    {
        ReadOnlySpan<double> cells = covariates.Cells;
        int width = covariates.Width;
        double top = probabilities[0] = 0;
        double total = 0;
        for (int symbol = 1, term = 0; symbol < probabilities.Length; symbol++)
        {
            double score = Coefficients[term++];
            for (int lag = 1; lag <= Lags; lag++)
            {
                foreach (double value in cells.Slice((row - lag) * width, width))
                {
                    score += Coefficients[term++] * value;
                }
            }
            top = Math.Max(top, probabilities[symbol] = double.IsNaN(score) ? 0 : Math.Clamp(score, -1e300, 1e300));
        }
        foreach (ref double value in probabilities)
        {
            total += value = Math.Exp(Math.Max(value - top, LowestScore));
        }
        foreach (ref double value in probabilities)
        {
            value /= total;
        }
    }
}
