using System.Globalization;

namespace SequenceModels.Covlmc;

/// <summary>A model's regressions in the user's own names.</summary>
internal static class CovlmcDescription
{
    /// <param name="all">Whether to include the inner nodes, whose models serve short pasts.</param>
    public static IEnumerable<CovlmcCoefficient> Coefficients(CovlmcModel model, bool all) =>
        model
            .Nodes.DepthFirst()
            .Where(node => all || model.IsContext(node))
            .SelectMany(node => Coefficients(model, node));

    /// <summary>An equation per symbol, and the contexts that share them.</summary>
    public static IEnumerable<string> Notes(CovlmcModel model, int node)
    {
        if (MergedWith(model, node) is { Length: > 0 } merged)
        {
            yield return $"merged with {merged}";
        }
        foreach (var equation in Coefficients(model, node).GroupBy(coefficient => coefficient.Symbol))
        {
            yield return $"logit({Symbol.Text(equation.Key)}) ="
                + string.Concat(
                    equation.Select(term =>
                        term.Lag == 0
                            ? string.Create(CultureInfo.InvariantCulture, $" {term.Estimate:G3}")
                            : string.Create(
                                CultureInfo.InvariantCulture,
                                $" {(term.Estimate < 0 ? '-' : '+')} {Math.Abs(term.Estimate):G3} "
                                    + $"{term.Term}[t-{term.Lag}]"
                            )
                    )
                );
        }
    }

    public static IEnumerable<CovlmcCoefficient> Coefficients(CovlmcModel model, int node)
    {
        var (lags, estimates, errors) = model.Regressions[node];
        string context = model.ContextText(node);
        string merged = MergedWith(model, node);
        (string Name, int Lag)[] terms =
        [
            ("(Intercept)", 0),
            .. Enumerable
                .Range(1, lags)
                .SelectMany(lag => model.Columns.SelectMany(column => column.Terms).Select(name => (name, lag))),
        ];
        return estimates.Select(
            (estimate, i) =>
                new CovlmcCoefficient(
                    context,
                    model.Symbols[1 + i / terms.Length]!,
                    terms[i % terms.Length].Name,
                    terms[i % terms.Length].Lag,
                    estimate,
                    double.IsFinite(errors[i]) ? errors[i] : null,
                    merged
                )
        );
    }

    private static string MergedWith(CovlmcModel model, int node) =>
        string.Join(", ", model.MergedWith(node).Select(model.ContextText));
}
