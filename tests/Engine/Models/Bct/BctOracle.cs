namespace SequenceModels.Tests;

/// <summary>The definitions, worked the slow way. A context is a string of codes, oldest first.</summary>
internal sealed class BctOracle(int symbols, int depth, double? givenBeta)
{
    private readonly double _logSplit = givenBeta is { } beta ? Math.Log(1 - beta) : (1 - symbols) * Math.Log(2);

    private double LogStop => Math.Log(1 - Math.Exp(_logSplit));

    public static double LogSum(IEnumerable<double> terms)
    {
        double[] all = [.. terms];
        double top = all.Max();
        return top + Math.Log(all.Sum(term => Math.Exp(term - top)));
    }

    public static string AsText(IEnumerable<ushort> codes) => string.Concat(codes.Select(code => (char)code));

    /// <summary>Each position with a full past, as that past and its symbol.</summary>
    public string[] WindowsOf(ushort[] codes) =>
        [
            .. Enumerable
                .Range(depth, Math.Max(0, codes.Length - depth))
                .Select(end => AsText(codes[(end - depth)..(end + 1)]))
                .Where(window => !window.Contains((char)Symbol.Gap)),
        ];

    public static int[] CountsAfter(string context, string[] windows) =>
        [
            .. windows
                .Where(window => window[..^1].EndsWith(context, StringComparison.Ordinal))
                .CountBy(window => window[^1])
                .Select(count => count.Value),
        ];

    public double LogEstimate(int[] counts) =>
        counts.Sum(count => Enumerable.Range(0, count).Sum(i => Math.Log(i + 0.5)))
        - Enumerable.Range(0, counts.Sum()).Sum(i => Math.Log(i + symbols / 2.0));

    /// <summary>The leaves of every full tree below a context.</summary>
    public List<string[]> Trees(string context = "")
    {
        if (context.Length == depth)
        {
            return
            [
                [context],
            ];
        }
        List<string[]> split =
        [
            [],
        ];
        for (int symbol = 0; symbol < symbols; symbol++)
        {
            List<string[]> below = Trees((char)symbol + context);
            split = [.. split.SelectMany(left => below.Select(right => left.Concat(right).ToArray()))];
        }
        return
        [
            [context],
            .. split,
        ];
    }

    public double LogPrior(string[] leaves) =>
        (leaves.Length - 1.0) / (symbols - 1) * _logSplit + leaves.Count(leaf => leaf.Length < depth) * LogStop;

    public double LogJoint(string[] leaves, string[] windows) =>
        LogPrior(leaves) + leaves.Sum(leaf => LogEstimate(CountsAfter(leaf, windows)));

    /// <summary>The weighting recursion, one level at a time, for cases with too many trees to list.</summary>
    public double LogEvidence(string[] windows, int level = 0)
    {
        double estimate = LogEstimate(CountsAfter("", windows));
        if (level == depth || windows.Length == 0)
        {
            return estimate;
        }
        return LogSum([
            LogStop + estimate,
            _logSplit
                + windows.GroupBy(window => window[^(level + 2)]).Sum(child => LogEvidence([.. child], level + 1)),
        ]);
    }
}
