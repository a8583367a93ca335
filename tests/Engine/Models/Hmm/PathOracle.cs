using MathNet.Numerics.Distributions;
using SequenceModels.Hmm;

namespace SequenceModels.Tests.Hmm;

/// <summary>
/// The probabilities of whole paths, straight from the definition. It shares no arithmetic with the engine.
/// </summary>
internal sealed class PathOracle(HmmModel model, Observations data)
{
    private readonly double[][] _transition = model.Transition;
    private readonly double[][]? _sojourn = model.Sojourn?.Probability;

    public static double LogSum(IEnumerable<double> logs)
    {
        double top = logs.Max();
        if (double.IsNegativeInfinity(top))
        {
            return top;
        }
        return top + Math.Log(logs.Sum(log => Math.Exp(log - top)));
    }

    public double LogDensity(int t, int state) =>
        data.IsMissing(t)
            ? 0
            : model.Emission switch
            {
                NormalEmission normal => Normal.PDFLn(
                    normal.Mean[state],
                    Math.Sqrt(normal.Variance[state]),
                    data.Values[t]
                ),
                PoissonEmission poisson => poisson.Lambda[state] > 0
                    ? Poisson.PMFLn(poisson.Lambda[state], (int)data.Values[t])
                    : Math.Log(data.Values[t] == 0 ? 1 : 0),
                MultivariateNormalEmission pair => LogPair(
                    pair.Mean[state],
                    pair.Covariance[state],
                    data.Values[2 * t],
                    data.Values[2 * t + 1]
                ),
                var other => Math.Log(((CategoricalEmission)other).Probability[state][data.Codes[t]]),
            };

    /// <summary>Of a path of states from 0, with the data up to its length.</summary>
    public double LogJoint(int[] path)
    {
        double total = Math.Log(model.Initial[path[0]]);
        for (int t = 0, stay = 1; t < path.Length; t++, stay++)
        {
            total += LogDensity(t, path[t]);
            if (t == path.Length - 1)
            {
                return total + Math.Log(_sojourn?[path[t]].Skip(stay - 1).Sum() ?? 1);
            }
            if (_sojourn is not null && path[t + 1] == path[t])
            {
                continue;
            }
            total +=
                Math.Log(_transition[path[t]][path[t + 1]])
                + Math.Log(_sojourn?[path[t]].ElementAtOrDefault(stay - 1) ?? 1);
            stay = 0;
        }
        return total;
    }

    public (int[] Path, double Log)[] AllPaths(int length)
    {
        IEnumerable<int[]> paths =
        [
            [],
        ];
        for (int t = 0; t < length; t++)
        {
            paths = paths.SelectMany(path =>
                Enumerable.Range(0, model.StateCount).Select(state => (int[])[.. path, state])
            );
        }
        return [.. paths.Select(path => (path, LogJoint(path)))];
    }

    /// <summary>
    /// For long data: the textbook recursions in logarithms, over pairs of a state and the time left in it.
    /// </summary>
    public (double LogLikelihood, double Best, double[] Posterior) Recurse()
    {
        int states = model.StateCount;
        int span = _sojourn?[0].Length ?? 1;
        int n = data.Length;
        int[] cells = [.. Enumerable.Range(0, states * span)];
        double Stay(int cell) => _sojourn?[cell / span][cell % span] ?? 1;
        double Move(int a, int b)
        {
            if (a % span > 0)
            {
                return b == a - 1 ? 1 : 0;
            }
            return _transition[a / span][b / span] * Stay(b);
        }
        double[][] move = [.. cells.Select(a => cells.Select(b => Math.Log(Move(a, b))).ToArray())];
        double[][] emit =
        [
            .. Enumerable.Range(0, n).Select(t => Array.ConvertAll(cells, cell => LogDensity(t, cell / span))),
        ];
        double[][] forward = new double[n][];
        double[][] backward = new double[n][];
        double[] best = forward[0] = Array.ConvertAll(cells, cell =>
            Math.Log(model.Initial[cell / span] * Stay(cell)) + emit[0][cell]
        );
        backward[n - 1] = new double[cells.Length];
        for (int t = 1, u = n - 2; t < n; t++, u--)
        {
            forward[t] = Array.ConvertAll(cells, b =>
                emit[t][b] + LogSum(Array.ConvertAll(cells, a => forward[t - 1][a] + move[a][b]))
            );
            best = Array.ConvertAll(cells, b => emit[t][b] + cells.Max(a => best[a] + move[a][b]));
            backward[u] = Array.ConvertAll(cells, a =>
                LogSum(Array.ConvertAll(cells, b => move[a][b] + emit[u + 1][b] + backward[u + 1][b]))
            );
        }
        double total = LogSum(forward[n - 1]);
        return (
            total,
            best.Max(),
            [
                .. forward
                    .Zip(backward)
                    .SelectMany(pair =>
                        cells
                            .Select(cell => Math.Exp(pair.First[cell] + pair.Second[cell] - total))
                            .Chunk(span)
                            .Select(part => part.Sum())
                    ),
            ]
        );
    }

    private static double LogPair(double[] mean, double[][] c, double x, double y) =>
        double.IsNaN(x)
            ? Normal.PDFLn(mean[1], Math.Sqrt(c[1][1]), y)
            : Normal.PDFLn(mean[0], Math.Sqrt(c[0][0]), x)
                + (
                    double.IsNaN(y)
                        ? 0
                        : Normal.PDFLn(
                            mean[1] + c[0][1] / c[0][0] * (x - mean[0]),
                            Math.Sqrt(c[1][1] - c[0][1] * c[0][1] / c[0][0]),
                            y
                        )
                );
}
