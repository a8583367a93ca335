using SequenceModels.Models;

namespace SequenceModels.Evaluation;

/// <summary>How good a set of predictions was.</summary>
/// <param name="LogLoss">The mean of -ln p(actual).</param>
/// <param name="Auc">
/// The area under the ROC curve, averaged over pairs of symbols; null when only one symbol occurred.
/// </param>
public sealed record PredictionMeasure(int Count, double ErrorRate, double LogLoss, double? Auc);

/// <summary>How good one prediction was.</summary>
public sealed record PredictionDetail(
    object SequenceId,
    int Position,
    object Actual,
    object Predicted,
    double Probability,
    bool IsError,
    double LogLoss
);

/// <summary>One row of some predictions.</summary>
internal readonly record struct PredictionCase(Predictions Source, int Index, object SequenceId, int Position);

/// <summary>The rows that have both a prediction and an actual symbol, gathered from any number of results.</summary>
internal sealed class PredictionCases
{
    private const double MostAucSteps = 2e9;
    private readonly List<(PredictionCase Row, int Actual, int Predicted)> _cases = [];

    // For each alphabet met, the code there of each common symbol.
    private readonly Dictionary<Alphabet, int[]> _ownCodes;
    private readonly bool _hasDistributions;
    private readonly bool _hasOwnActual;

    /// <param name="actual">Replaces the rows' own actual symbols.</param>
    public PredictionCases(IReadOnlyList<PredictionCase> rows, Sequence? actual)
    {
        if (actual is not null && actual.Length != rows.Count)
        {
            throw Fault.Argument(
                "ActualLength",
                $"-Actual has {actual.Length} values for {rows.Count} predictions. Give one for each."
            );
        }
        _hasDistributions = rows.All(row => row.Source.HasDistributions);
        _hasOwnActual = actual is null;
        if (!_hasDistributions && !_hasOwnActual)
        {
            throw Fault.Argument(
                "ActualWithTop",
                $"-Actual needs the probability of every symbol, and these rows have only the likeliest. "
                    + $"Predict without -Top."
            );
        }
        Alphabet[] alphabets = [.. rows.Select(row => row.Source.Alphabet).Distinct()];
        Alphabet = new Alphabet(alphabets.SelectMany(alphabet => alphabet.ToArray()).DistinctBy(Symbol.Text));
        _ownCodes = alphabets.ToDictionary(alphabet => alphabet, alphabet => Recoder.Map(Alphabet, alphabet));
        var commonCodes = alphabets.ToDictionary(alphabet => alphabet, alphabet => Recoder.Map(alphabet, Alphabet));
        ushort[]? given = actual is null ? null : Corpus.Encode([actual.WithId("-Actual")], Alphabet).Codes;
        for (int i = 0; i < rows.Count; i++)
        {
            var (source, index, _, _) = rows[i];
            int[] common = commonCodes[source.Alphabet];
            int truth = given?[i] ?? source.Actual[index];
            int predicted = source.Predicted(index);
            if (truth != Symbol.Gap && predicted != Symbol.Gap)
            {
                _cases.Add((rows[i], given is null ? common[truth] : truth, common[predicted]));
            }
        }
        if (_cases.Count == 0)
        {
            throw Fault.Data(
                "NothingToScore",
                $"None of the {rows.Count} rows has both a prediction and an actual symbol. "
                    + $"Give the true symbols with -Actual."
            );
        }
    }

    public Alphabet Alphabet { get; }

    public PredictionMeasure Measure(Work work)
    {
        double loss = Enumerable.Range(0, _cases.Count).Average(i => Loss(ProbabilityOfActual(i)));
        if (double.IsInfinity(loss))
        {
            work.Warn(
                $"An actual symbol had probability 0, so the log-loss is infinite. For a VLMC, fit with -Smoothing 0.5."
            );
        }
        return new PredictionMeasure(
            _cases.Count,
            (double)_cases.Count(item => item.Actual != item.Predicted) / _cases.Count,
            loss,
            _hasDistributions ? Auc(work) : null
        );
    }

    public IEnumerable<PredictionDetail> Details() =>
        _cases.Select(
            (item, i) =>
                new PredictionDetail(
                    item.Row.SequenceId,
                    item.Row.Position,
                    _hasOwnActual ? item.Row.Source.ActualLabel(item.Row.Index)! : Alphabet[item.Actual]!,
                    item.Row.Source.PredictedLabel(item.Row.Index)!,
                    ProbabilityOfActual(i),
                    item.Actual != item.Predicted,
                    Loss(ProbabilityOfActual(i))
                )
        );

    /// <summary>For every symbol in order, how often each symbol was predicted when it was the actual one.</summary>
    public IEnumerable<Dictionary<int, int>> Confusion()
    {
        ILookup<int, int> predictedFor = _cases.ToLookup(item => item.Actual, item => item.Predicted);
        return Enumerable
            .Range(0, Alphabet.Count)
            .Select(actual => predictedFor[actual].CountBy(predicted => predicted).ToDictionary());
    }

    private static double Loss(double probability) => 0 - Math.Log(probability);

    private double ProbabilityOfActual(int i) =>
        _hasOwnActual
            ? _cases[i].Row.Source.ProbabilityOfActual(_cases[i].Row.Index)
            : Probability(i, _cases[i].Actual);

    private double Probability(int i, int symbol)
    {
        var (source, index, _, _) = _cases[i].Row;
        int own = _ownCodes[source.Alphabet][symbol];
        return own >= 0 ? source.Probability(index, own) : 0;
    }

    /// <summary>
    /// Over ordered pairs of symbols (a, b) that occurred: the mean chance that a case of a gave a more probability
    /// than a case of b gave it, a tie counting half. With two symbols this is the usual area.
    /// </summary>
    private double? Auc(Work work)
    {
        Dictionary<int, int> sizes = _cases.CountBy(item => item.Actual).ToDictionary();
        if (sizes.Count < 2)
        {
            return null;
        }
        if (20.0 * sizes.Count * _cases.Count > MostAucSteps)
        {
            work.Warn(
                $"Auc is left empty, as it would compare {sizes.Count} symbols on {_cases.Count} cases. "
                    + $"Measure fewer rows to get it."
            );
            return null;
        }
        int[] symbols = [.. sizes.Keys];
        var sums = new double[symbols.Length];
        work.For(symbols.Length, s =>
        {
            double[] scores = [.. Enumerable.Range(0, _cases.Count).Select(i => Probability(i, symbols[s]))];
            int[] actual = [.. _cases.Select(item => item.Actual)];
            Array.Sort(scores, actual);
            double othersBelow = 0;
            for (int i = 0; i < scores.Length; )
            {
                double own = 0;
                double others = 0;
                for (double tied = scores[i]; i < scores.Length && scores[i].Equals(tied); i++)
                {
                    if (actual[i] == symbols[s])
                    {
                        own++;
                    }
                    else
                    {
                        others += 1.0 / sizes[actual[i]];
                    }
                }
                sums[s] += own * (othersBelow + others / 2) / sizes[symbols[s]];
                othersBelow += others;
            }
        });
        return Math.Min(1, sums.Sum() / (symbols.Length * (symbols.Length - 1.0)));
    }
}
