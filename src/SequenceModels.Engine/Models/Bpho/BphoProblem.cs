namespace SequenceModels.Bpho;

/// <summary>
/// Training cases and options that have been checked against each other, with every default filled in.
/// </summary>
/// <param name="Cases">
/// Only the features in use and the cases with a response, which is coded in <see cref="Classes"/>.
/// </param>
internal sealed record BphoProblem(Cases Cases, PatternSpec Spec, ChainSettings Settings, BphoOptions Options)
{
    public Alphabet Classes => Cases.Response!.Alphabet;

    public static BphoProblem Prepare(Cases cases, BphoOptions options, Work work)
    {
        int order = options.Order ?? cases.Features.Length;
        if (order > cases.Features.Length)
        {
            work.Warn($"-Order is {order}, but the cases have {cases.Features.Length} features, so that is the order.");
            order = cases.Features.Length;
        }
        if (order > Limits.Depth)
        {
            throw Fault.Limit(
                "OrderTooHigh",
                $"An order of {order} is above the limit of {Limits.Depth:N0}. Lower -Order."
            );
        }
        var settings = new ChainSettings(
            options.Prior,
            options.Modes ?? [5, .. Enumerable.Range(0, order).Select(i => -5 * i / Math.Max(1.0, order - 1))],
            options.Widths ?? [0, .. Enumerable.Repeat(2.0, order)],
            options.Initial ?? [],
            options.Beta,
            options.Sigma,
            options.ChainCount
        );
        if (settings.Problem(order) is { } problem)
        {
            throw Fault.Argument("InvalidSetting", $"{problem}");
        }

        int[]? levelCounts = options.LevelCounts is null
            ? null
            : CaseGenerator.PerFeature(options.LevelCounts, cases.Features.Length);
        int used = options.Classification ? cases.Features.Length : order;
        cases = WithClasses(
            cases with
            {
                FeatureNames = cases.FeatureNames[..used],
                Features = cases.Features[..used],
            },
            options,
            work
        );
        cases = cases with { Features = Array.ConvertAll(cases.Features, Cases.Tidy) };
        for (int j = 0; j < used; j++)
        {
            Alphabet levels = cases.Features[j].Alphabet;
            if (levels.Count > levelCounts?[j])
            {
                throw Fault.Data(
                    "TooManyLevels",
                    $"'{cases.FeatureNames[j]}' has {levels.Count} values ({levels}), "
                        + $"and -LevelCount allows {levelCounts[j]}. Correct the data, or leave out -LevelCount."
                );
            }
            if (levelCounts is null)
            {
                WarnIfNotDiscrete(cases.FeatureNames[j], levels, cases.Count, work);
            }
        }
        return new BphoProblem(
            cases,
            new PatternSpec(order, options.Classification, options.Compress, options.IgnoreCount),
            settings,
            options
        );
    }

    private static Cases WithClasses(Cases cases, BphoOptions options, Work work)
    {
        Alphabet seen = Cases.Tidy(cases.Response!).Alphabet;
        if (seen.Count == 0)
        {
            throw Fault.Data(
                "NoData",
                $"No training case has a value for '{cases.ResponseName}'. "
                    + $"Check the data, or name the column with -Response."
            );
        }
        Alphabet classes = options.Classes ?? seen;
        if (options.ClassCount is { } count && classes.Count != count)
        {
            classes = Cases.Integers(count);
            if (options.Classes is not null || Recoder.Map(seen, classes).Contains(-1))
            {
                throw Fault.Argument(
                    "WrongClassCount",
                    $"-ClassCount {count} stands for the classes 1 to {count}, "
                        + $"but they are {options.Classes ?? seen}. "
                        + $"Leave it out, or list the classes with -Alphabet."
                );
            }
        }
        if (options is { Classes: null, ClassCount: null })
        {
            WarnIfNotDiscrete(cases.ResponseName, seen, cases.Count, work);
        }
        ushort[] responses = cases.ResponsesIn(classes, "training");
        cases = cases with { Response = new CodedSymbols(classes, responses) };
        int missing = responses.AsSpan().Count(Symbol.Gap);
        if (missing == 0)
        {
            return cases;
        }
        work.Warn(
            $"{missing} of the {cases.Count} training cases have no value for '{cases.ResponseName}', and are left out."
        );
        return cases.Take([.. Enumerable.Range(0, cases.Count).Where(row => responses[row] != Symbol.Gap)]);
    }

    private static void WarnIfNotDiscrete(string name, Alphabet labels, int cases, Work work)
    {
        bool IsFraction(object label) =>
            Symbol.TryReadNumber(label, out double number) && double.IsFinite(number) && !double.IsInteger(number);
        if ((cases >= 20 && labels.Count >= 0.9 * cases) || (labels.Count > 50 && labels.ToArray().Any(IsFraction)))
        {
            work.Warn(
                $"'{name}' has {labels.Count} distinct values in {cases} cases, "
                    + $"and each is taken as a label of its own. "
                    + $"Bin measurements with ConvertTo-Sequence -Quantile, and leave out identifiers with -Feature."
            );
        }
    }
}
