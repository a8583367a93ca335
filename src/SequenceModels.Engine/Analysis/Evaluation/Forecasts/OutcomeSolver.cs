using SequenceModels.Models;
using SequenceModels.Numerics;

namespace SequenceModels.Evaluation;

/// <param name="Sequences">The unfinished sessions; null for one that has not begun.</param>
/// <param name="Without">The symbols at which a session is lost; null for none.</param>
internal sealed record OutcomeRequest(
    IReadOnlyList<Sequence>? Sequences,
    Sequence Goal,
    Sequence? Without,
    int SampleCount,
    long Seed
);

/// <summary>
/// The chance that a session meets a goal, and its remaining length: from the equations of an absorbing chain where the
/// model's states are few enough, and else by simulation.
/// </summary>
internal sealed class OutcomeSolver(ISequenceModel model, OutcomeRequest request, Work work)
{
    private readonly Alphabet _symbols = model.DataSymbols!;

    // By symbol: 1 for a goal, 0 for one that loses the session, and null for one that decides nothing.
    private readonly double?[] _verdicts = new double?[model.Symbols!.Count];

    public static SessionOutcome[] Solve(ISequenceModel model, OutcomeRequest request, Work work)
    {
        if (!model.IsSession)
        {
            throw Fault.Argument(
                "NotASessionModel",
                $"The model does not know where sessions end, so it cannot tell their outcome. "
                    + $"Fit it with -Session, as in New-Ngram -Session."
            );
        }
        return new OutcomeSolver(model, request, work).Solve();
    }

    private static string[] TextsOf(Sequence? symbols) =>
        [.. (symbols?.Symbols ?? []).OfType<object>().Select(Symbol.Text)];

    private SessionOutcome[] Solve()
    {
        Dictionary<string, double> verdicts = ReadVerdicts();
        IReadOnlyList<Sequence> sequences = request.Sequences ?? [new Sequence([])];
        Scorer scorer = Scorer.For(model, null, work, allowUnknown: true);
        SymbolPredictor[] pasts = [.. sequences.Select(sequence => scorer.After(sequence, work))];
        (double Probability, double Steps)[]? exact = SolveExactly(pasts);
        var rows = new SessionOutcome[pasts.Length];
        work.For(rows.Length, i =>
        {
            work.Report("Working out the outcomes", (double)i / rows.Length);
            var (probability, steps) = exact?[i] ?? Simulate(pasts[i]);
            string? decider = Array.Find(TextsOf(sequences[i]), verdicts.ContainsKey);
            rows[i] = new SessionOutcome(
                sequences[i].Id ?? i + 1,
                decider is null ? Math.Clamp(probability, 0, 1) : verdicts[decider],
                steps,
                IsExact: exact is not null,
                exact is null ? request.Seed : null
            );
        });
        return rows;
    }

    /// <summary>
    /// Fills the verdicts by code, and returns them by text, which covers symbols that the model lacks.
    /// </summary>
    private Dictionary<string, double> ReadVerdicts()
    {
        var verdicts = new Dictionary<string, double>(StringComparer.Ordinal);
        foreach (string goal in TextsOf(request.Goal).DefaultIfEmpty(""))
        {
            if (_symbols.IndexOf(goal) < 0)
            {
                throw Fault.Argument(
                    "UnknownGoal",
                    $"The model has no symbol '{SafeText.Shorten(goal)}' to take as -Goal. "
                        + $"Choose from its own, in their letter case: {_symbols}."
                );
            }
            verdicts[goal] = 1;
            _verdicts[_symbols.IndexOf(goal)] = 1;
        }
        foreach (string lost in TextsOf(request.Without).Distinct())
        {
            if (!verdicts.TryAdd(lost, 0))
            {
                throw Fault.Argument(
                    "GoalInWithout",
                    $"'{SafeText.Shorten(lost)}' is in both -Goal and -Without. Take it out of one."
                );
            }
            if (_symbols.IndexOf(lost) < 0)
            {
                work.Warn($"The model has no symbol '{SafeText.Shorten(lost)}', so it loses nothing -Without it.");
            }
            else
            {
                _verdicts[_symbols.IndexOf(lost)] = 0;
            }
        }
        return verdicts;
    }

    private (double, double)[]? SolveExactly(SymbolPredictor[] pasts)
    {
        if (StateGraph.From(model, pasts, work) is not { } graph)
        {
            return null;
        }
        if (!graph.CanAlwaysEnd())
        {
            throw SessionCoding.NeverEnds();
        }
        double[]? chances = AbsorbingChain.Solve(
            graph,
            symbol => _verdicts[symbol] ?? 0,
            symbol => _verdicts[symbol] is null,
            work
        );
        int end = _symbols.Count;
        double[]? lengths = AbsorbingChain.Solve(graph, symbol => symbol == end ? 0 : 1, _ => true, work);
        if (chances is null || lengths is null)
        {
            return null;
        }
        return Array.ConvertAll(graph.Starts, state => (chances[state], lengths[state]));
    }

    /// <summary>
    /// Every past draws the same numbers, so equal pasts get equal rows and the order does not matter.
    /// </summary>
    private (double, double) Simulate(SymbolPredictor past)
    {
        var probabilities = new double[_verdicts.Length];
        double reached = 0;
        long steps = 0;
        for (int sample = 0; sample < request.SampleCount; sample++)
        {
            var random = new Rng(request.Seed, sample);
            SymbolPredictor predictor = past.Clone();
            double? verdict = null;
            for (int length = 0; ; length++)
            {
                work.Check();
                if (length == StepSimulator.LongestSession)
                {
                    throw SessionCoding.NeverEnds();
                }
                predictor.Predict(probabilities);
                int code = random.NextIndex(probabilities);
                if (code == _symbols.Count)
                {
                    break;
                }
                verdict ??= _verdicts[code];
                predictor.Observe(code);
                steps++;
            }
            reached += verdict ?? 0;
        }
        return (reached / request.SampleCount, (double)steps / request.SampleCount);
    }
}
