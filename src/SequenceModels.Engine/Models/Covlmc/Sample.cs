using SequenceModels.Numerics;

namespace SequenceModels.Covlmc;

/// <summary>
/// A set of training rows and the regressions fitted to it. Each is fitted once, so that tuning can run the
/// algorithm again at another level for the cost of a few comparisons. For one thread at a time.
/// </summary>
internal sealed class Sample(CovlmcData data, ReadOnlyMemory<int> rows)
{
    private readonly Dictionary<int, (LogisticFit Fit, Regression Model)> _fits = [];
    private readonly Dictionary<int, double> _pValues = [];
    private readonly Dictionary<(Sample, int, int, int), double> _scores = [];
    private int[]? _counts;
    private int _usableLags;
    private int _checkedLags;

    // The design at the checked lags serves every shorter model too, for as long as memory allows.
    private readonly WeakReference<LogisticRegression?> _design = new(null);

    public ReadOnlyMemory<int> Rows => rows;

    /// <summary>How many distinct symbols the rows have.</summary>
    public int SeenCount => Counts.Count(count => count > 0);

    /// <summary>
    /// The most lags, up to those wanted, at which the design has full rank; 0 when only one symbol was seen.
    /// </summary>
    public int UsableLags(int wanted)
    {
        if (wanted > _checkedLags && data.Coded.Width > 0 && Counts.Max() < rows.Length)
        {
            _checkedLags = wanted;
            _design.SetTarget(null);
            _usableLags = (Design.IndependentColumns() - 1) / data.Coded.Width;
        }
        return Math.Min(wanted, _usableLags);
    }

    /// <summary>The p-value of the likelihood ratio for the oldest of some lags.</summary>
    public double PValue(int lags, Work work)
    {
        if (_pValues.TryGetValue(lags, out double known))
        {
            return known;
        }
        double statistic = 2 * (FitAt(lags, work).Fit.LogLikelihood - FitAt(lags - 1, work).Fit.LogLikelihood);
        return _pValues[lags] = ChiSquare.UpperTail(data.Coded.Width * (data.ClassCount - 1.0), statistic);
    }

    public Regression ModelAt(int lags, Work work) => FitAt(lags, work).Model;

    /// <summary>
    /// The log-likelihood, under the model of some sample, of those rows here whose past has a length within bounds.
    /// </summary>
    public double Score(Sample source, int lags, Work work, int shortestPast = 0, int longestPast = int.MaxValue)
    {
        if (_scores.TryGetValue((source, lags, shortestPast, longestPast), out double sum))
        {
            return sum;
        }
        Regression model = source.ModelAt(lags, work);
        var probabilities = new double[data.ClassCount];
        foreach (int row in rows.Span)
        {
            if (data.Past[row] < shortestPast || data.Past[row] > longestPast)
            {
                continue;
            }
            if (lags > 0 || probabilities[0] == 0)
            {
                model.Predict(data.Coded, row, probabilities);
            }
            sum += Math.Log(probabilities[data.Symbols[row]]);
        }
        return _scores[(source, lags, shortestPast, longestPast)] = sum;
    }

    private LogisticRegression Design
    {
        get
        {
            if (!_design.TryGetTarget(out LogisticRegression? design))
            {
                _design.SetTarget(design = data.Design(rows.Span, _checkedLags));
            }
            return design;
        }
    }

    private int[] Counts
    {
        get
        {
            if (_counts is not null)
            {
                return _counts;
            }
            _counts = new int[data.ClassCount];
            foreach (int row in rows.Span)
            {
                _counts[data.Symbols[row]]++;
            }
            return _counts;
        }
    }

    private (LogisticFit Fit, Regression Model) FitAt(int lags, Work work)
    {
        if (_fits.TryGetValue(lags, out var known))
        {
            return known;
        }
        if (lags == 0)
        {
            return _fits[0] = FitIntercepts();
        }
        List<double[]> starts = [Resize(FitAt(0, work).Fit, 0, lags)];
        if (_fits.TryGetValue(lags + 1, out var longer))
        {
            starts.Add(Resize(longer.Fit, lags + 1, lags));
        }
        LogisticFit fit = Design.Fit(starts, work);
        return _fits[lags] = (fit with { Information = null }, data.Unscale(fit, lags));
    }

    /// <summary>
    /// Without lags the solution is the counts. The pseudo-count is added to each when a single symbol was seen, and a
    /// trace to a count of 0 otherwise.
    /// </summary>
    private (LogisticFit, Regression) FitIntercepts()
    {
        bool single = Counts.Max() == rows.Length;
        double[] weights = Array.ConvertAll(Counts, count => single ? count + data.PseudoCount : Math.Max(count, 1e-6));
        double total = weights.Sum();
        double[] intercepts = [.. weights.Skip(1).Select(weight => Math.Log(weight / weights[0]))];
        double[] errors =
        [
            .. Counts
                .Skip(1)
                .Select(count => count > 0 && Counts[0] > 0 ? Math.Sqrt(1.0 / count + 1.0 / Counts[0]) : double.NaN),
        ];
        return (
            new LogisticFit(
                intercepts,
                Counts.Select((count, symbol) => count * Math.Log(weights[symbol] / total)).Sum(),
                null
            ),
            new Regression(0, intercepts, errors)
        );
    }

    private double[] Resize(LogisticFit fit, int fromLags, int toLags)
    {
        int from = data.TermCount(fromLags);
        int to = data.TermCount(toLags);
        var resized = new double[(data.ClassCount - 1) * to];
        for (int symbol = 0; symbol < data.ClassCount - 1; symbol++)
        {
            Array.Copy(fit.Coefficients, symbol * from, resized, symbol * to, Math.Min(from, to));
        }
        return resized;
    }
}
