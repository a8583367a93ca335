using MathNet.Numerics.LinearAlgebra;

namespace SequenceModels.Hmm;

/// <summary>
/// Standard errors from the observed information, which is found by central differences of the exact gradient.
/// </summary>
internal sealed class StandardErrors(HmmModel model, Observations data, ParameterList list, Work work)
{
    private const int MostFree = 1500;

    /// <summary>The step of a difference, as a share of the parameter's scale.</summary>
    private const double Step = 1e-4;

    /// <summary>A probability that is expected to have been used less often than this is on its way to 0.</summary>
    private const double LeastCount = 0.01;

    /// <summary>Below this eigenvalue of the information, scaled to a diagonal of 1, the likelihood is flat.</summary>
    private const double Flat = 1e-6;

    private const double NormalQuantile = 1.959963984540054;
    private readonly Estimate[] _estimates = list.Estimates;

    public static HmmParameter[] Of(HmmModel model, Work work)
    {
        var list = new ParameterList(model);
        double[] errors = HasInformation(model, work)
            ? new StandardErrors(model, model.Training!, list, work).Compute()
            : new double[list.Estimates.Length];
        return [.. list.Estimates.Zip(errors, Row)];
    }

    private static bool HasInformation(HmmModel model, Work work)
    {
        if (model.Fit is not { } fit)
        {
            return false;
        }
        if (model.Emission is CustomEmission && !fit.Locks.HasFlag(HmmLocks.Emission))
        {
            work.Warn(
                $"There are no standard errors, since only its script blocks know the parameters of the emission."
            );
            return false;
        }
        if (model.Training is null || (fit.IsCounted && model.Training.CountedStates is null))
        {
            work.Warn(
                $"Standard errors need the training data and its labels, which the model does not hold. "
                    + $"Fit it again, and save it with Export-SequenceModel -IncludeTrainingData."
            );
            return false;
        }
        if (!fit.Converged)
        {
            work.Warn($"The fit did not converge, so its standard errors are rough. Raise -MaxIterations.");
        }
        return true;
    }

    /// <summary>
    /// The interval is symmetric in the logit of a probability, and in the logarithm of a positive number.
    /// </summary>
    private static HmmParameter Row(Estimate estimate, double error)
    {
        double value = estimate.Value;
        double? Bound(int side)
        {
            double reach = side * NormalQuantile * error;
            double bound = estimate.Range switch
            {
                EstimateRange.Probability => value / (value + (1 - value) * Math.Exp(-reach / (value * (1 - value)))),
                EstimateRange.Positive => value * Math.Exp(reach / value),
                _ => value + reach,
            };
            return error > 0 && double.IsFinite(bound) ? bound : null;
        }
        return new HmmParameter(
            estimate.Kind,
            estimate.State + 1,
            estimate.Term,
            value,
            error > 0 ? error : null,
            Bound(-1),
            Bound(1)
        );
    }

    /// <summary>An error per estimate; 0 where there is none.</summary>
    private double[] Compute()
    {
        int[] free = FindFree();
        if (free.Length > MostFree)
        {
            work.Warn(
                $"The model has {free.Length:N0} free parameters, "
                    + $"and standard errors are worked out for at most {MostFree:N0}."
            );
        }
        if (free.Length is 0 or > MostFree)
        {
            return new double[_estimates.Length];
        }
        Matrix<double> information = Information(free);
        double[] units = [.. information.Diagonal().Select(cell => 1 / Math.Sqrt(Math.Max(Math.Abs(cell), 1e-4)))];
        var eigen = information.MapIndexed((a, b, cell) => cell * units[a] * units[b]).Evd(Symmetricity.Symmetric);
        var variances = new double[_estimates.Length];
        var undetermined = new bool[_estimates.Length];
        for (int axis = 0; axis < free.Length; axis++)
        {
            var direction = new double[_estimates.Length];
            bool isFlat = eigen.D[axis, axis] < Flat;
            for (int a = 0; a < free.Length; a++)
            {
                Move(direction, free[a], eigen.EigenVectors[a, axis] * units[a]);
                if (isFlat && Math.Abs(eigen.EigenVectors[a, axis]) > 0.01)
                {
                    undetermined[free[a]] = true;
                    undetermined[free[a] + _estimates[free[a]].PartnerOffset] = true;
                }
            }
            for (int i = 0; i < variances.Length && !isFlat; i++)
            {
                variances[i] += direction[i] * direction[i] / eigen.D[axis, axis];
            }
        }
        if (undetermined.Contains(true))
        {
            work.Warn(
                $"The data does not determine {undetermined.Count(flag => flag)} parameter(s), "
                    + $"which have no standard error. The model may have too many states or covariates, "
                    + $"or the fit may not be at a maximum."
            );
        }
        return
        [
            .. variances.Select(
                (variance, i) => undetermined[i] || !double.IsFinite(variance) ? 0 : Math.Sqrt(variance)
            ),
        ];
    }

