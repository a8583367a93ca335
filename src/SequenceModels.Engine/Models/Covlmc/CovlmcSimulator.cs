using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Covlmc;

internal static class CovlmcSimulator
{
    /// <summary>Draws a symbol for each row of the covariates, with one uniform number each.</summary>
    public static SimulatedSequence Simulate(CovlmcModel model, Table covariates, SimulationPlan plan, Work work)
    {
        var predictor = new CovlmcPredictor(model, new CodedCovariates(model.Columns, covariates, plan.Length));
        ushort[] codes = plan.Start(model.Symbols, out int given);
        var random = new Rng(plan.Seed);
        var probabilities = new double[model.Symbols.Count];
        for (int i = 0; i < codes.Length; i++)
        {
            if ((i & 0xFFF) == 0)
            {
                work.Report("Simulating", (double)i / codes.Length);
            }
            if (i >= given)
            {
                predictor.Predict(probabilities);
                codes[i] = (ushort)random.NextIndex(probabilities);
            }
            predictor.Observe(codes[i]);
        }
        return plan.Finish(model.Symbols, codes);
    }
}
