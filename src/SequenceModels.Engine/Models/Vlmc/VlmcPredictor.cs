using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Vlmc;

internal sealed class VlmcPredictor(VlmcModel model) : SymbolPredictor
{
    private readonly ContextAutomaton _automaton = model.Automaton;
    private int _state = TreeNodes.Root;

    public override int? ContextLength => model.Nodes.DepthOf(_automaton.NodeOf(_state));

    public override long? State => _state;

    public override int? KnownLikeliest => model.Distributions.Likeliest(_automaton.NodeOf(_state));

    public override double ProbabilityOf(int code) => model.Distributions.Probability(_automaton.NodeOf(_state), code);

    public override void Restart(int firstRow) => _state = TreeNodes.Root;

    public override void ObserveGap() => _state = TreeNodes.Root;

    public override void Predict(Span<double> probabilities) =>
        model.Distributions.Fill(_automaton.NodeOf(_state), probabilities);

    public override void Observe(int code) => _state = _automaton.Next(_state, code);

    public override SymbolPredictor Clone() => new VlmcPredictor(model) { _state = _state };
}
