namespace SequenceModels.Models;

/// <summary>
/// Makes any predictor one of whole sessions: it is shown the start first, and stays at the end once it is there.
/// </summary>
internal sealed class SessionPredictor : SymbolPredictor
{
    private const long EndedState = long.MinValue;
    private readonly SymbolPredictor _inner;
    private readonly int _end;
    private readonly int _starts;
    private bool _hasEnded;

    private SessionPredictor(SymbolPredictor inner, int end, int starts)
    {
        _inner = inner;
        _end = end;
        _starts = starts;
    }

    public override int? ContextLength => _inner.ContextLength;

    public override long? State => _hasEnded ? EndedState : _inner.State;

    public override int? KnownLikeliest => _hasEnded ? _end : _inner.KnownLikeliest;

    public override double ShareOfNew => _hasEnded ? 0 : _inner.ShareOfNew;

    /// <param name="starts">How many starts stood before each session that the model learnt from.</param>
    public static SymbolPredictor Around(SymbolPredictor inner, Alphabet withEnd, int starts = 1)
    {
        var predictor = new SessionPredictor(inner, SessionCoding.EndOf(withEnd), starts);
        predictor.Restart(0);
        return predictor;
    }

    public override void Restart(int firstRow)
    {
        _hasEnded = false;
        _inner.Restart(firstRow);
        for (int i = 0; i < _starts; i++)
        {
            _inner.ObserveStart(_end);
        }
    }

    public override void ObserveGap() => _inner.ObserveGap();

    public override void ObserveUnknown() => _inner.ObserveUnknown();

    public override double ProbabilityOf(int code)
    {
        if (_hasEnded)
        {
            return code == _end ? 1 : 0;
        }
        return _inner.ProbabilityOf(code);
    }

    public override void Predict(Span<double> probabilities)
    {
        if (_hasEnded)
        {
            probabilities.Clear();
            probabilities[_end] = 1;
        }
        else
        {
            _inner.Predict(probabilities);
        }
    }

    public override void Observe(int code)
    {
        if (!_hasEnded)
        {
            _inner.Observe(code);
            _hasEnded = code == _end;
        }
    }

    public override SymbolPredictor Clone() =>
        new SessionPredictor(_inner.Clone(), _end, _starts) { _hasEnded = _hasEnded };
}