    /// <summary>The indexes of the estimates that are free and not on a boundary.</summary>
    private int[] FindFree()
    {
        Expectations counts = Expect(model.Parameters, work);
        double[] gradient = list.Gradient(model.Parameters, counts, work);
        IReadOnlyList<CollapsedState> collapsed =
            model.Emission is CustomEmission ? [] : counts.Emitter.Update(counts.Emissions, default).Collapsed;
        bool IsOnBoundary(Estimate estimate, double slope) =>
            estimate switch
            {
                // A probability times its derivative is its expected count.
                { Range: EstimateRange.Probability } => estimate.Value * slope < LeastCount,
                { Kind: HmmParameterKind.Lambda } => estimate.Value * data.Length < LeastCount,
                { Kind: HmmParameterKind.Variance or HmmParameterKind.Covariance } => collapsed.Any(one =>
                    one.Column == estimate.Column && one.State == (estimate.State ?? one.State)
                ),
                _ => false,
            };
        return
        [
            .. Enumerable
                .Range(0, _estimates.Length)
                .Where(i => _estimates[i].IsFree && !IsOnBoundary(_estimates[i], gradient[i])),
        ];
    }

    /// <summary>Minus the second derivatives by the free estimates, each in units of its scale.</summary>
    private Matrix<double> Information(int[] free)
    {
        var rows = new double[free.Length][];
        int finished = 0;
        work.For(free.Length, a =>
        {
            work.Report("Working out standard errors", (double)finished / free.Length);
            double[] above = GradientAfter(free[a], Step);
            double[] below = GradientAfter(free[a], -Step);
            rows[a] = Array.ConvertAll(free, b => (Along(below, b) - Along(above, b)) / (2 * Step));
            Interlocked.Increment(ref finished);
        });
        return rows.All(row => row.All(double.IsFinite))
            ? Matrix<double>.Build.Dense(free.Length, free.Length, (a, b) => (rows[a][b] + rows[b][a]) / 2)
            : throw Observations.TooLarge();
    }

    private double[] GradientAfter(int index, double distance)
    {
        double[] values = Array.ConvertAll(_estimates, estimate => estimate.Value);
        Move(values, index, distance);
        HmmParameters moved = list.WithValues(values);
        Work inner = work.Inner(1);
        return list.Gradient(moved, Expect(moved, inner), inner);
    }

    private Expectations Expect(HmmParameters parameters, Work inner) =>
        data.CountedStates is null
            ? Expectations.Gather(new Pass(new KernelParameters(parameters), data, inner, status: null)).Counts
            : new LabelCounter(data).Count(parameters, inner);

    /// <summary>Moves an estimate by a distance in units of its scale, and its partner with it.</summary>
    private void Move(double[] values, int index, double distance)
    {
        Estimate estimate = _estimates[index];
        values[index] += distance * estimate.Scale;
        values[index + estimate.PartnerOffset] += distance * estimate.Scale * estimate.PartnerRate;
    }

    /// <summary>The derivative in the direction that <see cref="Move"/> takes.</summary>
    private double Along(double[] gradient, int index)
    {
        Estimate estimate = _estimates[index];
        return estimate.Scale * (gradient[index] + estimate.PartnerRate * gradient[index + estimate.PartnerOffset]);
    }
}
