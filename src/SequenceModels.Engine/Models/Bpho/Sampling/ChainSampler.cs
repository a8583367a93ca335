using SequenceModels.Numerics;

namespace SequenceModels.Bpho;

/// <summary>
/// Runs one chain. Every iteration has a random stream of its own and starts from the previous state alone, so a chain
/// that is resumed from a file equals one that never stopped.
/// </summary>
internal sealed class ChainSampler(TrainingSet data, GroupShapes shapes, ChainHeader header, int chain, Work work)
{
    private readonly CoefficientSampler _coefficients = new(data, shapes, header, work);
    private readonly SigmaSampler _sigmas = new(shapes, header, work);
    private readonly ShiftSampler _shifts = new(data, shapes, header, work);
    private readonly RescalingSampler _rescaling = new(data, shapes, header, work);

    /// <param name="previous">Null before the first iteration.</param>
    public ChainState Next(ChainState? previous, int iteration)
    {
        ChainSettings settings = header.Settings;
        var random = new Rng(header.Seed, ((long)chain << 32) + iteration);
        double[] betas = previous is null ? new double[header.CoefficientCount] : [.. previous.Betas];
        double[] logSigmas = previous is null ? Start(random) : [.. previous.LogSigmas];
        _coefficients.Load(betas);
        _sigmas.SetSpreads(logSigmas);
        double betaEvaluations = 0;
        double sigmaEvaluations = 0;
        double sweeps = settings.Beta.Sweeps;
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            betaEvaluations += _coefficients.Sweep(betas, _sigmas.Spreads, random);
            _shifts.Sweep(betas, _sigmas.Spreads, _coefficients.Scores, random);
            if (settings.Sigma.Sweeps > 0 && header.Width > 0)
            {
                _rescaling.Sweep(betas, logSigmas, _coefficients.Scores, random);
                _sigmas.SetSpreads(logSigmas);
            }
            sigmaEvaluations += _sigmas.Sweep(betas, logSigmas, random);
        }
        return new ChainState(
            betas,
            logSigmas,
            new ChainSummary(
                _coefficients.LogLikelihood(betas),
                _sigmas.LogPriorOfBetas,
                settings.LogPrior(logSigmas),
                betaEvaluations / Math.Max(1, sweeps * betas.Length),
                sigmaEvaluations / Math.Max(1, sweeps * settings.Widths.Count(width => width > 0))
            )
        );
    }

    /// <summary>
    /// Chains after the first start up to one width from the modes, so that R-hat can show a start that is not
    /// forgotten.
    /// </summary>
    private double[] Start(Rng random)
    {
        var (_, modes, widths, initial, _, sigma, _) = header.Settings;
        bool scatter = chain > 0 && sigma.Sweeps > 0;
        return
        [
            .. modes.Select(
                (mode, order) =>
                {
                    if (widths[order] == 0)
                    {
                        return mode;
                    }
                    if (initial.Length > 0)
                    {
                        return initial[order];
                    }
                    return Math.Clamp(
                        mode + (scatter ? widths[order] * (2 * random.NextDouble() - 1) : 0),
                        -ChainSettings.LogSigmaLimit,
                        ChainSettings.LogSigmaLimit
                    );
                }
            ),
        ];
    }
}
