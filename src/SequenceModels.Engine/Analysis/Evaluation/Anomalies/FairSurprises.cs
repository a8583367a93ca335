namespace SequenceModels.Evaluation;

/// <summary>
/// The surprises by which whole sequences are compared. A model expects the oddities of its own training data, so what
/// a sequence taught the model is taken out again. Starts and ends are judged by the other sequences.
/// </summary>
internal sealed class FairSurprises
{
    /// <summary>Longer contexts are counted as their last symbols.</summary>
    private const int LongestContext = 6;
    private const int ContextOfEnd = 2;
    private readonly UsualSequences _usual;
    private readonly ContextCounts _counts;
    private readonly bool[] _isCounted;

    public FairSurprises(ScoredSequence[] scored, UsualSequences usual, Work work)
    {
        _usual = usual;
        _isCounted = usual.FindCounted();
        _counts = new ContextCounts(usual.Corpus.Alphabet.Count);
        for (int index = 0; index < scored.Length; index++)
        {
            work.Check();
            ReadOnlySpan<ushort> codes = usual.Searched.CodesOf(index);
            _counts.Choose(EndOf(codes));
            for (int i = 0; usual.WereLearnt && i < codes.Length; i++)
            {
                _counts.Choose(ContextAt(scored[index], codes, i));
            }
        }
        for (int index = 0; index < usual.Corpus.SequenceCount; index++)
        {
            work.Check();
            _counts.Add(usual.Corpus.CodesOf(index), 1);
        }
    }

    /// <summary>A surprise for each value of a searched sequence, and last for its ending where it does.</summary>
    public double[] Of(ScoredSequence sequence, int index)
    {
        ReadOnlySpan<ushort> codes = _usual.Searched.CodesOf(index);
        double[] surprises = _usual.HasEnds ? [.. sequence.Surprises] : [.. sequence.Surprises, 0];
        double[] sharesWithOwn = SharesOf(sequence, codes);
        if (_isCounted[index])
        {
            _counts.Add(codes, -1);
        }
        for (int i = 0; i < sharesWithOwn.Length; i++)
        {
            if (codes[i] == Symbol.Gap)
            {
                continue;
            }
            var (count, share, smoothed) = _counts.Of(ContextAt(sequence, codes, i), codes[i]);
            // A step that no other sequence took gets the same estimate, whether or not the model saw this one.
            surprises[i] =
                count == 0 ? -Math.Log(smoothed) : Math.Max(0, surprises[i] + Math.Log(sharesWithOwn[i] / share));
        }
        if (!_usual.HasEnds)
        {
            surprises[^1] = _counts.SurpriseOfEnd(EndOf(codes));
        }
        if (_isCounted[index])
        {
            _counts.Add(codes, 1);
        }
        _usual.Starts?.Correct(sequence, surprises, codes, _isCounted[index]);
        return surprises;
    }

    /// <summary>
    /// What the other sequences do at an index of a searched one, or at its length for the end; and the length of the
    /// context that says so.
    /// </summary>
    public (object? Expected, int ContextLength) Usually(ScoredSequence sequence, int index, int at)
    {
        ReadOnlySpan<ushort> codes = _usual.Searched.CodesOf(index);
        ushort[] context = [.. at == codes.Length ? EndOf(codes) : ContextAt(sequence, codes, at)];
        if (_isCounted[index])
        {
            _counts.Add(codes, -1);
        }
        int commonest = _counts.Commonest(context);
        if (_isCounted[index])
        {
            _counts.Add(codes, 1);
        }
        return (_usual.Corpus.Alphabet[commonest], context.Length);
    }

    private static ReadOnlySpan<ushort> EndOf(ReadOnlySpan<ushort> codes) =>
        codes[Math.Max(0, codes.Length - ContextOfEnd)..];

    private static ReadOnlySpan<ushort> ContextAt(ScoredSequence sequence, ReadOnlySpan<ushort> codes, int index) =>
        codes[(index - Math.Min(LongestContext, sequence.ContextLengthAt(index)))..index];

    /// <summary>
    /// The share of each symbol after its context, in the training data; empty when the model holds none.
    /// </summary>
    private double[] SharesOf(ScoredSequence sequence, ReadOnlySpan<ushort> codes)
    {
        var shares = new double[_usual.WereLearnt ? codes.Length : 0];
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = _counts.Of(ContextAt(sequence, codes, i), codes[i]).Share;
        }
        return shares;
    }
}
