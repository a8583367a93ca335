using SequenceModels.ContextTrees;
using SequenceModels.Models;

namespace SequenceModels.Covlmc;

internal sealed class CovlmcPredictor(CovlmcModel model, CodedCovariates covariates) : SymbolPredictor
{
    private readonly ContextAutomaton _automaton = model.Automaton;
    private int _state = TreeNodes.Root;
    private int _row;
    private double[]? _probabilities;

    /// <summary>The node that predicts the next symbol.</summary>
    public int Node => _automaton.NodeOf(_state);

    public override int? ContextLength => model.Nodes.DepthOf(Node);

    public override long? State => _state;

    public override void Restart(int firstRow)
    {
        _state = TreeNodes.Root;
        _row = firstRow;
    }

    public override void ObserveGap() => Observe(Symbol.Gap);

    public override void Predict(Span<double> probabilities) =>
        model.Regressions[Node].Predict(covariates, _row, probabilities);

    public override double ProbabilityOf(int code)
    {
        // A regression's probabilities share their denominator, so one costs as much as all.
        _probabilities ??= new double[model.Symbols.Count];
        Predict(_probabilities);
        return _probabilities[code];
    }

    public override void Observe(int code)
    {
        if (_row >= covariates.RowCount)
        {
            throw CodedCovariates.TooFewRows(covariates.RowCount, _row + 1);
        }
        _state = _automaton.Next(_state, covariates.IsMissing(_row++) ? Symbol.Gap : code);
    }

    public override SymbolPredictor Clone() => new CovlmcPredictor(model, covariates) { _state = _state, _row = _row };
}
