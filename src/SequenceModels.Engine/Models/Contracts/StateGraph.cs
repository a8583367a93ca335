namespace SequenceModels.Models;

/// <summary>One way out of a state of a <see cref="StateGraph"/>.</summary>
/// <param name="Target">The next state, or <see cref="StateGraph.End"/>.</param>
internal readonly record struct StateStep(int Symbol, int Target, double Probability);

/// <summary>A model as a Markov chain: the states that its predictors can reach, and the steps between them.</summary>
internal sealed class StateGraph
{
    /// <summary>The target of the step that ends a session.</summary>
    public const int End = -1;

    private const int MostStates = 100_000;
    private const int MostCells = 3_000_000;
    private readonly Dictionary<long, int> _indices = [];
    private readonly Queue<SymbolPredictor> _unexplored = [];
    private readonly List<StateStep[]> _steps = [];

    private StateGraph() { }

    public int Count => _steps.Count;

    /// <summary>The state of each predictor that the graph was made from.</summary>
    public int[] Starts { get; private set; } = [];

    /// <summary>Null when the model does not number its states, or has too many.</summary>
    public static StateGraph? From(ISequenceModel model, IReadOnlyList<SymbolPredictor> starts, Work work)
    {
        if (starts.Any(start => start.State is null))
        {
            return null;
        }
        var graph = new StateGraph();
        graph.Starts = [.. starts.Select(graph.IndexOf)];
        var probabilities = new double[model.Symbols!.Count];
        int? end = model.IsSession ? SessionCoding.EndOf(model.Symbols) : null;
        int most = Math.Min(MostStates, MostCells / probabilities.Length);
        while (graph._unexplored.TryDequeue(out SymbolPredictor? predictor))
        {
            work.Report("Listing the model's states");
            if (graph._indices.Count > most)
            {
                return null;
            }
            predictor.Predict(probabilities);
            graph._steps.Add(graph.Explore(predictor, probabilities, end));
        }
        return graph;
    }

    /// <summary>Only those that have a chance.</summary>
    public ReadOnlySpan<StateStep> StepsFrom(int state) => _steps[state];

    /// <summary>Whether there is a way from every state to the end.</summary>
    public bool CanAlwaysEnd()
    {
        ILookup<int, int> sources = _steps
            .SelectMany((steps, state) => steps.Select(step => (step.Target, Source: state)))
            .ToLookup(way => way.Target, way => way.Source);
        HashSet<int> ending = [];
        var pending = new Stack<int>([End]);
        while (pending.TryPop(out int state))
        {
            foreach (int source in sources[state].Where(ending.Add))
            {
                pending.Push(source);
            }
        }
        return ending.Count == Count;
    }

    private StateStep[] Explore(SymbolPredictor predictor, double[] probabilities, int? end)
    {
        List<StateStep> steps = [];
        for (int symbol = 0; symbol < probabilities.Length; symbol++)
        {
            if (probabilities[symbol] == 0)
            {
                continue;
            }
            int target = End;
            if (symbol != end)
            {
                SymbolPredictor next = predictor.Clone();
                next.Observe(symbol);
                target = IndexOf(next);
            }
            steps.Add(new StateStep(symbol, target, probabilities[symbol]));
        }
        return [.. steps];
    }

    private int IndexOf(SymbolPredictor predictor)
    {
        long state = predictor.State!.Value;
        if (_indices.TryAdd(state, _indices.Count))
        {
            _unexplored.Enqueue(predictor);
        }
        return _indices[state];
    }
}
