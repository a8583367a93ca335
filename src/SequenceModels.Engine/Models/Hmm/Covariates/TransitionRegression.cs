using System.Runtime.CompilerServices;
using SequenceModels.Numerics;

namespace SequenceModels.Hmm;

/// <summary>
/// The multinomial logistic regression of one state's expected moves on the covariates. Its coefficients are laid out
/// as [target, 1 + term], with the intercept first.
/// </summary>
internal sealed class TransitionRegression
{
    /// <summary>Far below what a reader would notice, it keeps the solution of separated data finite.</summary>
    private const double Ridge = 1e-8;
    private const double LongestStep = 8;
    private const double WidestIntercept = 300;
    private const int MostHalvings = 20;
    private readonly CovariateRows _rows;
    private readonly double[] _moves;
    private readonly double _smoothing;
    private readonly int _state;
    private readonly int _states;
    private readonly int _size;

    /// <summary>The targets that can be reached.</summary>
    private readonly int[] _possible;

    private readonly double[] _coefficients;

    /// <param name="moves">[offset, from, to]</param>
    /// <param name="smoothing">An imaginary count of each possible move, at the mean of the covariates.</param>
    public TransitionRegression(
        HmmParameters parameters,
        int state,
        CovariateRows rows,
        double[] moves,
        double smoothing = 0
    )
    {
        _rows = rows;
        _moves = moves;
        _smoothing = smoothing;
        _state = state;
        _states = parameters.States;
        _size = 1 + rows.Width;
        double[] row = parameters.Transition[state];
        double[][] slopes = parameters.Slopes!.Slopes[state];
        _possible = [.. Enumerable.Range(0, _states).Where(j => row[j] > 0)];
        int reference = _possible[0];
        _coefficients = new double[_states * _size];
        for (int j = 0; j < _states; j++)
        {
            _coefficients[j * _size] = Math.Log(row[j]) - Math.Log(row[reference]);
            for (int k = 0; k < rows.Width; k++)
            {
                _coefficients[j * _size + 1 + k] = slopes[j][k] - slopes[reference][k];
            }
        }
    }

    /// <summary>The parameters after a Newton step for each state, shortened until it gains.</summary>
    public static HmmParameters Improve(
        HmmParameters former,
        CovariateRows rows,
        double[] moves,
        double smoothing,
        Work work
    )
    {
        double[][] transition = [.. former.Transition];
        double[][][] slopes = [.. former.Slopes!.Slopes];
        work.For(former.States, state =>
        {
            var regression = new TransitionRegression(former, state, rows, moves, smoothing);
            double[] improved = regression.Step(work);
            transition[state] = regression.Intercepts(improved);
            Logs.ToProbabilities(transition[state]);
            slopes[state] = regression.Slopes(improved);
        });
        return former with { Transition = transition, Slopes = former.Slopes with { Slopes = slopes } };
    }

    /// <summary>Of the expected log-likelihood, by each coefficient.</summary>
    public double[] Gradient(Work work)
    {
        var gradient = new double[_coefficients.Length];
        Evaluate(_coefficients, work, gradient);
        return gradient;
    }

    private double[] Intercepts(double[] coefficients) => [.. coefficients.Chunk(_size).Select(target => target[0])];

    private double[][] Slopes(double[] coefficients) => [.. coefficients.Chunk(_size).Select(target => target[1..])];

    private double[] Step(Work work)
    {
        int[] free = [.. _possible.Skip(1).SelectMany(target => Enumerable.Range(target * _size, _size))];
        if (free.Length == 0)
        {
            return _coefficients;
        }
        double Penalty(double[] coefficients) => Ridge / 2 * free.Sum(i => coefficients[i] * coefficients[i]);
        var gradient = new double[_coefficients.Length];
        var information = new double[free.Length * free.Length];
        double present = Evaluate(_coefficients, work, gradient, information) - Penalty(_coefficients);
        double[] step = Array.ConvertAll(free, i => gradient[i] - Ridge * _coefficients[i]);
        for (int i = 0; i < free.Length; i++)
        {
            // The relative part keeps collinear covariates solvable.
            information[i * free.Length + i] += Ridge + 1e-10 * information[i * free.Length + i];
        }
        if (SymmetricSystem.Factor(information, free.Length, 0) < free.Length)
        {
            return _coefficients;
        }
        SymmetricSystem.Solve(information, step);
        double length = Math.Min(1, LongestStep / step.Max(Math.Abs));
        for (int halvings = 0; halvings < MostHalvings; halvings++, length /= 2)
        {
            double[] moved = [.. _coefficients];
            for (int i = 0; i < free.Length; i++)
            {
                moved[free[i]] += length * step[i];
            }
            bool fitsTransition = _possible.All(target => Math.Abs(moved[target * _size]) < WidestIntercept);
            // The slack lets through a last step whose gain is lost in the rounding of a long sum.
            if (fitsTransition && Evaluate(moved, work) - Penalty(moved) >= present - 1e-13 * Math.Abs(present))
            {
                return moved;
            }
        }
        return _coefficients;
    }

    /// <summary>
    /// Returns the expected log-likelihood of the moves, and adds to the derivatives that are asked for.
    /// </summary>
    /// <param name="information">Its lower triangle, over the possible targets after the first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Evaluate(double[] coefficients, Work work, double[]? gradient = null, double[]? information = null)
    {
        double[] intercepts = Intercepts(coefficients);
        double[][] slopes = Slopes(coefficients);
        double[] imaginary = Array.ConvertAll(intercepts, intercept => intercept == Logs.Zero ? 0 : _smoothing);
        Span<double> probabilities = stackalloc double[_states];
        Span<double> terms = stackalloc double[_size];
        terms.Clear();
        terms[0] = 1;
        double total = 0;
        // Offset -1 stands for the imaginary counts.
        for (int offset = -1; offset < _rows.Count; offset++)
        {
            work.Check();
            ReadOnlySpan<double> counts = imaginary;
            if (offset >= 0)
            {
                counts = _moves.AsSpan((offset * _states + _state) * _states, _states);
                _rows[offset].CopyTo(terms[1..]);
            }
            double weight = 0;
            foreach (int target in _possible)
            {
                weight += counts[target];
            }
            if (weight < 1e-18)
            {
                continue;
            }
            TransitionSlopes.FillRow(intercepts, slopes, terms[1..], probabilities);
            foreach (int target in _possible)
            {
                total += counts[target] * Math.Log(probabilities[target]);
                for (int k = 0; gradient is not null && k < _size; k++)
                {
                    gradient[target * _size + k] += (counts[target] - weight * probabilities[target]) * terms[k];
                }
            }
            if (information is not null)
            {
                AddInformation(weight, probabilities, terms, information);
            }
        }
        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddInformation(
        double weight,
        ReadOnlySpan<double> probabilities,
        ReadOnlySpan<double> terms,
        double[] information
    )
    {
        int side = (_possible.Length - 1) * _size;
        for (int a = 1; a < _possible.Length; a++)
        {
            for (int b = 1; b <= a; b++)
            {
                double covariance =
                    weight * probabilities[_possible[a]] * ((a == b ? 1 : 0) - probabilities[_possible[b]]);
                for (int k = 0; k < _size; k++)
                {
                    Span<double> row = information.AsSpan(((a - 1) * _size + k) * side + (b - 1) * _size, _size);
                    for (int l = 0; l < row.Length; l++)
                    {
                        row[l] += covariance * terms[k] * terms[l];
                    }
                }
            }
        }
    }
}
