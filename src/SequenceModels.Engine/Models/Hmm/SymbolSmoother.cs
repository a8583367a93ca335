namespace SequenceModels.Hmm;

/// <summary>Fits the model that removes blips: it has a state for each symbol, seen through noise.</summary>
/// <param name="Initial">Null for the symbols' shares of the data.</param>
/// <param name="Transition">
/// A matrix, or one row with the diagonal; null for the shares of the pairs of neighbours in the data.
/// </param>
/// <param name="Emission">A matrix, or one row with the diagonal; null for the default.</param>
internal sealed record SymbolSmoother(double[]? Initial, double[][]? Transition, double[][]? Emission)
{
    /// <summary>How often a state shows its own symbol at the start of the fit, as in mhsmm.</summary>
    private const double UsualFidelity = 0.5;

    /// <summary>With two symbols a half would make the states alike, and leave to chance which becomes which.</summary>
    private const double FidelityOfTwo = 0.8;

    /// <summary>A step costs the square of the number of symbols. More than this are measurements or ids.</summary>
    private const int MostSymbols = 200;

    public HmmModel Fit(IReadOnlyList<Sequence> sequences, Alphabet? declared, HmmFitOptions options, Work work)
    {
        Observations data = Observations.OfSymbols(Corpus.ForFitting(sequences, declared, work));
        Alphabet symbols = data.Alphabet!;
        if (symbols.Count > MostSymbols)
        {
            throw Fault.Limit(
                "TooManySymbols",
                $"The data has {symbols.Count:N0} distinct values, and smoothing takes at most {MostSymbols}. "
                    + $"For measurements, use New-Hmm -StateCount."
            );
        }
        if (Initial is not null && Initial.Length != symbols.Count)
        {
            throw Checks.SizeMismatch(
                $"-Initial has {Initial.Length} value(s), for the {symbols.Count} symbols {symbols}. Give one for each."
            );
        }

        var (shares, moves) = CountShares(data);
        double fidelity = symbols.Count == 2 ? FidelityOfTwo : UsualFidelity;
        var start = new HmmParameters(
            Initial ?? shares,
            Transition is null ? moves : Square(Transition, nameof(Transition), symbols),
            new CategoricalEmission(
                Square(
                    Emission
                        ??
                        [
                            [fidelity],
                        ],
                    nameof(Emission),
                    symbols
                ),
                symbols
            )
        );
        HmmModel model = HmmFitter.Fit(
            sequences,
            options with
            {
                Start = new HmmModel(start, stateLabels: symbols),
            },
            work
        );
        WarnOfDrift((CategoricalEmission)model.Emission, shares, work);

        // The fit makes the first state of the data certain, which must not bind other data.
        return HmmFitter.Finish(model.Parameters, model.Fit!, model.Training!, symbols, options, work);
    }

    /// <summary>The share of each symbol in the data, and among those that follow each symbol.</summary>
    private static (double[] Shares, double[][] Moves) CountShares(Observations data)
    {
        var counts = new double[data.Alphabet!.Count];
        double[][] pairs = Array.ConvertAll(counts, _ => new double[counts.Length]);
        for (int sequence = 0; sequence < data.Ranges.Length; sequence++)
        {
            ushort previous = Symbol.Gap;
            foreach (ushort code in data.Codes.AsSpan(data.StartOf(sequence), data.LengthOf(sequence)))
            {
                if (code != Symbol.Gap)
                {
                    counts[code]++;
                }
                if (code != Symbol.Gap && previous != Symbol.Gap)
                {
                    pairs[previous][code]++;
                }
                previous = code;
            }
        }

        double[] shares = Checks.Normalize(counts, ObservationReader.Uniform(counts.Length));
        return (shares, Array.ConvertAll(pairs, row => Checks.Normalize(row, shares)));
    }

    /// <summary>A matrix as it is, or the one with a given diagonal whose rows share the rest equally.</summary>
    private static double[][] Square(double[][] given, string name, Alphabet symbols)
    {
        int size = symbols.Count;
        if (given is not [var row])
        {
            return given.Length == size
                ? Checks.Distributions(given, name, size, "symbols")
                : throw Checks.SizeMismatch(
                    $"-{name} has {given.Length} rows, for the {size} symbols {symbols}. Give a row for each."
                );
        }

        double[] diagonal = Checks.PerState(row, size, name, p => p is >= 0 and <= 1, "from 0 to 1");
        return [.. diagonal.Select((p, i) => ObservationReader.Sticky(size, p)[i])];
    }

    /// <summary>Nothing in the fit ties a state to the symbol that it began as and is named after.</summary>
    private static void WarnOfDrift(CategoricalEmission emission, double[] shares, Work work)
    {
        double[][] rows = emission.Probability;
        foreach (var (state, row) in rows.Index())
        {
            // A rare symbol's state may rightly show a common one more often, but then no other state shows it more.
            if (shares[state] > 0 && row[state] < row.Max() && rows.Any(other => other[state] > row[state]))
            {
                string name = SafeText.Shorten(emission.Symbols.Texts[state]);
                string shown = SafeText.Shorten(emission.Symbols.Texts[Array.IndexOf(row, row.Max())]);
                work.Warn(
                    $"The state named '{name}' mostly shows '{shown}' after the fit, "
                        + $"so its label misleads. Give -Emission 0.9 -LockEmission to hold each state to its symbol."
                );
            }
        }
    }
}
