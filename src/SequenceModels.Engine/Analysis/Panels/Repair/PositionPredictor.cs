using SequenceModels.Models;

namespace SequenceModels.Panels;

/// <summary>Walks a <see cref="PositionChain"/> from a position and a state, for a <see cref="GapSum"/>.</summary>
internal sealed class PositionPredictor(PositionChain chain, int position, long state) : SymbolPredictor
{
    public override long? State => state;

    public override double ProbabilityOf(int code) => chain.Chances(position, state)[code];

    public override void Predict(Span<double> probabilities) => chain.Chances(position, state).CopyTo(probabilities);

    public override void Observe(int code)
    {
        state = chain.After(state, code);
        position++;
    }

    public override void Restart(int firstRow)
    {
        state = chain.PastOf([], 0).State;
        position = 0;
    }

    /// <summary>The chain has no state for a gap, so it goes on as after the likeliest symbol.</summary>
    public override void ObserveGap() =>
        Observe(Numerics.Arrays.ArgMax(chain.Chances(position, state).AsSpan(0, chain.Marker)));

    public override SymbolPredictor Clone() => new PositionPredictor(chain, position, state);
}
