using SequenceModels.Models;

namespace SequenceModels.Bct;

/// <summary>
/// Predicts the first symbols of a sequence from <see cref="PaddedStarts"/>, and all later ones from the model itself.
/// </summary>
/// <param name="padded">Has one more symbol, the padding, whose share of a prediction is taken out.</param>
internal sealed class StartAwarePredictor(SymbolPredictor plain, SymbolPredictor padded, BctPrior prior)
    : SymbolPredictor
{
    private readonly int _padding = prior.SymbolCount;
    private double[]? _withPadding;

    // How many of the first symbols are still to come.
    private int _firstLeft = prior.Depth;

    public override int? ContextLength =>
        IsAtStart ? Math.Min(prior.Depth - _firstLeft, padded.ContextLength ?? int.MaxValue) : plain.ContextLength;

    // A short past of the plain predictor fixes the padded past too.
    public override long? State => plain.State;

    private bool IsAtStart => _firstLeft > 0;

    public override void Restart(int firstRow)
    {
        plain.Restart(firstRow);
        padded.Restart(firstRow);
        // With too short a past to count, the padding teaches a learner nothing.
        for (int i = 0; i < prior.Depth; i++)
        {
            padded.Observe(_padding);
        }
        _firstLeft = prior.Depth;
    }

    public override void ObserveGap()
    {
        plain.ObserveGap();
        padded.ObserveGap();
        _firstLeft = 0;
    }

    public override double ProbabilityOf(int code) =>
        IsAtStart ? padded.ProbabilityOf(code) / (1 - padded.ProbabilityOf(_padding)) : plain.ProbabilityOf(code);

    public override void Predict(Span<double> probabilities)
    {
        if (!IsAtStart)
        {
            plain.Predict(probabilities);
            return;
        }
        _withPadding ??= new double[_padding + 1];
        padded.Predict(_withPadding);
        for (int code = 0; code < _padding; code++)
        {
            probabilities[code] = _withPadding[code] / (1 - _withPadding[_padding]);
        }
    }

    public override void Observe(int code)
    {
        plain.Observe(code);
        padded.Observe(code);
        _firstLeft = Math.Max(0, _firstLeft - 1);
    }

    public override SymbolPredictor Clone() =>
        new StartAwarePredictor(plain.Clone(), padded.Clone(), prior) { _firstLeft = _firstLeft };
}
