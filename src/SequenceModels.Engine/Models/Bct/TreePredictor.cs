using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>The posterior mean at the deepest node of one tree that the past reaches.</summary>
internal sealed class TreePredictor(BctTree tree, int state = TreeNodes.Root) : SymbolPredictor
{
    private readonly ContextAutomaton _automaton = tree.Automaton;

    public override int? ContextLength => tree.Nodes.DepthOf(_automaton.NodeOf(state));

    public override long? State => state;

    public override void Restart(int firstRow) => ObserveGap();

    public override void ObserveGap() => Observe(Symbol.Gap);

    public override void Predict(Span<double> probabilities) => tree.Fill(_automaton.NodeOf(state), probabilities);

    public override double ProbabilityOf(int code) => tree.Probability(_automaton.NodeOf(state), code);

    public override void Observe(int code) => state = _automaton.Next(state, code);

    public override SymbolPredictor Clone() => new TreePredictor(tree, state);
}
