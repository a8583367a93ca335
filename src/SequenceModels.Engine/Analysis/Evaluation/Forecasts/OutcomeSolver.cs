using System.Collections.Concurrent;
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
    // What a session has met first: neither kind of symbol yet, a goal, or one that loses it.
    private const int Open = 0;
    private const int Won = 1;
    private const int Lost = 2;

    private readonly Alphabet _symbols = model.DataSymbols!;
    private readonly SymbolPredictor _start = (SymbolPredictor)model.CreatePredictor(null, work);

    // What each symbol decides: by code, and by text, which covers symbols that the model lacks.
    private readonly int[] _marks = new int[model.Symbols!.Count];
    private readonly Dictionary<string, int> _marksByText = new(StringComparer.Ordinal);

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
        ReadMarks();
        IReadOnlyList<Sequence> sequences = request.Sequences ?? [new Sequence([])];
        (double Probability, double Steps, bool IsExact)[]? solved = SolveByEquations(sequences);
        var rows = new SessionOutcome[sequences.Count];
        work.For(rows.Length, i =>
        {
            work.Report("Working out the outcomes", (double)i / rows.Length);
            var (probability, steps, isExact) = solved?[i] ?? Simulate(Read(sequences[i]).Paths);
            rows[i] = new SessionOutcome(
                sequences[i].Id ?? i + 1,
                Math.Clamp(probability, 0, 1),
                steps,
                isExact,
                isExact ? null : request.Seed
            );
        });
        return rows;
    }

    /// <summary>Sums over every gap, however early, since it may have held the goal.</summary>
    private SummedPast Read(Sequence past)
    {
        GapSum sum = SummedPast.Begin(model, _start.Clone(), request.SampleCount, request.Seed, work, _marks);
        for (int i = 0; i < past.Length; i++)
        {
            work.Check();
            int own = past.Coded.Codes[i];
            string? text = own == Symbol.Gap ? null : past.Coded.Alphabet.Texts[own];
            int code = text is null ? Symbol.Gap : _symbols.IndexOf(text);
            if (code < 0)
            {
                sum.StepOverUnknown(_marksByText.GetValueOrDefault(text!));
            }
            else
            {
                sum.Step(code);
            }
        }
        return new SummedPast(sum.Paths, sum.IsExact);
    }

    private void ReadMarks()
    {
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
            _marksByText[goal] = Won;
            _marks[_symbols.IndexOf(goal)] = Won;
        }
        foreach (string lost in TextsOf(request.Without).Distinct())
        {
            if (!_marksByText.TryAdd(lost, Lost))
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
                _marks[_symbols.IndexOf(lost)] = Lost;
            }
        }
    }

    /// <summary>Null when the model's states cannot be listed, or the equations do not settle.</summary>
    private (double, double, bool)[]? SolveByEquations(IReadOnlyList<Sequence> sequences)
    {
        if (_start.State is null)
        {
            return null;
        }

        SummedPast[] pasts = ReadSharingStates(sequences);
        SymbolPredictor[] starts = [.. pasts.SelectMany(past => past.Paths).Select(path => path.Predictor).Distinct()];
        if (StateGraph.From(model, starts, work) is not { } graph)
        {
            return null;
        }
        if (!graph.CanAlwaysEnd())
        {
            throw SessionCoding.NeverEnds();
        }

        int end = _symbols.Count;
        double[]? chances = AbsorbingChain.Solve(
            graph,
            symbol => _marks[symbol] == Won ? 1 : 0,
            symbol => _marks[symbol] == Open,
            work
        );
        double[]? lengths = AbsorbingChain.Solve(graph, symbol => symbol == end ? 0 : 1, _ => true, work);
        if (chances is null || lengths is null)
        {
            return null;
        }

        var stateOf = starts.Zip(graph.Starts).ToDictionary();
        double ChanceOf(GapPath path) =>
            path.Mark switch
            {
                Open => chances[stateOf[path.Predictor]],
                Won => 1,
                _ => 0,
            };

        // Dividing by the total keeps a certain outcome at exactly 1, however the weights were rounded.
        return Array.ConvertAll(pasts, past =>
            (
                past.Paths.Sum(path => path.Weight * ChanceOf(path)) / past.Paths.Sum(path => path.Weight),
                past.Paths.Sum(path => path.Weight * lengths[stateOf[path.Predictor]]),
                past.IsExact
            )
        );
    }

    /// <summary>
    /// One predictor stands for each state, as one for every path of every session would fill the memory.
    /// </summary>
    private SummedPast[] ReadSharingStates(IReadOnlyList<Sequence> sequences)
    {
        var byState = new ConcurrentDictionary<long, SymbolPredictor>();
        GapPath Share(GapPath path) =>
            path with
            {
                Predictor = byState.GetOrAdd(path.Predictor.State!.Value, path.Predictor),
            };

        var pasts = new SummedPast[sequences.Count];
        work.For(pasts.Length, i =>
        {
            work.Report("Reading the sessions", (double)i / pasts.Length);
            SummedPast past = Read(sequences[i]);
            pasts[i] = past with { Paths = [.. past.Paths.Select(Share)] };
        });
        return pasts;
    }

    /// <summary>
    /// Every past draws the same numbers, so equal pasts get equal rows and the order does not matter.
    /// </summary>
    private (double, double, bool) Simulate(IReadOnlyList<GapPath> paths)
    {
        var probabilities = new double[_marks.Length];
        double[] weights = [.. paths.Select(path => path.Weight)];
        double reached = 0;
        long steps = 0;
        for (int sample = 0; sample < request.SampleCount; sample++)
        {
            var random = new Rng(request.Seed, sample);
            GapPath past = paths is [var only] ? only : paths[random.NextIndex(weights)];
            SymbolPredictor predictor = past.Predictor.Clone();
            int mark = past.Mark;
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
                mark = mark == Open ? _marks[code] : mark;
                predictor.Observe(code);
                steps++;
            }
            reached += mark == Won ? 1 : 0;
        }
        return (reached / request.SampleCount, (double)steps / request.SampleCount, false);
    }
}
