namespace SequenceModels.Hmm;

/// <summary>Reads known states as a code for each position.</summary>
internal static class LabelReader
{
    /// <summary>Takes a sequence of labels for each of data, or one for all of them end to end.</summary>
    public static Observations Read(Observations data, HmmFitOptions options)
    {
        IReadOnlyList<Sequence> given = options.Labels!;
        Observations labels = Observations.OfSymbols(Corpus.Encode(given, StatesOf(given, options)));
        if (labels.CountObserved() == 0)
        {
            throw Fault.Data("NoLabels", $"-Label holds no states: it is empty, or all missing.");
        }
        if (labels.Length != data.Length || (given.Count > 1 && given.Count != data.Ranges.Length))
        {
            throw Checks.SizeMismatch(
                $"-Label has {labels.Length} values in {given.Count} sequence(s), "
                    + $"and the data has {data.Length} in {data.Ranges.Length}. "
                    + $"Give a label, or $null, for every position."
            );
        }
        for (int s = 0; given.Count > 1 && s < given.Count; s++)
        {
            if (given[s].Length != data.LengthOf(s))
            {
                throw Checks.SizeMismatch(
                    $"Sequence {data.Ranges[s].SequenceId} has {data.LengthOf(s)} values and "
                        + $"{given[s].Length} labels. Give a label, or $null, for every position."
                );
            }
        }
        return labels;
    }

    /// <summary>
    /// A label for each state of a model, also for those that no label names; null if all are their numbers.
    /// </summary>
    public static Alphabet? ForModel(Alphabet labels, int states)
    {
        if (labels.Texts.SequenceEqual(Numbers(labels.Count).Texts))
        {
            return null;
        }
        IEnumerable<string> unused = Enumerable
            .Range(labels.Count + 1, states)
            .Select(state => Invariant($"State {state}"))
            .Where(name => labels.IndexOf(name) < 0);
        return states == labels.Count
            ? labels
            : new Alphabet([.. labels.ToArray(), .. unused.Take(states - labels.Count)]);
    }

    private static Alphabet Numbers(int states) => new(Enumerable.Range(1, states).Cast<object>());

    private static Alphabet StatesOf(IReadOnlyList<Sequence> given, HmmFitOptions options)
    {
        Alphabet alphabet = Corpus.CommonAlphabet(given);
        if (options.Start is null && options.StateCounts.Length == 0)
        {
            return alphabet;
        }
        int states = options.Start?.StateCount ?? options.StateCounts.Min();
        Alphabet own = options.Start?.Labels ?? Numbers(states);
        if (alphabet.Texts.All(text => own.IndexOf(text) >= 0))
        {
            return own;
        }
        if (alphabet.Count == states || (options.Start is null && alphabet.Count < states))
        {
            return alphabet;
        }
        string source = options.Start is null ? "-StateCount" : "-Start";
        throw Checks.SizeMismatch(
            $"-Label has {alphabet.Count} distinct states ({alphabet}), and {source} has {states}."
        );
    }
}
